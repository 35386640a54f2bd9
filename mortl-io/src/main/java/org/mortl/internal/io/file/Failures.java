package org.mortl.internal.io.file;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts the operating system's errors into words. */
public final class Failures {
    private Failures() {}

    static String reason(IOException error) {
        if (error instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (error instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (error instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is in the way";
        }
        String reason = error instanceof FileSystemException system ? system.getReason() : error.getMessage();
        return reason == null ? error.getClass().getSimpleName() : reason;
    }

    /** The start of a user's text, in quotes and safe to print on one line. */
    public static String quote(String text) {
        String start = Ascii.truncate(text, 60, "...");
        return '"' + CharMatcher.javaIsoControl().replaceFrom(start, ' ') + '"';
    }
}
