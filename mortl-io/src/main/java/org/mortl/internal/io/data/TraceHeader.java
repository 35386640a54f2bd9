package org.mortl.internal.io.data;

import java.util.Optional;

/**
 * What a file says about one trace.
 *
 * @param shot the field record number, or the place on the shot axis counted from 1
 * @param delay the time of the first sample, in seconds
 * @param dead whether the trace is marked as holding no data
 * @param geometry present for all of a file's traces or for none
 */
public record TraceHeader(int shot, double delay, boolean dead, Optional<Geometry> geometry) {
    public static TraceHeader plain(int shot, double delay) {
        return new TraceHeader(shot, delay, false, Optional.empty());
    }
}
