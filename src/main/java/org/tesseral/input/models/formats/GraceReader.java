package org.tesseral.input.models.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.tesseral.input.models.formats.Collector.Row;
import org.tesseral.input.series.DataSpan;
import org.tesseral.io.Lines;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** GRACE level-2 products, under a YAML header (GSM and the like) or the older FIRST, EARTH and SHM lines. */
final class GraceReader {
    static final Pattern SIGNATURE =
            Pattern.compile("(?im)^[ \t\"]*+(GRCOF2[ \t,;]++\\d|(GRCOEF|GRDOTA)[ \t,;]++\\d|# End of YAML header)");
    private static final String GM = "earth_gravity_param";
    private static final String RADIUS = "mean_equator_radius";
    private static final String TIDE = "permanent_tide_flag";
    private static final String NORM = "normalization";

    private GraceReader() {}

    static ModelFile read(Reading reading) throws IOException {
        Lines lines = reading.lines();
        HeaderValues values = readHeader(lines);
        boolean normalised = isNormalised(values);
        Collector collector = new Collector(
                lines, reading, new Collector.Extent(values.integer("degree"), values.integer("order"), normalised));
        do {
            lines.rewind();
            if (takeCoefficientKey(lines)) {
                collector.add(collector.readRow());
            } else if (lines.take("grdota")) {
                readRate(lines, collector);
            } else if (!lines.take("cmmnt")) {
                throw lines.error("%s is not GRCOF2, GRCOEF or GRDOTA; correct the line", Messages.quote(lines.word()));
            }
        } while (lines.next());
        return collector.finish(new ModelFile.Header(
                reading.defaultName(),
                inSiUnits(values, GM, 9),
                inSiUnits(values, RADIUS, 3),
                values.tideSystem(TIDE, collector),
                ModelFile.Content.GRAVITY));
    }

    /** Reads up to and including the first row's key. */
    private static HeaderValues readHeader(Lines lines) throws IOException {
        HeaderValues values = new HeaderValues(lines);
        String section = "";
        while (lines.next()) {
            if ((takeCoefficientKey(lines) || lines.take("grdota")) && lines.hasNumber()) {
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
                values.put(NORM, lines.rest().replaceFirst("(?i)\\w+ permanent.*", ""));
                values.put(TIDE, lines.rest().replaceFirst("(?i).*normali[sz]ed", ""));
            } else if (keyAndValue.length == 2 && keyAndValue[1].isBlank()) {
                section = key;
            } else if (keyAndValue.length == 2) {
                values.put(
                        key.equals("value") ? section : key.equals("units") ? section + " units" : key,
                        keyAndValue[1].strip());
            }
        }
        throw Refusal.DAMAGED.of("%s has no GRCOF2 lines; it may be cut off, so copy it again", lines.file());
    }

    private static boolean takeCoefficientKey(Lines lines) {
        return lines.take("grcof2") || lines.take("grcoef");
    }

    /** A rate is followed by two standard deviations and its reference date, except in a file of rates alone. */
    private static void readRate(Lines lines, Collector collector) {
        Row rate = collector.readRow();
        List<Double> rest = new ArrayList<>();
        while (rest.size() < 3 && lines.hasNumber()) {
            rest.add(lines.number("a number"));
        }
        Optional<Instant> reference = rest.size() == 3 ? DataSpan.packedDate(rest.get(2)) : Optional.empty();
        if (reference.isPresent()) {
            collector.addRate(rate, reference.get());
        } else {
            collector.addUndatedRate(
                    rate,
                    () -> lines.error(
                            "the line should go on with two standard deviations and a date as yyyymmdd; it may be cut off"));
        }
    }

    private static boolean isNormalised(HeaderValues values) {
        String words = values.letters(NORM);
        if (!words.matches("|full.*|pi.*|(un|not)?normali[sz]ed.*")) {
            throw values.invalid(NORM, "fully normalized or unnormalized");
        }
        return !words.matches("(un|not).*");
    }

    /** GM or the radius, whose decimal point moves by so many digits if its unit is based on the kilometre. */
    private static OptionalDouble inSiUnits(HeaderValues values, String key, int digitsOfKilometre) {
        OptionalDouble value = values.number(key);
        String unit = values.letters(key + " units");
        if (!unit.matches("|(cubic)?(k|kilo)?m(et(er|re)s?)?((per)?s.*)?")) {
            throw values.invalid(key + " units", "metres or kilometres");
        }
        return value.isPresent() && unit.contains("k")
                ? OptionalDouble.of(BigDecimal.valueOf(value.getAsDouble())
                        .scaleByPowerOfTen(digitsOfKilometre)
                        .doubleValue())
                : value;
    }
}
