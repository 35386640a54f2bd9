package org.mortl.internal.io.matrix;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.mortl.api.InputException;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.io.data.Entries;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.file.InputFile;

/** A Matrix Market file, and what its first line says of it. */
record MarketFile(Layout layout, Field field, Symmetry symmetry, SparseMatrix matrix) {
    enum Layout {
        COORDINATE,
        ARRAY
    }

    enum Field {
        REAL,
        INTEGER,
        COMPLEX,
        PATTERN
    }

    /** What the two parts of an entry are multiplied by in its mirror image. */
    enum Symmetry {
        GENERAL(0, 0),
        SYMMETRIC(1, 1),
        SKEW_SYMMETRIC(-1, -1),
        HERMITIAN(1, -1);

        private final int real;
        private final int imaginary;

        Symmetry(int real, int imaginary) {
            this.real = real;
            this.imaginary = imaginary;
        }
    }

    /** Whether the file's first word is the format's mark. */
    static boolean isMarked(InputFile file) {
        try {
            Words words = new Words(file);
            return words.nextLine() && words.word().matches("%%?matrixmarket");
        } catch (IOException | InputException e) {
            return false;
        }
    }

    static MarketFile read(InputFile file) {
        try {
            Words words = new Words(file);
            if (!words.nextLine()
                    || !words.word().matches("%%?matrixmarket")
                    || !words.word().equals("matrix")) {
                throw file.refusal(
                        "its first line is no Matrix Market header; expected one such as %%MatrixMarket matrix"
                                + " coordinate real general");
            }
            Layout layout = choice(words, words.word(), Layout.values());
            Field field = choice(
                    words,
                    words.word().replaceFirst("^double$", "real").replaceFirst("^unsigned-", ""),
                    Field.values());
            Symmetry symmetry = choice(words, words.word(), Symmetry.values());
            if (layout == Layout.ARRAY && field == Field.PATTERN) {
                throw words.refusal("coordinate with pattern, since an array has values");
            }
            return new MarketFile(layout, field, symmetry, new Body(file, words, field, symmetry).read(layout));
        } catch (IOException e) {
            throw Words.isPacked(file)
                    ? file.refusal("it is packed by gzip, and is cut short or damaged")
                    : InputFile.unreadable(file.path(), e);
        }
    }

    /** The word that the header has for a choice. */
    static String label(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <T extends Enum<T>> T choice(Words words, String word, T[] choices) {
        return Arrays.stream(choices)
                .filter(choice -> label(choice).equals(word))
                .findFirst()
                .orElseThrow(() -> words.refusal("one of "
                        + Arrays.stream(choices).map(MarketFile::label).collect(Collectors.joining(", "))
                        + " in place of " + Failures.quote(word)));
    }

    /** The sizes and the entries. */
    private record Body(InputFile file, Words words, Field field, Symmetry symmetry) {
        SparseMatrix read(Layout layout) throws IOException {
            String sizes = layout == Layout.ARRAY
                    ? "the numbers of rows and columns"
                    : "the numbers of rows, columns and entries";
            if (!words.nextData()) {
                throw file.refusal("it ends after its header; expected " + sizes);
            }
            long rows = words.whole(sizes);
            long columns = words.whole(sizes);
            long count = layout == Layout.ARRAY ? 0 : words.whole(sizes);
            if (words.hasWord()) {
                throw words.refusal(sizes + " alone");
            }
            if (symmetry != Symmetry.GENERAL && rows != columns) {
                throw words.refusal("a square matrix, since it is " + label(symmetry));
            }
            Entries entries = new Entries(file.path().toString(), rows, columns, field == Field.COMPLEX);
            entries.requireRoom(layout == Layout.ARRAY ? (double) rows * columns : (double) count);
            SparseMatrix matrix =
                    layout == Layout.ARRAY ? array(entries, rows, columns) : coordinates(entries, rows, columns, count);
            if (words.hasWord() || words.nextData()) {
                throw words.refusal("the end of the file, after all the entries that its sizes call for");
            }
            return symmetry == Symmetry.GENERAL ? matrix : mirrored(matrix);
        }

        private SparseMatrix coordinates(Entries entries, long rows, long columns, long count) throws IOException {
            String form = "a row, a column and "
                    + (field == Field.PATTERN
                            ? "no value"
                            : field == Field.COMPLEX ? "two finite numbers" : "a finite number");
            for (long k = 0; k < count; k++) {
                if (!words.nextData()) {
                    throw file.refusal("it is cut short: it claims " + count + " entries, and holds " + k);
                }
                long row = words.whole(form);
                long column = words.whole(form);
                if (row < 1 || row > rows || column < 1 || column > columns) {
                    throw words.refusal("a row from 1 to " + rows + " and a column from 1 to " + columns
                            + (row == 0 || column == 0
                                    ? ": it has an index of 0, and Matrix Market counts from 1"
                                    : ""));
                }
                double real = field == Field.PATTERN ? 1 : words.number(form);
                add(entries, row - 1, column - 1, real, field == Field.COMPLEX ? words.number(form) : 0);
                if (words.hasWord()) {
                    throw words.refusal(form + ", since the header says " + label(field));
                }
            }
            return entries.matrix();
        }

        private SparseMatrix array(Entries entries, long rows, long columns) throws IOException {
            String form = field == Field.COMPLEX ? "two finite numbers" : "a finite number";
            for (long column = 0; column < columns; column++) {
                long first =
                        symmetry == Symmetry.GENERAL ? 0 : symmetry == Symmetry.SKEW_SYMMETRIC ? column + 1 : column;
                for (long row = first; row < rows; row++) {
                    if (!words.nextData()) {
                        throw file.refusal(
                                "it is cut short: it ends before row " + (row + 1) + " of column " + (column + 1));
                    }
                    add(entries, row, column, words.number(form), field == Field.COMPLEX ? words.number(form) : 0);
                    if (words.hasWord()) {
                        throw words.refusal(form + " alone: an array has an entry to a line, column after column");
                    }
                }
            }
            return entries.matrix();
        }

        private void add(Entries entries, long row, long column, double real, double imaginary) {
            if (row == column && ((symmetry.real < 0 && real != 0) || (symmetry.imaginary < 0 && imaginary != 0))) {
                throw words.refusal((symmetry.real < 0 ? "zero" : "a real number") + " on the diagonal of a "
                        + label(symmetry) + " matrix");
            }
            entries.add(row, column, real, imaginary);
        }

        /** Either triangle may be given. Where both are, mirroring would double the entries. */
        private SparseMatrix mirrored(SparseMatrix half) {
            Entries whole = new Entries(file.path().toString(), half.rows(), half.columns(), field == Field.COMPLEX);
            long[] places = new long[half.real().length];
            Arrays.setAll(places, k -> (long) half.columnIndices()[k] * half.rows() + half.rowIndices()[k]);
            double[] imaginary = half.imaginary().orElseGet(() -> new double[places.length]);
            for (int k = 0; k < places.length; k++) {
                int row = half.rowIndices()[k];
                int column = half.columnIndices()[k];
                if (row < column && Arrays.binarySearch(places, (long) row * half.rows() + column) >= 0) {
                    throw file.refusal("it is " + label(symmetry) + ", yet has entries at both (" + (row + 1) + ", "
                            + (column + 1) + ") and (" + (column + 1) + ", " + (row + 1)
                            + "); expected one triangle, or general in its header");
                }
                whole.add(row, column, half.real()[k], imaginary[k]);
                if (row != column) {
                    whole.add(column, row, symmetry.real * half.real()[k], symmetry.imaginary * imaginary[k]);
                }
            }
            return whole.matrix();
        }
    }
}
