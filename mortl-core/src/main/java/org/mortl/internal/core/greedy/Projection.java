package org.mortl.internal.core.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.core.affine.AffineSystem;
import org.mortl.internal.core.affine.Support;
import org.mortl.internal.core.galerkin.Residuals;
import org.mortl.internal.core.galerkin.SmallSystem;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.dense.Rows;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.Gram;
import org.mortl.linalg.GramSchmidt;
import org.mortl.linalg.NullSpaceGuard;

/** An orthonormal basis that grows, and the system's products with it, each computed once. */
final class Projection {
    /** What a snapshot of norm 1 misses by rounding alone. */
    static final double NOISE = 1e-13;

    private final AffineSystem system;
    private final Norm norm;
    private final Goal goal;
    private final GramSchmidt process;
    private final List<Support> supports;
    private final List<Support> transposes;

    /** For each term and basis vector, the products of their product with the probes, and then with the basis. */
    private final List<List<double[]>> columns;

    private final List<List<double[]>> dualProbes;
    private final Rows probedVectors;

    /** For each basis vector, its products with the loads and readers, and then its share of the initial state. */
    private final List<double[]> readings = new ArrayList<>();

    private final List<double[]> weightedInitial;

    Projection(AffineSystem system, Norm norm, Goal goal) {
        this.system = system;
        this.norm = norm;
        this.goal = goal;
        process = new GramSchmidt(norm.product(), NullSpaceGuard.silent(norm.product()), 1e-6, 0);
        supports = system.matrices().stream().map(Support::of).toList();
        transposes = supports.stream().map(Support::transposed).toList();
        columns = Stream.<List<double[]>>generate(ArrayList::new)
                .limit(supports.size())
                .toList();
        dualProbes = Stream.<List<double[]>>generate(ArrayList::new)
                .limit(supports.size())
                .toList();
        probedVectors = Rows.of(
                system.vectors().stream()
                        .map(vector ->
                                norm.probes().stream().mapToDouble(vector::dot).toArray())
                        .toList(),
                Residuals.WIDTH);
        List<double[]> initial = system.initial().stream()
                .flatMap(state -> Stream.of(state.value(), state.rate()))
                .toList();
        weightedInitial = initial.stream().map(norm.matrix()::apply).toList();
        initial.stream()
                .filter(state -> norm.of(state) > 0)
                .forEach(state -> take(List.of(state.clone()), 0, NOISE * norm.of(state)));
    }

    int size() {
        return readings.size();
    }

    List<Support> supports(boolean transposed) {
        return transposed ? transposes : supports;
    }

    /** The vectors Σₖ weights[j][k] (basis vector k). */
    List<double[]> combine(double[][] weights) {
        return norm.product().combine(process.basis(), weights);
    }

    /**
     * Adds what the basis misses of some snapshots, whose arrays are overwritten, and returns the largest miss.
     *
     * @param share of the largest miss, what may still be missed
     * @param least a miss that is never worth a vector
     */
    double take(List<double[]> snapshots, double share, double least) {
        if (snapshots.isEmpty()) {
            return 0;
        }
        if (size() > 0) {
            norm.product().subtract(process.basis(), norm.product().between(snapshots, process.basis()), snapshots);
        }
        double largest = snapshots.stream().mapToDouble(norm::of).max().orElseThrow();
        if (largest > least && size() < system.size()) {
            process.add(goal.reducer()
                    .span(snapshots, norm.product(), Math.max(share, least / largest))
                    .form(norm.product()));
            process.basis()
                    .subList(size(), process.basis().size())
                    .forEach(vector -> readings.add(DoubleStream.concat(
                                    system.vectors().stream().mapToDouble(reader -> reader.dot(vector)),
                                    weightedInitial.stream().mapToDouble(state -> Vectors.dot(state, vector)))
                            .toArray()));
        }
        return largest;
    }

    /** The system on the basis as it is now. */
    Draft draft() {
        int size = size();
        if (columns.get(0).size() < size) {
            IntStream.range(0, supports.size()).forEach(this::project);
        }
        int vectors = system.vectors().size();
        List<double[]> byVector =
                List.of(Dense.transpose(readings.toArray(double[][]::new), vectors + weightedInitial.size()));
        SmallSystem small = new SmallSystem(
                system.skeleton(),
                columns.stream()
                        .map(term -> Rows.of(
                                term.stream()
                                        .map(column -> Arrays.copyOfRange(column, Residuals.WIDTH, column.length))
                                        .toList(),
                                size))
                        .toList(),
                Rows.of(byVector.subList(0, vectors), size),
                Rows.of(byVector.subList(vectors, byVector.size()), size));
        Residuals.Band primal = band(columns);
        return new Draft(small, primal, system.skeleton().isSymmetric() ? primal : band(dualProbes));
    }

    private Residuals.Band band(List<List<double[]>> probed) {
        return new Residuals.Band(
                0, probed.stream().map(term -> Rows.of(term, Residuals.WIDTH)).toList(), probedVectors);
    }

    private void project(int q) {
        Support support = supports.get(q);
        List<double[]> own = columns.get(q);
        int known = own.size();
        List<double[]> left = Stream.concat(norm.probes().stream(), process.basis().stream())
                .map(support::gather)
                .toList();
        List<double[]> fresh = left.subList(Residuals.WIDTH + known, left.size());
        double[][] products =
                Dense.transpose(Gram.between(left, support.matrix(), fresh, goal.workers()), fresh.size());
        double[][] turned = support.matrix().isSymmetric()
                ? products
                : Dense.transpose(Gram.between(left, transposes.get(q).matrix(), fresh, goal.workers()), fresh.size());
        for (int k = 0; k < known; k++) {
            double[] column = Arrays.copyOf(own.get(k), left.size());
            for (int j = 0; j < fresh.size(); j++) {
                column[Residuals.WIDTH + known + j] = turned[j][Residuals.WIDTH + k];
            }
            own.set(k, column);
        }
        own.addAll(List.of(products));
        dualProbes.get(q).addAll(List.of(turned));
    }
}
