package org.tesseral.spark.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.options.Option;
import org.tesseral.options.Options;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Refusal;

/** The texts that Spark hands a source. PySpark passes {@code None} as a null, and any other value as Python prints it. */
final class SourceOptions {
    /** A text without escapes, a number, or one of NumPy's numbers; and what follows it in a list or a tuple. */
    private static final Pattern ITEM =
            Pattern.compile("\\G(?:'([^'\\\\]*)'|([-+.\\de]+)|np\\.(?:float|int)\\d+\\(([-+.\\de]+)\\))(?:, |,?$)");

    private final Map<String, String> texts = new TreeMap<>();

    /** Refuses the uses of a source that a job cannot serve. */
    SourceOptions(Map<String, String> given) {
        texts.putAll(given);
        texts.values().removeIf(text -> text == null);
        // Spark 4 adds this to the options of a table in a catalogue.
        if (texts.containsKey("provider") || texts.keySet().stream().anyMatch(key -> key.startsWith("option."))) {
            throw notForACatalogue();
        }
        if (texts.containsKey("path") || texts.containsKey("paths")) {
            throw Refusal.UNSUPPORTED.of(
                    "tesseral computes a table from its options, and takes no path; give a job's file as {--input},"
                            + " and read or write a stored result as parquet");
        }
    }

    /** Each mention of such a table would prepare the job again, so one whose input had gone could not even be dropped. */
    static BadInputException notForACatalogue() {
        return Refusal.UNSUPPORTED.of(
                "a job cannot be kept in a catalogue; write CREATE TEMPORARY VIEW ... USING tesseral, and store"
                        + " its rows with CREATE TABLE ... AS SELECT");
    }

    /** An option of the source itself. */
    Optional<String> take(String name) {
        return Optional.ofNullable(texts.remove(name));
    }

    /** Those that have not been taken, as options of a job. */
    Options givenTo(Options job) {
        Options all = job;
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            Option.Kind kind = job.named(entry.getKey()).map(Option::kind).orElse(Option.Kind.VALUE);
            String text = items(entry.getValue())
                    .map(items -> String.join(kind == Option.Kind.PATHS ? Option.SEPARATOR : ",", items))
                    .orElse(entry.getValue());
            all = all.with(entry.getKey(), text);
        }
        return all;
    }

    /** Of a Python list or tuple. A NumPy array is none, since it is printed with digits and items left out. */
    private static Optional<List<String>> items(String text) {
        if (!text.matches("\\[.+]|\\(.+\\)")) {
            return Optional.empty();
        }
        String inside = text.substring(1, text.length() - 1);
        List<String> items = new ArrayList<>();
        int end = 0;
        for (Matcher item = ITEM.matcher(inside); item.find(); end = item.end()) {
            items.add(item.group(item.start(1) >= 0 ? 1 : item.start(2) >= 0 ? 2 : 3));
        }
        return end == inside.length() ? Optional.of(items) : Optional.empty();
    }
}
