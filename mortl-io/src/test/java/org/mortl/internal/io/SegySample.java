package org.mortl.internal.io;

import com.google.common.primitives.Bytes;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mortl.api.Sampling;

/** Builds SEG-Y and SU files. Byte numbers are the standard's, counted from 1, and owe nothing to the reader. */
final class SegySample {
    static final int SAMPLES = 6;
    static final Sampling TIME = new Sampling(SAMPLES, 0.002, 0);

    private final ByteBuffer head = ByteBuffer.allocate(3600);
    private final List<Trace> traces = new ArrayList<>();

    /** Revision 1, IEEE floats, metres, 2 ms, and lengths that are not promised to be fixed. */
    SegySample() {
        head.put(" ".repeat(3200).getBytes(Charset.forName("IBM037")));
        set(3217, 2000).set(3221, SAMPLES).set(3225, 5).set(3255, 1).set(3501, 0x100);
    }

    /** Three live traces of record 1, from a source at (100, 50) to receivers at (150 + 50 k, 20). */
    static SegySample shot() {
        SegySample sample = new SegySample();
        IntStream.range(0, 3).forEach(k -> sample.add(k, new Trace(k)));
        return sample;
    }

    static double[] wave(int k) {
        return IntStream.range(0, SAMPLES).mapToDouble(i -> k + 1 - i / 4.0).toArray();
    }

    /** Sets two bytes of the file header. */
    SegySample set(int number, int value) {
        head.putShort(number - 1, (short) value);
        return this;
    }

    SegySample setInt(int number, int value) {
        head.putInt(number - 1, value);
        return this;
    }

    SegySample text(String text) {
        head.put(0, text.getBytes(Charset.forName("IBM037")));
        return this;
    }

    SegySample revision2() {
        return set(3501, 0x200).setInt(3297, 0x01020304);
    }

    SegySample add(int place, Trace trace) {
        traces.add(place, trace);
        return this;
    }

    Trace trace(int place) {
        return traces.get(place);
    }

    SegySample each(Consumer<Trace> change) {
        traces.forEach(change);
        return this;
    }

    byte[] bytes() {
        return Bytes.concat(head.array(), su());
    }

    /** The traces alone, which are big-endian SU. */
    byte[] su() {
        return Bytes.concat(traces.stream()
                .map(trace -> Bytes.concat(trace.header.array(), trace.extra, trace.samples))
                .toArray(byte[][]::new));
    }

    /** One trace's headers and samples. */
    static final class Trace {
        private final ByteBuffer header = ByteBuffer.allocate(240);
        private byte[] extra = {};
        private byte[] samples = {};

        Trace(int k) {
            setInt(9, 1)
                    .set(29, 1)
                    .setInt(41, -20)
                    .setInt(49, 50)
                    .setInt(73, 100)
                    .setInt(81, 150 + 50 * k)
                    .set(117, 2000)
                    .floats(wave(k));
        }

        Trace set(int number, int value) {
            header.putShort(number - 1, (short) value);
            return this;
        }

        Trace setInt(int number, int value) {
            header.putInt(number - 1, value);
            return this;
        }

        Trace floats(double... values) {
            return words(Arrays.stream(values)
                    .mapToInt(value -> Float.floatToRawIntBits((float) value))
                    .toArray());
        }

        Trace words(int... words) {
            samples = new byte[4 * words.length];
            ByteBuffer.wrap(samples).asIntBuffer().put(words);
            return set(115, words.length);
        }

        /** Appends a header of this name, and returns it to be filled in from offset 0. */
        ByteBuffer extend(String name) {
            extra = Bytes.concat(extra, new byte[232], name.getBytes(StandardCharsets.US_ASCII));
            return ByteBuffer.wrap(extra).slice(extra.length - 240, 240);
        }
    }
}
