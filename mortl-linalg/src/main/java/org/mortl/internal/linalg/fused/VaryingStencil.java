package org.mortl.internal.linalg.fused;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Levels;

/**
 * The {@link Stencil} of a stiffness whose entries differ from node to node, stored in {@link Runs}. Here W = I.
 *
 * <p>The step is bound by the entries that it loads. So only those above the diagonal are stored, each serving both of
 * its nodes, in runs that lie as the field's do; runs and rows of zeros are left out; and the diagonal is part of a.
 */
final class VaryingStencil extends Stencil {
    final Runs runs;
    final Row[] rows;

    /** Row after row: a, the entries along x, and those along z. */
    final double[] entries;

    private final GridBands grid;

    /** For each node of an element, the offsets to the right at which it has entries; for each row, those downwards. */
    private final int[][] right;

    private final int[][] down;

    /** Where each row's entries begin. */
    private final int[] starts;

    /** The room of one run with its ghosts, and of all of a row's runs along x. */
    private final int runPitch;

    private final int pitchX;

    /**
     * What one row's step reads. Each shift leads from a node's place in a field.
     *
     * @param toA the shift to its a
     * @param taps for each run, pairs of shifts: to an entry, and to the value that it multiplies
     * @param damping b, if the row is damped between its ends; otherwise empty, and b = −1 but for the excess
     * @param firstExcess b + 1 in the first column
     * @param lastExcess and in the last
     */
    record Row(int toA, int[][] taps, double[] damping, double firstExcess, double lastExcess) {}

    /** Whether the entries fit one array, and a row is wider than an element. */
    static boolean suits(GridBands grid) {
        double width = grid.columns() + 7.0 * Aligned.LINE * grid.reachX();
        return grid.columns() > 2 * grid.reachX() && width * grid.rows() * (1 + grid.reachX() + grid.reachZ()) < 1e9;
    }

    static VaryingStencil of(List<Part> parts, GridBands grid, double stiffnessWeight) {
        int degree = grid.reachX();
        int[][] right = new int[degree][];
        Arrays.setAll(
                right,
                node -> IntStream.rangeClosed(1, degree)
                        .filter(d -> grid.couplesAlongX(node, d))
                        .toArray());
        IntStream reached = IntStream.range(0, degree)
                .flatMap(node -> IntStream.of(right[node])
                        .flatMap(d -> IntStream.of(node + d, node + d < degree ? node : node - degree)));
        return new VaryingStencil(
                parts, grid, stiffnessWeight, right, Runs.of(grid.columns(), grid.rows(), degree, reached));
    }

    private VaryingStencil(List<Part> parts, GridBands grid, double stiffnessWeight, int[][] right, Runs runs) {
        super(runs.layout(), grid.reachZ(), grid, stiffnessWeight);
        this.grid = grid;
        this.runs = runs;
        this.right = right;
        runPitch = Aligned.roundUp(layout.pitch() / runs.degree(), Aligned.LINE);
        pitchX = runPitch
                * Arrays.stream(right).mapToInt(offsets -> offsets.length).sum();
        down = new int[grid.rows()][];
        starts = new int[grid.rows() + 1];
        starts[0] = Aligned.START;
        for (int row = 0; row < grid.rows(); row++) {
            int upper = row;
            down[row] = IntStream.rangeClosed(1, grid.reachZ())
                    .filter(d -> grid.couplesAlongZ(upper, d))
                    .toArray();
            starts[row + 1] = starts[row] + pitchX + (1 + down[row].length) * layout.pitch();
        }
        entries = new double[starts[grid.rows()]];
        rows = new Row[grid.rows()];
        prepare(parts, this::addRow);
    }

    private void addRow(int row, double[] s, double[] a, double[] b) {
        int columns = grid.columns();
        boolean plain = isPlainInside(a, b);
        double[] damping = plain ? new double[0] : Aligned.array(layout.pitch());
        if (!plain) {
            layout.writeRow(b, 0, damping, Aligned.START);
        }
        Kernels.ACTIVE.addProduct(s, 0, grid.alongX()[0], row * columns, a, 0, columns);
        layout.writeRow(a, 0, entries, starts[row]);
        for (int d : down[row]) {
            layout.writeRow(grid.alongZ()[d], row * columns, entries, startZ(row, d));
        }
        int[][] taps = new int[runs.degree()][];
        for (int node = 0; node < taps.length; node++) {
            for (int d : right[node]) {
                writeRun(grid.alongX()[d], row * columns, node, startX(row, node, d));
            }
            taps[node] = taps(row, node);
        }
        rows[row] = new Row(
                starts[row] - layout.rowStart(row),
                taps,
                damping,
                plain ? b[0] + 1 : 0,
                plain ? b[columns - 1] + 1 : 0);
    }

    /** Copies the entries of one node of each element, and fills the ghost before them. */
    private void writeRun(double[] band, int from, int node, int at) {
        int first = layout.place(node);
        for (int column = node; column < grid.columns(); column += runs.degree()) {
            entries[at + layout.place(column) - first] = band[from + column];
        }
        int lanes = Kernels.ACTIVE.lanes();
        System.arraycopy(entries, at + runs.length() - lanes, entries, at - lanes + 1, lanes - 1);
    }

    /** The neighbours from left to right, and then from the top down. */
    private int[] taps(int row, int node) {
        int degree = runs.degree();
        int rowStart = layout.rowStart(row);
        IntStream.Builder taps = IntStream.builder();
        for (int d = -degree; d <= degree; d++) {
            int left = Math.min(node, node + d);
            int owner = Math.floorMod(left, degree);
            if (Arrays.binarySearch(right[owner], Math.abs(d)) >= 0) {
                int run = startX(row, owner, Math.abs(d)) - (left < 0 ? Kernels.ACTIVE.lanes() : 0);
                taps.add(run - rowStart - layout.place(node)).add(runs.shift(node, d));
            }
        }
        for (int d = -Math.min(row, grid.reachZ()); d <= grid.reachZ(); d++) {
            int owner = Math.min(row, row + d);
            if (Arrays.binarySearch(down[owner], Math.abs(d)) >= 0) {
                taps.add(startZ(owner, Math.abs(d)) - rowStart).add(d * layout.pitch());
            }
        }
        return taps.build().toArray();
    }

    private int startX(int row, int node, int offset) {
        int before = Arrays.binarySearch(right[node], offset);
        for (int earlier = 0; earlier < node; earlier++) {
            before += right[earlier].length;
        }
        return starts[row] + layout.pitch() + before * runPitch + layout.place(0);
    }

    private int startZ(int row, int offset) {
        return starts[row] + pitchX + (1 + Arrays.binarySearch(down[row], offset)) * layout.pitch();
    }

    @Override
    public int storedFields() {
        return entries.length / (layout.rows() * layout.pitch());
    }

    @Override
    public void begin(int from, int to, Levels levels, double floor) {
        double[] next = levels.next();
        for (int row = from; row < to; row++) {
            int first = layout.rowStart(row) + layout.place(0);
            int last = layout.rowStart(row) + layout.place(layout.columns() - 1);
            double left = rows[row].firstExcess() * levels.previous()[first];
            double right = rows[row].lastExcess() * levels.previous()[last];
            if (Backend.VECTOR) {
                VectorVarying.step(this, row, levels, floor);
            } else {
                ScalarBands.step(this, row, levels, floor);
            }
            next[first] = next[first] + left + floor - floor;
            next[last] = next[last] + right + floor - floor;
        }
    }
}
