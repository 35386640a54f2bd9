package org.mortl.internal.experiments;

import java.util.OptionalLong;

/**
 * What J at many steps costs with one model, in seconds.
 *
 * @param offline building the model
 * @param online its traces at one step
 * @param search J at any number of steps, interpolated between a few of those, with its check
 * @param full one full solve
 */
record SearchCost(double offline, double online, double search, double full) {
    /** The paper's ratio: the model is built, and then solved at every step. */
    double ratio(int steps) {
        return (offline + steps * online) / (steps * full);
    }

    /** The ratio when J is interpolated. */
    double searchRatio(int steps) {
        return (offline + search) / (steps * full);
    }

    /** The fewest steps for which {@link #ratio} is at most 1; empty if the model is no faster than a full solve. */
    OptionalLong breakEven() {
        return online < full ? OptionalLong.of((long) Math.ceil(offline / (full - online))) : OptionalLong.empty();
    }

    /** The fewest steps for which {@link #searchRatio} is at most 1. */
    long searchBreakEven() {
        return (long) Math.ceil((offline + search) / full);
    }
}
