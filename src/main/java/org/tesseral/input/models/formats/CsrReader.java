package org.tesseral.input.models.formats;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.input.models.formats.Coverage.Index;
import org.tesseral.io.Lines;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Note;

/** The GEO files of UT Austin's Center for Space Research, in which each part follows its own Fortran format line. */
final class CsrReader {
    private static final Pattern SIGNATURE = Pattern.compile("(?i)\\A[^(\\w]{0,80}\\(2A10,");
    private static final Pattern CONSTANTS = Pattern.compile("(.{0,20}?)\\s*+(\\S++)\\s++(\\S++)[\\s,;]*+");
    private static final Pattern LABEL = Pattern.compile("[A-Za-z]++");

    private CsrReader() {}

    static boolean recognises(String start) {
        return SIGNATURE.matcher(start.replace("\u00ef\u00bb\u00bf", "")).find();
    }

    static ModelFile read(Reading reading) throws IOException {
        Lines lines = reading.lines();
        lines.next();
        Matcher line = CONSTANTS.matcher(lines.next() ? lines.rest() : "");
        if (!line.matches()) {
            throw lines.error("the line should hold a name, GM and the radius; correct it");
        }
        HeaderValues values = new HeaderValues(lines);
        values.put("name", line.group(1));
        values.put("gm", line.group(2));
        values.put("radius", line.group(3));
        String name = values.text("name").orElse(reading.defaultName());
        Collector collector = new Collector(lines, reading, Collector.Extent.UNSTATED);
        while (lines.next()) {
            if (lines.rest().startsWith("(")) {
                continue;
            }
            Matcher word = LABEL.matcher(lines.rest());
            String label = word.lookingAt() && lines.take(word.group().toLowerCase(Locale.ROOT)) ? word.group() : "";
            Index index = Index.readPacked(lines);
            if (index.n() == 0 && !lines.hasField()) {
                collector.markEnd();
                break;
            }
            // A label of its own marks another value for a coefficient, such as C̄₂₀ in another tide system.
            if (!label.isEmpty() && !label.equalsIgnoreCase("recoef") && collector.has(index.n(), index.m())) {
                collector.note(Note.of(
                        "unused-model-part",
                        "%s gives a second value for %s, labelled %s; the first is used.",
                        name,
                        index,
                        label));
            } else {
                collector.add(collector.readValues(index.n(), index.m()));
            }
        }
        return collector.finish(values.header("name", reading, "gm", "radius", TideSystem.UNKNOWN));
    }
}
