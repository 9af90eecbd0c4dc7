package org.tesseral.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.tesseral.model.BadInputException;

/** A finished result on disk. */
public record Result(Place directory, Metadata metadata, Totals totals) {
    private static final String TOTALS_KEY = "totals";

    /** Whether Tesseral wrote this directory. */
    public static boolean isAt(Place directory) throws IOException {
        return directory.isDirectory() && directory.child(Metadata.FILE).exists();
    }

    /** Whether an address stands for a result, sound or not, and not for a file. */
    public static boolean isMeant(String address) throws IOException {
        Place place = Place.of(address);
        return place.isDirectory() || Destination.hasDraft(place);
    }

    /** Opens the result at a local path or Hadoop URI. */
    public static Result open(String address) throws IOException {
        Place directory = Place.of(address);
        if (!isAt(directory)) {
            throw new BadInputException(address + " " + whyNoResult(directory));
        }
        Place file = directory.child(Metadata.FILE);
        String json = file.readText();
        try {
            JsonObject totals = JsonParser.parseString(json).getAsJsonObject().getAsJsonObject(TOTALS_KEY);
            return new Result(
                    directory,
                    Metadata.fromJson(json),
                    Json.GSON.fromJson(Objects.requireNonNull(totals), Totals.class));
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException(file + " is damaged; restore it, or run the job again", e);
        }
    }

    private static String whyNoResult(Place directory) throws IOException {
        if (Destination.hasDraft(directory)) {
            return "is unfinished: its job is still running, or stopped and can go on with --resume";
        }
        if (!directory.exists()) {
            return "does not exist; give the --output directory of a finished job";
        }
        Place parent = directory.parent().orElse(directory);
        return isAt(parent)
                ? "is only a part of a result; give " + parent
                : "is not a Tesseral result: it has no " + Metadata.FILE
                        + "; give the --output directory of a finished job";
    }

    /** Streams the named columns of a table, in row order. */
    public TableReader read(String table, List<String> columns) {
        Table stored = metadata.table(table);
        return new TableReader(
                directory,
                totals.partsOf(table),
                columns.stream().distinct().map(stored::column).toList());
    }

    /** The text of {@code _tesseral.json}: what the footers hold, and the totals that only the end of the job knows. */
    public String toJson() {
        JsonObject json = Json.GSON.toJsonTree(metadata).getAsJsonObject();
        json.add(TOTALS_KEY, Json.GSON.toJsonTree(totals));
        return Json.GSON.toJson(json) + "\n";
    }
}
