package org.mortl.api;

/** Bad input, refused before the long work. The message names the file or key, the value found and what would do. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Refuses input, with a message for the user. */
    public InputException(String message) {
        super(message);
    }

    /** Refuses input because of another error. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
