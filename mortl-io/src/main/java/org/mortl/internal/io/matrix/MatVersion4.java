package org.mortl.internal.io.matrix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.io.data.Entries;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.file.NumberType;

/** What MATLAB saves with -v4: for each variable five integers, a name, and its values column by column. */
record MatVersion4(InputFile file) implements MatFile {
    private static final int HEADER_BYTES = 20;
    private static final int LONGEST_NAME = 256;
    private static final int TEXT = 1;
    private static final int SPARSE = 2;
    private static final List<NumberType> TYPES = List.of(
            NumberType.FLOAT64,
            NumberType.FLOAT32,
            NumberType.INT32,
            NumberType.INT16,
            NumberType.UINT16,
            NumberType.UINT8);

    private record Variable(
            String name, int kind, int rows, int columns, int parts, NumberType type, ByteOrder order, long start) {
        double count() {
            return (double) rows * columns * parts;
        }
    }

    /** The format has no mark, so this asks whether the file starts with a header that makes sense. */
    boolean isPlausible() {
        return variableAt(0).isPresent();
    }

    @Override
    public List<String> names() {
        return List.copyOf(variables().keySet());
    }

    @Override
    public SparseMatrix read(String name) {
        Variable variable = Objects.requireNonNull(variables().get(name));
        file.requireRoom(variable.count());
        double[] values = file.values(variable.start, (int) variable.count(), variable.type, variable.order);
        String origin = name + " in " + file.path();
        int rows = variable.rows;
        if (variable.kind != SPARSE) {
            boolean complex = variable.parts == 2;
            Entries entries = new Entries(origin, rows, variable.columns, complex);
            int count = rows * variable.columns;
            for (int k = 0; k < count; k++) {
                entries.add(k % rows, k / rows, values[k], complex ? values[count + k] : 0);
            }
            return entries.matrix();
        }
        // A sparse matrix is a table of rows, columns and values, whose last line holds its size.
        boolean complex = variable.columns == 4;
        Entries entries = new Entries(origin, (long) values[rows - 1], (long) values[2 * rows - 1], complex);
        for (int k = 0; k < rows - 1; k++) {
            entries.add(
                    (long) values[k] - 1,
                    (long) values[rows + k] - 1,
                    values[2 * rows + k],
                    complex ? values[3 * rows + k] : 0);
        }
        return entries.matrix();
    }

    private Map<String, Variable> variables() {
        Map<String, Variable> variables = new LinkedHashMap<>();
        for (long position = 0; position < file.size(); ) {
            Variable variable = variableAt(position)
                    .orElseThrow(
                            () -> file.refusal("it starts as a MATLAB file of version 4, but is cut short or damaged"));
            if (variable.kind != TEXT && variable.count() > 0) {
                variables.put(variable.name, variable);
            }
            position = variable.start + (long) (variable.count() * variable.type.bytes());
        }
        return variables;
    }

    private Optional<Variable> variableAt(long position) {
        if (position + HEADER_BYTES > file.size()) {
            return Optional.empty();
        }
        ByteBuffer header = file.read(position, HEADER_BYTES, ByteOrder.BIG_ENDIAN);
        // The digits of the first integer give the byte order, nothing, the type and the kind.
        boolean big = header.getInt(0) / 100 == 10;
        int code = header.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                        .getInt()
                - (big ? 1000 : 0);
        int rows = header.getInt();
        int columns = header.getInt();
        int imaginary = header.getInt();
        int letters = header.getInt();
        long start = position + HEADER_BYTES + letters;
        if (code < 0
                || code / 10 >= TYPES.size()
                || code % 10 > SPARSE
                || Math.min(rows, columns) < 0
                || imaginary >>> 1 != 0
                || letters < 2
                || letters > LONGEST_NAME
                || start > file.size()
                || (code % 10 == SPARSE && columns != 3 && columns != 4)) {
            return Optional.empty();
        }
        String name = new String(
                file.read(start - letters, letters - 1, header.order()).array(), StandardCharsets.ISO_8859_1);
        return Optional.of(new Variable(
                        name, code % 10, rows, columns, 1 + imaginary, TYPES.get(code / 10), header.order(), start))
                .filter(variable -> variable.count() * variable.type.bytes() <= (double) (file.size() - start));
    }
}
