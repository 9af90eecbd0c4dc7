package org.tesseral.text;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user should know about a result.
 *
 * @param code names the kind of note, such as {@code omitted-force}. Programs rely on it, so it never changes, and
 *     docs/notes.md lists them all.
 */
public record Note(String code, Level level, Message message) implements Serializable {
    /** A warning is about something that changes the answer by more than the accuracy that was asked for. */
    public enum Level {
        NOTE,
        WARNING
    }

    @FormatMethod
    public static Note of(String code, @FormatString String template, @Nullable Object... arguments) {
        return new Note(code, Level.NOTE, Message.of(template, arguments));
    }

    @FormatMethod
    public static Note warning(String code, @FormatString String template, @Nullable Object... arguments) {
        return new Note(code, Level.WARNING, Message.of(template, arguments));
    }

    /** The same note about something else: each argument that equals the first text is replaced by the second. */
    public Note withArgument(String from, String to) {
        List<String> arguments = message.arguments().stream()
                .map(text -> text.equals(from) ? to : text)
                .toList();
        return new Note(code, level, new Message(message.template(), arguments));
    }

    /** The word that the commands print before the text. */
    public String label() {
        return level == Level.WARNING ? "Warning" : "Note";
    }

    /** The text as the commands print it. */
    @Override
    public String toString() {
        return message.toString();
    }
}
