package org.tesseral.options;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;

/**
 * One option: its name, value, default, check and help. The commands, job files, help, completion, metadata, the library
 * and Spark SQL all take it from here.
 *
 * @param name without the dashes
 * @param label stands for the value in the help, such as {@code LENGTH}
 * @param parser checks the text and gives the value, whose {@code equals} decides whether a job may be resumed
 * @param choices what the shell offers
 * @param condition under which it matters; empty if it matters to every job that accepts it
 */
public record Option<T>(
        String name,
        String label,
        String help,
        Kind kind,
        Function<String, T> parser,
        Optional<String> defaultText,
        List<String> choices,
        Optional<Condition> condition)
        implements Message.Part {

    /** How the option is given, and how two of its values are compared. */
    public enum Kind {
        VALUE,
        /** Takes no value on the command line. */
        FLAG,
        /** Names an input, which is compared by the checksum that its job records. */
        PATH,
        /** The same, given any number of times. */
        PATHS,
        /** Names a file that is read at once, and whose checksum {@link Options#checksums} gives. */
        FILE
    }

    /**
     * When an option has an effect.
     *
     * @param phrase completes the sentence "it matters only …"
     */
    public record Condition(Message phrase, Predicate<Usage> holds) {}

    /** Separates the texts of an option that was given several times. */
    public static final String SEPARATOR = "\n";

    public static <T> Option<T> of(String name, String label, String help, Function<String, T> parser) {
        return of(name, label, help, Kind.VALUE, parser);
    }

    public static Option<Boolean> flag(String name, String help) {
        return of(name, "", help, Kind.FLAG, Option::truth).withDefault("false");
    }

    public static <E extends Enum<E>> Option<E> choice(String name, String label, String help, List<E> choices) {
        return of(name, label, help, text -> Spelling.choice(Message.option(name), text, choices))
                .withChoices(choices.stream().map(Names::of).toList());
    }

    public static Option<String> path(String name, String label, String help) {
        return of(name, label, help, Kind.PATH, Function.identity());
    }

    public static Option<List<String>> paths(String name, String label, String help) {
        return of(name, label, help, Kind.PATHS, text -> List.of(text.split(SEPARATOR, -1)));
    }

    public static <T> Option<T> file(String name, String help, Function<String, T> reader) {
        return of(name, "FILE", help, Kind.FILE, reader);
    }

    private static <T> Option<T> of(String name, String label, String help, Kind kind, Function<String, T> parser) {
        return new Option<>(name, label, help, kind, parser, Optional.empty(), List.of(), Optional.empty());
    }

    /** With a default that depends on nothing else. The help states it, and results record it. */
    public Option<T> withDefault(String text) {
        return new Option<>(name, label, help, kind, parser, Optional.of(text), choices, condition);
    }

    public Option<T> withChoices(List<String> names) {
        return new Option<>(name, label, help, kind, parser, defaultText, List.copyOf(names), condition);
    }

    /** With a {@link Condition}. A job that is given the option, and for which that does not hold, warns about it. */
    public Option<T> mattersOnly(Message phrase, Predicate<Usage> holds) {
        return new Option<>(
                name, label, help, kind, parser, defaultText, choices, Optional.of(new Condition(phrase, holds)));
    }

    /** That warning. A reader gives it itself where only the content of a file shows that the option was not needed. */
    public Note unused(Message phrase) {
        return Note.warning("unused-option", "%s has no effect on this job; it matters only %s.", this, phrase);
    }

    /** The value of a text; a refusal names this option. */
    public T parse(String text) {
        return naming(() -> parser.apply(text));
    }

    /** Runs a check of this option's value, and names the option in its refusal. */
    public <R> R naming(Supplier<R> check) {
        try {
            return check.get();
        } catch (BadInputException e) {
            throw e.message().startsWithOption(name) ? e : e.code().of(e, "%s: %s", this, e);
        }
    }

    /** As an argument of a message, an option is spelled by the front end that shows it. */
    @Override
    public Message message() {
        return Message.option(name);
    }

    /** As it is typed on the command line. */
    @Override
    public String toString() {
        return "--" + name;
    }

    private static boolean truth(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "" -> true;
            case "false" -> false;
            default -> throw Refusal.BAD_VALUE.of("%s is neither true nor false", Messages.quote(text));
        };
    }
}
