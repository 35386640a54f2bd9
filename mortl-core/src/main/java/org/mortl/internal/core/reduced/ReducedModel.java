package org.mortl.internal.core.reduced;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.Provenance;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.linalg.dense.Combination;
import org.mortl.internal.linalg.threads.Workers;

/**
 * A Galerkin model in time windows. Its cost at one α does not depend on the mesh.
 *
 * @param provenance its range and checked error
 * @param affine what the windows share
 * @param windows in order of time
 * @param smoothness how its traces can be interpolated in α
 */
public record ReducedModel(Provenance provenance, AffineWeights affine, List<Window> windows, Smoothness smoothness)
        implements Surrogate {
    private static final int FIELDS_AT_ONCE = 16;

    /** Reads what {@link #save} wrote. */
    public static ReducedModel restore(Archive archive) {
        return new ReducedModel(
                Provenance.restore(archive),
                AffineWeights.restore(archive),
                archive.list("windows", Window::restore),
                new Smoothness(new Lattice(archive.vectors("axes")), archive.array("accuracy")[0]));
    }

    @Override
    public void save(Archive archive) {
        provenance.save(archive);
        affine.save(archive);
        archive.putList("windows", windows, Window::save);
        archive.putVectors("axes", smoothness.lattice().axes());
        archive.put("accuracy", smoothness.accuracy());
    }

    /** The same model with another guess at its smoothness. */
    public ReducedModel with(Smoothness other) {
        return new ReducedModel(provenance, affine, windows, other);
    }

    /** The same model with another account of itself. */
    public ReducedModel with(Provenance other) {
        return new ReducedModel(other, affine, windows, smoothness);
    }

    @Override
    public int basisSize() {
        return windows.stream().mapToInt(Window::size).max().orElse(0);
    }

    @Override
    public int receiverCount() {
        return windows.get(0).receivers().length;
    }

    @Override
    public Cursor open(double[] alpha) {
        provenance.requireInside(alpha);
        ReducedRun run = new ReducedRun(this, alpha);
        return (count, traces) -> {
            int done = 0;
            while (done < count) {
                ReducedRun.Stretch stretch = run.next(count - done);
                Combination.add(
                        1, stretch.series(), stretch.step().receivers(), Arrays.asList(traces), done, Workers.SERIAL);
                done += stretch.count();
            }
        };
    }

    @Override
    public Optional<Iterator<double[]>> fields(double[] alpha, int stride) {
        provenance.requireInside(alpha);
        if (windows.get(0).basis().isEmpty()) {
            return Optional.empty();
        }
        ReducedRun run = new ReducedRun(this, alpha);
        Deque<double[]> ready = new ArrayDeque<>();
        return Optional.of(IntStream.rangeClosed(0, (time().count() - 1) / stride)
                .mapToObj(frame -> {
                    while (ready.isEmpty()) {
                        ready.addAll(lift(
                                run.next((int) Math.min(time().count(), (long) FIELDS_AT_ONCE * stride)), stride));
                    }
                    return ready.remove();
                })
                .iterator());
    }

    private List<double[]> lift(ReducedRun.Stretch stretch, int stride) {
        double[][] states = IntStream.range(stretch.first(), stretch.first() + stretch.count())
                .filter(sample -> sample % stride == 0)
                .mapToObj(stretch::coefficients)
                .toArray(double[][]::new);
        List<double[]> basis = stretch.window().basis().orElseThrow().vectors();
        return List.of(Combination.of(basis, states, provenance.unknowns(), Workers.SERIAL));
    }
}
