package org.mortl.internal.core.parametric;

import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.accuracy.Surpluses;
import org.mortl.internal.core.interpolation.Interpolant;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Provenance;
import org.mortl.internal.core.store.Surrogates;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.threads.Workers;

/**
 * An interpolant whose traces are held as combinations of a few signals. A stable step samples a wave many times more
 * finely than its band needs, so this is that many times smaller, and faster to evaluate. The weights of all traces, in
 * one row, are packed again: they are much alike from one solve to the next.
 *
 * @param weights gives that row
 * @param signals orthonormal
 * @param time the times of those
 */
record PackedTraces(Model weights, double[][] signals, Sampling time) implements Model {
    /**
     * The share of the tolerance that is dropped of each solve, and the most that may be missing between the solves. It
     * is orthogonal to the rest of the error, so it adds in squares.
     */
    private static final double DROPPED = 0.03;

    private static final double MOST_MISSING = 0.15;

    private static final int TRIALS = 8;

    /** The same model in less room; or the model itself, where there is little to gain. */
    static Model of(Interpolant model, double tolerance, Workers workers) {
        Sampling time = model.time();
        int points = model.points().size();
        int most = Math.min(time.count() / 2, model.receiverCount() == 1 ? points / 2 : 4 * points);
        Signals found = new Signals(time.count());
        if (!model.solved().stream().allMatch(traces -> found.extend(traces, DROPPED * tolerance, most))
                || found.rows().length == 0) {
            return model;
        }
        double[][] signals = found.rows();
        double[][] columns = Dense.transpose(signals, time.count());
        List<double[][]> solved = workers.map(points, k ->
                new double[][] {Doubles.concat(Dense.times(model.solved().get(k), columns))});
        Provenance own = model.provenance();
        Provenance shorter = new Provenance(
                new Sampling(solved.get(0)[0].length, 1, 0),
                own.unknowns(),
                own.box(),
                own.seen(),
                own.check(),
                own.choices());
        Function<Provenance, Interpolant> inRow =
                said -> new Interpolant(said, model.points(), solved, Optional.empty(), Optional.empty());
        Model packed = new PackedTraces(inRow.apply(shorter), signals, time);
        Check check = model.check().orElseThrow();
        double missing = Streams.concat(
                        Stream.of(check.alpha()),
                        Surpluses.corners(model.box()).stream().limit(TRIALS),
                        Surpluses.scattered(model.box(), TRIALS).stream())
                .mapToDouble(alpha -> TraceError.of(packed.traces(alpha), model.traces(alpha)))
                .max()
                .orElseThrow();
        Interpolant weights =
                inRow.apply(shorter.checked(new Check(Math.hypot(check.error(), missing), check.alpha())));
        return missing <= MOST_MISSING * tolerance
                ? new PackedTraces(
                        model.receiverCount() == 1 ? weights : of(weights, tolerance, workers), signals, time)
                : model;
    }

    /** Writes a model of any kind. */
    static void save(Model model, Archive archive) {
        if (model instanceof PackedTraces packed) {
            save(packed.weights, archive.in("weights"));
            archive.putVectors("signals", List.of(packed.signals));
            archive.put("step", packed.time.step());
        } else {
            Surrogates.save(model, archive);
        }
    }

    /** Reads what {@link #save} wrote. */
    static Model restore(Archive archive) {
        if (!archive.has("signals")) {
            return Surrogates.restore(archive);
        }
        double[][] signals = archive.vectors("signals").toArray(double[][]::new);
        return new PackedTraces(
                restore(archive.in("weights")), signals, new Sampling(signals[0].length, archive.array("step")[0], 0));
    }

    @Override
    public Box box() {
        return weights.box();
    }

    @Override
    public Traces traces(double[] alpha) {
        double[] row = weights.traces(alpha).values()[0];
        double[][] byTrace = new double[row.length / signals.length][];
        Arrays.setAll(byTrace, k -> Arrays.copyOfRange(row, k * signals.length, (k + 1) * signals.length));
        return new Traces(time, Dense.times(byTrace, signals));
    }

    @Override
    public Optional<Iterator<double[]>> fields(double[] alpha, int stride) {
        return Optional.empty();
    }

    @Override
    public Optional<Check> check() {
        return weights.check();
    }

    @Override
    public Map<String, Object> choices() {
        return weights.choices();
    }
}
