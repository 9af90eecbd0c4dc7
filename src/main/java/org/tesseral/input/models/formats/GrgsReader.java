package org.tesseral.input.models.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import org.tesseral.input.models.formats.Coverage.Index;
import org.tesseral.io.Lines;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Refusal;
import org.tesseral.time.Dates;

/** The format of GRGS's GRIM models: a header of six lines, then rows in fixed columns, with rates marked DOT. */
final class GrgsReader {
    static final Pattern SIGNATURE = Pattern.compile("(?im)^\\W{0,80}AE\\W++1/F\\W++GM\\W++OMEGA");

    private static final Pattern RUN_TOGETHER = Pattern.compile("([eEdD][+-]\\d\\d)(?=\\d\\.)");

    private GrgsReader() {}

    static ModelFile read(Reading reading) throws IOException {
        Lines lines = reading.lines();
        seek(lines, "ae");
        lines.next();
        // The fields are 20 wide, and a leading zero leaves no space between them.
        String spaced = RUN_TOGETHER.matcher(lines.rest()).replaceAll("$1 ");
        Lines constants = new Lines(
                lines.file(),
                new ByteArrayInputStream(("\n".repeat((int) lines.lineNumber() - 1) + spaced + "\n").getBytes(UTF_8)));
        constants.next();
        double radius = constants.number("the radius");
        constants.number("the inverse flattening");
        double gm = constants.number("GM");
        seekValue(lines, "reference");
        double year = lines.number("the reference date");
        if (!(year >= 1000 && year < 10_000)) {
            throw lines.error("expected a year but found %s; correct the line", year);
        }
        Instant reference = Dates.ofYear(year, ChronoUnit.SECONDS);
        seekValue(lines, "maximal");
        int degree = lines.integer("the maximal degree");
        seek(lines, "l");

        Collector collector = new Collector(lines, reading, Collector.Extent.of(degree, degree, true));

        while (lines.next()) {
            Index index = Index.readPacked(lines);
            if (lines.take("dot")) {
                collector.addRate(collector.readValues(index.n(), index.m()), reference);
            } else {
                collector.add(collector.readValues(index.n(), index.m()));
            }
        }
        return collector.finish(ModelFile.Header.of(reading.defaultName(), gm, radius, TideSystem.UNKNOWN));
    }

    /** Passes a label of two words and a colon, such as MAXIMAL DEGREE. */
    private static void seekValue(Lines lines, String firstWord) throws IOException {
        seek(lines, firstWord);
        lines.word();
        lines.take(":");
    }

    private static void seek(Lines lines, String firstWord) throws IOException {
        while (lines.next()) {
            if (lines.take(firstWord)) {
                return;
            }
        }
        throw Refusal.DAMAGED.of(
                "%s: the GRGS header lacks the line that starts with '%s'; copy the file again",
                lines.file(), firstWord);
    }
}
