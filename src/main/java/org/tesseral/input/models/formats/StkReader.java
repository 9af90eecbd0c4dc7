package org.tesseral.input.models.formats;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.tesseral.io.Lines;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** STK's .grv: keywords, and blocks between BEGIN and END, of which only Coefficients holds the field. */
final class StkReader {
    static final Pattern SIGNATURE = Pattern.compile("(?im)^[ \t\"]*+stk\\.v\\.");

    /** The keys that are read, and those that cannot change a value: the version, comments, and the body, which GM tells. */
    private static final Pattern KNOWN_KEY = Pattern.compile(
            "(?i)model|degree|order|gm|refdistance|normalized|includespermtide|referenceframe|centralbody|stk\\.v.*|#.*");

    /** The blocks that describe tides and errors, or give the coefficients again in another tide system. */
    private static final Pattern KNOWN_BLOCK = Pattern.compile(
            "(?i)description|simpletidemodel|lovenumbers|(tidefree|zerotide)values|processnoise|secularvariations");

    private final Set<String> unknown = new LinkedHashSet<>();
    private final Reading reading;
    private final Lines lines;
    private final HeaderValues values;
    private boolean hasRates;

    StkReader(Reading reading) {
        this.reading = reading;
        this.lines = reading.lines();
        this.values = new HeaderValues(lines);
    }

    ModelFile read() throws IOException {
        if (!readUpToCoefficients()) {
            throw Refusal.DAMAGED.of("%s has no block BEGIN Coefficients; is it a gravity file?", lines.file());
        }
        Collector collector = new Collector(
                lines,
                reading,
                new Collector.Extent(values.integer("degree"), values.integer("order"), isYes("normalized")));
        while (nextInBlock("Coefficients")) {
            collector.add(collector.readRow());
        }
        collector.markEnd();
        if (readUpToCoefficients()) {
            throw lines.error("a second block of coefficients begins; keep one model to a file");
        }
        String name = values.text("model").orElse(reading.defaultName());
        unknown.forEach(
                word -> collector.warnOfUnused("has %s, which is not understood and is ignored", Messages.quote(word)));
        values.warnUnless("referenceframe", "|fixed|principalaxes.*", collector);
        if (hasRates && reading.settings().epoch().isPresent()) {
            collector.warnOfUnused("has secular variations, which are not applied");
        } else if (hasRates) {
            collector.note(Note.of("unused-model-part", "The secular variations in %s are not applied.", name));
        }
        TideSystem tideSystem = TideSystem.UNKNOWN;
        if (values.text("includespermtide").isPresent()) {
            tideSystem = isYes("includespermtide") ? TideSystem.ZERO_TIDE : TideSystem.TIDE_FREE;
        }
        return collector.finish(values.header("model", reading, "gm", "refdistance", tideSystem));
    }

    private boolean readUpToCoefficients() throws IOException {
        while (lines.next()) {
            if (!lines.take("begin")) {
                String key = lines.word();
                values.put(key, lines.rest());
                if (!KNOWN_KEY.matcher(key).matches()) {
                    unknown.add(key);
                }
            } else if (lines.take("coefficients")) {
                return true;
            } else {
                skipBlock(lines.word());
            }
        }
        return false;
    }

    private void skipBlock(String block) throws IOException {
        hasRates |= block.equalsIgnoreCase("SecularVariations");
        if (!KNOWN_BLOCK.matcher(block).matches()) {
            unknown.add(block);
        }
        while (nextInBlock(block)) {
            if (block.equalsIgnoreCase("SimpleTideModel")
                    && lines.take("includespermtide")
                    && values.text("includespermtide").isEmpty()) {
                values.put("includespermtide", lines.rest());
            }
        }
    }

    /** Moves to the block's next line that is not a comment; false at its END. */
    private boolean nextInBlock(String block) throws IOException {
        while (lines.next()) {
            if (lines.hasNumber()) {
                return true;
            }
            if (lines.take("end") && (!lines.hasField() || lines.word().equalsIgnoreCase(block))) {
                return false;
            }
            lines.rewind();
            if (!lines.rest().startsWith("#")) {
                return true;
            }
        }
        throw Refusal.DAMAGED.of(
                "%s is cut off: the block %s has no END; copy the file again", lines.file(), Messages.quote(block));
    }

    /** Neither answer is assumed: the wrong normalisation would give a plausible but wrong field. */
    private boolean isYes(String key) {
        String answer = values.letters(key);
        if (!answer.matches("(yes|true|no|false).*")) {
            throw values.invalid(key, "Yes or No");
        }
        return answer.startsWith("yes") || answer.startsWith("true");
    }
}
