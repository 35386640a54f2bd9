package org.mortl.api;

/** The input was acceptable but the job failed: a tolerance out of reach, say, or a full disk. */
public final class ComputationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Reports a failure, with a message for the user. */
    public ComputationException(String message) {
        super(message);
    }

    /** Reports a failure caused by another error. */
    public ComputationException(String message, Throwable cause) {
        super(message, cause);
    }
}
