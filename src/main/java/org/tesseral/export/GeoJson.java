package org.tesseral.export;

import static org.tesseral.result.StoredNames.LAT;
import static org.tesseral.result.StoredNames.LON;
import static org.tesseral.result.StoredNames.NAME;
import static org.tesseral.result.StoredNames.ORBIT_ID;
import static org.tesseral.result.StoredNames.STATUS;
import static org.tesseral.result.StoredNames.TIME;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import org.tesseral.io.WholeFile;
import org.tesseral.orbit.frames.DateLine;
import org.tesseral.store.RowCursor;
import org.tesseral.time.Dates;

/** Ground tracks as GeoJSON: a MultiLineString for each orbit, cut at the date line as RFC 7946 asks. */
final class GeoJson implements WholeFile.Content {
    private final StoredOrbits orbits;
    private final String body;

    GeoJson(Export export) throws IOException {
        orbits = new StoredOrbits(export);
        body = export.result.metadata().model().body();
    }

    @Override
    public void writeTo(OutputStream stream) throws IOException {
        JsonWriter json = new JsonWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
        json.beginObject().name("type").value("FeatureCollection");
        json.name("features").beginArray();
        orbits.forEach(List.of(TIME, LAT, LON), (summary, states) -> {
            json.beginObject().name("type").value("Feature");
            json.name("id").value(summary.integer(ORBIT_ID));
            long start = states.integer(TIME);
            long end = writeGeometry(json.name("geometry"), states);
            json.name("properties").beginObject();
            json.name("orbit_id").value(summary.integer(ORBIT_ID));
            json.name("name").value(summary.text(NAME));
            json.name("status").value(summary.text(STATUS));
            json.name("body").value(body);
            json.name("start").value(Dates.ofMicros(start).toString());
            json.name("end").value(Dates.ofMicros(end).toString());
            json.endObject().endObject();
        });
        json.endArray().endObject().flush();
        stream.write('\n');
    }

    /** Returns the time of the last state. */
    private static long writeGeometry(JsonWriter json, RowCursor states) throws IOException {
        json.beginObject().name("type").value("MultiLineString");
        json.name("coordinates").beginArray().beginArray();
        double lon = Math.IEEEremainder(states.number(LON), 360);
        double lat = states.number(LAT);
        long time = states.integer(TIME);
        position(json, lon, lat);
        boolean alone = true;
        while (states.nextOfOrbit()) {
            double nextLon = Math.IEEEremainder(states.number(LON), 360);
            OptionalDouble crossing = DateLine.crossing(lon, lat, nextLon, states.number(LAT));
            if (crossing.isPresent()) {
                position(json, Math.copySign(180, lon), crossing.getAsDouble());
                json.endArray().beginArray();
                position(json, Math.copySign(180, nextLon), crossing.getAsDouble());
            }
            lon = nextLon;
            lat = states.number(LAT);
            time = states.integer(TIME);
            position(json, lon, lat);
            alone = false;
        }
        if (alone) {
            // A line needs two positions.
            position(json, lon, lat);
        }
        json.endArray().endArray().endObject();
        return time;
    }

    private static void position(JsonWriter json, double lon, double lat) throws IOException {
        json.beginArray().value(lon).value(lat).endArray();
    }
}
