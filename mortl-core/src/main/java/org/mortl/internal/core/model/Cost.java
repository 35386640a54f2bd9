package org.mortl.internal.core.model;

import org.mortl.api.ComputationException;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;

/** What a method will take, judged before it starts. */
public final class Cost {
    /** The most full solves that one model or one search may take. */
    public static final int MOST_SOLVES = 10_000;

    /** The most runs that may advance together, each with its own fields. */
    public static final int MOST_RUNS = 500;

    /** The choice that counts the runs on the full mesh that a model took, checks included. */
    public static final String SOLVES = "solves";

    private static final double HEAP_PER_BYTE = 1.25;

    private Cost() {}

    /** The bytes of one field. */
    public static double field(Task task) {
        return (double) Double.BYTES * task.dynamics().equation().space().unknownCount();
    }

    /** The bytes of one shot's traces. */
    public static double traces(Task task) {
        return (double) Double.BYTES
                * task.shot().traceCount()
                * task.dynamics().time().count();
    }

    /** Refuses more solves than {@code limit}, with what causes them and what would help. */
    public static void require(double solves, int limit, String cause, String remedy) {
        if (solves > limit) {
            throw new InputException(cause + " would take " + Numbers.brief(solves, 7) + " full solves; the limit is "
                    + limit + ": " + remedy);
        }
    }

    /** The failure of a method that has done its best. */
    public static ComputationException outOfReach(double tolerance, double best, String effort) {
        // Only traces that are zero at every α leave no error at all, and yet nothing to vouch for.
        if (best == 0) {
            return new ComputationException(TraceError.SILENCE);
        }
        return new ComputationException("reduction.tolerance = " + Numbers.brief(tolerance)
                + " is out of reach: the best trace error reached was " + Numbers.brief(best, 2)
                + (best <= tolerance ? ", too near it to vouch for every α, " : ", ") + effort
                + ". Ask for a larger tolerance, narrow search.range, or use reduction.method = \"full\"");
    }

    /** The bytes that a model may take: the heap, less what the collector needs. */
    public static double memory() {
        return Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
    }

    /** Refuses a tolerance that takes more bytes than there are. */
    public static void requireMemory(double bytes, double tolerance, Box box) {
        if (bytes > memory()) {
            throw new InputException("reduction.tolerance = " + Numbers.brief(tolerance) + " over " + box
                    + " needs more memory: JAVA_OPTS=-Xmx" + (long) Math.ceil(1.3 * HEAP_PER_BYTE * bytes / (1 << 30))
                    + "g would do; a narrower search.range or a larger tolerance needs less");
        }
    }
}
