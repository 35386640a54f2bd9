package org.mortl.internal.core.accuracy;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.Provenance;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * A model on a part of its box, to be interpolated there. Interpolation and rounding err by a share of the largest
 * traces, so a box is cut into sections on each of which the traces are of one size.
 */
public final class Section implements Surrogate {
    /** The most points at which a search samples a model. */
    public static final int MOST_POINTS = 4000;

    /** Traces whose norms differ by more than the first factor need a finer accuracy, and by the second, a cut. */
    private static final double EVEN = 2;

    private static final double MOST_SPREAD = 30;

    /** Traces that vanish at some α would be cut for ever. */
    private static final int MOST_CUTS = 12;

    private final Surrogate model;
    private final Box box;
    private final Smoothness smoothness;
    private final Queue<Meter> meters = new ConcurrentLinkedQueue<>();

    private Section(Surrogate model, Box box, Smoothness smoothness) {
        this.model = model;
        this.box = box;
        this.smoothness = smoothness;
    }

    /**
     * What {@code interpolate} makes of each section, with an error that is relative to the traces at every α. It must
     * hand its cursors arrays of zeros.
     */
    public static <T> List<Part<T>> cover(Surrogate model, Workers workers, Function<Surrogate, T> interpolate) {
        Smoothness guess = model.smoothness();
        boolean sparse = model.box().freeAxes().length > 1 && guess.accuracy() > 0;
        return new Section(model, model.box(), sparse ? onSparseGrid(model, workers) : guess).cover(interpolate, 0);
    }

    /** With several directions a lattice has far more points than are needed. */
    private static Smoothness onSparseGrid(Surrogate model, Workers workers) {
        TraceSketch sketch = new TraceSketch(model.time().count());
        return new Smoothness(
                Surpluses.gridFor(
                        model.box(),
                        alphas -> workers.map(
                                alphas.size(),
                                k -> sketch.of(model.traces(alphas.get(k)).values())),
                        model.smoothness().accuracy(),
                        MOST_POINTS),
                0);
    }

    private <T> List<Part<T>> cover(Function<Surrogate, T> interpolate, int cuts) {
        T whole = interpolate.apply(this);
        Comparator<Meter> bySize = Comparator.<Meter>comparingDouble(meter -> meter.energy)
                .thenComparing(meter -> meter.alpha, Arrays::compare);
        Meter faintest = Collections.min(meters, bySize);
        Meter loudest = Collections.max(meters, bySize);
        meters.clear();
        double spread = loudest.energy == 0 ? 1 : Math.sqrt(loudest.energy / faintest.energy);
        if (spread > MOST_SPREAD && cuts < MOST_CUTS) {
            int axis = IntStream.range(0, box.dimension())
                    .boxed()
                    .max(Comparator.comparingDouble(k -> box.halfWidth(k) == 0
                            ? 0
                            : Math.abs(faintest.alpha[k] - loudest.alpha[k])
                                    / model.box().halfWidth(k)))
                    .orElseThrow();
            return Stream.of(half(axis, -1), half(axis, 0))
                    .flatMap(half -> half.cover(interpolate, cuts + 1).stream())
                    .toList();
        }
        if (spread <= EVEN || smoothness.accuracy() == 0) {
            return List.of(new Part<>(box, whole));
        }
        Smoothness finer = new Smoothness(smoothness.points(), smoothness.accuracy() / Math.min(spread, MOST_SPREAD));
        return List.of(new Part<>(box, interpolate.apply(new Section(model, box, finer))));
    }

    private Section half(int axis, double from) {
        double[] lower = box.lower().clone();
        double[] upper = box.upper().clone();
        lower[axis] = box.alpha(axis, from);
        upper[axis] = box.alpha(axis, from + 1);
        Box half = new Box(lower, upper);
        return new Section(model, half, new Smoothness(smoothness.points().spreadOver(half), smoothness.accuracy()));
    }

    @Override
    public Provenance provenance() {
        return model.provenance();
    }

    @Override
    public Box box() {
        return box;
    }

    @Override
    public int receiverCount() {
        return model.receiverCount();
    }

    @Override
    public Smoothness smoothness() {
        return smoothness;
    }

    @Override
    public Cursor open(double[] alpha) {
        Meter meter = new Meter(alpha);
        meters.add(meter);
        Cursor cursor = model.open(alpha);
        return (count, traces) -> {
            cursor.addNext(count, traces);
            for (double[] trace : traces) {
                meter.energy += Vectors.dot(trace, trace, 0, count);
            }
        };
    }

    @Override
    public Optional<Iterator<double[]>> fields(double[] alpha, int stride) {
        return model.fields(alpha, stride);
    }

    @Override
    public void save(Archive archive) {
        model.save(archive);
    }

    /**
     * What was made of one section.
     *
     * @param box the section
     * @param value what holds there
     * @param <T> its type
     */
    public record Part<T>(Box box, T value) {}

    /** The squared norm of the traces at one α. */
    private static final class Meter {
        private final double[] alpha;
        private double energy;

        Meter(double[] alpha) {
            this.alpha = alpha;
        }
    }
}
