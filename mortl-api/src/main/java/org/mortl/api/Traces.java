package org.mortl.api;

/**
 * What the receivers of one shot record.
 *
 * @param time when the samples were taken
 * @param values indexed by receiver, then by sample
 */
public record Traces(Sampling time, double[][] values) {
    /** Checks that each trace has a value for each time. */
    public Traces {
        for (double[] trace : values) {
            if (trace.length != time.count()) {
                throw new IllegalArgumentException(trace.length + " samples for " + time.count() + " times");
            }
        }
    }

    /** The number of traces. */
    public int receiverCount() {
        return values.length;
    }
}
