package org.mortl.internal.linalg.lines;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.linalg.kernels.VectorShortLines;

/** Finds the matrices that {@link VectorShortLines} can step. */
public final class ShortLines {
    private ShortLines() {}

    /** The kernel for a matrix's lines in some order, in a field that has each unknown at {@code index}. */
    public static Optional<VectorShortLines> of(LineMatrix matrix, int[] order, IntUnaryOperator index) {
        LineSet lines = matrix.lines();
        List<Map.Entry<Across, List<SparseVector>>> terms = matrix.terms().entrySet().stream()
                .sorted(Comparator.comparing(term -> term.getKey().isDiagonal()))
                .toList();
        if (!Backend.VECTOR
                || !VectorShortLines.suitProcessor()
                || lines.length() != VectorShortLines.LENGTH
                || terms.size() != 2
                || terms.get(0).getKey().isDiagonal()
                || !isOneBeyondFoot(terms.get(1).getKey())) {
            return Optional.empty();
        }
        List<SparseVector> own = terms.get(0).getValue();
        if (!Arrays.stream(order)
                .allMatch(line -> Arrays.equals(own.get(line).indices(), new int[] {line})
                        && own.get(line).values()[0] != 0)) {
            return Optional.empty();
        }
        List<SparseVector> along = Arrays.stream(order)
                .mapToObj(line ->
                        over(terms.get(1).getValue().get(line), own.get(line).values()[0]))
                .toList();
        return Optional.of(new VectorShortLines(
                lines.sums(along, IntStream.rangeClosed(0, order.length).toArray(), 1, index),
                terms.get(1).getKey().at(0, 0),
                terms.get(0).getKey().packed(),
                Arrays.stream(order)
                        .mapToDouble(line -> own.get(line).values()[0])
                        .toArray(),
                Arrays.stream(order)
                        .map(line -> index.applyAsInt(lines.feet()[line]))
                        .toArray()));
    }

    private static boolean isOneBeyondFoot(Across across) {
        return across.isDiagonal()
                && IntStream.range(1, VectorShortLines.LENGTH).allMatch(place -> across.at(place, place) == 1);
    }

    private static SparseVector over(SparseVector row, double divisor) {
        return new SparseVector(
                row.indices(),
                Arrays.stream(row.values()).map(value -> value / divisor).toArray());
    }
}
