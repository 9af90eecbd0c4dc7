package org.tesseral.input.models;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.tesseral.io.Lines;
import org.tesseral.model.Body;
import org.tesseral.model.TideSystem;
import org.tesseral.text.BadInputException;

/**
 * Rows of degree, order, C and S: NGA's tables, which have no header, and PDS SHADR and GSFC SHA files, whose header is
 * one line of numbers. Titles and column names may stand above them.
 */
final class PlainTableReader {
    private static final String GAP = "[ \t,;\"]++";
    private static final String INDEX = "(?:\\d{1,5}(?:\\.0*+)?|\\d(?:\\.0*+)?[eE]\\+00?)";
    private static final String VALUE = "[+-]?+\\.?\\d[\\d.]*+(?:,\\d++(?=[eEdD]))?(?:[eEdD][+-]?\\d++)?";
    private static final Pattern ROW =
            Pattern.compile("[ \t\"]*+" + INDEX + GAP + INDEX + GAP + VALUE + "(?:" + GAP + "|(?=[+-]))" + VALUE);
    private static final Pattern DEGREE_AND_ORDER = Pattern.compile(INDEX + GAP + INDEX + GAP);
    private static final Pattern NUMBER_START = Pattern.compile("[+-]?\\.?\\d");
    private static final Pattern DAMAGED_ROW =
            Pattern.compile("[^#%!].{0,12}" + GAP + INDEX + GAP + VALUE + GAP + VALUE);
    private static final int MOST_TITLE_LINES = 200;
    private static final int SHADR_FIELDS = 6;

    private PlainTableReader() {}

    static boolean recognises(String start) {
        return start.replace("\u00e2\u0088\u0092", "-")
                .replace("\u00c2\u00a0", " ")
                .lines()
                .limit(MOST_TITLE_LINES)
                .anyMatch(line -> ROW.matcher(line).lookingAt());
    }

    static ModelFile read(Reading reading) throws IOException {
        Lines lines = reading.lines();
        skipTitles(lines);
        Optional<List<Double>> header = headerNumbers(lines);
        Collector collector = new Collector(
                lines,
                reading.limit(),
                header.map(numbers -> extent(numbers, lines)).orElse(Collector.Extent.UNSTATED));
        ModelFile.Header constants = header.map(numbers -> constants(numbers, lines, reading.defaultName()))
                .orElse(ModelFile.Header.bare(reading.defaultName()));
        if (header.isEmpty()) {
            lines.rewind();
            collector.add(collector.readRow());
        }
        while (lines.next()) {
            if (lines.hasNumber() || !lines.rest().matches("[#%!].*")) {
                collector.add(collector.readRow());
            }
        }
        ModelFile file = collector.finish(constants);
        return header.isEmpty() ? NgaTables.identify(file) : file;
    }

    /** Passes titles and column names, but not a row whose degree is damaged. */
    private static void skipTitles(Lines lines) throws IOException {
        while (lines.next()) {
            String line = lines.rest();
            if (NUMBER_START.matcher(line).lookingAt()
                    || DAMAGED_ROW.matcher(line).lookingAt()) {
                return;
            }
        }
        throw new BadInputException(lines.file() + " has no rows of degree, order, C and S");
    }

    /** The current line's numbers, unless it starts as a row does, with a degree and an order. */
    private static Optional<List<Double>> headerNumbers(Lines lines) {
        if (DEGREE_AND_ORDER.matcher(lines.rest()).lookingAt()) {
            return Optional.empty();
        }
        List<Double> numbers = new ArrayList<>(List.of(lines.number("a number"), lines.number("a second number")));
        while (lines.hasNumber() && numbers.size() < SHADR_FIELDS) {
            numbers.add(lines.number("a number"));
        }
        return Optional.of(numbers);
    }

    /** SHADR: radius, GM, its deviation, degree, order, normalisation. SHA: GM, radius, degree, order. */
    private static Collector.Extent extent(List<Double> header, Lines lines) {
        if (header.size() == SHADR_FIELDS) {
            double state = header.get(5);
            if (state != 0 && state != 1) {
                throw lines.error("the normalisation state is " + state + "; only 0 and 1 (normalised) can be read");
            }
            return Collector.Extent.of(whole(header.get(3), lines), whole(header.get(4), lines), state == 1);
        }
        if (header.size() == 2) {
            return Collector.Extent.UNSTATED;
        }
        // SHTOOLS puts the rotation rate, or nothing, before the degree.
        if (header.size() == 3 || header.get(2) < 1) {
            int degree = whole(header.get(header.size() == 3 ? 2 : 3), lines);
            return new Collector.Extent(OptionalInt.of(degree), OptionalInt.empty(), true);
        }
        return Collector.Extent.of(whole(header.get(2), lines), whole(header.get(3), lines), true);
    }

    private static int whole(double value, Lines lines) {
        if (value < 0 || value != (int) value) {
            throw lines.error("the header has " + value + " where a degree or an order should be; correct it");
        }
        return (int) value;
    }

    /** Producers differ on the sequence and on kilometres. A known body's GM settles both; else the format does. */
    private static ModelFile.Header constants(List<Double> header, Lines lines, String name) {
        for (double metres : new double[] {1, 1000}) {
            for (int gmAt = 0; gmAt < 2; gmAt++) {
                double gm = header.get(gmAt) * (metres * metres * metres);
                if (Body.withGm(gm) != Body.OTHER) {
                    return ModelFile.Header.of(name, gm, header.get(1 - gmAt) * metres, TideSystem.UNKNOWN);
                }
            }
        }
        if (header.size() == SHADR_FIELDS) {
            return ModelFile.Header.of(name, header.get(1) * 1e9, header.get(0) * 1e3, TideSystem.UNKNOWN);
        }
        if (header.size() == 4 && header.get(2) >= 1) {
            return ModelFile.Header.of(name, header.get(0), header.get(1), TideSystem.UNKNOWN);
        }
        throw lines.error("it is not clear which of these numbers is GM, and in what unit;"
                + " remove the line, and give --model-gm and --model-radius");
    }
}
