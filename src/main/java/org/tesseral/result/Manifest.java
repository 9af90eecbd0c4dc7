package org.tesseral.result;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.Objects;
import org.tesseral.io.Location;

/** The contents of {@code _tesseral.json}: the metadata that each part's footer has too, and the job's totals. */
public record Manifest(Metadata metadata, Totals totals) {
    private static final String TOTALS_KEY = "totals";

    /** Whether this is the directory of a finished result. */
    public static boolean isAt(Location directory) throws IOException {
        return directory.isDirectory() && directory.child(Metadata.FILE).exists();
    }

    /** Reads the manifest in a result's directory, and refuses one that is damaged or too new. */
    public static Manifest read(Location directory) throws IOException {
        Location file = directory.child(Metadata.FILE);
        String json = file.readText();
        Metadata metadata = Metadata.fromJson(json, file);
        try {
            JsonObject totals = JsonParser.parseString(json).getAsJsonObject().getAsJsonObject(TOTALS_KEY);
            return new Manifest(metadata, Json.GSON.fromJson(Objects.requireNonNull(totals), Totals.class));
        } catch (RuntimeException e) {
            throw Metadata.damaged(file, e);
        }
    }

    public String toJson() {
        JsonObject json = metadata.toJsonTree();
        json.add(TOTALS_KEY, Json.GSON.toJsonTree(totals));
        return Json.GSON.toJson(json) + "\n";
    }
}
