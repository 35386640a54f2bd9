package org.mortl.internal.core.model;

import java.util.List;
import org.mortl.api.Plugin;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Task;

/** A way to get traces for many α. Chosen by {@code reduction.method}. */
public interface Method extends Plugin {
    /** The key that names the method. */
    Setting<String> KEY =
            Setting.word("reduction.method", "how traces are found for many α").orElse("mor-t");

    /** The accuracy asked for. */
    Setting<Double> TOLERANCE = Setting.positive("reduction.tolerance", "the worst trace error allowed over the range")
            .where(tolerance -> tolerance < 1, "a number above 0 and below 1")
            .orElse(1e-3);

    /** Reads and checks the settings, and does no long work. */
    Builder configure(Settings settings, Plugins plugins);

    /** The method that the settings name, configured. */
    static Builder chosen(Settings settings, Plugins plugins) {
        return plugins.named(Method.class, KEY.name(), settings.get(KEY)).configure(settings, plugins);
    }

    /** A method with its settings. */
    interface Builder {
        /** The keys that count with these settings, a reducer's included; any other is unused. */
        List<Setting<?>> usedSettings();

        /** Roughly how many bytes building takes. An absurd number of solves is refused here. */
        double bytes(Task task);

        /** Does the offline work for one shot. */
        Model build(Task task);
    }
}
