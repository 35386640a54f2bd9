package org.mortl.internal.io.numpy;

import com.google.common.base.Preconditions;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.io.file.Float64s;

/**
 * Writes NumPy's .npy format, version 1.0, as little-endian float64 or complex128 with the last axis running fastest.
 */
public final class Npy {
    public static final String MAGIC = "\u0093NUMPY";

    private static final int PREFIX_BYTES = 10;
    private static final int ALIGNMENT = 64;

    private Npy() {}

    /** Writes a vector. */
    public static void write(Path file, double[] values) {
        write(file, values, values.length);
    }

    /** Writes values that lie row after row as an array of the given shape. */
    public static void write(Path file, double[] values, int... shape) {
        writeRuns(file, List.of(values), shape);
    }

    /** Writes a matrix. */
    public static void write(Path file, double[][] rows) {
        writeRuns(file, Arrays.asList(rows), rows.length, rows.length == 0 ? 0 : rows[0].length);
    }

    /** Writes a stack of matrices of one shape. */
    public static void write(Path file, double[][][] blocks) {
        List<double[]> rows = Arrays.stream(blocks).flatMap(Arrays::stream).toList();
        int height = blocks.length == 0 ? 0 : blocks[0].length;
        writeRuns(file, rows, blocks.length, height, rows.isEmpty() ? 0 : rows.get(0).length);
    }

    /** Writes runs of equal length, one after another. */
    public static void writeRuns(Path file, List<double[]> runs, int... shape) {
        writeRuns(file, runs, false, shape);
    }

    /** The same, where if {@code complex} each pair of values is one number's real and imaginary part. */
    public static void writeRuns(Path file, List<double[]> runs, boolean complex, int... shape) {
        AtomicFiles.write(file, content(runs, complex, shape));
    }

    /** The bytes of such a file. */
    static AtomicFiles.Content content(List<double[]> runs, boolean complex, int... shape) {
        long count = Arrays.stream(shape).asLongStream().reduce(complex ? 2 : 1, Math::multiplyExact);
        Preconditions.checkArgument(
                runs.stream().allMatch(run -> (long) run.length * runs.size() == count),
                "the values do not have the shape %s",
                NumberArray.describe(shape));
        String fields = "{'descr': '" + (complex ? "<c16" : "<f8") + "', 'fortran_order': False, 'shape': "
                + NumberArray.describe(shape) + ", }";
        String header = fields + " ".repeat(Math.floorMod(-PREFIX_BYTES - fields.length() - 1, ALIGNMENT)) + "\n";
        return out -> {
            out.write(MAGIC.getBytes(StandardCharsets.ISO_8859_1));
            out.write(new byte[] {1, 0, (byte) header.length(), (byte) (header.length() >> 8)});
            out.write(header.getBytes(StandardCharsets.ISO_8859_1));
            for (double[] run : runs) {
                Float64s.write(out, run);
            }
        };
    }
}
