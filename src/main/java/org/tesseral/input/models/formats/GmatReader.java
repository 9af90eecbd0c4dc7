package org.tesseral.input.models.formats;

import java.io.IOException;
import java.util.regex.Pattern;
import org.tesseral.input.models.formats.Coverage.Index;
import org.tesseral.io.Lines;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Refusal;

/** GMAT's .cof: comments, a POTFIELD line with the constants, RECOEF rows and END. */
final class GmatReader {
    static final Pattern SIGNATURE = Pattern.compile("(?im)^[ \t\"]*+POTFIELD[ \t,;]*+\\d");

    private GmatReader() {}

    static ModelFile read(Reading reading) throws IOException {
        Lines lines = reading.lines();
        do {
            if (!lines.next()) {
                throw Refusal.DAMAGED.of("%s has no POTFIELD line; copy the file again", lines.file());
            }
        } while (!lines.take("potfield"));
        Index size = Index.readPacked(lines);
        lines.integer("the body's flag");
        double gm = lines.number("GM");
        double radius = lines.number("the radius");
        double flag = lines.hasField() ? lines.number("the normalisation flag") : 1;

        Collector collector = new Collector(lines, reading, Collector.Extent.of(size.n(), size.m(), flag != 0));
        if (flag != 0 && flag != 1) {
            collector.warnOfUnused("has %s for its normalisation flag, which is taken as 1, and not as a scale", flag);
        }
        while (lines.next()) {
            if (lines.take("recoef")) {
                Index index = Index.readPacked(lines);
                collector.add(collector.readValues(index.n(), index.m()));
            } else if (lines.take("end") || lines.take("99999")) {
                collector.markEnd();
                break;
            } else if (!lines.rest().matches("[Cc#].*")) {
                throw lines.error("the line does not start with RECOEF or END; correct it");
            }
        }
        return collector.finish(ModelFile.Header.of(reading.defaultName(), gm, radius, TideSystem.UNKNOWN));
    }
}
