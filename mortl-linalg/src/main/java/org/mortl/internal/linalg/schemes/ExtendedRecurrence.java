package org.mortl.internal.linalg.schemes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.LineKernels;
import org.mortl.internal.linalg.kernels.VectorShortLines;
import org.mortl.internal.linalg.lines.LineMatrix;
import org.mortl.internal.linalg.lines.LineProduct;
import org.mortl.internal.linalg.lines.LineSet;
import org.mortl.internal.linalg.lines.ShortLines;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Extended;
import org.mortl.internal.linalg.stencil.Coupling;
import org.mortl.internal.linalg.stencil.FormSums;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.stencil.Tail;

/**
 * An explicit step of {@link Extended} matrices. The unknowns inside take their own recurrence, whatever that is. Each
 * line is stepped with the row of its foot, on which it acts as a load. Where the mass m is the same all along a line,
 * its step is
 *
 * <pre>uⁿ⁺¹ = uⁿ⁻¹ + a (uⁿ − uⁿ⁻¹ + s K uⁿ)</pre>
 *
 * <p>with a single s = −Δt²/2m, which goes into K. So only a is read beside the fields.
 */
final class ExtendedRecurrence implements Recurrence {
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    private final Recurrence inside;
    private final Layout layout;
    private final Tail tail;
    private final int length;
    private final int reach;
    private final LineStep outsideStep;

    /** The diagonal of A₀ on the lines' own unknowns. */
    private final double[] diagonal;

    /** The s of each line. */
    private final double[] scales;

    /** The a of one stored line after another. */
    private final double[] factors;

    /** For each stored line, where its foot lies, and the factor on its load. */
    private final int[] feet;

    private final double[] footScales;

    /** The recurrence, if some parts are extended and act on the current level alone, and the rest are diagonal. */
    static Optional<Recurrence> of(List<Part> parts, Function<List<Part>, Optional<Recurrence>> fused) {
        List<Part> inside = new ArrayList<>();
        List<Part> diagonals =
                parts.stream().filter(part -> part.matrix() instanceof Diagonal).toList();
        Optional<LineSet> lines = parts.stream()
                .map(Part::matrix)
                .filter(Extended.class::isInstance)
                .map(matrix -> ((Extended) matrix).outside().lines())
                .findFirst();
        if (lines.isEmpty() || diagonals.isEmpty()) {
            return Optional.empty();
        }
        LineMatrix.Builder outside = new LineMatrix.Builder(lines.get());
        for (Part part : parts) {
            Scheme.Weights weights = part.weights();
            if (part.matrix() instanceof Diagonal diagonal) {
                inside.add(new Part(diagonal.head(lines.get().first()), weights));
            } else if (part.matrix() instanceof Extended extended
                    && extended.isPlain()
                    && weights.next() == 0
                    && weights.previous() == 0) {
                inside.add(new Part(extended.inside(), weights));
                outside.add(weights.current(), extended.outside());
            } else {
                return Optional.empty();
            }
        }
        double[] next = own(lines.get(), diagonals, Scheme.Weights::next);
        double[] current = own(lines.get(), diagonals, Scheme.Weights::current);
        double[] previous = own(lines.get(), diagonals, Scheme.Weights::previous);
        int each = lines.get().length() - 1;
        boolean centred = IntStream.range(0, next.length)
                .allMatch(k -> next[k] > 0
                        && current[k] < 0
                        && current[k] == current[k - k % each]
                        && Math.abs(next[k] + current[k] + previous[k]) <= ROUNDING * next[k]);
        return centred
                ? fused.apply(inside)
                        .map(recurrence -> new ExtendedRecurrence(recurrence, outside.build(), next, current))
                : Optional.empty();
    }

    private ExtendedRecurrence(Recurrence inside, LineMatrix outside, double[] next, double[] current) {
        this.inside = inside;
        diagonal = next;
        LineSet lines = outside.lines();
        length = lines.length();
        layout = inside.layout().with(lines);
        Tail stored = layout.tail().orElseThrow();
        tail = stored;
        reach = Math.max(inside.reach(), outside.farthest(line -> stored.rows()[line]));
        scales = IntStream.range(0, lines.count())
                .mapToDouble(line -> 1 / current[lines.unknown(line, 1) - lines.first()])
                .toArray();

        factors = Aligned.array(length * lines.count());
        feet = new int[lines.count()];
        footScales = new double[feet.length];
        for (int position = 0; position < feet.length; position++) {
            int line = tail.order()[position];
            feet[position] = layout.index(lines.feet()[line]);
            footScales[position] = -loadScale(lines.feet()[line]) / scales[line];
            for (int place = 1; place < length; place++) {
                int own = lines.unknown(line, place) - lines.first();
                factors[Aligned.START + length * position + place] = -current[own] / next[own];
            }
        }
        outsideStep = ShortLines.of(outside.scaled(scales), tail.order(), layout::index)
                .map(this::inRegisters)
                .orElseGet(() -> inBatches(product(outside)));
    }

