package org.tesseral.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tesseral.engine.JobTypes;
import org.tesseral.engine.Sizing;
import org.tesseral.io.Location;
import org.tesseral.model.processing.Filters;
import org.tesseral.options.Option;
import org.tesseral.result.Metadata;
import org.tesseral.result.ModelFacts;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Messages;
import org.tesseral.text.Names;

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
        lines.add(line("Rows", bound + Messages.count(sizing.estimate().rows())));
        lines.add(line("Bytes", "about " + Messages.bytes(sizing.estimate().storedBytes()) + " on disk"));
        lines.add(line("Memory", "about " + Messages.bytes(sizing.heapBytes()) + " of heap in each executor"));
        lines.add(line(
                "Tasks", Messages.count(sizing.tasks()) + ", each on " + Messages.count(sizing.threads(), "thread")));
        addNotes(metadata, lines);
        lines.add("This was a dry run: nothing was computed or written.");
        return lines;
    }

    /** The summary after a job, which took this time. The time is empty if an earlier run had finished the job. */
    static List<String> summary(StoredResult result, Optional<String> time) {
        List<String> lines = heading(result.metadata());
        addAll(JobTypes.of(result).outcome().apply(result), lines);
        for (TableSchema table : result.metadata().tables()) {
            Location folder = result.directory().child(table.name());
            lines.add(
                    time.isPresent()
                            ? line("Wrote", size(result, table) + " to " + folder)
                            : line("Kept", size(result, table) + " in " + folder));
        }
        time.ifPresent(text ->
                lines.add(line("Time", text + ", on the " + result.metadata().kernel() + " kernel")));
        addNotes(result.metadata(), lines);
        if (time.isEmpty()) {
            lines.add("This job was finished already: nothing was computed.");
        }
        return lines;
    }

    static List<String> info(StoredResult result) {
        Metadata metadata = result.metadata();
        ModelFacts model = metadata.model();
        List<String> lines = new ArrayList<>();
        lines.add(line(
                "Result",
                metadata.command() + ", by Tesseral " + metadata.version() + " on the " + metadata.kernel()
                        + " kernel"));
        lines.addAll(heading(metadata));
        lines.add(line(
                "Body",
                model.body() + ", GM " + model.gm() + " m^3/s^2, radius " + Messages.plain(model.radius()) + " m"));
        lines.add(line("Checksum", model.checksum()));
        lines.add(line(
                "Options",
                metadata.options().entrySet().stream()
                        .filter(option -> !option.getValue().equals("false"))
                        .map(option -> "--" + option.getKey()
                                + (option.getValue().equals("true")
                                        ? ""
                                        : " "
                                                + option.getValue()
                                                        .replace(Option.SEPARATOR, " --" + option.getKey() + " ")))
                        .collect(Collectors.joining(" "))));
        result.totals().counts().forEach((name, total) -> lines.add(line("Count", name + " " + Messages.count(total))));
        for (TableSchema table : metadata.tables()) {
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

    /** Reads every byte of a result, and says so if none is damaged. */
    static String checked(StoredResult result) throws IOException {
        result.check();
        return line(
                "Checked",
                Messages.count(result.totals().parts().size(), "file")
                        + (result.hasChecksums()
                                ? ", every byte as it was written"
                                : ", all readable; format 1 has no checksums, so a changed value would not show"));
    }

    private static List<String> heading(Metadata metadata) {
        ModelFacts model = metadata.model();
        List<String> lines = new ArrayList<>();
        String tides = model.tideSystem().equals("unknown") ? "tide system not stated" : model.tideSystem();
        String filters = Filters.describe(metadata.options()).stream()
                .map(filter -> ", " + filter)
                .collect(Collectors.joining());
        lines.add(line("Model", model.name() + " to degree " + model.degree() + ", " + tides + filters));
        addAll(JobTypes.named(metadata.command()).heading().apply(metadata), lines);
        return lines;
    }

    private static void addAll(List<Map.Entry<String, String>> texts, List<String> lines) {
        texts.forEach(text -> lines.add(line(text.getKey(), text.getValue())));
    }

    private static void addNotes(Metadata metadata, List<String> lines) {
        metadata.notes().forEach(note -> lines.add(line(note.label(), note.toString())));
    }

    private static String size(StoredResult result, TableSchema table) {
        var parts = result.totals().partsOf(table.name());
        long bytes = parts.stream().mapToLong(part -> part.bytes()).sum();
        return Messages.count(result.totals().rows(table.name()), "row") + " (" + Messages.bytes(bytes) + " in "
                + Messages.count(parts.size(), "file") + ")";
    }
}
