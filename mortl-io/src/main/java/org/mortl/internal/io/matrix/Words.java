package org.mortl.internal.io.matrix;

import com.fasterxml.jackson.core.io.NumberInput;
import com.google.common.primitives.Doubles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.mortl.api.InputException;
import org.mortl.internal.io.file.Encodings;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.file.InputFile;

/** The words of a text file, line by line and without copying them. It may be in any encoding, and packed by gzip. */
final class Words {
    private static final int LONGEST_LINE = 1 << 16;
    private static final int MOST_DIGITS = 18;

    private final InputFile file;
    private final Reader reader;
    private final char[] text = new char[2 * LONGEST_LINE];
    private int filled;
    private boolean drained;
    private int lineStart;
    private int lineEnd = -1;
    private int wordStart;
    private int wordEnd;
    private long line;

    Words(InputFile file) throws IOException {
        this.file = file;
        InputStream in = new BufferedInputStream(
                isPacked(file) ? new GZIPInputStream(file.stream(), LONGEST_LINE) : file.stream(), LONGEST_LINE);
        in.mark(LONGEST_LINE);
        Charset encoding = Encodings.detect(in.readNBytes(1024));
        in.reset();
        reader = new InputStreamReader(in, encoding);
    }

    static boolean isPacked(InputFile file) {
        return Arrays.equals(file.head(2), new byte[] {0x1f, (byte) 0x8b});
    }

    /** Moves to the next line that has a word, if there is one. */
    boolean nextLine() throws IOException {
        do {
            boolean afterReturn = lineEnd >= 0 && lineEnd < filled && text[lineEnd] == '\r';
            lineStart = lineEnd + 1;
            refill();
            if (afterReturn && lineStart < filled && text[lineStart] == '\n') {
                lineStart++;
            }
            if (lineStart >= filled) {
                return false;
            }
            line++;
            lineEnd = lineStart;
            while (lineEnd < filled && text[lineEnd] != '\n' && text[lineEnd] != '\r') {
                lineEnd++;
            }
            if (lineEnd == filled && !drained) {
                throw file.refusal("line " + line + " has more than " + LONGEST_LINE + " characters");
            }
            wordEnd = lineStart;
        } while (!hasWord());
        return true;
    }

    /** Moves to the next line that has a word and is no comment, if there is one. */
    boolean nextData() throws IOException {
        while (nextLine()) {
            if (text[wordEnd] != '%') {
                return true;
            }
        }
        return false;
    }

    /** Whether the line has another word. */
    boolean hasWord() {
        while (wordEnd < lineEnd && isSpace(text[wordEnd])) {
            wordEnd++;
        }
        return wordEnd < lineEnd;
    }

    /** The next word in lower case, which is empty at the line's end. */
    String word() {
        advance();
        return new String(text, wordStart, wordEnd - wordStart).toLowerCase(Locale.ROOT);
    }

    /** The next word as a whole number that is not negative, even if it is written as 1.0e+00. */
    long whole(String expected) {
        advance();
        long value = 0;
        int at = wordStart;
        while (at < wordEnd && text[at] >= '0' && text[at] <= '9') {
            value = 10 * value + text[at++] - '0';
        }
        if (at == wordEnd && at > wordStart && at - wordStart <= MOST_DIGITS) {
            return value;
        }
        double number = parsed(expected);
        if (number < 0 || number != Math.rint(number)) {
            throw refusal(expected);
        }
        return (long) number;
    }

    /** The next word as a finite number. */
    double number(String expected) {
        advance();
        return parsed(expected);
    }

    InputException refusal(String expected) {
        return file.refusal("line " + line + " is " + Failures.quote(new String(text, lineStart, lineEnd - lineStart))
                + "; expected " + expected);
    }

    private double parsed(String expected) {
        double value;
        try {
            value = NumberInput.parseDouble(text, wordStart, wordEnd - wordStart, true);
        } catch (NumberFormatException e) {
            // Fortran may write the exponent after a D.
            value = Objects.requireNonNullElse(
                    Doubles.tryParse(new String(text, wordStart, wordEnd - wordStart).replaceFirst("[dD]", "e")),
                    Double.NaN);
        }
        if (!Double.isFinite(value) || Character.isLetter(text[wordEnd - 1])) {
            throw refusal(expected);
        }
        return value;
    }

    private void advance() {
        boolean any = hasWord();
        wordStart = wordEnd;
        while (any && wordEnd < lineEnd && !isSpace(text[wordEnd])) {
            wordEnd++;
        }
    }

    /** Sees that the buffer holds all of the next line. */
    private void refill() throws IOException {
        if (drained || filled - lineStart > LONGEST_LINE) {
            return;
        }
        filled -= lineStart;
        System.arraycopy(text, lineStart, text, 0, filled);
        lineStart = 0;
        while (filled < text.length && !drained) {
            int count = reader.read(text, filled, text.length - filled);
            drained = count < 0;
            filled += Math.max(0, count);
        }
    }

    private static boolean isSpace(char letter) {
        return letter <= ' ' || letter == '\uFEFF' || letter == '\u00A0';
    }
}
