package org.tesseral.input.tables.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.parquet.schema.Type;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.input.tables.columns.StatedUnits;
import org.tesseral.store.parquet.ParquetFile;

/**
 * The units and coordinate systems that Arrow, Spark, pandas, Astropy and GeoParquet keep in a Parquet file's footer.
 *
 * @param units by the name of the column
 * @param coordinateSystems names or codes, such as EPSG:4267
 * @param unreadable the keys of the footer whose values could not be understood
 */
record FooterFacts(Map<String, String> units, List<String> coordinateSystems, List<String> unreadable) {

    /** How Parquet prints its own geometry types, where their coordinate system is a code and not the default. */
    private static final Pattern GEOMETRY_CODE = Pattern.compile("GEO\\w+\\((\\w+:\\w+)");

    static FooterFacts of(ParquetFile file) {
        FooterFacts facts = new FooterFacts(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
        facts.read(file, "ARROW:schema", facts::readArrow);
        facts.read(
                file,
                "org.apache.spark.sql.parquet.row.metadata",
                json -> facts.units.putAll(StatedUnits.inSparkSchema(json)));
        facts.read(file, "PANDAS_ATTRS", facts::readPandas);
        facts.read(file, "table_meta_yaml", yaml -> facts.units.putAll(StatedUnits.inYaml(yaml)));
        facts.read(file, "geo", facts::readGeoParquet);
        for (Type field : file.schema().getFields()) {
            Matcher code = GEOMETRY_CODE.matcher(String.valueOf(field.getLogicalTypeAnnotation()));
            if (code.lookingAt() && facts.coordinateSystems.isEmpty()) {
                facts.coordinateSystems.add(code.group(1));
            }
        }
        return facts;
    }

    private void read(ParquetFile file, String key, Consumer<String> reader) {
        try {
            file.footer(key).ifPresent(reader);
        } catch (RuntimeException malformed) {
            unreadable.add(key);
        }
    }

    /** pandas stores a frame's attrs, where units are by convention a dictionary from columns to units. */
    private void readPandas(String json) {
        JsonParser.parseString(json).getAsJsonObject().asMap().forEach((key, value) -> {
            if (StatedUnits.isKey(key) && value instanceof JsonObject byColumn) {
                byColumn.asMap()
                        .forEach((column, unit) -> units.put(column, unit.isJsonNull() ? "" : unit.getAsString()));
            }
        });
    }

    /** A geometry with no crs is on WGS 84, and one whose crs is null has no known system. */
    private void readGeoParquet(String json) {
        JsonObject geo = JsonParser.parseString(json).getAsJsonObject();
        JsonElement crs = geo.getAsJsonObject("columns")
                .getAsJsonObject(geo.get("primary_column").getAsString())
                .get("crs");
        if (crs instanceof JsonObject system) {
            readProjJson(system);
        } else if (crs != null && crs.isJsonPrimitive()) {
            coordinateSystems.addAll(Rows.geographicName(crs.getAsString()));
        }
    }

    /** A projected system is left out, since it says nothing about columns of latitudes and longitudes. */
    private void readProjJson(JsonObject system) {
        if (system.has("components")) {
            system.getAsJsonArray("components").forEach(part -> readProjJson(part.getAsJsonObject()));
        } else if (system.get("source_crs") instanceof JsonObject bound) {
            readProjJson(bound);
        } else if (!system.has("conversion")) {
            JsonObject datum = system.getAsJsonObject(system.has("datum") ? "datum" : "datum_ensemble");
            String name = system.get("name").getAsString();
            coordinateSystems.add((name.matches("unknown|undefined") ? datum : system)
                    .get("name")
                    .getAsString());
        }
    }

    /**
     * Arrow's schema is a FlatBuffers message in Base64. The slots are those of Message.fbs and Schema.fbs: a message's
     * header is 2, a schema's fields are 1, a field's name is 0 and its metadata 6, and a pair's key and value are 0 and 1.
     */
    private void readArrow(String base64) {
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(base64)).order(ByteOrder.LITTLE_ENDIAN);
        // The message follows its length, and since Arrow 0.15 a marker of -1 before that.
        Flat message = new Flat(bytes, 0).follow(bytes.getInt(0) == -1 ? 8 : 4);
        for (Flat field : message.slot(2).tables(1)) {
            for (Flat pair : field.tables(6)) {
                if (StatedUnits.isKey(pair.slot(0).text())) {
                    units.put(field.slot(0).text(), pair.slot(1).text());
                }
            }
        }
    }

    /** A table, a vector or a string at some position in a FlatBuffers message. */
    private record Flat(ByteBuffer bytes, int at) {
        /** What the offset at a distance from here points to. */
        Flat follow(int distance) {
            return new Flat(bytes, at + distance + bytes.getInt(at + distance));
        }

        /** A table starts with the way back to a list of where its slots lie. Zero means that a slot is empty. */
        private int distanceTo(int slot) {
            int list = at - bytes.getInt(at);
            return 4 + 2 * slot < bytes.getChar(list) ? bytes.getChar(list + 4 + 2 * slot) : 0;
        }

        Flat slot(int slot) {
            return follow(distanceTo(slot));
        }

        List<Flat> tables(int slot) {
            if (distanceTo(slot) == 0) {
                return List.of();
            }
            Flat vector = slot(slot);
            List<Flat> tables = new ArrayList<>();
            IntStream.range(0, bytes.getInt(vector.at)).forEach(i -> tables.add(vector.follow(4 + 4 * i)));
            return tables;
        }

        String text() {
            return UTF_8.decode(bytes.slice(at + 4, bytes.getInt(at))).toString();
        }
    }
}
