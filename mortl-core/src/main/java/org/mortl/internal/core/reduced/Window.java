package org.mortl.internal.core.reduced;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mortl.api.Basis;
import org.mortl.internal.core.model.Archive;

/**
 * The equation projected on one basis Φ, for the steps between two time levels.
 *
 * @param from the level it starts from
 * @param to the last level it computes
 * @param operators Φᵀ A Φ for each piece of an operator
 * @param loads Φᵀ f for each piece of a load
 * @param receivers what each receiver reads from each basis vector
 * @param entry takes a state to this basis: from the previous window's, or, in the first, from the pair (initial
 *     value, initial rate)
 * @param basis Φ itself, if it was kept
 */
public record Window(
        int from,
        int to,
        List<double[][]> operators,
        List<double[]> loads,
        double[][] receivers,
        double[][] entry,
        Optional<Basis> basis) {

    static Window restore(Archive archive) {
        return new Window(
                archive.count("from"),
                archive.count("to"),
                archive.list("operators", part -> part.matrix("values")),
                archive.vectors("loads"),
                archive.matrix("receivers"),
                archive.matrix("entry"),
                archive.has("basis") ? Optional.of(Basis.formed(archive.vectors("basis"))) : Optional.empty());
    }

    void save(Archive archive) {
        archive.put("from", from);
        archive.put("to", to);
        archive.putList("operators", operators, (matrix, part) -> part.putMatrix("values", matrix));
        archive.putVectors("loads", loads);
        archive.putMatrix("receivers", receivers);
        archive.putMatrix("entry", entry);
        basis.ifPresent(kept -> archive.putVectors("basis", kept.vectors()));
    }

    /** The number of basis vectors. */
    public int size() {
        return entry.length;
    }

    /** The same window with other receivers, and no fields. */
    Window reading(double[][] others) {
        return new Window(from, to, operators, loads, others, entry, Optional.empty());
    }

    /** The window on its first {@code size} vectors, entered from the first {@code before} of the previous basis. */
    Window leading(int size, int before) {
        return new Window(
                from,
                to,
                operators.stream().map(matrix -> corner(matrix, size, size)).toList(),
                loads.stream().map(load -> Arrays.copyOf(load, size)).toList(),
                corner(receivers, receivers.length, size),
                corner(entry, size, before),
                Optional.empty());
    }

    private static double[][] corner(double[][] matrix, int rows, int columns) {
        return Arrays.stream(matrix, 0, rows)
                .map(row -> Arrays.copyOf(row, columns))
                .toArray(double[][]::new);
    }
}
