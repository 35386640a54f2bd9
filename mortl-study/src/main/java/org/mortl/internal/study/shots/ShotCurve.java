package org.mortl.internal.study.shots;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mortl.api.ComputationException;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Sampling;
import org.mortl.api.Settings;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.inversion.LowPass;
import org.mortl.internal.inversion.Misfit;
import org.mortl.internal.linalg.threads.Workers;

/**
 * A shot's misfit at θ + t change, for t from 0 to 1, from a reduced model that is built for it and then dropped.
 *
 * @param theta the model at t = 0
 * @param change from there to t = 1
 * @param band the low-pass cutoff; infinite for none
 * @param tolerance the reduced model's, unless the case gives its own or a recipe
 */
public record ShotCurve(double[] theta, double[] change, double band, double tolerance)
        implements ShotJob<ShotCurve.Curve> {
    /**
     * What came of it.
     *
     * @param form the shot's sums as a function of t; null if no model could be built
     * @param solves how many it took
     * @param failure why there is none; otherwise empty
     */
    public record Curve(Misfit.@Nullable Curve form, int solves, String failure) implements Serializable {}

    /** Roughly how many bytes one shot takes. */
    public double bytes(ShotContext context) {
        return method(context).bytes(task(context, 0, Workers.SERIAL));
    }

    @Override
    public Function<Recording, Curve> prepare(ShotContext context, int threads) {
        Method.Builder method = method(context);
        Sampling time = context.resolved().dynamics().time();
        LowPass filter = LowPass.of(band, time.step());
        Workers workers = new Workers(threads);
        return recording -> {
            Task task = task(context, recording.shot(), workers);
            try {
                Surrogate model = (Surrogate) method.build(task);
                Misfit.Curve form =
                        context.resolved().misfit().curve(model, recording.on(time), filter, workers, Monitor.SILENT);
                return new Curve(form, solves(model), "");
            } catch (ComputationException | InputException e) {
                // The segment is too long for the method. The search chose it, and can try a shorter one.
                return new Curve(null, 0, String.valueOf(e.getMessage()));
            }
        };
    }

    private Method.Builder method(ShotContext context) {
        Settings given = context.settings();
        boolean own = given.has(Method.TOLERANCE.name()) || given.has("reduction.order");
        return Method.chosen(own ? given : given.with(Method.TOLERANCE.name(), tolerance), context.plugins());
    }

    private Task task(ShotContext context, int shot, Workers workers) {
        return new Task(
                        context.resolved().dynamics(),
                        context.resolved().shots().get(shot),
                        new Family(theta, List.of(change)),
                        new Box(new double[] {0}, new double[] {1}),
                        false,
                        workers,
                        Monitor.SILENT)
                .forSearch();
    }

    private static int solves(Surrogate model) {
        Map<String, Object> choices = model.choices();
        return choices.getOrDefault(Cost.SOLVES, choices.get("snapshot_solves")) instanceof Number count
                ? count.intValue()
                : model.seen().size();
    }
}
