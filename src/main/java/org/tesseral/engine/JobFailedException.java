package org.tesseral.engine;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tesseral.io.Failures;
import org.tesseral.options.Caller;
import org.tesseral.text.Message;

/** A job that stopped through no fault of its input. The message is complete, and is shown as it stands. */
public final class JobFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Message message;

    @FormatMethod
    public JobFailedException(Throwable cause, String template, Object... arguments) {
        this(Message.of(template, arguments), Message::toString, cause);
    }

    private JobFailedException(Message message, Function<Message, String> spelling, @Nullable Throwable cause) {
        super(spelling.apply(message), cause);
        this.message = message;
    }

    /** The same failure, with its options spelled as the users of another front end write them. */
    JobFailedException spelledFor(Caller caller) {
        return new JobFailedException(message, caller::render, getCause());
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