    private static double[] own(LineSet lines, List<Part> diagonals, ToDoubleFunction<Scheme.Weights> level) {
        double[] sum = new double[lines.size() - lines.first()];
        diagonals.forEach(part -> ((Diagonal) part.matrix())
                .addTo(level.applyAsDouble(part.weights()), lines.first(), lines.size(), sum));
        return sum;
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
        return inside.storedFields();
    }

    @Override
    public int leastRowsInTile() {
        return inside.leastRowsInTile();
    }

    @Override
    public boolean worksInPlace() {
        return inside.worksInPlace();
    }

    @Override
    public double loadScale(int unknown) {
        int first = tail.lines().first();
        return unknown < first ? inside.loadScale(unknown) : 1 / diagonal[unknown - first];
    }

    @Override
    public void begin(int from, int to, Levels levels, double floor) {
        inside.begin(from, to, levels, floor);
        outsideStep.begin(tail.firstInRow()[from], tail.firstInRow()[to], levels, floor);
    }

    private LineStep inRegisters(VectorShortLines kernel) {
        return (from, to, levels, floor) -> {
            for (int line = from; line < to; line++) {
                loadFoot(line, kernel.advance(line, tail.start(line), factors, levels, floor), levels.next(), floor);
            }
        };
    }

    private LineStep inBatches(LineProduct stiffness) {
        return (from, to, levels, floor) -> stiffness.multiply(levels.current(), from, to, (batch, first, count) -> {
            LineKernels.ACTIVE.advance(
                    factors, Aligned.START + length * first, batch, levels, floor, tail.start(first), count, length);
            loadFeet(batch, first, count, levels.next(), floor);
        });
    }

    @Override
    public Optional<Coupling> coupling(Part part) {
        if (!(part.matrix() instanceof Extended extended && extended.isPlain() && part.isExplicit())) {
            return Optional.empty();
        }
        return inside.coupling(new Part(extended.inside(), part.weights())).map(within -> {
            LineMatrix.Builder outside = new LineMatrix.Builder(tail.lines());
            outside.add(part.weights().current(), extended.outside());
            LineProduct product = product(outside.build());
            return (from, to, source, next) -> {
                within.add(from, to, source, next);
                product.multiply(
                        source.current(), tail.firstInRow()[from], tail.firstInRow()[to], (batch, first, count) -> {
                            for (int k = 0; k < count; k++) {
                                Kernels.ACTIVE.addProduct(
                                        factors,
                                        Aligned.START + length * (first + k),
                                        batch,
                                        LineProduct.start(k),
                                        next,
                                        tail.start(first + k),
                                        length);
                            }
                            loadFeet(batch, first, count, next, 0);
                        });
            };
        });
    }

    @Override
    public Optional<FormSums> formSums() {
        return inside.formSums()
                .map(sums -> new ExtendedSums(sums, layout, tail.lines().size()));
    }

    private LineProduct product(LineMatrix matrix) {
        return new LineProduct(matrix.scaled(scales), tail.order(), tail.firstInRow(), layout::index);
    }

    private void loadFeet(double[] batch, int first, int count, double[] next, double floor) {
        for (int k = 0; k < count; k++) {
            loadFoot(first + k, batch[LineProduct.start(k)], next, floor);
        }
    }

    /** A foot on another line is stored earlier, so it has been advanced. */
    private void loadFoot(int position, double product, double[] next, double floor) {
        next[feet[position]] = next[feet[position]] + footScales[position] * product + floor - floor;
    }

    @Override
    public void finish(double[] next) {
        inside.finish(next);
    }

    /** Begins the lines at positions [from, to) of the stored order. */
    private interface LineStep {
        void begin(int from, int to, Levels levels, double floor);
    }
}
