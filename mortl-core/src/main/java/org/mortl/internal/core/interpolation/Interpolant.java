package org.mortl.internal.core.interpolation;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.Traces;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.PointSet;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.accuracy.Audit;
import org.mortl.internal.core.accuracy.SparseGrid;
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
 * @param points where the traces were solved
 * @param solved the traces at each of its points
 * @param exact the equation, if fields may be asked for: they take the full solves again
 * @param family θ(α), if fields may be asked for: it is saved, so that the case can give them by one full solve
 */
public record Interpolant(
        Provenance provenance, PointSet points, List<double[][]> solved, Optional<Exact> exact, Optional<Family> family)
        implements Surrogate {
    /** Reads what {@link #save} wrote. */
    public static Interpolant restore(Archive archive) {
        Provenance provenance = Provenance.restore(archive);
        return new Interpolant(
                provenance,
                archive.has("axes")
                        ? new Lattice(archive.vectors("axes"))
                        : SparseGrid.restore(archive.in("grid"), provenance.box()),
                archive.list("solved", part -> part.vectors("traces").toArray(double[][]::new)),
                Optional.empty(),
                archive.has("theta")
                        ? Optional.of(new Family(archive.array("theta"), archive.vectors("directions")))
                        : Optional.empty());
    }

    @Override
    public void save(Archive archive) {
        provenance.save(archive);
        if (points instanceof SparseGrid grid) {
            grid.save(archive.in("grid"));
        } else {
            archive.putVectors("axes", ((Lattice) points).axes());
        }
        family.ifPresent(kept -> {
            archive.put("theta", kept.theta());
            archive.putVectors("directions", kept.directions());
        });
        archive.putList("solved", solved, (traces, part) -> part.putVectors("traces", List.of(traces)));
    }

    /** The polynomial through the audit's solves at the points. */
    static Interpolant through(PointSet points, Task task, Audit audit) {
        return new Interpolant(
                Provenance.of(task, points.points(), Map.of("interpolation_points", points.size())),
                points,
                audit.truths(points.points(), "full solves").stream()
                        .map(Traces::values)
                        .toList(),
                task.keepFields() ? Optional.of(new Exact(task)) : Optional.empty(),
                Optional.of(task.family()).filter(unused -> task.keepFields()));
    }

    Interpolant checked(Check check) {
        return new Interpolant(provenance.checked(check), points, solved, exact, family);
    }

    Interpolant choosing(Map<String, Object> choices) {
        return new Interpolant(provenance.choosing(choices), points, solved, exact, family);
    }

    @Override
    public int receiverCount() {
        return solved.get(0).length;
    }

    @Override
    public Smoothness smoothness() {
        return new Smoothness(points, 0);
    }

    @Override
    public Cursor open(double[] alpha) {
        provenance.requireInside(alpha);
        double[] weights = points.lagrange(alpha);
        int[] used = IntStream.range(0, weights.length)
                .filter(point -> weights[point] != 0)
                .toArray();
        return new Cursor() {
            private int sample;

            @Override
            public void addNext(int count, double[][] traces) {
                for (int receiver = 0; receiver < traces.length; receiver++) {
                    for (int point : used) {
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
        double[][] weights = {points.lagrange(alpha)};
        return exact.map(equation -> {
            List<Iterator<double[]>> runs = points.points().stream()
                    .flatMap(point -> equation.fields(point, stride).stream())
                    .toList();
            return IntStream.rangeClosed(0, (time().count() - 1) / stride)
                    .mapToObj(frame -> Dense.times(
                            weights, runs.stream().map(Iterator::next).toArray(double[][]::new))[0])
                    .iterator();
        });
    }
}
