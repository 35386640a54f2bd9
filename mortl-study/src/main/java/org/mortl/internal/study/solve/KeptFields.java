package org.mortl.internal.study.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Numbers;
import org.mortl.api.Space;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.assembly.Peek;
import org.mortl.internal.report.Figure;
import org.mortl.internal.study.output.FieldFrame;
import org.mortl.internal.study.output.MeshPictures;

/**
 * The fields of a solve that its results show: the strongest of all frequencies; or in time the last, and the strongest
 * of a few in the second half of the record.
 */
final class KeptFields implements Peek.Viewer {
    private static final int TRIED_IN_TIME = 8;

    private final Dynamics dynamics;
    private final double[] theta;
    private Optional<FieldFrame> strongest = Optional.empty();
    private Optional<FieldFrame> last = Optional.empty();

    KeptFields(Dynamics dynamics, double[] theta) {
        this.dynamics = dynamics;
        this.theta = theta;
    }

    /** What to ask of the solve. Waves on a grid are shown by their gathers, and not slowed by any field. */
    Peek peek(int shot, boolean gathered) {
        Space space = dynamics.equation().space();
        if (space.dimension() == 0 || (gathered && isInTime() && space.axes().isPresent())) {
            return Peek.NONE;
        }
        IntStream samples = dynamics.isHarmonic()
                ? IntStream.range(0, dynamics.frequencies().length).map(frequency -> 2 * frequency)
                : IntStream.rangeClosed(TRIED_IN_TIME / 2, TRIED_IN_TIME)
                        .map(k -> (int) Math.ceil((double) k * dynamics.lastLevel() / TRIED_IN_TIME))
                        .distinct();
        return new Peek(shot, samples.toArray(), this);
    }

    @Override
    public synchronized void see(int sample, List<double[]> parts) {
        FieldFrame frame = FieldFrame.of(dynamics, theta, sample, parts);
        if (isInTime() && sample == dynamics.lastLevel()) {
            last = Optional.of(frame);
        } else {
            strongest = Stream.concat(strongest.stream(), Stream.of(frame))
                    .max(Comparator.comparingDouble(FieldFrame::norm).thenComparingDouble(FieldFrame::at));
        }
    }

    synchronized boolean isEmpty() {
        return strongest.isEmpty() && last.isEmpty();
    }

    /** The steady field, or that at the frequency of the strongest response. */
    synchronized Optional<FieldFrame> lasting() {
        return strongest.filter(frame -> !isInTime());
    }

    /** The pictures of all that was kept. A field that only grows is shown once. */
    synchronized List<Figure> figures(MeshPictures pictures) {
        return Stream.concat(
                        strongest.stream()
                                .filter(frame -> last.isEmpty()
                                        || frame.norm() > last.get().norm()),
                        last.stream())
                .flatMap(frame -> pictures.solution(frame, when(frame)).stream())
                .toList();
    }

    private String when(FieldFrame frame) {
        return dynamics.isHarmonic() || isInTime()
                ? " at " + Numbers.brief(frame.at(), 4) + (isInTime() ? " s" : " Hz")
                : "";
    }

    private boolean isInTime() {
        return !dynamics.isHarmonic() && dynamics.lastLevel() > 0;
    }
}
