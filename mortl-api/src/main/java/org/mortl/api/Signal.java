package org.mortl.api;

/** A load's strength in time. It is asked only for times from 0 on. */
@FunctionalInterface
public interface Signal {
    /** The strength at {@code time} seconds. */
    double at(double time);
}
