package org.mortl.internal.study.search;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.inversion.LowPass;
import org.mortl.internal.inversion.Misfit;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.shots.Recording;
import org.mortl.internal.study.shots.ShotContext;
import org.mortl.internal.study.shots.ShotJob;

/**
 * The part of a search that one shot needs no other for: its model, and from that its misfit over the range.
 *
 * @param family θ(α)
 * @param range the α to search
 * @param shown the shot whose traces the report shows
 */
record ShotModel(Family family, Box range, int shown) implements ShotJob<ShotModel.Built> {
    /**
     * What comes back. A model can be many times as large as its traces, so only one that is still needed comes whole.
     *
     * @param curve the shot's sums as a function of α
     * @param arrays the model as it is saved, or only its provenance
     * @param whole which of the two
     * @param basisSize the model's
     * @param choices what its method chose
     * @param warnings what building it warned of
     * @param notes what building it said
     */
    record Built(
            Misfit.Curve curve,
            Map<String, double[]> arrays,
            boolean whole,
            int basisSize,
            Map<String, Object> choices,
            List<String> warnings,
            List<String> notes)
            implements Serializable {}

    @Override
    public Function<Recording, Built> prepare(ShotContext context, int threads) {
        ResolvedCase resolved = context.resolved();
        Method.Builder method = Method.chosen(context.settings(), context.plugins());
        Workers workers = new Workers(threads);
        return recording -> {
            JobLog log = new JobLog(Monitor.SILENT);
            Task task = new Task(
                    resolved.dynamics(), resolved.shots().get(recording.shot()), family, range, false, workers, log);
            Surrogate model = (Surrogate) method.build(task.forSearch());
            Misfit.Curve curve = resolved.misfit().curve(model, recording.on(model.time()), LowPass.NONE, workers, log);
            // A recipe is checked at the minimum, which only all shots together can tell.
            boolean whole = recording.shot() == shown || model.check().isEmpty();
            Map<String, double[]> arrays = new LinkedHashMap<>();
            if (whole) {
                model.save(new Archive(arrays, ""));
            } else {
                model.provenance().save(new Archive(arrays, ""));
            }
            return new Built(
                    curve,
                    arrays,
                    whole,
                    model.basisSize(),
                    new LinkedHashMap<>(model.choices()),
                    log.warnings(),
                    log.notes());
        };
    }
}
