package org.tesseral.input.models.formats;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.io.Lines;
import org.tesseral.model.TideSystem;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;

/** The keys and values of a header. A value is checked only when it is used, because free text can look like a key. */
final class HeaderValues {
    private static final int MOST_KEYS = 10_000;
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d++(?:[.,]\\d++|\\.)?|\\.\\d++)(?:[eEdD][+-]?\\d++)?)(?:[\\s,;\"].*)?");

    private static final Pattern RECIPROCAL = Pattern.compile("1 ?/ ?(\\d++\\.?\\d*+)");

    private final Lines lines;
    private final Map<String, Value> values = new HashMap<>();

    HeaderValues(Lines lines) {
        this.lines = lines;
    }

    /** Keeps a value from the current line, in place of an earlier one. */
    void put(String key, String text) {
        if (values.size() >= MOST_KEYS) {
            throw lines.error("the header has more than %s entries; is its closing line missing?", MOST_KEYS);
        }
        values.put(key.toLowerCase(Locale.ROOT), new Value(text, lines.lineNumber()));
    }

    void clear() {
        values.clear();
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key))
                .map(value -> Messages.printable(value.text()).replaceAll("(?<![,;\"\\s])[,;\"\\s]+$", ""))
                .filter(text -> !text.isEmpty());
    }

    /** The value's letters in lower case, so that tide_free and Tide-Free are one; empty without the key. */
    String letters(String key) {
        return text(key).orElse("").toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }

    OptionalDouble number(String key) {
        Value value = values.get(key);
        if (value == null) {
            return OptionalDouble.empty();
        }
        Matcher match = NUMBER.matcher(value.text());
        if (match.matches()) {
            double number = Double.parseDouble(match.group(1).replace(',', '.').replaceAll("[dD]", "e"));
            if (Double.isFinite(number)) {
                return OptionalDouble.of(number);
            }
        }
        throw invalid(key, "a number");
    }

    /** A number that may be written as a reciprocal, such as 1/298.257. */
    OptionalDouble fraction(String key) {
        Matcher reciprocal = RECIPROCAL.matcher(text(key).orElse(""));
        return reciprocal.matches() ? OptionalDouble.of(1 / Double.parseDouble(reciprocal.group(1))) : number(key);
    }

    OptionalInt integer(String key) {
        OptionalDouble number = number(key);
        if (number.isEmpty()) {
            return OptionalInt.empty();
        }
        int whole = (int) number.getAsDouble();
        if (whole < 0 || whole != number.getAsDouble()) {
            throw invalid(key, "a whole number");
        }
        return OptionalInt.of(whole);
    }

    /** The tide system that a key names, in ICGEM's words or in GRACE's. Other words than "unknown" get a warning. */
    TideSystem tideSystem(String key, Collector collector) {
        String words = letters(key);
        if (words.startsWith("tidefree") || words.contains("exclusive")) {
            return TideSystem.TIDE_FREE;
        } else if (words.startsWith("zerotide") || words.contains("inclusive")) {
            return TideSystem.ZERO_TIDE;
        } else if (words.startsWith("meantide")) {
            return TideSystem.MEAN_TIDE;
        }
        warnUnless(key, "|(unknown|not|none|na).*", collector);
        return TideSystem.UNKNOWN;
    }

    /** Warns of a value whose {@link #letters} do not match a pattern of those that are understood. */
    void warnUnless(String key, String understood, Collector collector) {
        if (!letters(key).matches(understood)) {
            collector.warnOfUnused(
                    "has the %s %s, which is not understood and is ignored",
                    key, Messages.quote(text(key).orElse("")));
        }
    }

    /** The header of a gravity model whose name, GM and radius are the values of these keys. */
    ModelFile.Header header(String name, Reading reading, String gm, String radius, TideSystem tideSystem) {
        return new ModelFile.Header(
                text(name).orElse(reading.defaultName()),
                number(gm),
                number(radius),
                tideSystem,
                ModelFile.Content.GRAVITY);
    }

    BadInputException invalid(String key, String expected) {
        Value value = values.getOrDefault(key, new Value("", lines.lineNumber()));
        return Messages.atLine(
                lines.file(),
                value.line(),
                "%s should be %s, but is %s; correct the header",
                key,
                expected,
                Messages.quote(value.text()));
    }

    private record Value(String text, long line) {}
}
