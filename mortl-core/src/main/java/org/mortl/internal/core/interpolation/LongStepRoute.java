package org.mortl.internal.core.interpolation;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.mortl.api.ComputationException;
import org.mortl.api.Equation;
import org.mortl.api.Numbers;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.accuracy.Audit;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.core.model.TimeScale;
import org.mortl.internal.core.planning.Request;
import org.mortl.internal.core.planning.Route;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Interpolation of solves at a longer time step than the case's, with their dispersion in time taken out. What the step
 * leaves of the error is measured against a full solve before any other is made, and interpolation has the rest of the
 * tolerance.
 */
public final class LongStepRoute implements Route {
    /** The shares of the tolerance that the step is planned to take, and may be found to take. */
    private static final double PLANNED = 0.25;

    private static final double ALLOWED = 0.4;

    /** The step's error elsewhere in the box is taken to be at most this many times the measured one. */
    private static final double DOUBT = 1.5;

    /** Where the traces are under this share of the pilot's, the step is checked again. */
    private static final double FAINT = 0.5;

    /**
     * The error that comes of a jump at t = 0, which the warp cannot follow, as a share of the jump; and that of the
     * warp itself.
     */
    private static final double OF_JUMP = 0.2;

    private static final double OF_WARP = 3e-7;

    /** A step must be this many times the case's to be tried, and each one tried is this share of the one before. */
    private static final double LEAST_GAIN = 1.3;

    private static final double SHORTER = 0.96;

    private static final int MOST_TAPS = 300;
    private static final int MOST_ATTEMPTS = 3;

    private final Request request;
    private final PlainRoute plain;
    private final Task task;
    private final double floor;
    private double step;
    private double longest;
    private double correction = 1;
    private int attempts;
    private Forecast forecast;

    /** Plans the step. */
    public LongStepRoute(Request request) {
        this.request = request;
        plain = new PlainRoute(request);
        task = request.task();
        floor = task.dynamics().isHarmonic() ? 0 : OF_WARP + OF_JUMP * TimeScale.openingJump(task);
        forecast = obstacle().map(Forecast::closed).orElseGet(this::plan);
    }

    @Override
    public String name() {
        return "long steps";
    }

    @Override
    public Forecast forecast() {
        return forecast;
    }

    private Optional<String> obstacle() {
        if (task.dynamics().isHarmonic() || !Dispersion.isCentred(task.dynamics())) {
            return Optional.of("they need waves, and a scheme that is centred in time");
        }
        if (task.keepFields()) {
            return Optional.of("fields are wanted");
        }
        boolean fixedData = task.shot()
                        .readout()
                        .filter(readout -> !readout.signals().isEmpty())
                        .isPresent()
                || task.shot().loads().stream().anyMatch(load -> load.signal() instanceof Equation.LiftSignal);
        if (fixedData || task.dynamics().initial().isPresent()) {
            return Optional.of("they need a start from rest, and no data on fixed sides");
        }
        return Optional.empty();
    }

    /** Takes the longest step that is stable, and whose error should be within its share. */
    private Forecast plan() {
        double least = LEAST_GAIN * task.dynamics().time().step();
        double share = PLANNED * request.tolerance();
        if (error(least) > share) {
            return Forecast.closed("their error would be too large");
        }
        longest = request.stepWithin(Double.POSITIVE_INFINITY);
        while (longest >= least && warp(longest).taps() > MOST_TAPS) {
            longest *= SHORTER;
        }
        step = longest;
        while (step >= least && error(step) > share) {
            step *= SHORTER;
        }
        if (step < least) {
            return Forecast.closed("time.step_s is near the longest that would do");
        }
        Warp warp = warp(step);
        double solves = plain.solves((1 - DOUBT * PLANNED) * request.tolerance());
        double filtering = 4.0 * warp.taps() * Cost.traces(task) / Double.BYTES;
        double fitting = 600 * Math.pow(warp.taps(), 3);
        double each = request.operations().solve(warp.inputCount()) + filtering;
        return Forecast.of(1 + request.inSolves(solves * each + fitting), plain.bytes(solves + 1));
    }

    private Warp warp(double longer) {
        return LongSolver.backFrom(task, longer, request.timeScale());
    }

    /** The model of a step's error: what no step avoids, and the damping that it misses at the wavelet's frequency. */
    private double error(double longer) {
        Dynamics dynamics = task.dynamics();
        double missed = Dispersion.of(dynamics, dynamics.time().step())
                .dampingMissedBy(Dispersion.of(dynamics, longer), 2 * Math.PI / request.timeScale());
        return correction * (floor + (request.operations().damped() ? missed : 0));
    }

    @Override
    public Optional<Surrogate> attempt(Map<String, Object> why) {
        // The traces may hardly feel the damping, and one solve at the longest step is a cheap way to find out.
        step = attempts == 0 ? longest : step;

        Audit audit = new Audit(task, new LongSolver(task, step, request.timeScale())::traces);
        double[] pilot = task.box().upper();
        try {
            double measured = stepError(audit, pilot);
            if (!isAllowed(measured)) {
                return Optional.empty();
            }
            task.monitor()
                    .note("interpolation takes solves at "
                            + Numbers.brief(step / task.dynamics().time().step(), 2)
                            + " times the time step, and a full one to check them");
            Interpolant model = plain.refine(audit, request.tolerance() - DOUBT * measured);
            ToDoubleFunction<double[]> size =
                    alpha -> Math.sqrt(Arrays.stream(audit.truth(alpha).values())
                            .mapToDouble(trace -> Vectors.dot(trace, trace))
                            .sum());
            double[] faintest = Collections.min(model.seen(), Comparator.comparingDouble(size));
            if (size.applyAsDouble(faintest) < FAINT * size.applyAsDouble(pilot)) {
                double there = stepError(audit, faintest);
                if (!isAllowed(there)) {
                    return Optional.empty();
                }
                if (there > measured) {
                    measured = there;
                    model = plain.refine(audit, request.tolerance() - DOUBT * measured);
                }
            }
            Model.Check check = Collections.max(
                    List.of(request.audit().check(model, pilot), model.check().orElseThrow()),
                    Comparator.comparingDouble(Model.Check::error));
            Map<String, Object> choices = new LinkedHashMap<>(why);
            choices.put("long_step_s", step);
            choices.put("long_step_error", measured);
            choices.put(Cost.SOLVES, audit.solves() + request.audit().solves());
            return Optional.of(model.checked(check).choosing(choices));
        } catch (ComputationException e) {
            forecast = Forecast.closed("they did not meet the tolerance");
            return Optional.empty();
        }
    }

    private double stepError(Audit audit, double[] alpha) {
        return TraceError.of(audit.truth(alpha), request.audit().truth(alpha));
    }

    /** Whether a measured error is within the step's share. If not, the model of the error is scaled to it. */
    private boolean isAllowed(double measured) {
        if (measured <= ALLOWED * request.tolerance()) {
            return true;
        }
        correction *= measured / error(step);
        attempts++;
        forecast = attempts < MOST_ATTEMPTS && Double.isFinite(correction)
                ? plan()
                : Forecast.closed("their error was " + Numbers.brief(measured, 2));
        return false;
    }
}
