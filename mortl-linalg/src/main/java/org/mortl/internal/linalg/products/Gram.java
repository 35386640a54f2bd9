package org.mortl.internal.linalg.products;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.ElementMatrix;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.threads.Workers;

/**
 * Products Xᵀ A Y of tall matrices given by their columns. Rows are taken a slab at a time, so that A Y is never whole
 * in memory, and slabs are summed in an order that does not depend on the threads.
 */
public final class Gram {
    private static final int SLAB = Kernels.GRAM_STRIDE - Aligned.LINE;

    /** The first slab is shorter by this much, so that the others begin on cache lines. */
    private static final int SHORTFALL = Aligned.LINE - Aligned.START;

    private static final int STRIDE = Kernels.GRAM_STRIDE;
    private static final int TILE = Kernels.TILE_LEFT * Kernels.TILE_RIGHT;
    private static final int RIGHT_IN_CACHE = 32 * Kernels.TILE_RIGHT;
    private static final int WHOLE_COLUMNS = 8 * Kernels.TILE_RIGHT;
    private static final int MOST_CHUNKS = 8;
    private static final int FEWEST_SLABS_IN_CHUNK = 16;

    private final List<double[]> left;
    private final List<double[]> right;
    private final boolean symmetric;
    private final int leftTiles;
    private final int rightTiles;

    private Gram(List<double[]> left, List<double[]> right, boolean symmetric) {
        this.left = left;
        this.right = right;
        this.symmetric = symmetric;
        leftTiles = Math.floorDiv(left.size() - 1, Kernels.TILE_LEFT) + 1;
        rightTiles = Math.floorDiv(right.size() - 1, Kernels.TILE_RIGHT) + 1;
    }

    /** Xᵀ X. */
    public static double[][] of(List<double[]> columns, Workers workers) {
        return new Gram(columns, columns, true)
                .multiply(List.of(Gram::copy), workers)
                .get(0);
    }

    /** Xᵀ Y. */
    public static double[][] between(List<double[]> left, List<double[]> right, Workers workers) {
        return new Gram(left, right, false)
                .multiply(List.of(Gram::copy), workers)
                .get(0);
    }

    /** Xᵀ A Y. */
    public static double[][] between(List<double[]> left, Matrix matrix, List<double[]> right, Workers workers) {
        return matrix instanceof ElementMatrix
                ? byWholeProducts(left, matrix, right, false, workers)
                : new Gram(left, right, false)
                        .multiply(List.of(matrix::apply), workers)
                        .get(0);
    }

    /** Xᵀ A X for each matrix A. */
    public static List<double[][]> project(List<double[]> columns, List<Matrix> matrices, Workers workers) {
        // Matrices that touch the same rows share a pass, and a boundary term needs only its own rows.
        Map<Optional<IntBuffer>, List<Integer>> byRows = IntStream.range(0, matrices.size())
                .filter(k -> matrices.get(k).isSymmetric() && !(matrices.get(k) instanceof ElementMatrix))
                .boxed()
                .collect(Collectors.groupingBy(
                        k -> sparseDiagonal(matrices.get(k)).map(entries -> IntBuffer.wrap(entries.indices()))));
        double[][][] products = new double[matrices.size()][][];
        byRows.forEach((rows, members) -> {
            List<double[]> used =
                    rows.map(some -> gather(columns, some.array())).orElse(columns);
            List<Slab> operators = members.stream()
                    .map(matrices::get)
                    .map(matrix -> sparseDiagonal(matrix)
                            .<Matrix>map(entries -> Diagonal.of(entries.values()))
                            .orElse(matrix))
                    .<Slab>map(matrix -> matrix::apply)
                    .toList();
            Iterator<double[][]> found =
                    new Gram(used, used, true).multiply(operators, workers).iterator();
            members.forEach(k -> products[k] = found.next());
        });
        for (int k = 0; k < products.length; k++) {
            if (matrices.get(k) instanceof ElementMatrix matrix) {
                products[k] = byWholeProducts(columns, matrix, columns, matrix.isSymmetric(), workers);
            }
        }
        int[] unsymmetric = IntStream.range(0, matrices.size())
                .filter(k -> products[k] == null)
                .toArray();
        if (unsymmetric.length > 0) {
            List<Slab> operators = Arrays.stream(unsymmetric)
                    .<Slab>mapToObj(k -> matrices.get(k)::apply)
                    .toList();
            Iterator<double[][]> found = new Gram(columns, columns, false)
                    .multiply(operators, workers)
                    .iterator();
            Arrays.stream(unsymmetric).forEach(k -> products[k] = found.next());
        }
        return List.of(products);
    }

    /**
     * A slab's rows lie in many more elements than their share, so these matrices multiply a few whole columns at a
     * time.
     */
    private static double[][] byWholeProducts(
            List<double[]> left, Matrix matrix, List<double[]> right, boolean symmetric, Workers workers) {
        double[][] product = new double[left.size()][right.size()];
        double[][] images = new double[Math.min(WHOLE_COLUMNS, right.size())][matrix.size()];
        for (int first = 0; first < right.size(); first += WHOLE_COLUMNS) {
            List<double[]> some = right.subList(first, Math.min(right.size(), first + WHOLE_COLUMNS));
            workers.forEach(some.size(), k -> matrix.apply(some.get(k), 0, matrix.size(), images[k], 0));
            int top = symmetric ? first : 0;
            double[][] block =
                    between(left.subList(top, left.size()), List.of(images).subList(0, some.size()), workers);
            for (int i = 0; i < block.length; i++) {
                System.arraycopy(block[i], 0, product[top + i], first, some.size());
            }
        }
        for (int i = 0; symmetric && i < product.length; i++) {
            for (int j = 0; j < i; j++) {
                product[j][i] = product[i][j];
            }
        }
        return product;
    }

