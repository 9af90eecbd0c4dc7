package org.tesseral.text;

/** A fault in the user's options or files. The message names the cause and the remedy, and is shown as it stands. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
