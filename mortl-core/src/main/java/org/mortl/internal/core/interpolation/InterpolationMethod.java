package org.mortl.internal.core.interpolation;

import com.google.auto.service.AutoService;
import java.util.List;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.accuracy.Audit;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Variation;

/** Interpolates full-order traces in α, to a tolerance. */
@AutoService(Method.class)
public final class InterpolationMethod implements Method {
    @Override
    public String name() {
        return "interpolation";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(TOLERANCE);
    }

    @Override
    public Builder configure(Settings settings, Plugins plugins) {
        double tolerance = settings.get(TOLERANCE);
        return new Builder() {
            @Override
            public List<Setting<?>> usedSettings() {
                return settings();
            }

            @Override
            public double bytes(Task task) {
                return Refinement.bytes(task, Variation.atLeast(task), tolerance);
            }

            @Override
            public Model build(Task task) {
                Audit audit = new Audit(task);
                return Refinement.of(
                        task, audit, Variation.of(task, audit.truth(task.box().upper())), tolerance);
            }
        };
    }
}
