package org.mortl.internal.mesh;

import com.fasterxml.jackson.core.io.NumberInput;
import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.mortl.api.InputException;

/** A place in a Gmsh file. It reads the same numbers from text and from binary, so that each section has one reader. */
final class Cursor {
    private final String source;
    private final byte[] bytes;
    private final ByteBuffer buffer;
    private String section = "";
    private int at;
    private int sizeBytes;
    private boolean binary;

    Cursor(String source, byte[] bytes) {
        this.source = source;
        this.bytes = bytes;
        buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Reads binary numbers from here on, in the byte order of the 1 that comes first. */
    void beginBinary(int bytesInASize) {
        sizeBytes = bytesInASize;
        binary = true;
        int one = integer();
        if (one == Integer.reverseBytes(1)) {
            buffer.order(ByteOrder.BIG_ENDIAN);
        } else if (one != 1) {
            throw fault("the mark of the byte order is " + one + "; expected 1");
        }
    }

    boolean isBinary() {
        return binary;
    }

    /** The name of the next section, without its $; empty at the end of the file. Text between sections is skipped. */
    String nextSection() {
        section = "";
        while (section.isEmpty() && skipSpace()) {
            String line = line();
            section = line.startsWith("$") ? line.substring(1) : "";
        }
        return section;
    }

    void endSection() {
        String found = word();
        if (!found.equals("$End" + section)) {
            throw fault("found " + quote(found) + "; expected $End" + section + ", as the section's counts say");
        }
    }

    void skipSection() {
        String end = "$End" + section;
        while (at < bytes.length) {
            if (bytes[at++] == '$' && at + end.length() - 1 <= bytes.length) {
                if (new String(bytes, at - 1, end.length(), StandardCharsets.UTF_8).equals(end)) {
                    line();
                    return;
                }
            }
        }
        throw cutShort();
    }

    /** The rest of the line, without the space around it. Names are UTF-8, or else Latin-1. */
    String line() {
        int from = at;
        while (at < bytes.length && bytes[at] != '\n' && (bytes[at] != '\r' || isAt(at + 1, '\n'))) {
            at++;
        }
        boolean unicode = Utf8.isWellFormed(bytes, from, at - from);
        String line =
                new String(bytes, from, at - from, unicode ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
        at = Math.min(at + 1, bytes.length);
        return line.strip();
    }

    String word() {
        int from = pass();
        return new String(bytes, from, at - from, StandardCharsets.ISO_8859_1);
    }

    /** A whole number that is text even in a binary file. */
    long whole() {
        int from = pass();
        int first = bytes[from] == '-' || bytes[from] == '+' ? from + 1 : from;
        boolean digits = first < at && at - first <= 18;
        long value = 0;
        for (int k = first; digits && k < at; k++) {
            digits = bytes[k] >= '0' && bytes[k] <= '9';
            value = 10 * value + bytes[k] - '0';
        }
        if (!digits) {
            at = from;
            throw fault("found " + quote(word()) + "; expected a whole number");
        }
        return bytes[from] == '-' ? -value : value;
    }

    int integer() {
        return binary ? buffer.getInt(take(4)) : within(whole(), -Integer.MAX_VALUE, Integer.MAX_VALUE, "a tag");
    }

    long size() {
        return !binary ? whole() : sizeBytes == 4 ? buffer.getInt(take(4)) : buffer.getLong(take(8));
    }

    double real() {
        if (binary) {
            return buffer.getDouble(take(8));
        }
        String word = word();
        try {
            // Fortran writes its exponents with a D. Java would take a last letter as a type.
            if (word.charAt(word.length() - 1) <= '9') {
                // Java's own parser is several times slower on 17 digits.
                return NumberInput.parseDouble(word.replace('D', 'e').replace('d', 'e'), true);
            }
        } catch (NumberFormatException e) {
            throw fault("found " + quote(word) + "; expected a number");
        }
        throw fault("found " + quote(word) + "; expected a finite number");
    }

    /** A count of things that are still to come, each of which takes two bytes at least. */
    int count(long value, String things) {
        if (value < 0 || value > (bytes.length - at) / 2) {
            throw fault("the count of " + things + " is " + value + ", but only " + (bytes.length - at)
                    + " bytes follow; expected a whole file, not one that is cut short");
        }
        return (int) value;
    }

    int within(long value, int least, int most, String what) {
        if (value < least || value > most) {
            throw fault(what + " is " + value + "; expected " + least + " to " + most);
        }
        return (int) value;
    }

    InputException fault(String what) {
        int line = 1;
        for (int k = 0; !binary && k < at - 1; k++) {
            line += bytes[k] == '\n' ? 1 : 0;
        }
        return new InputException(source + ", " + (binary ? "byte " + at : "line " + line)
                + (section.isEmpty() ? "" : ", in " + quote("$" + section)) + ": " + what);
    }

    static String quote(String text) {
        return '"' + CharMatcher.javaIsoControl().replaceFrom(Ascii.truncate(text, 40, "..."), ' ') + '"';
    }

    /** Moves past the next word, and gives its start. */
    private int pass() {
        if (!skipSpace()) {
            throw cutShort();
        }
        int from = at;
        while (at < bytes.length && (bytes[at] & 0xff) > ' ') {
            at++;
        }
        return from;
    }

    private boolean skipSpace() {
        while (at < bytes.length && (bytes[at] & 0xff) <= ' ') {
            at++;
        }
        return at < bytes.length;
    }

    private boolean isAt(int place, char character) {
        return place < bytes.length && bytes[place] == character;
    }

    private int take(int length) {
        if (length > bytes.length - at) {
            throw cutShort();
        }
        at += length;
        return at - length;
    }

    private InputException cutShort() {
        return fault("the file ends before its section does; expected a whole file, not one that is cut short");
    }
}
