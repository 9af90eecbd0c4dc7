package org.tesseral.engine;

import com.google.gson.JsonElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Quantity;
import org.tesseral.job.Job;
import org.tesseral.options.Options;
import org.tesseral.options.Usage;
import org.tesseral.result.Metadata;
import org.tesseral.table.Column;
import org.tesseral.text.Note;

/** Warns about the options that a job was given and does not use. Every front end gets a job's metadata from here. */
public final class UnusedOptions {
    private UnusedOptions() {}

    /** A job's metadata, with those warnings among its notes. */
    public static Metadata notedIn(Job<?> job, Options options) {
        Metadata metadata = job.metadata();
        Set<String> columns = metadata.tables().stream()
                .flatMap(table -> table.columns().stream())
                .filter(column -> !column.carried())
                .map(Column::name)
                .collect(Collectors.toSet());
        Map<String, List<String>> details = new HashMap<>();
        metadata.details().asMap().forEach((key, value) -> details.put(key, texts(value)));
        return metadata.withNotes(new Usage(options, columns, details).unusedOptions());
    }

    /** The warnings for quantities that are evaluated at a program's own positions, with no job. */
    public static List<Note> of(FieldSpec spec, Options options) {
        Set<String> columns = spec.quantities().stream().map(Quantity::column).collect(Collectors.toSet());
        return new Usage(options, columns, Map.of()).unusedOptions();
    }

    private static List<String> texts(JsonElement value) {
        return (value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value))
                .stream()
                        .filter(JsonElement::isJsonPrimitive)
                        .map(JsonElement::getAsString)
                        .toList();
    }
}
