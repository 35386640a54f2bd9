package org.mortl.internal.linalg.isotropic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.factor.Solver;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.ElementMatrix;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.Coupling;
import org.mortl.internal.linalg.stencil.FormSums;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;

/**
 * An explicit step of two components under an isotropic stiffness, in one sweep over the rows of elements:
 *
 * <pre>uⁿ⁺¹ = a uⁿ + b uⁿ⁻¹ + s K uⁿ,</pre>
 *
 * <p>where a = 2 and b = −1 but on the rim, the few unknowns that are damped.
 */
public final class IsotropicStencil implements Recurrence {
    private static final double PLAIN = 8 * Math.ulp(1.0);

    /** The row above a tile is swept again, so a tile is long. */
    private static final int LEAST_ROWS_IN_TILE = 64;

    private final Blocks blocks;
    private final Layout layout;
    private final RowSweep sweep;
    private final double[][] moduli;
    private final double stiffnessWeight;
    private final double[] scale;

    /** Where the rim's unknowns lie, with a − 2 and b + 1 for each. */
    private final int[] firstInRow;

    private final int[] rim;
    private final double[] onCurrent;
    private final double[] onPrevious;

    /**
     * The stencil, if the vector kernels run, the forms suit them and act on the current level alone, and all else is
     * diagonal.
     */
    public static Optional<Recurrence> of(List<Part> parts) {
        List<Part> diagonals =
                parts.stream().filter(part -> part.matrix() instanceof Diagonal).toList();
        List<Part> forms = parts.stream()
                .filter(part -> part.matrix() instanceof ElementMatrix && part.isExplicit())
                .toList();
        if (!Backend.VECTOR
                || forms.isEmpty()
                || diagonals.isEmpty()
                || forms.size() + diagonals.size() < parts.size()) {
            return Optional.empty();
        }
        double weight = forms.get(0).weights().current();
        return Part.sum(forms, weights -> weights.current() / weight) instanceof ElementMatrix sum
                        && Moduli.describe(sum)
                ? Blocks.of(sum).map(blocks -> new IsotropicStencil(blocks, sum, weight, diagonals))
                : Optional.empty();
    }

    private IsotropicStencil(Blocks blocks, ElementMatrix forms, double weight, List<Part> diagonals) {

        this.blocks = blocks;
        layout = blocks.layout();
        sweep = new RowSweep(blocks);
        moduli = Moduli.rows(forms, blocks);
        stiffnessWeight = weight;
        double[] next = Part.sum(diagonals, Scheme.Weights::next).diagonal();
        if (!Arrays.stream(next).allMatch(entry -> entry > 0)) {
            throw Solver.notPositiveDefinite();
        }
        double[] current = Part.sum(diagonals, Scheme.Weights::current).diagonal();
        double[] previous = Part.sum(diagonals, Scheme.Weights::previous).diagonal();
        IntToDoubleFunction a = unknown -> -current[unknown] / next[unknown] - 2;
        IntToDoubleFunction b = unknown -> -previous[unknown] / next[unknown] + 1;
        int[] damped = IntStream.range(0, next.length)
                .filter(unknown ->
                        Math.abs(a.applyAsDouble(unknown)) > PLAIN || Math.abs(b.applyAsDouble(unknown)) > PLAIN)
                .toArray();
        firstInRow = layout.firstInRow(damped);
        rim = Arrays.stream(damped).map(layout::index).toArray();
        onCurrent = Arrays.stream(damped).mapToDouble(a).toArray();
        onPrevious = Arrays.stream(damped).mapToDouble(b).toArray();
        scale = layout.allocate();
        layout.write(Arrays.stream(next).map(entry -> -weight / entry).toArray(), scale);
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public int reach() {
        return 1;
    }

    @Override
    public int storedFields() {
        return 2;
    }

    @Override
    public int leastRowsInTile() {
        return LEAST_ROWS_IN_TILE;
    }

    @Override
    public boolean worksInPlace() {
        return true;
    }

    @Override
    public double loadScale(int unknown) {
        return -scale[layout.index(unknown)] / stiffnessWeight;
    }

    @Override
    public void begin(int from, int to, Levels levels, double floor) {
        int first = firstInRow[from];
        double[] excess = new double[firstInRow[to] - first];
        for (int k = first; k < firstInRow[to]; k++) {
            excess[k - first] = onCurrent[k] * levels.current()[rim[k]] + onPrevious[k] * levels.previous()[rim[k]];
        }
        sweep.multiply(
                moduli,
                levels.current(),
                from,
                to,
                (forces, at, length) -> VectorForces.advance(forces, at, length, scale, levels, floor));
        double[] next = levels.next();
        for (int k = first; k < firstInRow[to]; k++) {
            next[rim[k]] = next[rim[k]] + excess[k - first] + floor - floor;
        }
    }

    @Override
    public Optional<Coupling> coupling(Part part) {
        Matrix weighted =
                Matrix.sum(List.of(part.matrix()), new double[] {part.weights().current() / stiffnessWeight});
        return Moduli.on(blocks, weighted).filter(unused -> part.isExplicit()).map(forms -> {
            double[][] own = Moduli.rows(forms, blocks);
            return (from, to, source, next) -> sweep.multiply(
                    own,
                    source.current(),
                    from,
                    to,
                    (forces, at, length) ->
                            Kernels.ACTIVE.addProduct(scale, at, forces, Aligned.START, next, at, length));
        });
    }

    @Override
    public Optional<FormSums> formSums() {
        return Optional.of(new StrainSums(blocks, sweep));
    }

    @Override
    public void finish(double[] next) {
        // The division by A₀ is already in s, a, b and the load scale.
    }
}
