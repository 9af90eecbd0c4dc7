package org.tesseral.options;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.tesseral.io.IoWork;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Note;

/** A front end other than the command line. It shows messages with the options spelled as its users write them. */
public enum Caller {
    JAVA('"'),
    SQL('`');

    private final char quote;

    Caller(char quote) {
        this.quote = quote;
    }

    /** A message's text, in which {@code --tide-system} is {@code option "tide-system"}. */
    public String render(Message message) {
        return message.render(this::spell);
    }

    public List<String> render(List<Note> notes) {
        return notes.stream()
                .map(note -> (note.message().startsWithOption() ? "The " : "") + render(note.message()))
                .toList();
    }

    /** Does some work for this caller. A refusal comes out in this caller's spelling. */
    public <R> R call(IoWork<R> work) {
        try {
            return work.run();
        } catch (BadInputException e) {
            throw new BadInputException(e, this::spell);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String spell(String option) {
        return "option " + quote + option + quote;
    }
}
