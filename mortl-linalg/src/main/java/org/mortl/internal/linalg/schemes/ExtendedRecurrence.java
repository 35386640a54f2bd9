package org.mortl.internal.linalg.schemes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.factor.Solver;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.LineKernels;
import org.mortl.internal.linalg.lines.LineMatrix;
import org.mortl.internal.linalg.lines.LineProduct;
import org.mortl.internal.linalg.lines.LineSet;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Extended;
import org.mortl.internal.linalg.stencil.Coupling;
import org.mortl.internal.linalg.stencil.FormSums;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.stencil.Tail;

/**
 * An explicit step of {@link Extended} matrices. The unknowns inside take their own recurrence, whatever that is. Each
 * line is stepped with the row of its foot, on which it acts as a load.
 */
final class ExtendedRecurrence implements Recurrence {
    private final Recurrence inside;
    private final Layout layout;
    private final Tail tail;
    private final int length;
    private final int reach;
    private final LineProduct stiffness;

    /** The diagonal of A₀ on the lines' own unknowns. */
    private final double[] diagonal;

    /** For uⁿ⁺¹ = a uⁿ + b uⁿ⁻¹ + s K uⁿ: the a, b and s of one stored line after another. */
    private final double[] factors;

    /** For each stored line, where its foot lies, and the s of that. */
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
            } else if (part.matrix() instanceof Extended extended && weights.next() == 0 && weights.previous() == 0) {
                inside.add(new Part(extended.inside(), weights));
                outside.add(weights.current(), extended.outside());
            } else {
                return Optional.empty();
            }
        }
        return fused.apply(inside).map(recurrence -> new ExtendedRecurrence(recurrence, outside.build(), diagonals));
    }

    private ExtendedRecurrence(Recurrence inside, LineMatrix outside, List<Part> diagonals) {
        this.inside = inside;
        LineSet lines = outside.lines();
        length = lines.length();
        layout = inside.layout().with(lines);
        Tail stored = layout.tail().orElseThrow();
        tail = stored;
        reach = Math.max(inside.reach(), outside.farthest(line -> stored.rows()[line]));
        stiffness = new LineProduct(outside, tail.order(), layout::index);
        diagonal = own(lines, diagonals, Scheme.Weights::next);
        if (!Arrays.stream(diagonal).allMatch(entry -> entry > 0)) {
            throw Solver.notPositiveDefinite();
        }
        double[] current = own(lines, diagonals, Scheme.Weights::current);
        double[] previous = own(lines, diagonals, Scheme.Weights::previous);
        factors = Aligned.array(3 * length * lines.count());
        feet = new int[lines.count()];
        footScales = new double[feet.length];
        for (int position = 0; position < feet.length; position++) {
            int line = tail.order()[position];
            feet[position] = layout.index(lines.feet()[line]);
            footScales[position] = -loadScale(lines.feet()[line]);
            for (int place = 1; place < length; place++) {
                int own = lines.unknown(line, place) - lines.first();
                int at = Aligned.START + 3 * length * position + place;
                factors[at] = -current[own] / diagonal[own];
                factors[at + length] = -previous[own] / diagonal[own];
                factors[at + 2 * length] = -1 / diagonal[own];
            }
        }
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
        addLines(stiffness, factors, from, to, levels, floor);
    }

    /** A line's own unknowns keep what they have, and gain s times the product. */
    @Override
    public Optional<Coupling> coupling(Part part) {
        if (!(part.matrix() instanceof Extended extended && part.isExplicit())) {
            return Optional.empty();
        }
        return inside.coupling(new Part(extended.inside(), part.weights())).map(within -> {
            LineMatrix.Builder outside = new LineMatrix.Builder(tail.lines());
            outside.add(part.weights().current(), extended.outside());
            LineProduct product = new LineProduct(outside.build(), tail.order(), layout::index);
            double[] adding = factors.clone();
            for (int at = Aligned.START; at < adding.length; at += 3 * length) {
                Arrays.fill(adding, at + 1, at + length, 0);
                Arrays.fill(adding, at + length + 1, at + 2 * length, 1);
            }
            return (from, to, source, next) -> {
                within.add(from, to, source, next);
                addLines(product, adding, from, to, new Levels(next, source.current(), next), 0);
            };
        });
    }

    @Override
    public Optional<FormSums> formSums() {
        return inside.formSums()
                .map(sums -> new ExtendedSums(sums, layout, tail.lines().size()));
    }

    private void addLines(LineProduct product, double[] weights, int from, int to, Levels levels, double floor) {
        double[] next = levels.next();
        product.multiply(levels.current(), tail.firstInRow()[from], tail.firstInRow()[to], (batch, first, count) -> {
            LineKernels.ACTIVE.advance(
                    weights,
                    Aligned.START + 3 * length * first,
                    batch,
                    levels,
                    floor,
                    tail.start(first),
                    count,
                    length);
            // A foot on another line is stored earlier, so it has been advanced.
            for (int k = 0; k < count; k++) {
                int foot = feet[first + k];
                next[foot] = next[foot] + footScales[first + k] * batch[LineProduct.start(k)] + floor - floor;
            }
        });
    }

    @Override
    public void finish(double[] next) {
        inside.finish(next);
    }
}
