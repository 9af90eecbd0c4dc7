package org.tesseral.input.models.formats;

import java.io.IOException;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.tesseral.io.Lines;
import org.tesseral.text.Refusal;

/** ICGEM's format, versions 1.0 and 2.0. */
final class IcgemReader {
    static final Pattern SIGNATURE = Pattern.compile(
            "(?im)^[ \t\"]*+(end_of_head|begin_of_head|earth_gravity_constant\\W++\\d|gfct?[ \t,;]++\\d)");

    private IcgemReader() {}

    static ModelFile read(Reading reading) throws IOException {
        Lines lines = reading.lines();
        HeaderValues values = readHeader(lines);
        Collector collector = new Collector(
                lines,
                reading,
                new Collector.Extent(values.integer("max_degree"), OptionalInt.empty(), isNormalised(values)));
        ModelFile.Header header = header(values, reading, collector);
        IcgemVariations variations =
                new IcgemVariations(lines, collector, reading.settings().epoch());
        while (lines.next()) {
            if (lines.take("gfc")) {
                collector.add(collector.readRow());
            } else if (!variations.read() && !lines.rest().startsWith("#")) {
                throw lines.error(
                        "the line does not start with gfc, gfct, trnd, dot, acos or asin; correct it, or check that this"
                                + " is a file of coefficients");
            }
        }
        variations.checkValidity();
        return collector.finish(header);
    }

    private static HeaderValues readHeader(Lines lines) throws IOException {
        HeaderValues values = new HeaderValues(lines);
        while (lines.next()) {
            if (lines.take("end_of_head")) {
                return values;
            }
            if (lines.take("begin_of_head")) {
                values.clear();
            } else {
                // The key of GM may start with the name of any body.
                values.put(lines.word().replaceFirst("(?i)^(?!earth_)\\w+_(?=gravity_constant$)", ""), lines.rest());
            }
        }
        throw Refusal.DAMAGED.of(
                "%s has no end_of_head line; add it before the coefficients, or copy the file again", lines.file());
    }

    private static ModelFile.Header header(HeaderValues values, Reading reading, Collector collector) {
        values.warnUnless("product_type", "|gravity(field.*|model)?|topography", collector);
        // Free text may start with these words too, so only what is plainly a value of theirs counts.
        values.warnUnless("normalization", "(?!unnormali|schmidt|ortho).*", collector);
        if (!values.text("format").orElse("").matches("(?i)(?!icgem\\W?\\d).*|icgem\\W?[12](\\.0)?(\\s.*)?")) {
            values.warnUnless("format", "", collector);
        }
        OptionalDouble gm = values.number("earth_gravity_constant");

        return new ModelFile.Header(
                values.text("modelname").orElse(reading.defaultName()),
                gm.isPresent() ? gm : values.number("gravity_constant"),
                values.number("radius"),
                values.tideSystem("tide_system", collector),
                values.letters("product_type").equals("topography")
                        ? ModelFile.Content.TOPOGRAPHY
                        : ModelFile.Content.GRAVITY);
    }

    private static boolean isNormalised(HeaderValues values) {
        String norm = values.letters("norm");
        if (!norm.matches("|(fully|un)?normali[sz]ed.*")) {
            throw values.invalid("norm", "fully_normalized or unnormalized");
        }
        return !norm.startsWith("un");
    }
}
