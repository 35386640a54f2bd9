package org.mortl.internal.io.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Tells a text file's encoding from its bytes. */
public final class Encodings {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern RETURNS = Pattern.compile("\r++\n?");
    private static final int SAMPLE_BYTES = 1024;

    private Encodings() {}

    /** The encoding of a file that starts with {@code head}: a Unicode form if one fits, or else Windows-1252. */
    public static Charset detect(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        // Without a mark, UTF-16 shows in the zero half of each ASCII character.
        int[] zeros = new int[2];
        int sample = Math.min(head.length, SAMPLE_BYTES);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        boolean malformed = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
        return malformed ? WINDOWS : StandardCharsets.UTF_8;
    }

    /** The text in {@code bytes}, with no byte-order mark and with a line feed at each line's end. */
    public static String decode(byte[] bytes) {
        return RETURNS.matcher(withoutMarks(new String(bytes, detect(bytes))))
                .replaceAll(ends -> "\n"
                        .repeat(ends.group().endsWith("\n") ? 1 : ends.group().length()));
    }

    /** Drops byte-order marks, zero-width spaces and the end-of-file mark of DOS. */
    public static String withoutMarks(String text) {
        return text.replace("\uFEFF", "").replace("\u200B", "").replace("\u001A", "");
    }

    /** Whether decoded bytes hold no control character that text would not. */
    public static boolean isText(String decoded) {
        return decoded.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c));
    }
}
