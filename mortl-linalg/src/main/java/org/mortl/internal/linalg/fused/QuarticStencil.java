package org.mortl.internal.linalg.fused;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.stencil.Layout;

/**
 * The {@link Stencil} of degree 4 on the vector kernels, for any coefficient; here W = I. Elements of degree 2 nest in
 * these, and are served too.
 *
 * <p>A row of the layout is a row of elements. An element owns the 4 × 4 nodes from its top left corner on, and they
 * lie together, with another element in each lane. So all that a node is coupled to lies at a fixed distance from
 * one of five places, and each entry is loaded once for both of its nodes.
 */
final class QuarticStencil extends Stencil {
    static final int NODES = 4;

    private static final int LANES = Kernels.ACTIVE.lanes();

    /** The room of a vector of elements. */
    static final int BLOCK = NODES * NODES * LANES;

    /** Vectors of elements that are summed along z and then along x, while they are in the first cache. */
    private static final int CHUNK = 48 / LANES;

    /** A chunk's sums, for two fields. They are kept, as garbage would pass through every cache. */
    private static final ThreadLocal<double[][]> SUMS =
            ThreadLocal.withInitial(() -> new double[2][Aligned.START + CHUNK * BLOCK]);

    final Blocks blocks;
    final ElementTables alongX;
    final ElementTables alongZ;

    /** For each chunk, row after row, its nodes with an a or b of their own. */
    private final Rim[] rims;

    /**
     * How elements cover the grid.
     *
     * @param skippedColumns nodes of the first element that lie before the grid, as those on a fixed side do
     * @param skippedRows and above it
     * @param vectors elements in each lane of a row
     * @param rows rows of elements
     */
    record Blocks(int skippedColumns, int skippedRows, int vectors, int rows) {
        /** The grid row of an element's first node. */
        int top(int row) {
            return NODES * row - skippedRows;
        }

        /** Its grid column. */
        int left(int vector, int lane) {
            return NODES * (lane * vectors + vector) - skippedColumns;
        }

        int chunks() {
            return (vectors - 1) / CHUNK + 1;
        }

        Layout layout(int columns, int gridRows) {
            int[] places = new int[NODES * columns];
            for (int k = 0; k < places.length; k++) {
                int column = k % columns + skippedColumns;
                int element = column / NODES;
                places[k] =
                        element % vectors * BLOCK + (k / columns * NODES + column % NODES) * LANES + element / vectors;
            }
            return Layout.of(places, unaliased(vectors * BLOCK), skippedRows * columns, gridRows * columns);
        }
    }

    /** Nodes whose sums gain ((a − 2) uⁿ + (b + 1) uⁿ⁻¹) / s: where they lie, and those two factors for each. */
    private record Rim(int[] places, double[] factors) {}

    /** The stencil, if the grid's couplings keep to elements of degree 4 and their tables fit an array. */
    static Optional<Stencil> of(List<Part> parts, GridMatrix grid, double stiffnessWeight) {
        double room = (grid.columns() + 2.0 * NODES * (LANES + 1)) * (grid.rows() + 3.0 * NODES) * NODES;
        if (!Backend.VECTOR || Math.max(grid.reachX(), grid.reachZ()) > NODES || room > 1e9) {
            return Optional.empty();
        }
        int left = skipped(grid, false);
        int top = skipped(grid, true);
        if (left == NODES || top == NODES) {
            return Optional.empty();
        }
        Blocks blocks = new Blocks(
                left, top, (left + grid.columns() - 1) / (NODES * LANES) + 1, (top + grid.rows() - 1) / NODES + 1);
        return Optional.of(new QuarticStencil(parts, grid, stiffnessWeight, blocks));
    }

    /** How far before the grid elements must begin along an axis, for no entry to cross an edge; 4 if none will do. */
    private static int skipped(GridMatrix grid, boolean alongZ) {
        int skipped = 0;
        while (skipped < NODES && crossesEdge(grid, alongZ, skipped)) {
            skipped++;
        }
        return skipped;
    }

