package org.tesseral.input.tables.columns;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** Units that a table states apart from its headings. They are added to the column names, as in {@code lat [rad]}. */
public final class StatedUnits {
    private static final Pattern YAML_COLUMN =
            Pattern.compile("name: '?([^,'\\n}]++)'?(?:,|\\n)[\\s#]*+unit: '?([^,'\\n}]++)");

    private StatedUnits() {}

    /** The units by heading in the YAML that Astropy writes, above an ECSV table or in a Parquet footer. */
    public static Map<String, String> inYaml(String yaml) {
        Map<String, String> units = new HashMap<>();
        for (Matcher column = YAML_COLUMN.matcher(yaml); column.find(); ) {
            units.put(column.group(1), column.group(2));
        }
        return units;
    }

    /** The units by heading in the JSON of a Spark schema. */
    public static Map<String, String> inSparkSchema(String json) {
        Map<String, String> units = new HashMap<>();
        for (JsonElement field : JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("fields")) {
            JsonObject column = field.getAsJsonObject();
            if (column.get("metadata") instanceof JsonObject metadata) {
                metadata.asMap().forEach((key, value) -> {
                    if (isKey(key) && value.isJsonPrimitive()) {
                        units.put(column.get("name").getAsString(), value.getAsString());
                    }
                });
            }
        }
        return units;
    }

    /** Whether metadata holds a unit under this key. */
    public static boolean isKey(String key) {
        return key.equalsIgnoreCase("unit") || key.equalsIgnoreCase("units");
    }

    /** Applies units from a table's metadata, by heading. If all are the default ones, the names stay as they are. */
    public static Header fromMetadata(String file, Header header, Map<String, String> byHeading, Layout layout) {
        Map<Integer, String> units = new HashMap<>();
        boolean allDefault = true;
        for (int column : layout.numericColumns(header.names())) {
            String unit = byHeading.getOrDefault(header.typed().get(column), "");
            if (!unit.isBlank()) {
                units.put(column, unit);
                allDefault &= factor(layout.roleOf(header.names().get(column)).orElseThrow(), unit)
                                .orElse(0)
                        == 1;
            }
        }
        return allDefault ? header : apply(file, header, units, layout);
    }

    /**
     * Applies units by the index of a numeric column. A unit from {@code --columns} wins; one in the heading must agree.
     *
     * @param where the file and perhaps the line that states them, for a refusal
     */
    public static Header apply(String where, Header header, Map<Integer, String> units, Layout layout) {
        List<String> names = new ArrayList<>(header.names());
        units.forEach((column, stated) -> {
            String name = names.get(column);
            // Garmin gives AltMSL the unit "ft msl".
            String unit = ColumnRole.letters(header.label(column)).endsWith("sl")
                    ? stated.replaceFirst("(?i) +(a?msl|asl)$", "")
                    : stated;
            ColumnRole role = layout.roleOf(name).orElseThrow();
            String own = role.unitIn(name).orElseThrow();
            if (own.isEmpty()) {
                names.set(column, name + " [" + unit + "]");
            } else if (!header.hasChosenUnit(column) && !agree(factor(role, own), factor(role, unit))) {
                throw Refusal.CONFLICT.of(
                        "%s: the unit %s is not that of the heading %s; correct one of them",
                        where, Messages.quote(unit), header.quoted(column));
            }
        });
        return new Header(header.typed(), names, header.chosen());
    }

    /** A heading that says which way is positive, such as lon_west, agrees with a plain "deg". */
    private static boolean agree(OptionalDouble heading, OptionalDouble stated) {
        return heading.equals(stated) || (heading.orElse(0) == -1 && stated.orElse(0) == 1);
    }

    private static OptionalDouble factor(ColumnRole role, String unit) {
        return role.dimension().factor(ColumnRole.letters(unit));
    }
}
