package org.tesseral.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.tesseral.io.Location;
import org.tesseral.job.Json;
import org.tesseral.job.Metadata;
import org.tesseral.store.commit.Destination;
import org.tesseral.table.TableSchema;
import org.tesseral.text.BadInputException;

/** A finished result on disk. */
public record StoredResult(Location directory, Metadata metadata, Totals totals) {
    private static final String TOTALS_KEY = "totals";

    /** Whether Tesseral wrote this directory. */
    public static boolean isAt(Location directory) throws IOException {
        return directory.isDirectory() && directory.child(Metadata.FILE).exists();
    }

    /** Whether an address stands for a result, sound or not, and not for a file. */
    public static boolean isMeant(String address) throws IOException {
        Location place = Location.absolute(address);
        return place.isDirectory() || Destination.hasDraft(place);
    }

    /** Opens the result at a local path or Hadoop URI. */
    public static StoredResult open(String address) throws IOException {
        Location directory = Location.absolute(address);
        if (!isAt(directory)) {
            throw new BadInputException(address + " " + whyNoResult(directory));
        }
        Location file = directory.child(Metadata.FILE);
        String json = file.readText();
        try {
            JsonObject totals = JsonParser.parseString(json).getAsJsonObject().getAsJsonObject(TOTALS_KEY);
            return new StoredResult(
                    directory,
                    Metadata.fromJson(json),
                    Json.GSON.fromJson(Objects.requireNonNull(totals), Totals.class));
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException(file + " is damaged; restore it, or run the job again", e);
        }
    }

    private static String whyNoResult(Location directory) throws IOException {
        if (Destination.hasDraft(directory)) {
            return "is unfinished: its job is still running, or stopped and can go on with --resume";
        }
        if (!directory.exists()) {
            return "does not exist; give the --output directory of a finished job";
        }
        Location parent = directory.parent().orElse(directory);
        return isAt(parent)
                ? "is only a part of a result; give " + parent
                : "is not a Tesseral result: it has no " + Metadata.FILE
                        + "; give the --output directory of a finished job";
    }

    /** Streams the named columns of a table, in row order. */
    public TableReader read(String table, List<String> columns) {
        TableSchema stored = metadata.table(table);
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

    /** Refuses a location among a result's own files, where a stranger would stop Spark and pandas reading them. */
    public void checkOutside(Location output) {
        String inside = directory + "/";
        String path = output + "/";
        if (path.startsWith(inside) && (!path.startsWith(inside + "_") || path.startsWith(inside + Metadata.FILE))) {
            throw new BadInputException(output + " lies among the result's own files, where it would get in the way of"
                    + " their readers; choose an --output outside " + directory);
        }
    }
}