    private static boolean crossesEdge(GridMatrix grid, boolean alongZ, int skipped) {
        for (int row = 0; row < grid.rows(); row++) {
            int columns = grid.repeats(row, row - NODES) ? 0 : grid.columns();
            for (int column = 0; column < columns; column++) {
                for (int d = NODES + 1 - ((alongZ ? row : column) + skipped) % NODES; d <= NODES; d++) {
                    if (grid.entry(row, column, alongZ ? d : 0, alongZ ? 0 : d) != 0) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private QuarticStencil(List<Part> parts, GridMatrix grid, double stiffnessWeight, Blocks blocks) {
        super(blocks.layout(grid.columns(), grid.rows()), 1, grid, stiffnessWeight);
        this.blocks = blocks;
        alongX = new ElementTables(grid, blocks, false);
        alongZ = new ElementTables(grid, blocks, true);
        rims = rims(parts);
    }

    private Rim[] rims(List<Part> parts) {
        int count = blocks.rows() * blocks.chunks();
        List<IntStream.Builder> places =
                Stream.generate(IntStream::builder).limit(count).toList();
        List<DoubleStream.Builder> factors =
                Stream.generate(DoubleStream::builder).limit(count).toList();
        prepare(parts, (gridRow, s, a, b) -> {
            int row = layout.row(gridRow * s.length);
            for (int column = 0; column < s.length; column++) {
                if (a[column] != 2 || b[column] != -1) {
                    int place = layout.index(gridRow * s.length + column);
                    int chunk = row * blocks.chunks() + (place - layout.rowStart(row)) / (CHUNK * BLOCK);
                    places.get(chunk).add(place);
                    factors.get(chunk).add((a[column] - 2) / s[column]).add((b[column] + 1) / s[column]);
                }
            }
        });
        return IntStream.range(0, count)
                .mapToObj(chunk -> new Rim(
                        places.get(chunk).build().toArray(),
                        factors.get(chunk).build().toArray()))
                .toArray(Rim[]::new);
    }

    @Override
    public int storedFields() {
        return (alongX.size() + alongZ.size()) / scale.length;
    }

    @Override
    public void begin(int from, int to, Levels levels, double floor) {
        double[] sums = SUMS.get()[0];
        for (int row = from; row < to; row++) {
            for (int chunk = 0; chunk < blocks.chunks(); chunk++) {
                sum(row, chunk, levels, sums);
                VectorQuartic.step(scale, start(row, chunk), start(row, chunk + 1), levels, floor, sums);
            }
        }
    }

    @Override
    public void beginPair(int from, int to, Levels[] pair, double floor, double[] products) {
        double[][] sums = SUMS.get();
        for (int row = from; row < to; row++) {
            for (int chunk = 0; chunk < blocks.chunks(); chunk++) {
                sum(row, chunk, pair[0], sums[0]);
                sum(row, chunk, pair[1], sums[1]);
                VectorQuartic.stepPair(scale, start(row, chunk), start(row, chunk + 1), pair, floor, sums, products);
            }
        }
    }

    private int start(int row, int chunk) {
        return layout.rowStart(row) + Math.min(chunk * CHUNK, blocks.vectors()) * BLOCK;
    }

    /** Writes a chunk's second differences in time, over s. */
    private void sum(int row, int chunk, Levels levels, double[] sums) {
        int first = chunk * CHUNK;
        int end = Math.min(first + CHUNK, blocks.vectors());
        int toSums = Aligned.START - start(row, chunk);
        VectorQuartic.sumAlongZ(this, row, first, end, levels.current(), sums);
        Rim rim = rims[row * blocks.chunks() + chunk];
        for (int k = 0; k < rim.places().length; k++) {
            int place = rim.places()[k];
            sums[place + toSums] += rim.factors()[2 * k] * levels.current()[place]
                    + rim.factors()[2 * k + 1] * levels.previous()[place];
        }
        VectorQuartic.addAlongX(this, row, first, end, levels.current(), sums);
    }
}
