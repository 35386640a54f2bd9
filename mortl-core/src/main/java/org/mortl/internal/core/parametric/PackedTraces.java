package org.mortl.internal.core.parametric;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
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
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * An interpolant whose traces are held as combinations of a few signals. A stable step samples a wave many times more
 * finely than its band needs, so this is that many times smaller, and faster to evaluate.
 *
 * @param weights interpolates each trace's weights in place of its samples
 * @param signals orthonormal
 * @param time the times of those
 */
record PackedTraces(Interpolant weights, double[][] signals, Sampling time) implements Model {
    /**
     * The share of the tolerance that is dropped of each solve, and the most that may be missing between the solves. It
     * is orthogonal to the rest of the error, so it adds in squares.
     */
    private static final double DROPPED = 0.03;

    private static final double MOST_MISSING = 0.15;

    private static final int TRIALS = 6;

    /** The same model in less room; or the model itself, where there is little to gain. */
    static Model of(Interpolant model, double tolerance, Workers workers) {
        Sampling time = model.time();
        int most = Math.min(time.count() / 2, 4 * model.points().size());
        List<double[]> found = new ArrayList<>();
        for (double[][] traces : model.solved()) {
            if (!extend(found, traces, DROPPED * tolerance, most)) {
                return model;
            }
        }
        if (found.isEmpty()) {
            return model;
        }
        double[][] signals = found.toArray(double[][]::new);
        double[][] columns = Dense.transpose(signals, time.count());
        Provenance own = model.provenance();

        List<double[][]> solved = workers.map(
                model.solved().size(), k -> Dense.times(model.solved().get(k), columns));
        Provenance shorter = new Provenance(
                new Sampling(signals.length, 1, 0), own.unknowns(), own.box(), own.seen(), own.check(), own.choices());
        Function<Provenance, PackedTraces> packing = said -> new PackedTraces(
                new Interpolant(said, model.points(), solved, Optional.empty(), Optional.empty()), signals, time);
        Check check = model.check().orElseThrow();
        double missing = Stream.concat(Stream.of(check.alpha()), Surpluses.scattered(model.box(), TRIALS).stream())
                .mapToDouble(alpha -> TraceError.of(packing.apply(shorter).traces(alpha), model.traces(alpha)))
                .max()
                .orElseThrow();
        return missing <= MOST_MISSING * tolerance
                ? packing.apply(shorter.checked(new Check(Math.hypot(check.error(), missing), check.alpha()))
                        .choosing(Map.of("signals", signals.length)))
                : model;
    }

    /** Adds signals until they hold the traces to a relative accuracy; false if they would be too many. */
    private static boolean extend(List<double[]> signals, double[][] traces, double accuracy, int most) {
        double allowed = accuracy * accuracy * Arrays.stream(squares(traces)).sum();
        double[][] rest = Arrays.stream(traces).map(double[]::clone).toArray(double[][]::new);
        if (!signals.isEmpty()) {
            double[][] known = signals.toArray(double[][]::new);
            Dense.addScaled(
                    -1, Dense.times(Dense.times(traces, Dense.transpose(known, traces[0].length)), known), rest);
        }
        for (double[] squares = squares(rest); Arrays.stream(squares).sum() > allowed; squares = squares(rest)) {
            if (signals.size() >= most) {
                return false;
            }
            double[] fresh = rest[Doubles.indexOf(squares, Doubles.max(squares))].clone();
            signals.forEach(signal -> Vectors.addScaled(-Vectors.dot(signal, fresh), signal, fresh));
            Vectors.scale(1 / Vectors.norm(fresh), fresh);
            signals.add(fresh);
            Arrays.stream(rest).forEach(trace -> Vectors.addScaled(-Vectors.dot(trace, fresh), fresh, trace));
        }
        return true;
    }

    private static double[] squares(double[][] traces) {
        return Arrays.stream(traces)
                .mapToDouble(trace -> Vectors.dot(trace, trace))
                .toArray();
    }

    /** Writes a model of any kind. */
    static void save(Model model, Archive archive) {
        if (model instanceof PackedTraces packed) {
            packed.weights.save(archive);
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
                Interpolant.restore(archive), signals, new Sampling(signals[0].length, archive.array("step")[0], 0));
    }

    @Override
    public Box box() {
        return weights.box();
    }

    @Override
    public Traces traces(double[] alpha) {
        return new Traces(time, Dense.times(weights.traces(alpha).values(), signals));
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
