package org.tesseral.input.models.formats;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tesseral.input.models.formats.Collector.Row;
import org.tesseral.io.Lines;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** GRACE level-2 products, under a YAML header (GSM and the like) or the older FIRST, EARTH and SHM lines. */
final class GraceReader {
    static final Pattern SIGNATURE =
            Pattern.compile("(?im)^[ \t\"]*+(GRCOF2[ \t,;]++\\d|GRCOEF[ \t,;]++\\d|# End of YAML header)");
    private static final String GM = "earth_gravity_param";
    private static final String RADIUS = "mean_equator_radius";
    private static final String TIDE = "permanent_tide_flag";
    private static final String NORM = "normalization";

    private GraceReader() {}

    static ModelFile read(Reading reading) throws IOException {
        Lines lines = reading.lines();
        HeaderValues values = readHeader(lines);
        boolean normalised = !values.letters(NORM).matches(".*(un|not)normali.*");
        Collector collector = new Collector(
                lines, reading, new Collector.Extent(values.integer("degree"), values.integer("order"), normalised));
        do {
            lines.rewind();
            if (takeCoefficientKey(lines)) {
                collector.add(collector.readRow());
            } else if (lines.take("grdota")) {
                Row rate = collector.readRow();
                lines.number("the standard deviation of C");
                lines.number("the standard deviation of S");
                collector.addRate(rate, collector.date(lines.number("a date")));
            } else if (!lines.take("cmmnt")) {
                throw lines.error("%s is not GRCOF2, GRCOEF or GRDOTA; correct the line", Messages.quote(lines.word()));
            }
        } while (lines.next());
        return collector.finish(new ModelFile.Header(
                reading.defaultName(),
                values.number(GM),
                values.number(RADIUS),
                tideSystem(values),
                ModelFile.Content.GRAVITY));
    }

    /** Reads up to and including the first row's key. */
    private static HeaderValues readHeader(Lines lines) throws IOException {
        HeaderValues values = new HeaderValues(lines);
        String section = "";
        while (lines.next()) {
            if (takeCoefficientKey(lines) && lines.hasNumber()) {
                return values;
            }
            lines.rewind();
            String[] keyAndValue = lines.rest().split(":", 2);
            String key = keyAndValue[0].strip().toLowerCase(Locale.ROOT);
            if (lines.take("earth") && lines.hasNumber()) {
                values.put(GM, String.valueOf(lines.number("GM")));
                values.put(RADIUS, String.valueOf(lines.number("the radius")));
            } else if (lines.take("shm") && lines.hasNumber()) {
                values.put("degree", lines.word());
                values.put("order", lines.word());
                values.put(NORM, lines.rest());
                values.put(TIDE, lines.rest());
            } else if (keyAndValue.length == 2 && keyAndValue[1].isBlank()) {
                section = key;
            } else if (keyAndValue.length == 2) {
                values.put(key.equals("value") ? section : key, keyAndValue[1].strip());
            }
        }
        throw Refusal.DAMAGED.of("%s has no GRCOF2 lines; it may be cut off, so copy it again", lines.file());
    }

    private static boolean takeCoefficientKey(Lines lines) {
        return lines.take("grcof2") || lines.take("grcoef");
    }

    private static TideSystem tideSystem(HeaderValues values) {
        String flag = values.letters(TIDE);
        if (flag.contains("inclusive")) {
            return TideSystem.ZERO_TIDE;
        }
        return flag.contains("exclusive") ? TideSystem.TIDE_FREE : TideSystem.UNKNOWN;
    }
}
