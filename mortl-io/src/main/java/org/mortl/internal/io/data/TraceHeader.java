package org.mortl.internal.io.data;

import java.util.Optional;

/**
 * What a file says about one trace.
 *
 * @param shot the field record number, or the place on the shot axis counted from 1
 * @param delay the time of the first sample, in seconds
 * @param dead whether the trace holds no data, and only keeps a receiver's place in its shot
 * @param geometry present for all of a file's live traces or for none; as read, never for a dead one
 */
public record TraceHeader(int shot, double delay, boolean dead, Optional<Geometry> geometry, Component component) {
    /** A trace whose sensor is not named. */
    public TraceHeader(int shot, double delay, boolean dead, Optional<Geometry> geometry) {
        this(shot, delay, dead, geometry, Component.UNSTATED);
    }

    /** The same trace in another place. */
    public TraceHeader at(Optional<Geometry> place) {
        return new TraceHeader(shot, delay, dead, place, component);
    }

    public static TraceHeader plain(int shot, double delay) {
        return new TraceHeader(shot, delay, false, Optional.empty());
    }
}
