package org.mortl.internal.io.segy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.internal.io.file.NumberType;
import org.mortl.internal.io.segy.layout.TraceRun;

/**
 * Tells IBM floats from IEEE ones, and both from integers. The third hexadecimal digit of a normalised IBM float is
 * never 0. In an IEEE float that digit is 0 from 1 to 1.125 times every other power of two, and 1 to 3 from there to
 * 1.5.
 */
final class FloatCheck {
    private static final int MOST_TRACES = 32;
    private static final int MOST_SAMPLES = 8192;

    /** IEEE floats put a quarter of the digits up to 3 at 0, so they miss it this often in 1 file of 10,000. */
    private static final int ENOUGH = 32;

    /** Of the digits of IEEE floats, 8 % are 0. */
    private static final double UNNORMALISED_SHARE = 0.02;

    /** As a float this is 1e-19, and as an integer a quarter of the largest. */
    private static final int SMALL = 1 << 29;

    private FloatCheck() {}

    /** Warns if a sample of the live traces does not look like the kind of float that they are read as. */
    static void check(TraceRun run, BitSet live, int samples, Monitor monitor) {
        boolean ibm = run.type() == NumberType.IBM32;
        if (!ibm && run.type() != NumberType.FLOAT32 && run.type() != NumberType.INT32) {
            return;
        }
        int[] traces = live.stream().toArray();
        int taken = Math.min(MOST_TRACES, traces.length);
        int[] all = IntStream.range(0, taken)
                .mapToObj(i -> run.as(NumberType.INT32)
                        .values(traces[(int) ((long) i * traces.length / taken)], Math.min(samples, MOST_SAMPLES)))
                .flatMapToDouble(Arrays::stream)
                .mapToInt(word -> (int) word)
                .toArray();
        int[] sorted = Arrays.stream(all)
                .map(word -> word & Integer.MAX_VALUE)
                .filter(word -> word >>> 24 != 0 && (word & 0xffffff) != 0)
                .sorted()
                .toArray();
        int[] words = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .map(i -> sorted[i])
                .toArray();
        if (run.type() == NumberType.INT32) {
            if (words.length >= ENOUGH && areFloats(all)) {
                monitor.warn(run.file().path()
                        + ": its samples are read as integers, as its sample format says, but their bits look like"
                        + " floats; if they are, set observed.sample_format = \""
                        + (skipsZero(words) ? "ibm" : "ieee") + "\", or convert the file with that --sample-format");
            }
            return;
        }
        long zeros = Arrays.stream(words).filter(word -> digit(word) == 0).count();
        if (ibm ? zeros >= 3 && zeros > UNNORMALISED_SHARE * words.length : skipsZero(words)) {
            String other = ibm ? "ieee" : "ibm";
            monitor.warn(run.file().path() + ": its samples are read as " + (ibm ? "IBM" : "IEEE")
                    + " floats, as its sample format says, but their bits look like " + (ibm ? "IEEE" : "IBM")
                    + " floats; if they are, set observed.sample_format = \"" + other
                    + "\", or convert the file with --sample-format " + other);
        }
    }

    /** A wave of integers is often small on its way through zero. The bits of floats are large on both sides of it. */
    private static boolean areFloats(int[] words) {
        long small = Arrays.stream(words)
                .filter(word -> word != 0 && Math.abs((long) word) < SMALL)
                .count();
        long large = Arrays.stream(words)
                .filter(word -> Math.abs((long) word) >= SMALL)
                .count();
        return Arrays.stream(words).anyMatch(word -> word < 0) && small < large / 20;
    }

    /** Whether many values lie just above gaps inside their range. A layered model has gaps too, but a narrow range. */
    private static boolean skipsZero(int[] words) {
        return words.length > 0
                && Arrays.stream(words).noneMatch(word -> digit(word) == 0)
                && (words[words.length - 1] >>> 24) - (words[0] >>> 24) >= 2
                && Arrays.stream(words)
                                .filter(word -> word >>> 24 > words[0] >>> 24 && digit(word) <= 3)
                                .count()
                        >= ENOUGH;
    }

    private static int digit(int word) {
        return (word >> 20) & 0xf;
    }
}
