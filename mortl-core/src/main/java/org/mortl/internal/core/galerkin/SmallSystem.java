package org.mortl.internal.core.galerkin;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mortl.api.Equation;
import org.mortl.api.Operator;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.affine.AffineSystem;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.affine.SkeletonFormat;
import org.mortl.internal.core.affine.Timing;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.dense.Rows;
import org.mortl.internal.linalg.sparse.Matrix;

/** An {@link AffineSystem} projected on a basis. It is immutable. */
public final class SmallSystem {
    /** A residual of the small system that leaves about rounding in its traces. */
    private static final double ROUNDING = 1e-11;

    private static final double ROUGHLY = 1e-2;

    private final Skeleton skeleton;
    private final List<Rows> matrices;
    private final Rows vectors;
    private final Rows initial;
    private final Supplier<Rows> readings = Suppliers.memoize(this::findReadings);
    private final Supplier<SmallSystem> transposed = Suppliers.memoize(this::findTransposed);

    /**
     * Takes the matrices as they are.
     *
     * @param matrices one for each term, whose row k is the term's product with basis vector k
     * @param vectors those of the loads and the readers
     * @param initial the coordinates of u and u̇ at t = 0, or no row if it starts from rest
     */
    public SmallSystem(Skeleton skeleton, List<Rows> matrices, Rows vectors, Rows initial) {
        this.skeleton = skeleton;
        this.matrices = matrices;
        this.vectors = vectors;
        this.initial = initial;
    }

    /** What it shares with the full system. */
    public Skeleton skeleton() {
        return skeleton;
    }

    /** One for each term, by its columns. */
    public List<Rows> matrices() {
        return matrices;
    }

    /** Those of the loads and the readers. */
    public Rows vectors() {
        return vectors;
    }

    /** The coordinates of u and u̇ at t = 0, if it does not start from rest. */
    public Rows initial() {
        return initial;
    }

    /** The number of basis vectors. */
    public int size() {
        return vectors.length();
    }

    /** The system at a point. */
    public Response at(double[] point) {
        return at(point, ROUNDING);
    }

    /** The same, solved only well enough to judge an error of about {@code error}. */
    public Response roughlyAt(double[] point, double error) {
        return at(point, Math.max(ROUNDING, ROUGHLY * error));
    }

    Response at(double[] point, double accuracy) {
        return new Response(this, point, accuracy);
    }

    /** The projection on the first basis vectors alone. */
    public SmallSystem leading(int size) {
        return size == size()
                ? this
                : new SmallSystem(
                        skeleton,
                        matrices.stream()
                                .map(matrix -> matrix.leading(size, size))
                                .toList(),
                        vectors.leading(vectors.count(), size),
                        initial.leading(initial.count(), size));
    }

    /** The same as sparse matrices, which the general engines solve and differentiate. */
    public AffineSystem sparse() {
        int[] all = IntStream.range(0, size()).toArray();
        double[][] start = initial.toArrays();
        return new AffineSystem(
                skeleton,
                IntStream.range(0, matrices.size())
                        .mapToObj(q -> Matrix.of(new ByColumns(
                                matrices.get(q).toArrays(),
                                skeleton.terms().get(q).symmetric())))
                        .toList(),
                Arrays.stream(vectors.toArrays())
                        .map(vector -> new SparseVector(all, vector))
                        .toList(),
                start.length == 0 ? Optional.empty() : Optional.of(new Equation.Initial(start[0], start[1])));
    }

    /** Roughly the operations that one point takes, with so many right-hand sides. */
    public double operations(int cases) {
        double size = size();
        Timing timing = skeleton.timing();
        // Beside its products, each sample costs arrays and calls that are worth some thousands.
        double samples = (double) cases * timing.time().count();
        double plain = 2 * size * size * (size / 3 + matrices.size() + (timing.isTransient() ? size : 0) + samples);
        return 4000 * samples
                + (!timing.isHarmonic()
                        ? plain
                        : Krylov.suits(skeleton, cases)
                                ? 8 * plain
                                : 5 * size * size * size * timing.frequencies().length);
    }

    /** Row k holds what each reader reads of basis vector k. */
    Rows readings() {
        return readings.get();
    }

    /** That of the dual problems. */
    SmallSystem transposed() {
        return transposed.get();
    }

    private Rows findReadings() {
        double[][] readers = Arrays.copyOfRange(vectors.toArrays(), skeleton.firstReader(), vectors.count());
        return Rows.of(List.of(Dense.transpose(readers, size())), readers.length);
    }

    private SmallSystem findTransposed() {
        return new SmallSystem(
                skeleton,
                matrices.stream()
                        .map(matrix -> Rows.of(List.of(Dense.transpose(matrix.toArrays(), size())), size()))
                        .toList(),
                vectors,
                initial);
    }

    void save(Archive archive) {
        SkeletonFormat.save(skeleton, archive.in("skeleton"));
        archive.putList("matrices", matrices, (matrix, part) -> save(matrix, "columns", part));
        save(vectors, "vectors", archive);
        save(initial, "initial", archive);
    }

    static SmallSystem restore(ParameterBox parameters, Archive archive) {
        return new SmallSystem(
                SkeletonFormat.restore(parameters, archive.in("skeleton")),
                archive.list("matrices", part -> rows("columns", part)),
                rows("vectors", archive),
                rows("initial", archive));
    }

    static void save(Rows rows, String name, Archive archive) {
        archive.put(name + "_length", rows.length());
        archive.putMatrix(name, rows.toArrays());
    }

    static Rows rows(String name, Archive archive) {
        return Rows.of(List.of(archive.matrix(name)), archive.count(name + "_length"));
    }

    private record ByColumns(double[][] columns, boolean isSymmetric) implements Operator {
        @Override
        public int size() {
            return columns.length;
        }

        @Override
        public void forEachEntry(EntryConsumer consumer) {
            for (int column = 0; column < columns.length; column++) {
                for (int row = 0; row < columns.length; row++) {
                    consumer.accept(row, column, columns[column][row]);
                }
            }
        }
    }
}
