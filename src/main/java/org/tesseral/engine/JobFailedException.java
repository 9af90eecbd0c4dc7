package org.tesseral.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tesseral.io.Failures;

/** A job that stopped through no fault of its input. The message is complete, and is shown as it stands. */
public final class JobFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public JobFailedException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The failure and its causes, from the outermost in. */
    static List<Throwable> chain(Throwable failure) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = failure; link != null && !chain.contains(link); link = link.getCause()) {
            chain.add(link);
        }
        return chain;
    }

    /** The innermost cause, in one line. */
    public static String reason(Throwable failure) {
        List<Throwable> chain = chain(failure);
        Throwable root = chain.get(chain.size() - 1);
        if (root instanceof IOException io) {
            return Failures.describe(io);
        }
        if (root instanceof OutOfMemoryError) {
            return "a task ran out of memory; give it more heap or run fewer tasks at once";
        }
        String message = root.getMessage();
        return message == null ? root.toString() : message.lines().findFirst().orElse("");
    }
}
