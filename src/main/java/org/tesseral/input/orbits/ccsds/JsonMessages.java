package org.tesseral.input.orbits.ccsds;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tesseral.io.RecordReader;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** Reads OMM as CelesTrak and Space-Track write it in JSON: an object for each, in an array, a wrapper or one to a line. */
public final class JsonMessages {
    private static final Pattern SIGNATURE = Pattern.compile("\\s*+(?:(?://|#).*+\\s*+){0,50}(\\[\\s*+[{\\]]|\\{)");

    private final RecordReader text;
    private final JsonReader json;
    private final Consumer<CcsdsMessage> action;
    private long count;

    private JsonMessages(RecordReader text, Consumer<CcsdsMessage> action) {
        this.text = text;
        // A reader prints as its class's name and its line and column. A subclass with no name prints only those.
        this.json = new JsonReader(text) {};
        this.action = action;
        json.setStrictness(Strictness.LENIENT);
    }

    public static boolean recognises(String start) {
        return SIGNATURE.matcher(start).lookingAt();
    }

    public static void read(RecordReader text, String file, Consumer<CcsdsMessage> action) throws IOException {
        JsonMessages reader = new JsonMessages(text, action);
        try {
            while (reader.json.peek() != JsonToken.END_DOCUMENT) {
                reader.readValue();
            }
        } catch (MalformedJsonException | EOFException e) {

            throw Refusal.DAMAGED.of(
                    e,
                    "%s: the JSON is cut off or malformed%s; copy it again",
                    file,
                    Messages.printable(reader.json.toString()));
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
        CcsdsMessage message = new CcsdsMessage(CcsdsMessage.Kind.UNSTATED, "entry " + (count + 1));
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
            count++;
            action.accept(message);
        }
    }
}
