package org.tesseral.result;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tesseral.table.Column;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Messages;

/**
 * What a series or a job of regional means adds to the details of its result. The rows of a date follow one another.
 *
 * @param dates in ISO 8601, in order; null for one model
 * @param regions the names of the regions, in the order of each date's rows; null where the rows are nodes or points
 */
public record SeriesLayout(
        @Nullable List<String> dates, @Nullable List<String> regions) {
    public static final String TIME = "time";
    public static final String REGION = "region";

    public static SeriesLayout of(Metadata metadata) {
        return metadata.details(SeriesLayout.class);
    }

    /** Empty for one model. */
    public List<Instant> times() {
        return dates == null ? List.of() : dates.stream().map(Instant::parse).toList();
    }

    /** Lines for a summary. */
    public List<Map.Entry<String, String>> heading() {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        if (dates != null) {
            lines.add(Map.entry(
                    "Dates",
                    Messages.count(dates.size()) + ", from " + dates.get(0) + " to " + dates.get(dates.size() - 1)));
        }
        if (regions != null) {
            lines.add(Map.entry("Regions", Messages.count(regions.size())));
        }
        return lines;
    }

    /** Another job's metadata with these details too, and with other columns. */
    public Metadata extend(Metadata inner, List<Column> columns) {
        JsonObject details = inner.details().deepCopy();
        Json.GSON.toJsonTree(this).getAsJsonObject().entrySet().stream()
                .filter(entry -> !entry.getValue().isJsonNull())
                .forEach(entry -> details.add(entry.getKey(), entry.getValue()));
        return new Metadata(
                inner.formatVersion(),
                inner.version(),
                inner.command(),
                inner.kernel(),
                inner.options(),
                inner.model(),
                inner.inputs(),
                details,
                List.of(new TableSchema(TableSchema.MAIN, columns)),
                inner.notes());
    }
}
