package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.layout.SegyFields.MOST_UNSIGNED;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.OptionalDouble;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.segy.layout.TraceFields;
import org.mortl.internal.io.segy.layout.TraceRun;

/**
 * The one length and step of a file's live traces.
 *
 * @param microseconds 0 if the file has no step
 */
record LiveSampling(int samples, double microseconds) {
    /** Refuses live traces that are not sampled alike. */
    static LiveSampling of(TraceRun run, BitSet live, Monitor monitor) {
        Agreement lengths = new Agreement(run.file(), "samples");
        Agreement steps = new Agreement(run.file(), "microseconds a step");
        int first = Math.max(0, live.nextSetBit(0));
        int samples = run.samples(first);
        // Where the file header's length has won over the traces', theirs is stale.
        boolean believed = run.fields(first).samples() == samples;
        boolean exact = false;
        for (int trace = live.nextSetBit(0); trace >= 0; trace = live.nextSetBit(trace + 1)) {
            TraceFields fields = run.fields(trace);
            lengths.add(trace, run.isEven() && believed ? fields.samples() : run.samples(trace));
            steps.add(trace, checked(run.file(), fields.microseconds()));
            exact |= fields.hasExactStep();
        }
        if (samples == 0) {
            throw run.file().refusal("its headers give 0 samples a trace; expected 1 or more");
        }
        double stated = checked(run.file(), run.header().microseconds());
        double own = steps.value;
        // Two bytes hold a fine step only roughly, and a long one not at all.
        boolean differ = stated != 0 && own != 0 && Math.abs(stated - own) >= 1 && stated <= MOST_UNSIGNED;
        boolean ownWins = own != 0
                && (stated == 0
                        || exact
                        || (differ && run.header().isAtLeast(1) && !run.header().isFixed()));
        if (differ) {
            monitor.warn(run.file().path() + ": the file header gives a step of " + Numbers.brief(stated, 12)
                    + " microseconds and the traces " + Numbers.brief(own, 12) + "; "
                    + (ownWins ? "theirs" : "the file header's") + " is used");
        }
        return new LiveSampling(samples, ownWins ? own : stated);
    }

    /** The step in seconds. */
    OptionalDouble step() {
        return microseconds == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        BigDecimal.valueOf(microseconds).movePointLeft(6).doubleValue());
    }

    private static double checked(InputFile file, double microseconds) {
        if (microseconds != 0 && !(microseconds > 1e-9 && microseconds < 1e15)) {
            throw file.refusal(
                    "its extended sample interval is " + microseconds + " microseconds; expected 1e-9 to 1e15");
        }
        return microseconds;
    }

    /** A number that all traces which state it must share. */
    private static final class Agreement {
        private final InputFile file;
        private final String what;
        private double value;
        private int setter;

        Agreement(InputFile file, String what) {
            this.file = file;
            this.what = what;
        }

        void add(int trace, double own) {
            if (value == 0) {
                value = own;
                setter = trace;
            } else if (own != 0 && own != value) {
                throw file.refusal("trace " + (trace + 1) + " has " + Numbers.brief(own, 12) + " " + what
                        + " and trace " + (setter + 1) + " has " + Numbers.brief(value, 12)
                        + "; expected live traces that are all sampled alike");
            }
        }
    }
}
