package org.mortl.internal.core.model;

import com.google.auto.service.AutoService;
import java.util.List;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Task;

/** No reduction: a full-order solve for every α. */
@AutoService(Method.class)
public final class FullMethod implements Method {
    private static final int FIELDS = 10;

    @Override
    public String name() {
        return "full";
    }

    @Override
    public Builder configure(Settings settings, Plugins plugins) {
        return new Builder() {
            @Override
            public List<Setting<?>> usedSettings() {
                return List.of();
            }

            @Override
            public double bytes(Task task) {
                return task.workers().threads() * (FIELDS * Cost.field(task) + Cost.traces(task));
            }

            @Override
            public Model build(Task task) {
                return new Exact(task);
            }
        };
    }
}
