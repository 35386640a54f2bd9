package org.mortl.internal.io.format;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;

/**
 * A file to write, and what the user has asked of it.
 *
 * @param step the seconds between samples, for converted traces that have none
 * @param float64 whether to keep every digit, where that takes a form that fewer programs read
 */
public record Target(Path path, Format format, OptionalDouble step, boolean float64, Monitor monitor) {
    public InputException refusal(String cause) {
        return new InputException(path + ": " + cause);
    }

    /** Writes the grid read from {@code source}. */
    public void grid(Source source, GridData grid) {
        if (step.isPresent()) {
            throw source.refusal("it is converted as a grid, which has no time step; leave --dt out");
        }
        format.writeGrid(this, grid);
        if (grid.axes().isStated()) {
            monitor.warn(path + " holds the values alone, without the positions that "
                    + source.file().path() + " gives for them");
        }
    }

    /** Writes the traces read from {@code source}. */
    public void traces(Source source, TraceData read) {
        TraceData traces = new TraceData(read.values(), step(source, read.step()), read.headers());
        format.writeTraces(this, traces);
        if (!format.holdsStep()) {
            traces.step()
                    .ifPresent(lost -> monitor.note(
                            path + " cannot hold the time step, which is " + Numbers.brief(lost, 12) + " s"));
        }
    }

    /** Writes numbers with no times as they lie where the format allows, and else as traces. */
    public void array(Source source, NumberArray array, Supplier<TraceData> asTraces) {
        if (step.isPresent() || !format.writeArray(this, array)) {
            traces(source, asTraces.get());
        }
    }

    /** The step to write, given the one that {@code source} states. */
    public OptionalDouble step(Source source, OptionalDouble own) {
        if (own.isPresent() && Math.abs(step.orElse(own.getAsDouble()) / own.getAsDouble() - 1) > 1e-9) {
            throw source.refusal("its own time step is " + Numbers.brief(own.getAsDouble(), 12) + " s, but --dt is "
                    + Numbers.brief(step.orElse(0), 12) + "; --dt is for a file that has none");
        }
        return own.isPresent() ? own : step;
    }

    /** Warns of what changes the samples' meaning and has no place in an array or a table. */
    public void warnOfLosses(TraceData traces, boolean keepsDelay) {
        if (!keepsDelay) {
            traces.headers().stream()
                    .filter(header -> header.delay() != 0)
                    .findFirst()
                    .ifPresent(header -> monitor.warn(path + " cannot hold the recording delay, which is "
                            + Numbers.brief(header.delay()) + " s for the first trace that has one"));
        }
        long dead = traces.headers().stream().filter(TraceHeader::dead).count();
        if (dead > 0) {
            monitor.warn(path + " cannot mark the " + dead + " dead traces as such");
        }
    }
}
