package org.tesseral.input.orbits;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.tables.InputTable;
import org.tesseral.io.Checksums;
import org.tesseral.io.FileSource;
import org.tesseral.io.Location;
import org.tesseral.model.Body;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;

/**
 * What an orbits result records of the job that made it, as far as a later flight from its states needs to know.
 *
 * @param options as they were typed, by name
 * @param parts of all its tables; none when only a table of the result is at hand
 */
public record EarlierFlight(Map<String, String> options, ModelUsed model, Details details, List<StoredPart> parts) {
    private static final String FILE = "_tesseral.json";

    private static final Gson GSON = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .create();

    /** Its body is a name such as {@code earth}, and its GM is in m³/s². */
    public record ModelUsed(String name, int degree, double gm, String body) {}

    /**
     * The frames, the rotation and the forces, by their names in the options.
     *
     * @param frame of the stored states
     * @param epoch of the orbits that had none of their own, and of the prime meridian
     * @param duration seconds
     * @param rotationRate of a uniform rotation, in degrees per second; the oldest results have it only in their options
     * @param primeMeridian in degrees; likewise
     */
    public record Details(
            String frame,
            String initialFrame,
            String epoch,
            double duration,
            String rotation,
            List<String> forces,
            @Nullable Double rotationRate,
            @Nullable Double primeMeridian) {}

    /** A file of the result. The oldest results have no checksums. */
    public record StoredPart(
            String table, String file, long bytes, @Nullable String crc32c) {}

    /** Of a whole result, if this is the directory of one. */
    static Optional<EarlierFlight> ofResult(String pathOrUri) {
        Location place = FileSource.of(pathOrUri).file();
        try {
            return place.isDirectory() && place.child(FILE).exists()
                    ? parse(place.child(FILE).readText(), pathOrUri)
                    : Optional.empty();
        } catch (IOException e) {
            throw Messages.unreadable(pathOrUri, e);
        }
    }

    /** Of a result's table or of some of its parts, wherever they have been copied to. */
    static Optional<EarlierFlight> ofTable(InputTable table, String name) {
        return table.resultMetadata().flatMap(json -> parse(json, name));
    }

    private static Optional<EarlierFlight> parse(String text, String name) {
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            if (!json.get("command").getAsString().equals("orbits")) {
                return Optional.empty();
            }
            Map<String, String> options = new TreeMap<>();
            json.getAsJsonObject("options")
                    .asMap()
                    .forEach((option, value) -> options.put(option, value.getAsString()));
            StoredPart[] parts = json.has("totals")
                    ? GSON.fromJson(json.getAsJsonObject("totals").get("parts"), StoredPart[].class)
                    : new StoredPart[0];
            EarlierFlight flight = new EarlierFlight(
                    options,
                    Objects.requireNonNull(GSON.fromJson(json.get("model"), ModelUsed.class)),
                    GSON.fromJson(json.get("details"), Details.class),
                    List.of(parts));
            Objects.requireNonNull(flight.frame());
            return Optional.of(flight);
        } catch (RuntimeException e) {
            throw Refusal.DAMAGED.of(
                    e,
                    "the metadata of %s is damaged, or from a newer Tesseral; restore it, or run that job again",
                    name);
        }
    }

    /** Refuses a summary that is not as it was written, since the orbits would start from wrong numbers. */
    void checkSummary(Location summary) {
        for (StoredPart part : parts.stream()
                .filter(stored -> stored.table().equals("summary"))
                .toList()) {
            Location file = summary.child(part.file());
            try {
                if (!file.exists()
                        || file.size() != part.bytes()
                        || (part.crc32c() != null && !part.crc32c().equals(Checksums.crc32cOf(file)))) {
                    throw Refusal.DAMAGED.of("%s is missing or damaged; restore it, or run that job again", file);
                }
            } catch (IOException e) {
                throw Messages.unreadable(file.toString(), e);
            }
        }
    }

    /** Of the stored states. */
    public ReferenceFrame frame() {
        return ReferenceFrame.valueOf(details.frame().toUpperCase(Locale.ROOT));
    }

    /** How the body turned, if that was uniformly. The prime meridian is that at {@link Details#epoch}. */
    public Optional<Rotation.Uniform> uniformRotation() {
        if (!details.rotation().equals("uniform")) {
            return Optional.empty();
        }
        return Optional.of(new Rotation.Uniform(
                angle(details.rotationRate(), "rotation-rate")
                        .orElseGet(() -> Rotation.siderealRate(Body.withGm(model.gm()))),
                angle(details.primeMeridian(), "prime-meridian").orElse(0.0)));
    }

    private Optional<Double> angle(@Nullable Double recorded, String option) {
        return Optional.ofNullable(recorded)
                .or(() -> Optional.ofNullable(options.get(option)).map(Units::angle));
    }
}
