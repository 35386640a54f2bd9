package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.SegyFields.EBCDIC;
import static org.mortl.internal.io.segy.SegyFields.EXTENDED_TEXTS;
import static org.mortl.internal.io.segy.SegyFields.EXTRA_TRACE_HEADERS;
import static org.mortl.internal.io.segy.SegyFields.FILE_HEADER_BYTES;
import static org.mortl.internal.io.segy.SegyFields.FILE_SAMPLES;
import static org.mortl.internal.io.segy.SegyFields.FILE_STEP;
import static org.mortl.internal.io.segy.SegyFields.FIRST_TRACE;
import static org.mortl.internal.io.segy.SegyFields.FORMAT;
import static org.mortl.internal.io.segy.SegyFields.LENGTH_UNIT;
import static org.mortl.internal.io.segy.SegyFields.LONG_SAMPLES;
import static org.mortl.internal.io.segy.SegyFields.LONG_STEP;
import static org.mortl.internal.io.segy.SegyFields.REVISION;
import static org.mortl.internal.io.segy.SegyFields.SAMPLES;
import static org.mortl.internal.io.segy.SegyFields.SHARED_BYTES;
import static org.mortl.internal.io.segy.SegyFields.STEP;
import static org.mortl.internal.io.segy.SegyFields.TEXT_BYTES;
import static org.mortl.internal.io.segy.SegyFields.TRACE_COUNT;
import static org.mortl.internal.io.segy.SegyFields.TRACE_HEADER_BYTES;
import static org.mortl.internal.io.segy.SegyFields.TRAILERS;

import com.google.common.base.CharMatcher;
import com.google.common.collect.BiMap;
import com.google.common.collect.ImmutableBiMap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.Spacing;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.file.NumberType;

/** Works out how a SEG-Y file of revision 0 to 2 is laid out, checking what its headers say against its size. */
public final class SegyLayout {
    public static final BiMap<Integer, NumberType> TYPES = ImmutableBiMap.<Integer, NumberType>builder()
            .put(1, NumberType.IBM32)
            .put(2, NumberType.INT32)
            .put(3, NumberType.INT16)
            .put(5, NumberType.FLOAT32)
            .put(6, NumberType.FLOAT64)
            .put(7, NumberType.INT24)
            .put(8, NumberType.INT8)
            .put(9, NumberType.INT64)
            .put(10, NumberType.UINT32)
            .put(11, NumberType.UINT16)
            .put(12, NumberType.UINT64)
            .put(15, NumberType.UINT24)
            .put(16, NumberType.UINT8)
            .buildOrThrow();

    private static final int MOST_EXTENDED_TEXTS = 1000;
    private static final int MOST_EXTRA_TRACE_HEADERS = 100;
    private static final int FEET = 2;
    private static final Pattern END_TEXT = Pattern.compile("(?i)\\(\\( *seg *: *end *text *\\)\\)");
    private static final String LENGTH = "(\\d{1,9}\\.\\d{1,20}(?:E-?\\d)?)";
    private static final Pattern SPACING = Pattern.compile("GRID SPACING X " + LENGTH + " Z " + LENGTH + " M");

    private final InputFile file;
    private final ByteBuffer header;
    private final int revision;

    private SegyLayout(InputFile file) {
        this.file = file;
        header = file.read(0, FILE_HEADER_BYTES, ByteOrder.BIG_ENDIAN);
        // The format code is small, so its zero byte shows the order.
        boolean little = header.get(FORMAT) != 0 && header.get(FORMAT + 1) == 0;
        header.order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        // The revision is two single bytes, which some little-endian writers swap all the same.
        int major = header.get(little && header.get(REVISION) == 0 ? REVISION + 1 : REVISION);
        revision = major == 1 || major == 2 ? major : 0;
    }

    /** Whether the file has a known format code where SEG-Y has it, and either text before it or the right size. */
    public static boolean isLikely(InputFile file) {
        if (file.size() < FILE_HEADER_BYTES) {
            return false;
        }
        SegyLayout layout = new SegyLayout(file);
        return TYPES.containsKey(layout.code())
                && (layout.texts(0).anyMatch(text -> CharMatcher.is(' ').countIn(text) > TEXT_BYTES / 5) || fits(file));
    }

    public static boolean fits(InputFile file) {
        try {
            return new SegyLayout(file).traces().fits();
        } catch (InputException notSegy) {
            return false;
        }
    }

    public static SeismicFile open(InputFile file, Monitor monitor) {
        SegyLayout layout = new SegyLayout(file);
        TraceRun run = layout.traces();
        if (!run.fits()) {
            throw run.misfit();
        }
        long stated = layout.revision == 2 ? layout.header.getLong(TRACE_COUNT) : 0;
        if (stated != 0 && stated != run.count()) {
            throw file.refusal("the file is cut short or damaged: its header counts " + stated
                    + " traces, and it holds " + run.count());
        }
        return new SeismicFile(
                run,
                OptionalInt.of(layout.revision),
                layout.microseconds(run, monitor),
                layout.header.getShort(LENGTH_UNIT) == FEET,
                layout.spacing());
    }

    private int code() {
        return header.getShort(FORMAT);
    }

