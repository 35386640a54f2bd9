package org.mortl.internal.io.numpy;

import com.google.common.primitives.Ints;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mortl.api.Numbers;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.io.data.Entries;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.file.NumberType;

/**
 * A .npy file of version 1, 2 or 3 whose header has been checked against its size.
 *
 * @param complex whether each number is two of that type: a real part, then an imaginary one
 * @param start where the values begin
 */
public record NpyFile(
        InputFile file,
        int[] shape,
        NumberType type,
        boolean complex,
        ByteOrder order,
        boolean fortranOrder,
        long start) {
    private static final int MOST_AXES = 64;
    private static final int LONGEST_HEADER = 1 << 16;
    private static final Map<String, String> KINDS =
            Map.of("f", "float", "i", "int", "u", "uint", "b", "uint", "c", "float");
    private static final Pattern TYPE = Pattern.compile("['\"]([<>|=]?)([fiubc])(\\d{1,2})['\"]");

    public static NpyFile of(InputFile file) {
        ByteBuffer prefix = file.read(0, 12, ByteOrder.LITTLE_ENDIAN);
        int version = Byte.toUnsignedInt(prefix.get(6));
        if (version < 1 || version > 3) {
            throw file.refusal("its .npy version is " + version + "; expected 1, 2 or 3");
        }
        int offset = version == 1 ? 10 : 12;
        int length = version == 1 ? Short.toUnsignedInt(prefix.getShort(8)) : prefix.getInt(8);
        if (length > LONGEST_HEADER) {
            throw file.refusal("its .npy header is damaged: it claims " + length + " bytes");
        }
        String header = new String(file.read(offset, length, prefix.order()).array(), StandardCharsets.ISO_8859_1);
        String description = field(file, header, "descr", "['\"][^'\"]*['\"]|\\[.*\\]");
        Matcher code = TYPE.matcher(description);
        Optional<NumberType> type = code.matches() ? type(code) : Optional.empty();
        if (type.isEmpty()) {
            throw file.refusal("its type is " + Failures.quote(description.replace("'", ""))
                    + "; expected real numbers, or complex ones where those serve");
        }
        int[] shape = shape(file, field(file, header, "shape", "\\([\\d\\s,L]*\\)"));
        long held = file.size() - offset - length;
        boolean complex = code.group(2).equals("c");
        double needed = count(shape) * type.get().bytes() * (complex ? 2 : 1);
        if (needed != (double) held) {
            throw file.refusal("the file is " + (needed > (double) held ? "cut short" : "too long") + ": shape "
                    + NumberArray.describe(shape) + " of " + type.get().label() + " takes "
                    + Numbers.brief(needed, 15) + " bytes, and it holds " + held);
        }
        return new NpyFile(
                file,
                shape,
                type.get(),
                complex,
                code.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                field(file, header, "fortran_order", "True|False").equals("True"),
                (long) offset + length);
    }

    /** The array, which must be real. */
    public NumberArray read() {
        if (complex) {
            throw file.refusal("its type is complex; expected real numbers, such as array.real gives");
        }
        return parts().get(0);
    }

    /** The real part and, of a complex array, the imaginary part. */
    public List<NumberArray> parts() {
        int parts = complex ? 2 : 1;
        file.requireRoom(count(shape) * parts);
        double[] values = file.values(start, (int) (count(shape) * parts), type, order);
        if (!complex) {
            return List.of(arranged(values));
        }
        return IntStream.range(0, parts)
                .mapToObj(part -> arranged(IntStream.range(0, values.length / parts)
                        .mapToDouble(k -> values[parts * k + part])
                        .toArray()))
                .toList();
    }

    /** The array as a matrix; one with a single axis is a column. */
    public SparseMatrix matrix() {
        if (shape.length > 2) {
            throw file.refusal(
                    "its shape is " + NumberArray.describe(shape) + "; expected a matrix, with one or two axes");
        }
        int columns = shape.length == 1 ? 1 : shape[1];
        Entries entries = new Entries(file.path().toString(), shape[0], columns, complex);
        List<NumberArray> parts = parts();
        double[] real = parts.get(0).values();
        for (int k = 0; k < real.length; k++) {
            entries.add(
                    k / columns, k % columns, real[k], complex ? parts.get(1).values()[k] : 0);
        }
        return entries.matrix();
    }

    private NumberArray arranged(double[] values) {
        if (!fortranOrder) {
            return new NumberArray(shape, values);
        }
        int[] stored = shape.clone();
        Ints.reverse(stored);
        return new NumberArray(stored, values).transposed();
    }

    /** Passes the real parts to {@code action} a block at a time, in the file's order. */
    public void scan(Consumer<double[]> action) {
        file.scan(start, file.size() - start, type.bytes() * (complex ? 2 : 1), order, bytes -> {
            DoubleBuffer block = DoubleBuffer.allocate(bytes.remaining() / type.bytes());
            type.decode(bytes, block);
            action.accept(
                    complex
                            ? IntStream.range(0, block.capacity() / 2)
                                    .mapToDouble(k -> block.get(2 * k))
                                    .toArray()
                            : block.array());
        });
    }

    /** How many numbers the array holds. */
    public long count() {
        return (long) count(shape);
    }

    private static double count(int[] shape) {
        return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    private static String field(InputFile file, String header, String name, String form) {
        Matcher field =
                Pattern.compile("['\"]" + name + "['\"]\\s*:\\s*(" + form + ")").matcher(header);
        if (!field.find()) {
            throw file.refusal("its .npy header is damaged: it has no valid " + name);
        }
        return field.group(1);
    }

    private static Optional<NumberType> type(Matcher code) {
        String label = KINDS.get(code.group(2))
                + Byte.SIZE * Integer.parseInt(code.group(3)) / (code.group(2).equals("c") ? 2 : 1);
        return Arrays.stream(NumberType.values())
                .filter(type -> type.label().equals(label))
                .findFirst();
    }

    private static int[] shape(InputFile file, String tuple) {
        double[] lengths = Pattern.compile("\\d+")
                .matcher(tuple)
                .results()
                .mapToDouble(length -> Double.parseDouble(length.group()))
                .toArray();
        if (lengths.length == 0
                || lengths.length > MOST_AXES
                || Arrays.stream(lengths).anyMatch(n -> n < 1 || n > InputFile.MOST_VALUES)) {
            throw file.refusal("its shape is " + Failures.quote(tuple) + "; expected 1 to " + MOST_AXES
                    + " axes, each of 1 to " + Numbers.brief(InputFile.MOST_VALUES) + " values");
        }
        return Arrays.stream(lengths).mapToInt(length -> (int) length).toArray();
    }
}
