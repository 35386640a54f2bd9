package org.mortl.internal.core.interpolation;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.core.model.Provenance;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The polynomial in α through full-order traces.
 *
 * @param provenance its range and checked error
 * @param lattice where the traces were solved
 * @param solved the traces at each of its points
 * @param exact the equation, if fields may be asked for: they take the full solves again
 */
public record Interpolant(Provenance provenance, Lattice lattice, List<double[][]> solved, Optional<Exact> exact)
        implements Surrogate {
    /** Reads what {@link #save} wrote. */
    public static Interpolant restore(Archive archive) {
        return new Interpolant(
                Provenance.restore(archive),
                new Lattice(archive.vectors("axes")),
                archive.list("solved", part -> part.vectors("traces").toArray(double[][]::new)),
                Optional.empty());
    }

    @Override
    public void save(Archive archive) {
        provenance.save(archive);
        archive.putVectors("axes", lattice.axes());
        archive.putList("solved", solved, (traces, part) -> part.putVectors("traces", List.of(traces)));
    }

    Interpolant checked(Check check) {
        return new Interpolant(provenance.checked(check), lattice, solved, exact);
    }

    @Override
    public int receiverCount() {
        return solved.get(0).length;
    }

    @Override
    public Smoothness smoothness() {
        return new Smoothness(lattice, 0);
    }

    @Override
    public Cursor open(double[] alpha) {
        provenance.requireInside(alpha);
        double[] weights = lattice.lagrange(alpha);
        return new Cursor() {
            private int sample;

            @Override
            public void addNext(int count, double[][] traces) {
                for (int receiver = 0; receiver < traces.length; receiver++) {
                    for (int point = 0; point < weights.length; point++) {
                        Vectors.addScaled(
                                weights[point], solved.get(point)[receiver], sample, traces[receiver], 0, count);
                    }
                }
                sample += count;
            }
        };
    }

    @Override
    public Optional<Iterator<double[]>> fields(double[] alpha, int stride) {
        provenance.requireInside(alpha);
        double[][] weights = {lattice.lagrange(alpha)};
        return exact.map(equation -> {
            List<Iterator<double[]>> runs = lattice.points().stream()
                    .flatMap(point -> equation.fields(point, stride).stream())
                    .toList();
            return IntStream.rangeClosed(0, (time().count() - 1) / stride)
                    .mapToObj(frame -> Dense.times(
                            weights, runs.stream().map(Iterator::next).toArray(double[][]::new))[0])
                    .iterator();
        });
    }
}
