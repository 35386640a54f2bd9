package org.mortl.internal.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An explicit step on a rectangular grid, fused into one sweep. With K = W (Lx + Lz), where L = W⁻¹K along each axis,
 *
 * <pre>uⁿ⁺¹ = a uⁿ + b uⁿ⁻¹ + s (Lx + Lz) uⁿ.</pre>
 *
 * <p>Where nothing is damped, a = 2 and b = −1. So a row stores a and b for its rim alone, the first and last few
 * columns, unless it is damped further in; then all of it is rim. Padding has s = 0 and stays zero.
 */
final class Stencil implements Recurrence {
    private static final double PLAIN = 8 * Math.ulp(1.0);
    private static final int BANDED_GROUP = 4 * Aligned.LINE;

    /** Rows a multiple of this apart would compete for the same cache sets. */
    private static final int ALIASING = 256;

    final Layout layout;
    final int width;
    final int reachX;
    final double[] bandsX;
    final boolean fivePoint;
    final double[] scale;
    final Row[] rows;
    private final Kronecker stiffness;
    private final double stiffnessWeight;

    /**
     * What varies from row to row.
     *
     * @param weightsZ the row's entries of Lz
     * @param shiftZ from a node to the one that the first of them multiplies
     * @param current a on the rim: the first cache line of columns, then the last ones
     * @param previous b on the rim
     */
    record Row(double[] weightsZ, int shiftZ, double[] current, double[] previous) {}

    static boolean suits(List<Part> parts) {
        List<Part> others = parts.stream()
                .filter(part -> !(part.matrix() instanceof Diagonal))
                .toList();
        return others.size() == 1
                && others.get(0).matrix() instanceof Kronecker
                && others.get(0).weights().next() == 0
                && others.get(0).weights().current() != 0
                && others.get(0).weights().previous() == 0;
    }

    Stencil(List<Part> parts) {
        Part grid = parts.stream()
                .filter(part -> part.matrix() instanceof Kronecker)
                .findAny()
                .orElseThrow();
        stiffness = (Kronecker) grid.matrix();
        stiffnessWeight = grid.weights().current();
        Kronecker.Factor x = stiffness.x;
        width = Aligned.roundUp(x.size(), Aligned.LINE);
        int pitch = width % ALIASING == 0 ? width + Aligned.LINE : width;
        reachX = Math.max(1, x.reach());
        layout = new Layout(
                x.size(), stiffness.z.size(), pitch, Aligned.START + pitch + Aligned.roundUp(reachX, Aligned.LINE));
        bandsX = Aligned.array((2 * reachX + 1) * width);
        for (int d = -reachX; d <= reachX; d++) {
            for (int column = 0; column < x.size(); column++) {
                bandsX[bandStart(d) + column] = x.entry(column, column + d) / x.weights()[column];
            }
        }
        fivePoint = reachX == 1 && reach() == 1 && evenAlongX();
        scale = layout.allocate();
        rows = new Row[layout.rows()];
        double[][] diagonals = new double[3][width];
        for (int row = 0; row < rows.length; row++) {
            sumDiagonals(parts, row, diagonals);
            rows[row] = prepare(row, diagonals[0], diagonals[1], diagonals[2]);
        }
    }

    int bandStart(int offset) {
        return Aligned.START + (offset + reachX) * width;
    }

    private boolean evenAlongX() {
        double side = bandsX[bandStart(1) + 1];
        return IntStream.range(1, layout.columns() - 1)
                .allMatch(column -> bandsX[bandStart(-1) + column] == side
                        && bandsX[bandStart(1) + column] == side
                        && bandsX[bandStart(0) + column] == bandsX[bandStart(0) + 1]);
    }

    private void sumDiagonals(List<Part> parts, int row, double[][] sums) {
        Arrays.stream(sums).forEach(sum -> Arrays.fill(sum, 0));
        int from = row * layout.columns();
        for (Part part : parts) {
            if (part.matrix() instanceof Diagonal diagonal) {
                diagonal.addTo(part.weights().next(), from, from + layout.columns(), sums[0]);
                diagonal.addTo(part.weights().current(), from, from + layout.columns(), sums[1]);
                diagonal.addTo(part.weights().previous(), from, from + layout.columns(), sums[2]);
            }
        }
    }

    /** Turns a row's diagonals of A₀, A₁ and A₂ into s, a and b. */
    private Row prepare(int row, double[] next, double[] current, double[] previous) {
        int group = fivePoint ? Aligned.LINE : BANDED_GROUP;
        int interior = Math.max(0, width - 2 * Aligned.LINE) / group * group;
        double factor = -stiffnessWeight * stiffness.z.weights()[row];
        for (int column = 0; column < layout.columns(); column++) {
            if (!(next[column] > 0)) {
                throw Solver.notPositiveDefinite();
            }
            double inverse = 1 / next[column];
            scale[layout.rowStart(row) + column] = factor * stiffness.x.weights()[column] * inverse;
            current[column] *= -inverse;
            previous[column] *= -inverse;
            if (Math.abs(current[column] - 2) <= PLAIN && Math.abs(previous[column] + 1) <= PLAIN) {
                current[column] = 2;
                previous[column] = -1;
            } else if (column >= Aligned.LINE && column < Aligned.LINE + interior) {
                interior = 0;
            }
        }
        Kronecker.Factor z = stiffness.z;
        int[] used = IntStream.rangeClosed(-reach(), reach())
                .filter(d -> fivePoint || d == 0 || z.entry(row, row + d) != 0)
                .toArray();
        double[] weightsZ = IntStream.rangeClosed(used[0], used[used.length - 1])
                .mapToDouble(d -> z.entry(row, row + d) / z.weights()[row])
                .toArray();
        return new Row(weightsZ, used[0] * layout.pitch(), rim(current, interior), rim(previous, interior));
    }

    private double[] rim(double[] values, int interior) {
        double[] rim = Arrays.copyOf(values, width - interior);
        System.arraycopy(values, Aligned.LINE + interior, rim, Aligned.LINE, rim.length - Aligned.LINE);
        return rim;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public int reach() {
        return Math.max(1, stiffness.z.reach());
    }

    @Override
    public boolean worksInPlace() {
        return true;
    }

    @Override
    public double loadScale(int unknown) {
        double weight =
                stiffness.x.weights()[unknown % layout.columns()] * stiffness.z.weights()[layout.row(unknown)];
        return -scale[layout.index(unknown)] / (stiffnessWeight * weight);
    }

    @Override
    public void begin(int from, int to, Levels levels, double floor) {
        Kernels.ACTIVE.stencilRows(this, from, to, levels, floor);
    }

    @Override
    public void finish(double[] next) {
        // The division by A₀ is already in s, a, b and the load scale.
    }
}
