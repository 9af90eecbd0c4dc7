package org.tesseral.text;

import com.google.errorprone.annotations.FormatMethod;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Words for the user, kept as a template and its arguments until a front end shows them. The commands, the library and
 * SQL each spell an option in their own way. An argument, such as a file's name, is always shown as it is.
 *
 * @param template our own words, in which {@code %s} stands for the next argument and {@code {--name}} for an option
 */
public record Message(String template, List<String> arguments) implements Serializable {
    public static final Message EMPTY = new Message("", List.of());

    private static final Pattern PLACEHOLDER = Pattern.compile("%%|%[-+,.0-9]*[a-z]|\\{--([a-z0-9-]+)}");

    /** An argument that is a message itself, such as an option or another refusal. */
    public interface Part {
        Message message();
    }

    public Message {
        arguments = List.copyOf(arguments);
    }

    /** A message or a {@link Part} among the arguments is nested whole. Others are formatted as by {@code printf}. */
    @FormatMethod
    public static Message of(String template, @Nullable Object... arguments) {
        Iterator<@Nullable Object> remaining = Arrays.asList(arguments).iterator();
        List<String> texts = new ArrayList<>();
        String flat = PLACEHOLDER.matcher(template).replaceAll(found -> {
            if (found.group(1) != null || found.group().equals("%%")) {
                return found.group();
            }
            Message nested = nested(found.group(), remaining.next());
            texts.addAll(nested.arguments);
            return Matcher.quoteReplacement(nested.template);
        });
        return new Message(flat, texts);
    }

    /** The option of this name, which has no dashes before it. */
    public static Message option(String name) {
        return new Message("{--" + name + "}", List.of());
    }

    /** Items of any kind that {@link #of} takes as arguments, with a separator between them. */
    public static Message join(String separator, List<?> items) {
        List<Message> all = items.stream().map(item -> nested("%s", item)).toList();
        return new Message(
                all.stream().map(Message::template).collect(Collectors.joining(separator)),
                all.stream().flatMap(item -> item.arguments.stream()).toList());
    }

    /** The text, with each option spelled by a function of its name. */
    public String render(UnaryOperator<String> spelling) {
        Iterator<String> remaining = arguments.iterator();
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) != null
                                ? spelling.apply(found.group(1))
                                : found.group().equals("%%") ? "%" : remaining.next()));
    }

    /** Whether the first word is an option. */
    public boolean startsWithOption() {
        return template.startsWith("{--");
    }

    /** Whether this option is the first word. */
    public boolean startsWithOption(String name) {
        return template.startsWith(option(name).template);
    }

    /** The text as the commands print it. */
    @Override
    public String toString() {
        return render(name -> "--" + name);
    }

    private static Message nested(String format, @Nullable Object argument) {
        if (argument instanceof Part part) {
            return part.message();
        }
        return argument instanceof Message message
                ? message
                : new Message("%s", List.of(String.format(Locale.ROOT, format, argument)));
    }
}
