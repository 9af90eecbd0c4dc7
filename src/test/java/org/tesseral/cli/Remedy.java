package org.tesseral.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.Result;
import org.tesseral.Run;
import org.tesseral.Table;

/**
 * A command that provokes a message, and what must come of following the message's advice.
 *
 * @param command a job and its options, of which a later one replaces an earlier; {@code @name} is a file of the test
 * @param printed words of the message, which must be gone afterwards
 * @param change the options to give, then "leave out" and those to drop; the printed words, where they say it all
 */
record Remedy(
        String command, String printed, String change, ToDoubleFunction<Table> value, double expected, double bound) {
    private static final Pattern OPTION = Pattern.compile("(--[a-z][a-z0-9-]*)(?: (?!--)([^ ;]+))?");

    static Remedy of(String command, String printed) {
        return new Remedy(command, printed, printed, table -> Double.NaN, 0, 0);
    }

    /** For advice that leaves a value to the user. */
    Remedy by(String options) {
        return new Remedy(command, printed, options, value, expected, bound);
    }

    Remedy gives(String column, double right, double error) {
        return gives(table -> table.doubles(column)[0], right, error);
    }

    Remedy gives(ToDoubleFunction<Table> measure, double right, double error) {
        return new Remedy(command, printed, change, measure, right, error);
    }

    void follow(Path files) throws IOException {
        Map<String, String> options = new LinkedHashMap<>();
        OPTION.matcher(command).results().forEach(option -> options.put(option.group(1), option.group(2)));
        Path results = Files.createTempDirectory(files, "results");
        String before = text(run(options, files, results.resolve("before")));
        assertThat(before).contains(printed);

        for (Matcher option = OPTION.matcher(change); option.find(); ) {
            if (change.lastIndexOf("leave out", option.start()) >= 0) {
                assertThat(options.remove(option.group(1))).isNotNull();
            } else {
                options.put(option.group(1), option.group(2));
            }
        }
        Run after = run(options, files, results.resolve("after"));
        after.succeeded();
        assertThat(text(after)).doesNotContain(printed);
        Result result = Result.open(results.resolve("after").toString());
        Table table = command.startsWith("orbits") ? result.table("summary") : result.table();
        assertThat(value.applyAsDouble(table)).isCloseTo(expected, within(bound));
    }

    private Run run(Map<String, String> options, Path files, Path output) {
        List<Object> words = new ArrayList<>(List.of(command.substring(0, command.indexOf(' ')), "--output", output));
        options.forEach((name, given) -> words.addAll(List.of(name, given.replace("@", files + "/"))));
        return Run.of(words.toArray());
    }

    static String text(Run run) {
        return (run.out() + run.err()).replaceAll("\\s+", " ");
    }

    /** An ICGEM file of degree 2, with more lines for its header, and its rows of degree 2. */
    static String gfc(double gm, double radius, String header, String rows) {
        return """
                product_type gravity_field
                modelname made-up
                earth_gravity_constant %s
                radius %s
                max_degree 2
                %s
                end_of_head
                gfc 0 0 1 0
                gfc 1 0 0 0
                gfc 1 1 0 0
                %s
                """.formatted(gm, radius, header, rows);
    }

    static String rows(double c20, double c22) {
        return "gfc 2 0 %s 0\ngfc 2 1 0 0\ngfc 2 2 %s 0".formatted(c20, c22);
    }

    @Override
    public String toString() {
        return printed;
    }
}
