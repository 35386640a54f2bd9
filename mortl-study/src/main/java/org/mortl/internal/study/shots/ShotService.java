package org.mortl.internal.study.shots;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.Monitor;
import org.mortl.api.Plugin;
import org.mortl.internal.analysis.sweep.ChunkRunner;
import org.mortl.internal.core.Plugins;

/**
 * A place where shots and the points of a sweep run. One that is on the class path is used in place of this machine's
 * threads.
 */
public interface ShotService extends Plugin {
    /** The one among the plugins, if there is one. */
    static Optional<ShotService> installed(Plugins plugins) {
        return plugins.all(ShotService.class).stream().findFirst();
    }

    /** Gets ready to run jobs on a case. */
    Session open(ShotContext context, List<Recording> recordings, Monitor monitor);

    /** Gets ready to run chunks of points on a model. */
    ModelSession open(ModelParcel model, Monitor monitor);

    /** For a summary: this service's name under {@code key}, and what it has measured. */
    default Map<String, Object> figures(String key, Opened session) {
        Map<String, Object> figures = new LinkedHashMap<>(Map.of(key, name()));
        figures.putAll(session.figures());
        return figures;
    }

    /** The service, ready for work. */
    interface Opened extends AutoCloseable {
        /** What the service has measured, for the summary. */
        default Map<String, Object> figures() {
            return Map.of();
        }

        @Override
        default void close() {}
    }

    /** The service, ready for one model. */
    interface ModelSession extends Opened, ChunkRunner {}

    /** The service, ready for one case. Several threads may run jobs on it at once. */
    interface Session extends Opened {
        /** How many shots can run at once. */
        int slots();

        /** The job's results for the shots {@code from} to {@code to} − 1, in their order. */
        <T extends Serializable> List<T> run(ShotJob<T> job, int from, int to, Runnable afterEach);
    }
}