    private TraceRun traces() {
        NumberType type = TYPES.get(code());
        if (type == null) {
            throw file.refusal(
                    "its SEG-Y sample format (bytes 3225-3226) is " + code() + "; expected one of " + TYPES.keySet());
        }
        int longSamples = revision == 2 ? header.getInt(LONG_SAMPLES) : 0;
        long trailers = revision == 2 ? Math.max(0, header.getInt(TRAILERS)) : 0;
        TraceRun stated = new TraceRun(
                file,
                header.order(),
                type,
                start(),
                file.size() - trailers * TEXT_BYTES,
                TRACE_HEADER_BYTES * (1 + extraTraceHeaders()),
                longSamples != 0 ? longSamples : SegyFields.unsigned(header, FILE_SAMPLES));
        if (stated.start() < FILE_HEADER_BYTES || stated.start() > stated.end() - TRACE_HEADER_BYTES) {
            throw file.refusal("the file is cut short or holds no trace: it has " + file.size()
                    + " bytes, and its traces should start at byte " + stated.start());
        }
        // Either header may be the stale one. The traces' own count wins only if it is found where it predicts.
        TraceRun own = stated.withSamples(SegyFields.unsigned(stated.header(0), SAMPLES));
        boolean ownWins =
                own.fits() && own.isConfirmed() && (own.count() > 1 || stated.samples() == 0 || !stated.fits());
        return ownWins || stated.samples() == 0 ? own : stated;
    }

    private long start() {
        if (revision == 2 && header.getLong(FIRST_TRACE) != 0) {
            return header.getLong(FIRST_TRACE);
        }
        int count = header.getShort(EXTENDED_TEXTS);
        // Revision 0 leaves this field free, so it counts only if text does follow.
        if (count == 0 || (revision == 0 && !isTextAt(FILE_HEADER_BYTES))) {
            return FILE_HEADER_BYTES;
        }
        if (count > 0) {
            return FILE_HEADER_BYTES + (long) count * TEXT_BYTES;
        }
        for (long block = 0; block < MOST_EXTENDED_TEXTS; block++) {
            long at = FILE_HEADER_BYTES + block * TEXT_BYTES;
            if (texts(at).anyMatch(text -> END_TEXT.matcher(text).find())) {
                return at + TEXT_BYTES;
            }
        }
        throw file.refusal("no EndText stanza ends its first " + MOST_EXTENDED_TEXTS + " extended text headers");
    }

    /** Revision 2.0 has four bytes for this count, and 2.1 only the first two. */
    private int extraTraceHeaders() {
        int count = header.get(REVISION + 1) == 1
                ? header.getShort(EXTRA_TRACE_HEADERS)
                : header.getInt(EXTRA_TRACE_HEADERS);
        if (revision == 2 && (count < 0 || count > MOST_EXTRA_TRACE_HEADERS)) {
            throw file.refusal(
                    "it claims " + count + " extra headers a trace; the limit is " + MOST_EXTRA_TRACE_HEADERS);
        }
        return revision == 2 ? count : 0;
    }

    private double microseconds(TraceRun run, Monitor monitor) {
        double exact = revision == 2 ? header.getDouble(LONG_STEP) : 0;
        if (exact != 0) {
            if (!(exact > 1e-9 && exact < 1e15)) {
                throw file.refusal("its extended sample interval is " + exact + " microseconds; expected 1e-9 to 1e15");
            }
            return exact;
        }
        int stated = SegyFields.unsigned(header, FILE_STEP);
        int own = SegyFields.unsigned(run.header(0), STEP);
        if (stated != 0 && own != 0 && stated != own) {
            monitor.warn(file.path() + ": the file header gives a step of " + stated
                    + " microseconds and the first trace " + own + "; the file header's is used");
        }
        return stated != 0 ? stated : own;
    }

    /** SEG-Y has no field for a grid's spacing, so only the line that {@link SegyHeaders} writes is believed. */
    private Optional<Spacing> spacing() {
        return texts(0).map(SPACING::matcher)
                .filter(Matcher::find)
                .map(line -> new Spacing(Double.parseDouble(line.group(1)), Double.parseDouble(line.group(2))))
                .filter(spacing -> spacing.x() > 0 && spacing.z() > 0)
                .findFirst();
    }

    /** A trace header mixes zero bytes with others from its start; text does not, though it may be blank. */
    private boolean isTextAt(long position) {
        if (position + TEXT_BYTES + TRACE_HEADER_BYTES > file.size()) {
            return false;
        }
        String block =
                new String(file.read(position, TEXT_BYTES, header.order()).array(), StandardCharsets.ISO_8859_1);
        return block.indexOf(0) < 0
                || !CharMatcher.is('\0')
                        .trimTrailingFrom(block.substring(0, SHARED_BYTES))
                        .contains("\0");
    }

    /** A block of text read both as ASCII and as EBCDIC. */
    private Stream<String> texts(long position) {
        byte[] block = file.read(position, TEXT_BYTES, header.order()).array();
        return Stream.of(StandardCharsets.ISO_8859_1, EBCDIC).map(charset -> new String(block, charset));
    }
}
