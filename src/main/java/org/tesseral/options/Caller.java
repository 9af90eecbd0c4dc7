package org.tesseral.options;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.tesseral.io.IoWork;
import org.tesseral.text.BadInputException;

/** Who gave the options. Messages name an option as on the command line, and are reworded for the other callers. */
public enum Caller {
    JAVA('"'),
    SQL('`');

    /** Spark's and Java's own options stay as they are. */
    private static final Pattern OPTION =
            Pattern.compile("(?<![^ (])--(?!conf |master |jars )([a-z][a-z0-9]*(?:-[a-z0-9]+)*)(?![\\w/=-]|\\.\\w)");

    private final char quote;

    Caller(char quote) {
        this.quote = quote;
    }

    /** {@code --tide-system} becomes {@code option "tide-system"}. */
    public String reword(String message) {
        return OPTION.matcher(message).replaceAll("option " + quote + "$1" + quote);
    }

    public List<String> reword(List<String> notes) {
        return notes.stream()
                .map(note -> note.startsWith("--") ? "The " + reword(note) : reword(note))
                .toList();
    }

    /** Does some work for this caller, and rewords its refusal. */
    public <R> R call(IoWork<R> work) {
        try {
            return work.run();
        } catch (BadInputException e) {
            throw new BadInputException(reword(String.valueOf(e.getMessage())), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
