package org.mortl.internal.io.table;

import com.google.common.collect.AbstractIterator;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.mortl.internal.io.file.Encodings;
import org.mortl.internal.io.file.InputFile;

/** The lines of a text file in any encoding and with any line ends, read as they are needed. */
final class TextLines {
    private static final int LONGEST_LINE = 1 << 25;
    private static final int SAMPLE_BYTES = 1 << 16;

    private TextLines() {}

    /** A line without the space around it, and its number from 1. */
    record Line(long number, String text) {}

    /** The lines that are not blank; the iterator is good while {@code file} is open. */
    static Iterator<Line> of(InputFile file) {
        Reader reader = new InputStreamReader(file.stream(), Encodings.detect(file.head(SAMPLE_BYTES)));
        return new AbstractIterator<>() {
            private final CharBuffer buffer = CharBuffer.allocate(SAMPLE_BYTES).flip();
            private long number;
            private char previous;

            @Override
            protected @Nullable Line computeNext() {
                try {
                    while (hasMore()) {
                        String text = Encodings.withoutMarks(nextLine()).strip();
                        if (!text.isEmpty()) {
                            return new Line(number, text);
                        }
                    }
                    return endOfData();
                } catch (IOException e) {
                    throw InputFile.unreadable(file.path(), e);
                }
            }

            private String nextLine() throws IOException {
                number++;
                StringBuilder line = new StringBuilder();
                while (hasMore()) {
                    char before = previous;
                    previous = buffer.get();
                    if (previous != '\r' && previous != '\n') {
                        line.append(previous);
                    } else if (previous == '\r' || before != '\r') {
                        break;
                    }
                    if (line.length() > LONGEST_LINE) {
                        throw file.refusal("line " + number + " has over " + LONGEST_LINE + " characters; use .npy");
                    }
                }
                return line.toString();
            }

            private boolean hasMore() throws IOException {
                if (!buffer.hasRemaining()) {
                    reader.read(buffer.clear());
                    buffer.flip();
                }
                return buffer.hasRemaining();
            }
        };
    }
}
