package org.mortl.internal.io.segy.layout;

import static org.mortl.internal.io.segy.layout.SegyFields.EBCDIC;
import static org.mortl.internal.io.segy.layout.SegyFields.EXTENDED_TEXTS;
import static org.mortl.internal.io.segy.layout.SegyFields.FILE_HEADER_BYTES;
import static org.mortl.internal.io.segy.layout.SegyFields.FIRST_TRACE;
import static org.mortl.internal.io.segy.layout.SegyFields.FORMAT;
import static org.mortl.internal.io.segy.layout.SegyFields.SHARED_BYTES;
import static org.mortl.internal.io.segy.layout.SegyFields.TEXT_BYTES;
import static org.mortl.internal.io.segy.layout.SegyFields.TRACE_COUNT;
import static org.mortl.internal.io.segy.layout.SegyFields.TRACE_HEADER_BYTES;
import static org.mortl.internal.io.segy.layout.SegyFields.TRAILERS;

import com.google.common.base.CharMatcher;
import com.google.common.collect.BiMap;
import com.google.common.collect.ImmutableBiMap;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mortl.api.InputException;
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
    private static final int LABEL_BYTES = 128;
    private static final Pattern TAPE_LABEL = Pattern.compile("[ \\d]{4}SY[12]\\.\\dRECORD");
    private static final Pattern END_TEXT = Pattern.compile("(?i)\\(\\( *seg *: *end *text *\\)\\)");
    private static final Pattern STANZA = Pattern.compile("\\(\\([ -~]{3,80}\\)\\)");
    private static final String LENGTH = "(\\d{1,9}\\.\\d{1,20}(?:E-?\\d)?)";
    private static final Pattern SPACING = Pattern.compile("GRID SPACING X " + LENGTH + " Z " + LENGTH + " M");

    private final InputFile file;

    /** Where the textual header begins: after the tape label, if there is one. */
    private final long base;

    private final FileHeader header;

    private SegyLayout(InputFile file) {
        this.file = file;
        boolean labelled = file.size() >= LABEL_BYTES + FILE_HEADER_BYTES
                && texts(0).anyMatch(text -> TAPE_LABEL.matcher(text).lookingAt());
        base = labelled ? LABEL_BYTES : 0;
        header = FileHeader.read(file, base);
    }

    /** Whether the file has a known format code where SEG-Y has it, and either text before it or the right size. */
    public static boolean isLikely(InputFile file) {
        if (file.size() < FILE_HEADER_BYTES) {
            return false;
        }
        SegyLayout layout = new SegyLayout(file);
        return TYPES.containsKey(layout.header.code(FORMAT))
                && (layout.texts(layout.base)
                                .anyMatch(text -> CharMatcher.is(' ').countIn(text) > TEXT_BYTES / 5)
                        || fits(file));
    }

    public static boolean fits(InputFile file) {
        try {
            TraceRun stated = new SegyLayout(file).stated();
            return stated.fits() || traces(stated).fits();
        } catch (InputException notSegy) {
            return false;
        }
    }

    public static Layout of(InputFile file) {
        SegyLayout layout = new SegyLayout(file);
        TraceRun run = traces(layout.stated());
        if (!run.fits()) {
            throw run.misfit();
        }
        long stated = layout.header.extendedLong(TRACE_COUNT);
        if (stated != 0 && stated != run.count()) {
            throw file.refusal("the file is cut short or damaged: its header counts " + stated
                    + " traces, and it holds " + run.count());
        }
        return new Layout(run, layout.text(run.start()), layout.spacing());
    }

    /** Either header may be the stale one. The traces' own lengths win only if they are found where they predict. */
    private static TraceRun traces(TraceRun stated) {
        Optional<TraceRun> uneven = stated.header().isFixed() && stated.fits() ? Optional.empty() : stated.uneven();
        TraceRun own = stated.likeFirst();
        boolean ownWins =
                own.fits() && own.isConfirmed() && (!stated.fits() || (own.count() > 1 && !stated.isConfirmed()));
        return uneven.orElse(ownWins || stated.samples() == 0 ? own : stated);
    }

    /** The traces as the file header describes them. */
    private TraceRun stated() {
        NumberType type = TYPES.get(header.code(FORMAT));
        if (type == null) {
            throw file.refusal("its SEG-Y sample format (bytes 3225-3226) is " + header.code(FORMAT)
                    + "; expected one of " + TYPES.keySet());
        }
        if (header.endian() == Endian.PAIR_SWAPPED && type.bytes() % 2 != 0) {
            throw file.refusal("its byte order (bytes 3297-3300) is pair-swapped, which has no meaning for samples of "
                    + type.label() + "; expected big-endian or little-endian");
        }
        if (header.extraHeaders() < 0 || header.extraHeaders() > MOST_EXTRA_TRACE_HEADERS) {
            throw file.refusal("it claims " + header.extraHeaders() + " extra headers a trace; the limit is "
                    + MOST_EXTRA_TRACE_HEADERS);
        }
        TraceRun stated = new TraceRun(file, header, type, start(), end(), header.samples());
        if (stated.start() < FILE_HEADER_BYTES || stated.start() > stated.end() - TRACE_HEADER_BYTES) {
            throw file.refusal("the file is cut short or holds no trace: it has " + file.size()
                    + " bytes, and its traces should lie from byte " + stated.start() + " to " + stated.end());
        }
        return stated;
    }

    private long start() {
        if (header.extendedLong(FIRST_TRACE) != 0) {
            return header.extendedLong(FIRST_TRACE);
        }
        long first = base + FILE_HEADER_BYTES;
        int count = header.code(EXTENDED_TEXTS);
        // Revision 0 leaves this field free, so it counts only if text does follow.
        if (count == 0 || (!header.isAtLeast(1) && !isTextAt(first))) {
            return first;
        }
        if (count > 0) {
            return first + (long) count * TEXT_BYTES;
        }
        for (long block = 0; block < MOST_EXTENDED_TEXTS; block++) {
            long at = first + block * TEXT_BYTES;
            if (texts(at).anyMatch(text -> END_TEXT.matcher(text).find())) {
                return at + TEXT_BYTES;
            }
        }
        throw file.refusal("no EndText stanza ends its first " + MOST_EXTENDED_TEXTS + " extended text headers");
    }

    /** A trailer of unstated size follows the counted traces, or else begins with the earliest stanza near the end. */
    private long end() {
        long blocks = header.extendedInt(TRAILERS);
        if (blocks >= 0) {
            return file.size() - blocks * TEXT_BYTES;
        }
        long start = start();
        long count = header.extendedLong(TRACE_COUNT);
        NumberType type = TYPES.getOrDefault(header.code(FORMAT), NumberType.FLOAT32);
        return LongStream.rangeClosed(0, MOST_EXTENDED_TEXTS)
                .map(block -> file.size() - block * TEXT_BYTES)
                .filter(end -> start >= FILE_HEADER_BYTES && end > start)
                .filter(end -> (end < file.size()
                                && texts(end)
                                        .anyMatch(text -> STANZA.matcher(text).lookingAt()))
                        || (count > 0 && holds(new TraceRun(file, header, type, start, end, header.samples()), count)))
                .min()
                .orElse(file.size());
    }

    private static boolean holds(TraceRun run, long count) {
        return run.fits() && run.count() == count;
    }

    private String text(long firstTrace) {
        LongStream extended = LongStream.iterate(
                base + FILE_HEADER_BYTES, at -> at + TEXT_BYTES <= firstTrace, at -> at + TEXT_BYTES);
        return LongStream.concat(LongStream.of(base), extended.limit(MOST_EXTENDED_TEXTS))
                .boxed()
                .flatMap(this::texts)
                .collect(Collectors.joining("\n"));
    }

    /** SEG-Y has no field for a grid's spacing, so only the line that mortl writes is believed. */
    private Optional<Spacing> spacing() {
        return texts(base)
                .map(SPACING::matcher)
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
                new String(file.read(position, TEXT_BYTES, ByteOrder.BIG_ENDIAN).array(), StandardCharsets.ISO_8859_1);
        return block.indexOf(0) < 0
                || !CharMatcher.is('\0')
                        .trimTrailingFrom(block.substring(0, SHARED_BYTES))
                        .contains("\0");
    }

    /** A block of text read both as ASCII and as EBCDIC. */
    private Stream<String> texts(long position) {
        byte[] block = file.read(position, TEXT_BYTES, ByteOrder.BIG_ENDIAN).array();
        return Stream.of(StandardCharsets.ISO_8859_1, EBCDIC).map(charset -> new String(block, charset));
    }
}
