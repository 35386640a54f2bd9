package org.mortl.internal.study.shots;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mortl.api.InputException;
import org.mortl.api.Settings;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.study.plugins.PluginPath;
import org.mortl.internal.study.setup.ResolvedCase;

/**
 * What a job needs of its case, in the process where it runs.
 *
 * @param settings the case's keys
 * @param plugins those of this process
 * @param resolved the equation and the shots
 */
public record ShotContext(Settings settings, Plugins plugins, ResolvedCase resolved) {
    /** The case without its observations, to be sent to another process. */
    public Parcel pack() {
        return new Parcel(settings.asMap(), resolved.observing(List.of()).arrays());
    }

    /** The kernels of this process: {@code vector} or {@code scalar}. */
    public static String kernels() {
        return Backend.name();
    }

    /** A case on its way. It is unpacked once in each process, and reads no file. */
    public static final class Parcel implements Serializable {
        private static final long serialVersionUID = 1;

        private final LinkedHashMap<String, Object> keys;
        private final LinkedHashMap<String, double[]> arrays;
        private transient @Nullable ShotContext context;

        private Parcel(Map<String, Object> keys, Map<String, double[]> arrays) {
            this.keys = new LinkedHashMap<>(keys);
            this.arrays = new LinkedHashMap<>(arrays);
        }

        /** The case, stated by the plugins on this process's class path. */
        public synchronized ShotContext unpack() {
            if (context == null) {
                Settings settings = Settings.of(keys);
                Plugins plugins = PluginPath.load(List.of());
                try {
                    context = new ShotContext(settings, plugins, ResolvedCase.restore(settings, plugins, arrays));
                } catch (InputException e) {
                    throw new InputException(
                            "a worker cannot state the case: " + e.getMessage()
                                    + ". A worker has only the plugins on its class path (spark-submit --jars), and"
                                    + " only the files that a plugin reads through Inputs",
                            e);
                }
            }
            return context;
        }
    }
}