    private static Optional<SparseVector> sparseDiagonal(Matrix matrix) {
        return matrix instanceof Diagonal diagonal ? diagonal.sparse() : Optional.empty();
    }

    private static List<double[]> gather(List<double[]> columns, int[] rows) {
        List<double[]> gathered = new ArrayList<>();
        for (double[] column : columns) {
            double[] values = new double[rows.length];
            for (int k = 0; k < rows.length; k++) {
                values[k] = column[rows[k]];
            }
            gathered.add(values);
        }
        return gathered;
    }

    private List<double[][]> multiply(List<Slab> operators, Workers workers) {
        int rows = left.isEmpty() || right.isEmpty() ? 0 : left.get(0).length;
        int slabs = rows == 0 ? 0 : (rows - 1 + SHORTFALL) / SLAB + 1;
        int chunks = Math.max(1, Math.min(MOST_CHUNKS, Integer.highestOneBit(slabs / FEWEST_SLABS_IN_CHUNK)));
        double[][][][] partial = new double[chunks][operators.size()][][];
        workers.forRanges(chunks, (firstChunk, endChunk) -> {
            double[] packedLeft = Aligned.array(leftTiles * Kernels.TILE_LEFT * STRIDE);
            double[] packedRight = Aligned.array(Math.min(rightTiles * Kernels.TILE_RIGHT, RIGHT_IN_CACHE) * STRIDE);
            double[][] sums = new double[operators.size()][];
            Arrays.setAll(sums, k -> Aligned.array(leftTiles * rightTiles * TILE * Kernels.ACTIVE.lanes()));
            for (int chunk = firstChunk; chunk < endChunk; chunk++) {
                for (int slab = slabs * chunk / chunks; slab < slabs * (chunk + 1) / chunks; slab++) {
                    int from = Math.max(0, slab * SLAB - SHORTFALL);
                    int to = Math.min(rows, (slab + 1) * SLAB - SHORTFALL);
                    if (isZero(left, from, to)) {
                        continue;
                    }
                    pack(left, Gram::copy, from, to, packedLeft);
                    for (int k = 0; k < sums.length; k++) {
                        addSlab(packedLeft, operators.get(k), from, to, packedRight, sums[k]);
                    }
                }
                Arrays.setAll(partial[chunk], k -> drain(sums[k]));
            }
        });
        for (int chunk = 1; chunk < chunks; chunk++) {
            for (int k = 0; k < operators.size(); k++) {
                Dense.addScaled(1, partial[chunk][k], partial[0][k]);
            }
        }
        return List.of(partial[0]);
    }

    private void addSlab(double[] packedLeft, Slab operator, int from, int to, double[] packedRight, double[] sums) {
        int length = Aligned.roundUp(to - from, Aligned.LINE);
        int tileSize = TILE * Kernels.ACTIVE.lanes();
        for (int first = 0; first < right.size(); first += RIGHT_IN_CACHE) {
            int end = Math.min(right.size(), first + RIGHT_IN_CACHE);
            pack(right.subList(first, end), operator, from, to, packedRight);
            for (int tile = 0; tile < leftTiles; tile++) {
                int i = tile * Kernels.TILE_LEFT;
                for (int j = first; j < end && (!symmetric || j < i + Kernels.TILE_LEFT); j += Kernels.TILE_RIGHT) {
                    Kernels.ACTIVE.gramTile(
                            packedLeft,
                            Aligned.START + i * STRIDE,
                            packedRight,
                            Aligned.START + (j - first) * STRIDE,
                            length,
                            sums,
                            Aligned.START + (tile * rightTiles + j / Kernels.TILE_RIGHT) * tileSize);
                }
            }
        }
    }

    /** Early snapshots are zero where their wave has not been; the last is the least likely to be. */
    private static boolean isZero(List<double[]> columns, int from, int to) {
        for (int k = columns.size() - 1; k >= 0; k--) {
            if (Vectors.dot(columns.get(k), columns.get(k), from, to) != 0) {
                return false;
            }
        }
        return true;
    }

    private static void pack(List<double[]> columns, Slab operator, int from, int to, double[] packed) {
        for (int k = 0; k < columns.size(); k++) {
            int at = Aligned.START + k * STRIDE;
            operator.write(columns.get(k), from, to, packed, at);
            Arrays.fill(packed, at + to - from, at + Aligned.roundUp(to - from, Aligned.LINE), 0);
        }
    }

    /** Adds up each entry's lanes, and leaves the sums at zero. */
    private double[][] drain(double[] sums) {
        int lanes = Kernels.ACTIVE.lanes();
        double[][] product = new double[left.size()][right.size()];
        for (int i = 0; i < left.size(); i++) {
            for (int j = 0; j < (symmetric ? i + 1 : right.size()); j++) {
                int tile = i / Kernels.TILE_LEFT * rightTiles + j / Kernels.TILE_RIGHT;
                int place = i % Kernels.TILE_LEFT * Kernels.TILE_RIGHT + j % Kernels.TILE_RIGHT;
                int at = Aligned.START + (tile * TILE + place) * lanes;
                double sum = 0;
                for (int lane = 0; lane < lanes; lane++) {
                    sum += sums[at + lane];
                }
                product[i][j] = sum;
                if (symmetric) {
                    product[j][i] = sum;
                }
            }
        }
        Arrays.fill(sums, 0);
        return product;
    }

    private static void copy(double[] column, int from, int to, double[] out, int at) {
        System.arraycopy(column, from, out, at, to - from);
    }

    /** Writes rows [from, to) of an operator's product with one column. */
    private interface Slab {
        void write(double[] column, int from, int to, double[] out, int at);
    }
}
