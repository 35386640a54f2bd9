package org.mortl.internal.linalg.schemes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mortl.api.Operator;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.batches.BatchKernels;
import org.mortl.internal.linalg.batches.RowProduct;
import org.mortl.internal.linalg.factor.Solver;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.sparse.Banded;
import org.mortl.internal.linalg.sparse.Compressed;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.ElementMatrix;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;

/**
 * An explicit step whose stiffness is multiplied element by element. With D the diagonal of A₀,
 *
 * <pre>D⁻¹A₀ uⁿ⁺¹ = 2uⁿ − uⁿ⁻¹ − D⁻¹ (K uⁿ + B₁ uⁿ + B₂ uⁿ⁻¹ − r),</pre>
 *
 * <p>where B₁ and B₂ have entries only where something is damped. Its rows are runs of consecutive unknowns. If other
 * terms couple unknowns, as a dashpot on a slanted side does, there is one row, and the few unknowns that A₀ couples
 * are solved for at the end.
 */
final class ElementRecurrence implements Recurrence {
    private static final double PLAIN = 8 * Math.ulp(1.0);
    private static final int ROWS_IN_BAND = 4;

    /** The elements at both ends of a tile are multiplied twice, so a tile is long, and fills the last cache. */
    private static final int LEAST_BANDS_IN_TILE = 24;

    private static final int VALUES_IN_TILE = 1 << 21;

    private final RowProduct stiffness;
    private final Layout layout;
    private final int reach;
    private final int stored;

    private final double[] diagonal;
    private final double[] scale;
    private final Entries onCurrent;
    private final Entries onPrevious;
    private final int[] coupled;
    private final Optional<Solver> solver;

    /** The recurrence, if the parts have forms on one set of elements, and those act on the current level alone. */
    static Optional<Recurrence> of(List<Part> parts) {
        Map<Boolean, List<Part>> isForm =
                parts.stream().collect(Collectors.partitioningBy(part -> part.matrix() instanceof ElementMatrix));
        List<Part> forms = Objects.requireNonNull(isForm.get(true));
        List<Part> others = Objects.requireNonNull(isForm.get(false));
        if (forms.isEmpty() || others.isEmpty() || !forms.stream().allMatch(Part::isExplicit)) {
            return Optional.empty();
        }
        double weight = forms.get(0).weights().current();
        return Part.sum(forms, weights -> weights.current() / weight) instanceof ElementMatrix sum
                        && sum.rest().isEmpty()
                ? Optional.of(new ElementRecurrence(sum, weight, others))
                : Optional.empty();
    }

