package org.tesseral.input.orbits;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.regex.Pattern;
import org.tesseral.io.RecordReader;
import org.tesseral.text.Refusal;

/** OMM as CelesTrak and Space-Track write it in JSON: an object for each, in an array, a wrapper or one to a line. */
final class JsonMessages {
    private static final Pattern SIGNATURE = Pattern.compile("\\s*+(?:(?://|#).*+\\s*+){0,50}(\\[\\s*+[{\\]]|\\{)");

    private final RecordReader text;
    private final JsonReader json;
    private final Entries entries;

    private JsonMessages(RecordReader text, Entries entries) {
        this.text = text;
        this.json = new JsonReader(text);
        this.entries = entries;
        json.setStrictness(Strictness.LENIENT);
    }

    static boolean recognises(String start) {
        return SIGNATURE.matcher(start).lookingAt();
    }

    static void read(RecordReader text, Entries entries) throws IOException {
        JsonMessages reader = new JsonMessages(text, entries);
        try {
            while (reader.json.peek() != JsonToken.END_DOCUMENT) {
                reader.readValue();
            }
        } catch (MalformedJsonException | EOFException e) {
            String place = String.valueOf(e.getMessage()).replaceFirst("(?s).*?( at line \\d+ column \\d+|$).*", "$1");
            throw Refusal.DAMAGED.of(e, "%s: the JSON is cut off or malformed%s; copy it again", entries.file(), place);
        }
    }

    /** The parser's own limit on nesting bounds the recursion. */
    private void readValue() throws IOException {
        switch (json.peek()) {
            case BEGIN_ARRAY -> {
                json.beginArray();
                while (json.hasNext()) {
                    readValue();
                }
                json.endArray();
            }
            case BEGIN_OBJECT -> readObject();
            default -> json.skipValue();
        }
    }

    private void readObject() throws IOException {
        CcsdsMessage message = new CcsdsMessage();
        json.beginObject();
        while (json.hasNext()) {
            String keyword = json.nextName();
            if (json.peek() == JsonToken.STRING || json.peek() == JsonToken.NUMBER) {
                message.put(keyword, json.nextString());
            } else {
                readValue();
            }
        }
        json.endObject();
        text.endRecord();
        if (message.describesAnObject()) {
            message.addTo(entries, "entry " + (entries.count() + 1));
        }
    }
}
