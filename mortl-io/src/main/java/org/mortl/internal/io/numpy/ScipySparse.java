package org.mortl.internal.io.numpy;

import com.google.common.primitives.Doubles;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mortl.api.Numbers;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.io.data.Entries;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.file.InputFile;

/** A sparse matrix as scipy.sparse.save_npz lays it out in an archive. */
record ScipySparse(NpzFile archive) {
    private static final Pattern LAYOUT = Pattern.compile("\n([a-z]{3})$");

    /** An array with no values, which is how a matrix of zeros is saved. */
    private static final Pattern EMPTY = Pattern.compile("'shape': \\(0,");

    private static final int HEAD_BYTES = 512;

    static boolean isIn(NpzFile archive) {
        return archive.names().containsAll(List.of("format", "shape", "data"));
    }

    /** SciPy's name for it, such as csr. */
    String layout() {
        Matcher name = LAYOUT.matcher(head(archive.member("format")).replace("\0", ""));
        return name.find() ? name.group(1) : "unknown";
    }

    SparseMatrix read() {
        double[] shape = whole("shape");
        require(shape.length == 2, "its shape has " + Numbers.count(shape.length, "number") + " in place of 2");
        List<NumberArray> data = parts("data");
        Entries entries =
                new Entries(archive.file().path().toString(), (long) shape[0], (long) shape[1], data.size() == 2);
        double[] real = data.get(0).values();
        entries.requireRoom(real.length);
        Placing place = (row, column, k) ->
                entries.add(row, column, real[k], data.size() == 2 ? data.get(1).values()[k] : 0);
        int[] lengths = data.get(0).shape();
        switch (layout()) {
            case "csr" -> compressed(shape[0], 1, 1, real.length, place);
            case "csc" -> compressed(shape[1], 1, 1, real.length, (column, row, k) -> place.accept(row, column, k));
            case "bsr" -> {
                require(lengths.length == 3 || real.length == 0, "its data is not a list of blocks");
                if (real.length > 0) {
                    compressed(shape[0] / lengths[1], lengths[1], lengths[2], lengths[0], place);
                }
            }
            case "coo" -> coordinates(real.length, place);
            case "dia" -> diagonals(shape, data.get(0), place);
            default ->
                throw archive.file()
                        .refusal("its sparse format is " + layout()
                                + "; expected csr, csc, coo, bsr or dia, so save matrix.tocsr()");
        }
        return entries.matrix();
    }

    /** Puts value {@code k} of the data in its place. */
    private interface Placing {
        void accept(long row, long column, int k);
    }

    private void compressed(double lines, int height, int width, int blocks, Placing place) {
        double[] starts = whole("indptr");
        double[] indices = whole("indices");
        require(
                starts.length == lines + 1 && starts[0] == 0 && indices.length == blocks,
                "indptr and indices do not suit its shape and data");
        for (int line = 0; line < lines; line++) {
            require(
                    starts[line] <= starts[line + 1] && starts[line + 1] <= blocks,
                    "indptr does not rise within its data");
            for (int block = (int) starts[line]; block < starts[line + 1]; block++) {
                for (int k = 0; k < height * width; k++) {
                    place.accept(
                            (long) line * height + k / width,
                            (long) (indices[block] * width) + k % width,
                            block * height * width + k);
                }
            }
        }
    }

    private void coordinates(int count, Placing place) {
        double[] both =
                archive.names().contains("coords") ? whole("coords") : Doubles.concat(whole("row"), whole("col"));
        require(both.length == 2L * count, "it has not one row and one column for each value");
        for (int k = 0; k < count; k++) {
            place.accept((long) both[k], (long) both[count + k], k);
        }
    }

    private void diagonals(double[] shape, NumberArray data, Placing place) {
        double[] offsets = whole("offsets");
        require(
                (long) offsets.length * data.width() == data.values().length,
                "it has not one offset for each diagonal");
        for (int k = 0; k < data.values().length; k++) {
            int column = k % data.width();
            long row = column - (long) offsets[k / data.width()];
            if (row >= 0 && (double) row < shape[0] && column < shape[1]) {
                place.accept(row, column, k);
            }
        }
    }

    private double[] whole(String name) {
        double[] values = parts(name).get(0).values();
        require(Arrays.stream(values).allMatch(value -> value == (int) value), name + " holds what is no index");
        return values;
    }

    private List<NumberArray> parts(String name) {
        InputFile member = archive.member(name);
        return EMPTY.matcher(head(member)).find()
                ? List.of(new NumberArray(new int[] {0}, new double[0]))
                : NpyFile.of(member).parts();
    }

    private static String head(InputFile member) {
        return new String(member.head(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw archive.file().refusal("it is not a matrix as scipy.sparse.save_npz writes one: " + otherwise);
        }
    }
}