    private ElementRecurrence(ElementMatrix forms, double weight, List<Part> others) {
        stiffness = forms.product();

        stored = stiffness.valuesPerUnknown() + 1;
        boolean banded = others.stream().allMatch(part -> part.matrix() instanceof Diagonal);
        int columns = Aligned.roundUp(
                banded ? forms.bandwidth() / ROWS_IN_BAND + 1 : forms.size(),
                Math.max(Aligned.LINE, BatchKernels.GROUP));
        layout = Layout.inRows(forms.size(), columns);
        reach = banded ? forms.bandwidth() / columns + 1 : 0;
        Matrix next = Part.sum(others, Scheme.Weights::next);
        diagonal = next.diagonal();
        scale = layout.allocate();
        for (int unknown = 0; unknown < diagonal.length; unknown++) {
            if (!(diagonal[unknown] > 0)) {
                throw Solver.notPositiveDefinite();
            }
            scale[layout.rowStart(0) + unknown] = -weight / diagonal[unknown];
        }
        onCurrent = beyond(-2, Part.sum(others, Scheme.Weights::current));
        onPrevious = beyond(1, Part.sum(others, Scheme.Weights::previous));
        BitSet linked = new BitSet();
        next.forEachEntry((row, column, value) -> {
            if (row != column && value != 0) {
                linked.set(row);
                linked.set(column);
            }
        });
        coupled = linked.stream().toArray();
        solver = coupled.length == 0 ? Optional.empty() : Optional.of(Solver.of(among(coupled, next)));
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public int storedFields() {
        return stored;
    }

    @Override
    public int leastRowsInTile() {
        return stiffness.overshoots()
                ? Math.max(LEAST_BANDS_IN_TILE * reach, VALUES_IN_TILE / (stored + 3) / layout.pitch())
                : 1;
    }

    @Override
    public boolean worksInPlace() {
        return true;
    }

    @Override
    public double loadScale(int unknown) {
        return 1 / diagonal[unknown];
    }

    @Override
    public void begin(int from, int to, Levels levels, double floor) {
        int origin = layout.rowStart(0);
        // The step may overwrite the previous level.
        double[] ofPrevious = onPrevious.products(from, to, levels.previous());
        stiffness.multiply(
                levels.current(),
                origin,
                from * layout.pitch(),
                to * layout.pitch(),
                (sums, at, first, end) ->
                        BatchKernels.ACTIVE.advance(scale, sums, at, levels, floor, origin + first, origin + end));
        onPrevious.add(from, ofPrevious, floor, levels.next());
        onCurrent.add(from, onCurrent.products(from, to, levels.current()), floor, levels.next());
    }

    @Override
    public void finish(double[] next) {
        if (solver.isPresent()) {
            int origin = layout.rowStart(0);
            double[] values = new double[coupled.length];
            Arrays.setAll(values, k -> diagonal[coupled[k]] * next[origin + coupled[k]]);
            solver.get().solve(values);
            for (int k = 0; k < coupled.length; k++) {
                next[origin + coupled[k]] = values[k];
            }
        }
    }

    /** −D⁻¹ times what a matrix has beyond a multiple of D. */
    private Entries beyond(double multiple, Matrix matrix) {
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        // A sum with a diagonal lists its entries row after row, unless it is banded.
        Matrix difference = Matrix.sum(List.of(matrix, Diagonal.of(diagonal)), new double[] {1, -multiple});
        (difference instanceof Banded ? Compressed.gather(difference) : difference)
                .forEachEntry((row, column, value) -> {
                    if (Math.abs(value) > (row == column ? PLAIN * diagonal[row] : 0)) {
                        rows.add(row);
                        columns.add(column);
                        values.add(-value / diagonal[row]);
                    }
                });
        int[] sorted = rows.build().toArray();
        return new Entries(
                layout.rowStart(0),
                layout.firstInRow(sorted),
                sorted,
                columns.build().toArray(),
                values.build().toArray());
    }

    private static Matrix among(int[] unknowns, Matrix matrix) {
        return Compressed.gather(new Operator() {
            @Override
            public int size() {
                return unknowns.length;
            }

            @Override
            public boolean isSymmetric() {
                return matrix.isSymmetric();
            }

            @Override
            public void forEachEntry(EntryConsumer consumer) {
                matrix.forEachEntry((row, column, value) -> {
                    int own = Arrays.binarySearch(unknowns, row);
                    if (own >= 0 && value != 0) {
                        consumer.accept(own, Arrays.binarySearch(unknowns, column), value);
                    }
                });
            }
        });
    }

    private record Entries(int origin, int[] firstInRow, int[] rows, int[] columns, double[] values) {
        double[] products(int from, int to, double[] field) {
            int first = firstInRow[from];
            double[] products = new double[firstInRow[to] - first];
            for (int k = 0; k < products.length; k++) {
                products[k] = values[first + k] * field[origin + columns[first + k]];
            }
            return products;
        }

        void add(int from, double[] products, double floor, double[] next) {
            for (int k = 0; k < products.length; k++) {
                int place = origin + rows[firstInRow[from] + k];
                next[place] = next[place] + products[k] + floor - floor;
            }
        }
    }
}
