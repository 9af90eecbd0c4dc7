package org.tesseral.options;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tesseral.io.Checksums;
import org.tesseral.io.FileSource;
import org.tesseral.io.Location;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;

/** The options that something takes, and the values of those that were given. Each is parsed once, as it is given. */
public final class Options {
    private final List<Option<?>> known;
    private final Map<Option<?>, Given> given;

    private record Given(String text, Object value) {}

    private Options(List<Option<?>> known, Map<Option<?>, Given> given) {
        this.known = known;
        this.given = given;
    }

    /** These options, with none given. */
    public static Options of(List<OptionGroup> groups) {
        List<Option<?>> known = groups.stream()
                .flatMap(group -> group.options().stream())
                .distinct()
                .toList();
        if (known.stream().map(Option::name).distinct().count() < known.size()) {
            throw new IllegalStateException("two options share a name among " + known);
        }
        return new Options(known, Map.of());
    }

    public List<Option<?>> known() {
        return known;
    }

    /** The option of this name, in any letter case and with hyphens, underscores or neither. */
    public Optional<Option<?>> named(String name) {
        return known.stream()
                .filter(option -> plain(option.name()).equals(plain(name)))
                .findFirst();
    }

    public Options with(String name, String text) {
        List<String> names = known.stream().map(Option::name).toList();
        return with(
                named(name)
                        .orElseThrow(() -> Refusal.BAD_VALUE.of(
                                "there is no option %s here.%s", Messages.quote(name), Spelling.hint(name, names))),
                text);
    }

    /** A later value replaces an earlier one, unless the option may be repeated. */
    public Options with(Option<?> option, String text) {
        String whole = option.kind() == Option.Kind.PATHS
                ? text(option).map(earlier -> earlier + Option.SEPARATOR + text).orElse(text)
                : text;
        Map<Option<?>, Given> more = new LinkedHashMap<>(given);
        more.put(option, new Given(whole, option.parse(whole)));
        return new Options(known, more);
    }

    public Options withAll(Map<String, String> texts) {
        Options all = this;
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            all = all.with(entry.getKey(), entry.getValue());
        }
        return all;
    }

    /** With those of another set's values whose options are known here. */
    public Options withValuesOf(Options other) {
        Map<Option<?>, Given> more = new LinkedHashMap<>(given);
        more.putAll(other.given);
        more.keySet().retainAll(known);
        return new Options(known, more);
    }

    /** With an option not given. */
    public Options without(Option<?> option) {
        return without(List.of(option));
    }

    /** With a group's options not given. */
    public Options without(OptionGroup group) {
        return without(group.options());
    }

    private Options without(List<Option<?>> options) {
        Map<Option<?>, Given> fewer = new LinkedHashMap<>(given);
        options.forEach(fewer::remove);
        return new Options(known, fewer);
    }

    /** With a group's options not even known. */
    public Options excluding(OptionGroup group) {
        List<Option<?>> others = known.stream()
                .filter(option -> !group.options().contains(option))
                .toList();
        return new Options(others, without(group).given);
    }

    /** Whether the user gave it. */
    public boolean has(Option<?> option) {
        return given.containsKey(option);
    }

    /** The value that was given, or else the default, if there is one. */
    @SuppressWarnings("unchecked")
    public <T> Optional<T> find(Option<T> option) {
        Given found = given.get(option);
        return found != null
                ? Optional.of((T) found.value())
                : option.defaultText().map(option::parse);
    }

    /** The value of an option that has a default. */
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow();
    }

    /** What the user typed, for a message. */
    public Optional<String> text(Option<?> option) {
        return Optional.ofNullable(given.get(option)).map(Given::text);
    }

    /** What the user typed, by name; {@link #withAll} takes it back. */
    public Map<String, String> texts() {
        Map<String, String> texts = new TreeMap<>();
        given.forEach((option, value) -> texts.put(option.name(), value.text()));
        return texts;
    }

    /** For a result's metadata: each option as it was typed, or its default. */
    public Map<String, String> recorded() {
        Map<String, String> recorded = texts();
        known.forEach(option -> option.defaultText().ifPresent(text -> recorded.putIfAbsent(option.name(), text)));
        return recorded;
    }

    /** Of each {@link Option.Kind#FILE} that was given, by its option's name. */
    public Map<String, String> checksums() throws IOException {
        Map<String, String> checksums = new TreeMap<>();
        for (Map.Entry<Option<?>, Given> entry : given.entrySet()) {
            if (entry.getKey().kind() == Option.Kind.FILE) {
                Location file = FileSource.of(entry.getValue().text()).file();
                checksums.put(entry.getKey().name(), Checksums.ofFiles(List.of(file)));
            }
        }
        return checksums;
    }

    /** How the values differ from those that were {@link #recorded} earlier, in phrases. Spelling does not count. */
    public List<Message> changesFrom(Map<String, String> earlier) {
        List<Message> changes = new ArrayList<>();
        for (Option<?> option : known) {
            Optional<String> before =
                    Optional.ofNullable(earlier.get(option.name())).or(option::defaultText);
            Optional<String> now = text(option).or(option::defaultText);
            if (!before.equals(now) && !(before.isPresent() && now.isPresent() && means(option, before.get()))) {
                changes.add(Message.of(
                        "%s was %s and is now %s", option, before.orElse("not given"), now.orElse("not given")));
            }
        }
        return changes;
    }

    private boolean means(Option<?> option, String text) {
        try {
            return switch (option.kind()) {
                case VALUE, FLAG -> option.parse(text).equals(get(option));
                case PATH, PATHS, FILE -> true;
            };
        } catch (BadInputException noLongerValid) {
            return false;
        }
    }

    private static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }
}
