package org.mortl.internal.linalg.fused;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.factor.Solver;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Banded;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Kronecker;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;

/**
 * An explicit step on a rectangular grid, fused into one sweep. With K = W (Lx + Lz), where W is diagonal and each L
 * acts along one axis,
 *
 * <pre>uⁿ⁺¹ = a uⁿ + b uⁿ⁻¹ + s (Lx + Lz) uⁿ.</pre>
 *
 * <p>Where nothing is damped, a = 2 and b = −1, and subclasses store them only elsewhere. Padding has s = 0, and so
 * stays zero.
 *
 * <p>Loading a node's neighbours along x as vectors would cross a cache line each time, which costs as much as the rest
 * of the step. So a row is cut into as many pieces as there are lanes, and the pieces are interleaved: the neighbours
 * of one whole vector are then the vectors before and after it, and only those at a piece's ends reach across lanes.
 */
public abstract sealed class Stencil implements Recurrence
        permits BandedStencil, FivePoint, QuarticStencil, VaryingStencil {
    private static final double PLAIN = 8 * Math.ulp(1.0);

    /** Rows a multiple of this apart would compete for the same cache sets. */
    private static final int ALIASING = 256;

    final Layout layout;
    final double[] scale;
    private final int reach;

    /** W is the product of these two. */
    private final double[] columnWeights;

    private final double[] rowWeights;
    private final double stiffnessWeight;

    /**
     * The fused recurrence, if the parts that are not diagonal act on the current level alone, along a grid's lines.
     */
    public static Optional<Recurrence> of(List<Part> parts) {
        List<Part> others = parts.stream()
                .filter(part -> !(part.matrix() instanceof Diagonal))
                .toList();
        if (others.isEmpty() || !others.stream().allMatch(Stencil::isExplicit)) {
            return Optional.empty();
        }
        boolean single = others.size() == 1;
        Matrix stiffness = single ? others.get(0).matrix() : Part.sum(others, Scheme.Weights::current);
        double weight = single ? others.get(0).weights().current() : 1;
        Optional<Stencil> stencil = Optional.empty();
        if (stiffness instanceof Kronecker grid) {
            stencil = of(parts, grid, weight);
            stiffness = stencil.isEmpty() ? grid.banded() : grid;
        }
        if (stiffness instanceof Banded banded) {
            stencil = GridBands.of(banded).flatMap(grid -> of(parts, grid, weight));
        }
        return stencil.map(Recurrence.class::cast);
    }

    private static Optional<Stencil> of(List<Part> parts, Kronecker stiffness, double weight) {
        if (Backend.VECTOR && VectorFivePoint.suits(stiffness)) {
            return Optional.of(new VectorFivePoint(parts, stiffness, weight));
        }
        return QuarticStencil.of(parts, new GridMatrix.Separable(stiffness.x, stiffness.z), weight)
                .or(() -> Optional.of(stiffness)
                        .filter(BandedStencil::suits)
                        .map(grid -> new BandedStencil(parts, grid, weight)));
    }

    private static Optional<Stencil> of(List<Part> parts, GridBands stiffness, double weight) {
        if (Backend.VECTOR && FivePoint.suits(stiffness)) {
            return Optional.of(new VectorFluxes(parts, stiffness, weight));
        }
        return QuarticStencil.of(parts, stiffness, weight)
                .or(() -> Optional.of(stiffness)
                        .filter(VaryingStencil::suits)
                        .map(grid -> VaryingStencil.of(parts, grid, weight)));
    }

    private static boolean isExplicit(Part part) {
        Scheme.Weights weights = part.weights();
        return (part.matrix() instanceof Kronecker || part.matrix() instanceof Banded)
                && weights.next() == 0
                && weights.current() != 0
                && weights.previous() == 0;
    }

    Stencil(Layout layout, Kronecker stiffness, double stiffnessWeight) {
        this(layout, stiffness.z.reach(), stiffness.x.weights(), stiffness.z.weights(), stiffnessWeight);
    }

    /** With W = I. */
    Stencil(Layout layout, int reach, GridMatrix stiffness, double stiffnessWeight) {
        this(
                layout,
                reach,
                Vectors.filled(stiffness.columns(), 1),
                Vectors.filled(stiffness.rows(), 1),
                stiffnessWeight);
    }

    private Stencil(Layout layout, int reach, double[] columnWeights, double[] rowWeights, double stiffnessWeight) {
        this.layout = layout;
        this.reach = Math.max(1, reach);
        this.columnWeights = columnWeights;
        this.rowWeights = rowWeights;
        this.stiffnessWeight = stiffnessWeight;
        scale = layout.allocate();
    }

    /** The least pitch for rows of this width that keeps them on cache lines, and out of each other's cache sets. */
    static int unaliased(int width) {
        int pitch = Aligned.roundUp(width, Aligned.LINE);
        return pitch % ALIASING == 0 ? pitch + Aligned.LINE : pitch;
    }

    /** Fills in s, and shows each grid row's s, a and b, by column, to {@code rows}. Their arrays are reused. */
    final void prepare(List<Part> parts, RowConsumer rows) {
        int columns = columnWeights.length;
        double[] next = new double[columns];
        double[] current = new double[columns];
        double[] previous = new double[columns];
        for (int row = 0; row < rowWeights.length; row++) {
            Stream.of(next, current, previous).forEach(sum -> Arrays.fill(sum, 0));
            for (Part part : parts) {
                if (part.matrix() instanceof Diagonal diagonal) {
                    diagonal.addTo(part.weights().next(), row * columns, (row + 1) * columns, next);
                    diagonal.addTo(part.weights().current(), row * columns, (row + 1) * columns, current);
                    diagonal.addTo(part.weights().previous(), row * columns, (row + 1) * columns, previous);
                }
            }
            divide(-stiffnessWeight * rowWeights[row], next, current, previous);
            layout.writeFrom(row * columns, next, scale);
            rows.accept(row, next, current, previous);
        }
    }

    /** Turns a row's diagonals of A₀, A₁ and A₂ into s, a and b. */
    private void divide(double factor, double[] next, double[] current, double[] previous) {
        for (int column = 0; column < next.length; column++) {
            if (!(next[column] > 0)) {
                throw Solver.notPositiveDefinite();
            }
            double inverse = 1 / next[column];
            double a = -current[column] * inverse;
            double b = -previous[column] * inverse;

            next[column] = factor * columnWeights[column] * inverse;
            current[column] = Math.abs(a - 2) <= PLAIN ? 2 : a;
            previous[column] = Math.abs(b + 1) <= PLAIN ? -1 : b;
        }
    }

    /** Whether a = 2 and b = −1 in all columns but the first and last. */
    static boolean isPlainInside(double[] current, double[] previous) {
        for (int column = 1; column < current.length - 1; column++) {
            if (current[column] != 2 || previous[column] != -1) {
                return false;
            }
        }
        return true;
    }

    /** A row's a and then its b, each laid out as a row. */
    final double[] laidOut(double[] current, double[] previous) {
        double[] both = Aligned.array(2 * layout.pitch());
        layout.writeRow(current, 0, both, Aligned.START);
        layout.writeRow(previous, 0, both, Aligned.START + layout.pitch());
        return both;
    }

    @Override
    public final Layout layout() {
        return layout;
    }

    @Override
    public final int reach() {
        return reach;
    }

    @Override
    public final boolean worksInPlace() {
        return true;
    }

    @Override
    public final double loadScale(int unknown) {
        double weight = columnWeights[unknown % columnWeights.length] * rowWeights[unknown / columnWeights.length];
        return -scaleOf(unknown) / (stiffnessWeight * weight);
    }

    /** An unknown's s. */
    double scaleOf(int unknown) {
        return scale[layout.index(unknown)];
    }

    @Override
    public final void finish(double[] next) {
        // The division by A₀ is already in s, a, b and the load scale.
    }

    interface RowConsumer {
        void accept(int row, double[] s, double[] current, double[] previous);
    }
}
