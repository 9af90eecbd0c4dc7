package org.tesseral.result;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.util.Locale;
import org.tesseral.table.ColumnType;
import org.tesseral.text.Names;
import org.tesseral.text.Note;

/** How records are stored as JSON: each component under its name in snake case. */
public final class Json {
    public static final Gson GSON = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .registerTypeAdapter(ColumnType.class, (JsonSerializer<ColumnType>)
                    (value, type, context) -> new JsonPrimitive(Names.of(value)))
            .registerTypeAdapter(ColumnType.class, (JsonDeserializer<ColumnType>) (json, type, context) ->
                    ColumnType.valueOf(json.getAsString().toUpperCase(Locale.ROOT)))
            .registerTypeAdapter(Note.Level.class, (JsonSerializer<Note.Level>)
                    (value, type, context) -> new JsonPrimitive(Names.of(value)))
            .registerTypeAdapter(Note.Level.class, (JsonDeserializer<Note.Level>) (json, type, context) ->
                    Note.Level.valueOf(json.getAsString().toUpperCase(Locale.ROOT)))
            .disableHtmlEscaping()
            .setPrettyPrinting()
            .create();

    private Json() {}
}
