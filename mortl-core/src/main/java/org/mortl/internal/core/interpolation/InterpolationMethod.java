package org.mortl.internal.core.interpolation;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.planning.Request;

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
                PlainRoute route = new PlainRoute(Request.guessed(task, tolerance));
                route.requireAffordable();
                return route.forecast().bytes();
            }

            @Override
            public Model build(Task task) {
                return new PlainRoute(Request.piloted(task, tolerance))
                        .attempt(Map.of())
                        .orElseThrow();
            }
        };
    }
}
