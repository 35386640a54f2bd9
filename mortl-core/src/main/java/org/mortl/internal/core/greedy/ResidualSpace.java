package org.mortl.internal.core.greedy;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.affine.Support;
import org.mortl.internal.core.galerkin.Residuals;
import org.mortl.internal.linalg.dense.Rows;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.Gram;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.memory.Heap;
import org.mortl.linalg.GramSchmidt;
import org.mortl.linalg.NullSpaceGuard;

/**
 * Makes the {@link Residuals} of a finished basis: an X-orthonormal set for the vectors X⁻¹Aᵩvₖ and X⁻¹f, and their
 * coordinates in it. A later basis vector has a small weight in any solution, so its products need few digits; what is
 * left out of each is measured, and added to the bound.
 */
final class ResidualSpace {
    /** Of the residual that the tolerance allows, the share that all that is left out may add. */
    private static final double LEFT_OUT = 0.25;

    private static final int BLOCK = 2 * GramSchmidt.BLOCK;

    private final Norm norm;
    private final Workers workers;
    private final GramSchmidt process;
    private final List<double[]> coordinates = new ArrayList<>();
    private final List<Double> leftOver = new ArrayList<>();
    private final List<double[]> pending = new ArrayList<>();
    private final List<Double> allowed = new ArrayList<>();

    private ResidualSpace(Norm norm, Workers workers) {
        this.norm = norm;
        this.workers = workers;
        process = new GramSchmidt(norm.product(), NullSpaceGuard.silent(norm.product()), 0, 1);
    }

    /**
     * The residuals of a basis.
     *
     * @param vectors the loads and the readers; any that no course will use may be empty
     * @param needed for each basis vector, the share of its products that would matter if they were all left out alike
     */
    static Residuals of(
            List<Support> terms,
            List<SparseVector> vectors,
            List<double[]> basis,
            double[] needed,
            Norm norm,
            Workers workers) {
        ResidualSpace space = new ResidualSpace(norm, workers);
        for (SparseVector vector : vectors) {
            space.add(vector.dense(norm.matrix().size()), needed[0] / basis.size());
        }
        space.flush();
        for (int k = 0; k < basis.size(); k++) {
            for (Support term : terms) {
                space.add(term.apply(basis.get(k)), LEFT_OUT * needed[k] / basis.size());
            }
        }
        space.flush();
        return space.residuals(terms.size(), vectors.size(), basis.size());
    }

    private void add(double[] functional, double share) {
        pending.add(functional);
        allowed.add(Math.max(share, Projection.NOISE));
        if (pending.size() == BLOCK) {
            flush();
        }
    }

    private void flush() {
        if (pending.isEmpty()) {
            return;
        }
        Heap.require(3.0 * Double.BYTES * BLOCK * norm.matrix().size(), "the error bound");
        List<double[]> rests = pending.stream().map(double[]::clone).toList();
        norm.solver().solve(rests, workers);
        double[] limits = IntStream.range(0, rests.size())
                .mapToDouble(k -> allowed.get(k) * Math.sqrt(Math.max(0, Vectors.dot(rests.get(k), pending.get(k)))))
                .toArray();
        List<double[]> known = List.copyOf(process.basis());
        double[][] early = Gram.between(pending, known, workers);
        norm.product().subtract(known, early, rests);
        List<double[]> wanted = new ArrayList<>();
        for (int k = 0; k < limits.length; k++) {
            if (norm.of(rests.get(k)) > limits[k]
                    && known.size() < norm.matrix().size()) {
                wanted.add(rests.get(k).clone());
                Vectors.scale(1 / limits[k], wanted.get(wanted.size() - 1));
            }
        }
        process.add(wanted);
        List<double[]> fresh =
                process.basis().subList(known.size(), process.basis().size());
        double[][] late = norm.product().between(rests, fresh);
        norm.product().subtract(fresh, late, rests);
        for (int k = 0; k < limits.length; k++) {
            coordinates.add(Doubles.concat(early[k], late[k]));
            leftOver.add(norm.of(rests.get(k)));
        }
        pending.clear();
        allowed.clear();
    }

    private Residuals residuals(int terms, int vectors, int size) {
        List<Residuals.Band> bands = new ArrayList<>();
        for (int start = 0; start < process.basis().size(); start += Residuals.WIDTH) {
            int from = start;
            IntFunction<double[]> slice = place -> {
                double[] all = coordinates.get(place);
                return Arrays.copyOfRange(all, Math.min(from, all.length), from + Residuals.WIDTH);
            };
            int first = IntStream.range(0, size)
                    .filter(k -> coordinates.get(vectors + (k + 1) * terms - 1).length > from)
                    .findFirst()
                    .orElse(size);
            boolean holdsVectors = vectors > 0 && coordinates.get(vectors - 1).length > from;
            bands.add(new Residuals.Band(
                    first,
                    IntStream.range(0, terms)
                            .mapToObj(q -> Rows.of(
                                    IntStream.range(first, size)
                                            .mapToObj(k -> slice.apply(vectors + k * terms + q))
                                            .toList(),
                                    Residuals.WIDTH))
                            .toList(),
                    Rows.of(
                            IntStream.range(0, holdsVectors ? vectors : 0)
                                    .mapToObj(slice)
                                    .toList(),
                            Residuals.WIDTH)));
        }
        return new Residuals(
                bands,
                IntStream.range(0, terms)
                        .mapToObj(q -> IntStream.range(0, size)
                                .mapToDouble(k -> leftOver.get(vectors + k * terms + q))
                                .toArray())
                        .toArray(double[][]::new),
                Doubles.toArray(leftOver.subList(0, vectors)));
    }
}
