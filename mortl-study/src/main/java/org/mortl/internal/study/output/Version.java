package org.mortl.internal.study.output;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The release, as the build wrote it into a resource. */
public final class Version {
    /** Such as 0.1.0. */
    public static final String NUMBER = read();

    private Version() {}

    private static String read() {
        try {
            return Resources.toString(Resources.getResource(Version.class, "version.txt"), StandardCharsets.UTF_8)
                    .strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
