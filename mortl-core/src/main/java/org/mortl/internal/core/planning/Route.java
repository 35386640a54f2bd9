package org.mortl.internal.core.planning;

import java.util.Map;
import java.util.Optional;
import org.mortl.internal.core.model.Surrogate;

/** One way to meet a {@link Request}. It learns from each attempt that fails. */
public interface Route {
    /** Its name in the summary. */
    String name();

    /** What its next attempt would take. */
    Forecast forecast();

    /** The model, with {@code why} among its choices; empty if it failed its check. */
    Optional<Surrogate> attempt(Map<String, Object> why);

    /**
     * What an attempt would take.
     *
     * @param solves its operations and those of a search on its model, in full solves; infinite if the route is closed
     * @param bytes roughly its memory
     * @param obstacle why the route is closed; otherwise empty
     */
    record Forecast(double solves, double bytes, String obstacle) {
        /** A route that is open. */
        public static Forecast of(double solves, double bytes) {
            return new Forecast(solves, bytes, "");
        }

        /** A route that cannot be taken. */
        public static Forecast closed(String obstacle) {
            return new Forecast(Double.POSITIVE_INFINITY, 0, obstacle);
        }

        /** Whether it can be taken. */
        public boolean isOpen() {
            return obstacle.isEmpty();
        }
    }
}
