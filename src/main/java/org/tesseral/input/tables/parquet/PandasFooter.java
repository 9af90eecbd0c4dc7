package org.tesseral.input.tables.parquet;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What pandas stores only in the footer of a Parquet file, and not in its columns.
 *
 * @param counts the type, such as timedelta64[s], of each column that is stored as bare whole numbers
 */
record PandasFooter(Optional<RangeIndex> index, Map<String, String> counts) {
    private static final PandasFooter NONE = new PandasFooter(Optional.empty(), Map.of());

    /** A named index of evenly spaced integers. pandas turns a column into one when set_index is called on it. */
    record RangeIndex(String name, long start, long stop, long step) {
        /**
         * Whether the index has this length. In a partitioned table, each file repeats the index of the whole table.
         */
        boolean spans(long rows) {
            return step != 0 && rows == Math.max(0, -Math.floorDiv(start - stop, step));
        }

        long at(long row) {
            return start + row * step;
        }
    }

    static PandasFooter of(@Nullable String json) {
        try {
            return json == null ? NONE : parse(JsonParser.parseString(json).getAsJsonObject());
        } catch (RuntimeException anotherForm) {
            // The columns themselves can be read without this metadata.
            return NONE;
        }
    }

    private static PandasFooter parse(JsonObject footer) {
        Optional<RangeIndex> index = Optional.empty();
        for (JsonElement level : footer.getAsJsonArray("index_columns")) {
            if (level instanceof JsonObject range
                    && text(range, "kind").equals("range")
                    && !text(range, "name").isEmpty()) {
                index = Optional.of(new RangeIndex(
                        text(range, "name"),
                        range.get("start").getAsLong(),
                        range.get("stop").getAsLong(),
                        range.get("step").getAsLong()));
            }
        }
        Map<String, String> counts = new HashMap<>();
        for (JsonElement entry : footer.getAsJsonArray("columns")) {
            if (entry instanceof JsonObject column
                    && text(column, "numpy_type").matches("(timedelta64|duration|period)\\[.*")) {
                counts.put(text(column, "field_name"), text(column, "numpy_type"));
            }
        }
        return new PandasFooter(index, counts);
    }

    private static String text(JsonObject object, String key) {
        JsonElement value = object.get(key);
        return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
    }
}
