package org.tesseral.result;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tesseral.model.GravityModel;
import org.tesseral.table.Compression;
import org.tesseral.table.TableSchema;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;

/**
 * How a result was made and what it holds. The components are the keys of {@code _tesseral.json}, so they keep their
 * names for ever.
 *
 * @param version the program's
 * @param command such as {@code grid} or {@code orbits}
 * @param kernel what the executors ran; several are separated by commas
 * @param options by their names without the dashes
 * @param inputs a checksum for each input beside the model, by the option that names it
 * @param details what only this command records; see {@link #details(Class)}
 * @param notes what the user should know; {@link StoredNotes} says how they are stored
 */
public record Metadata(
        int formatVersion,
        String version,
        String command,
        String kernel,
        Map<String, String> options,
        ModelFacts model,
        Map<String, String> inputs,
        JsonObject details,
        List<TableSchema> tables,
        List<Note> notes) {

    public static final String FILE = "_tesseral.json";
    /** Format 2 added dictionary pages, compression and checksums. */
    private static final int FORMAT_VERSION = 2;

    public Metadata {
        Objects.requireNonNull(command, "command");
        Objects.requireNonNull(model, "model");
        Objects.requireNonNull(details, "details");
        options = new TreeMap<>(options);
        inputs = new TreeMap<>(inputs);
        tables = List.copyOf(tables);
        notes = List.copyOf(notes);
    }

    /**
     * The metadata of a job about to run. The notes start with the model's.
     *
     * @param details a record of numbers, strings, booleans, lists and such records
     */
    public static Metadata of(String command, GravityModel model, Record details, List<TableSchema> tables) {
        return new Metadata(
                FORMAT_VERSION,
                Version.NUMBER,
                command,
                "",
                Map.of(),
                ModelFacts.of(model),
                Map.of(),
                Json.GSON.toJsonTree(details).getAsJsonObject(),
                tables,
                model.notes());
    }

    public Metadata withOptions(Map<String, String> given) {
        return new Metadata(formatVersion, version, command, kernel, given, model, inputs, details, tables, notes);
    }

    /** Records an input, so that a job is not resumed after the input has changed. */
    public Metadata withInput(String option, String checksum) {
        Map<String, String> all = new TreeMap<>(inputs);
        all.put(option, checksum);
        return new Metadata(formatVersion, version, command, kernel, options, model, all, details, tables, notes);
    }

    /** Adds notes to those there are. */
    public Metadata withNotes(List<Note> more) {
        List<Note> all = new ArrayList<>(notes);
        more.stream().filter(note -> !notes.contains(note)).forEach(all::add);
        return new Metadata(formatVersion, version, command, kernel, options, model, inputs, details, tables, all);
    }

    public Metadata withKernel(String label) {
        return new Metadata(formatVersion, version, command, label, options, model, inputs, details, tables, notes);
    }

    public Compression compression() {
        String text = options.get("compression");
        return text == null ? Compression.NONE : Spelling.choice("compression", text, Compression.values());
    }

    /** The details as the record that the command stored: {@link GridLayout} for a grid. */
    public <T extends Record> T details(Class<T> type) {
        return Json.GSON.fromJson(details, type);
    }

    public TableSchema table(String name) {
        return tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.MISSING.of(
                        "this %s result has no %s table%s",
                        command, name.equals(TableSchema.MAIN) ? "main" : name, otherTables()));
    }

    private String otherTables() {
        List<String> names = tables.stream()
                .map(TableSchema::name)
                .filter(name -> !name.isEmpty())
                .toList();
        return names.isEmpty() ? "" : "; it has " + String.join(", ", names);
    }

    public String toJson() {
        return Json.GSON.toJson(toJsonTree());
    }

    public JsonObject toJsonTree() {
        return StoredNotes.split(Json.GSON.toJsonTree(this).getAsJsonObject(), notes);
    }

    /** Reads the metadata of a result, and names the file or table that it came from if it is damaged or too new. */
    public static Metadata fromJson(String json, Object source) {
        try {
            return fromJson(json);
        } catch (BadInputException e) {
            throw e.code().of(e, "%s: %s", source, e);
        } catch (RuntimeException e) {
            throw damaged(source, e);
        }
    }

    static BadInputException damaged(Object source, RuntimeException cause) {
        return Refusal.DAMAGED.of(cause, "the metadata of %s is damaged; restore it, or run that job again", source);
    }

    public static Metadata fromJson(String json) {
        JsonObject object = JsonParser.parseString(json).getAsJsonObject();
        int format = object.get("format_version").getAsInt();
        if (format > FORMAT_VERSION) {
            throw Refusal.UNSUPPORTED.of(
                    "the result has format version %s, and Tesseral %s reads up to %s; use a newer Tesseral",
                    format, Version.NUMBER, FORMAT_VERSION);
        }
        return Json.GSON.fromJson(StoredNotes.merge(object), Metadata.class);
    }
}
