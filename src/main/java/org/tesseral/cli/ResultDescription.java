package org.tesseral.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tesseral.model.Names;
import org.tesseral.spark.Sizing;
import org.tesseral.store.Column;
import org.tesseral.store.GridLayout;
import org.tesseral.store.Metadata;
import org.tesseral.store.ModelFacts;
import org.tesseral.store.Result;
import org.tesseral.store.Table;

/** Results in words: before a job, after it, and for {@code info}. */
final class ResultDescription {
    private ResultDescription() {}

    /** A line of a summary. */
    static String line(String label, String text) {
        return String.format(Locale.ROOT, "%-9s %s", label + ":", text);
    }

    static List<String> dryRun(Metadata metadata, Sizing sizing) {
        List<String> lines = heading(metadata);
        String bound = sizing.estimate().exact() ? "" : "at most ";
        lines.add(line("Rows", bound + count(sizing.estimate().rows())));
        lines.add(line("Bytes", "about " + Sizing.format(sizing.estimate().storedBytes()) + " on disk"));
        lines.add(line("Memory", "about " + Sizing.format(sizing.heapBytes()) + " of heap in each executor"));
        lines.add(line("Tasks", count(sizing.tasks()) + ", each on " + plural(sizing.threads(), "thread")));
        addNotes(metadata, lines);
        lines.add("This was a dry run: nothing was computed or written.");
        return lines;
    }

    static List<String> summary(Result result, List<String> own, String time) {
        List<String> lines = heading(result.metadata());
        lines.addAll(own);
        for (Table table : result.metadata().tables()) {
            lines.add(line(
                    "Wrote", size(result, table) + " to " + result.directory().child(table.name())));
        }
        lines.add(line("Time", time + ", on the " + result.metadata().kernel() + " kernel"));
        addNotes(result.metadata(), lines);
        return lines;
    }

    static List<String> info(Result result) {
        Metadata metadata = result.metadata();
        ModelFacts model = metadata.model();
        List<String> lines = new ArrayList<>();
        lines.add(line(
                "Result",
                metadata.command() + ", by Tesseral " + metadata.version() + " on the " + metadata.kernel()
                        + " kernel"));
        lines.addAll(heading(metadata));
        lines.add(
                line("Body", model.body() + ", GM " + model.gm() + " m^3/s^2, radius " + plain(model.radius()) + " m"));
        lines.add(line("Checksum", model.checksum()));
        lines.add(line(
                "Options",
                metadata.options().entrySet().stream()
                        .filter(option -> !option.getValue().equals("false"))
                        .map(option -> "--" + option.getKey()
                                + (option.getValue().equals("true") ? "" : " " + option.getValue()))
                        .collect(Collectors.joining(" "))));
        result.totals().counts().forEach((name, total) -> lines.add(line("Count", name + " " + count(total))));
        for (Table table : metadata.tables()) {
            lines.add(line("Table", (table.name().isEmpty() ? "" : table.name() + ", ") + size(result, table)));
            for (Column column : table.columns()) {
                lines.add(String.format(
                                Locale.ROOT, "  %-26s %-10s %s", column.name(), Names.of(column.type()), column.unit())
                        .stripTrailing());
            }
        }
        addNotes(metadata, lines);
        return lines;
    }

    private static List<String> heading(Metadata metadata) {
        ModelFacts model = metadata.model();
        List<String> lines = new ArrayList<>();
        String tides = model.tideSystem().equals("unknown") ? "tide system not stated" : model.tideSystem();
        lines.add(line("Model", model.name() + " to degree " + model.degree() + ", " + tides));
        if (metadata.command().equals("grid")) {
            GridLayout grid = metadata.details(GridLayout.class);
            lines.add(line(
                    "Grid",
                    count(grid.latitudes()) + " x " + count(grid.longitudes()) + " " + grid.registration() + "s, "
                            + plain(grid.step()) + " deg apart, " + plain(grid.height()) + " m above the "
                            + grid.surface() + "; reference " + grid.reference()));
        }
        return lines;
    }

    private static void addNotes(Metadata metadata, List<String> lines) {
        metadata.notes().forEach(note -> lines.add(line("Note", note)));
    }

    private static String size(Result result, Table table) {
        var parts = result.totals().partsOf(table.name());
        long bytes = parts.stream().mapToLong(part -> part.bytes()).sum();
        return plural(result.totals().rows(table.name()), "row") + " (" + Sizing.format(bytes) + " in "
                + plural(parts.size(), "file") + ")";
    }

    private static String plural(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    private static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static String plain(double value) {
        return new BigDecimal(value, new MathContext(9)).stripTrailingZeros().toPlainString();
    }
}
