package org.tesseral.input.models.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.io.Lines;
import org.tesseral.model.Coefficients;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * Rows of degree, order, C and S: NGA's tables, which have no header, and PDS SHADR, GSFC SHA, SHTOOLS and CHarm files, whose header is
 * one line of numbers. Titles and column names may stand above them.
 */
final class PlainTableReader {
    private static final String GAP = "[ \t,;\"]++";
    private static final String INDEX = "(?:\\d{1,5}(?:\\.0*+)?|\\d(?:\\.0*+)?[eE]\\+00?)";
    private static final String VALUE = "[+-]?+\\.?\\d[\\d.]*+(?:,\\d++(?=[eEdD]))?(?:[eEdD][+-]?\\d++)?";
    private static final Pattern ROW =
            Pattern.compile("[ \t\"]*+" + INDEX + GAP + INDEX + GAP + VALUE + "(?:" + GAP + "|(?=[+-]))" + VALUE);
    private static final Pattern DEGREE_AND_ORDER = Pattern.compile(INDEX + GAP + INDEX + GAP);
    /** Headers that start as a row does: CHarm's with constants of 1, and SHADR's with round ones. */
    private static final Pattern WHOLE_CONSTANTS = Pattern.compile("\\d++( 1\\.0++(e\\+00)?){2}" + "|\\d{2,}+(\\.0*+)?"
            + GAP + INDEX + GAP + VALUE + GAP + "[1-9]\\d*+" + GAP + "\\d++" + GAP + "[01](" + GAP + ".*)?");

    private static final Pattern NUMBER_START = Pattern.compile("[+-]?\\.?\\d");
    private static final Pattern DAMAGED_ROW =
            Pattern.compile("[^#%!].{0,12}" + GAP + INDEX + GAP + VALUE + GAP + VALUE);
    private static final Pattern META = Pattern.compile("(?i)meta(?![a-z])");
    private static final Pattern HEADINGS = Pattern.compile("(?i)\\W*+(?:[nl]|deg(?:ree)?)" + GAP + "(?:m|ord(?:er)?)"
            + GAP + "([^ \\t,;\"]++)" + GAP + "([^ \\t,;\"]++)");
    private static final Pattern OTHER_CONVENTION =
            Pattern.compile("(?i)\\b(un-?|non-?|not |ortho|semi-?)normali[sz]ed|schmidt (semi|quasi|norm)\\S*+"
                    + "|(units? of|multiplied by|scaled by) (10\\^|10\\*\\*|1\\.?0?e)\\S++");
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
        List<String> titles = skipTitles(lines);
        checkHeadings(titles, lines);
        boolean underMeta =
                titles.stream().anyMatch(title -> META.matcher(title).lookingAt());
        Optional<List<Double>> header = headerNumbers(lines).map(PlainTableReader::degreeLast);
        Collector collector = new Collector(
                lines, reading, header.map(numbers -> extent(numbers, lines)).orElse(Collector.Extent.UNSTATED));
        Optional<HeaderConstants> stated =
                header.map(numbers -> HeaderConstants.of(numbers, numbers.size() == SHADR_FIELDS, lines));
        header.ifPresent(numbers -> warnOfUnusedNumbers(numbers, lines, collector));
        warnOfUnusedTitles(titles, collector);
        String name = reading.defaultName();
        stated.filter(HeaderConstants::guessed).ifPresent(found -> collector.note(found.guessNote(name)));
        ModelFile.Header constants = stated.map(
                        found -> ModelFile.Header.of(name, found.gm(), found.radius(), TideSystem.UNKNOWN))
                .orElse(ModelFile.Header.bare(
                        name, underMeta ? ModelFile.Content.GRACE_TABLE : ModelFile.Content.GRAVITY));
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

    /** Passes titles and column names, but not a row whose degree is damaged, and returns them. */
    private static List<String> skipTitles(Lines lines) throws IOException {
        List<String> titles = new ArrayList<>();
        while (lines.next()) {
            String line = lines.rest();
            if (!META.matcher(line).lookingAt()
                    && (NUMBER_START.matcher(line).lookingAt()
                            || DAMAGED_ROW.matcher(line).lookingAt())) {
                return titles;
            }
            if (titles.size() < MOST_TITLE_LINES) {
                titles.add(line);
            }
        }
        throw Refusal.DAMAGED.of("%s has no rows of degree, order, C and S", lines.file());
    }

    /** Refuses column names which show that the third and fourth columns are not C and S. */
    private static void checkHeadings(List<String> titles, Lines lines) {
        for (String title : titles) {
            Matcher headings = HEADINGS.matcher(title);
            if (headings.lookingAt()
                    && (headings.group(1).matches("(?i)s.{0,6}|(std|err).*")
                            || headings.group(2).matches("(?i)c.{0,6}|.*(sig|std|err).*"))) {
                throw Refusal.UNSUPPORTED.of(
                        "%s has the columns %s and %s after the degree and the order; put C and then S there",
                        lines.file(), Messages.quote(headings.group(1)), Messages.quote(headings.group(2)));
            }
        }
    }

    private static void warnOfUnusedTitles(List<String> titles, Collector collector) {
        for (String title : titles) {
            Matcher other = OTHER_CONVENTION.matcher(title);
            if (other.find()) {
                collector.warnOfUnused(
                        "says %s above its rows, but is read as fully normalised and unscaled",
                        Messages.quote(other.group()));
            }
        }
    }

    /** SHADR's header goes on with the longitude and latitude of the expansion's origin, which are 0 in every known model. */
    private static void warnOfUnusedNumbers(List<Double> header, Lines lines, Collector collector) {
        if (header.size() == SHADR_FIELDS - 1) {
            collector.warnOfUnused("has a fifth number in its header, %s, which is ignored", header.get(4));
        }
        for (String angle : List.of("longitude", "latitude")) {
            double degrees = header.size() == SHADR_FIELDS && lines.hasNumber() ? lines.number("an angle") : 0;
            if (degrees != 0) {
                collector.warnOfUnused("has a reference %s of %s degrees, which is taken as 0", angle, degrees);
            }
        }
    }

    /** The current line's numbers, unless it starts as a row does, with a degree and an order. */
    private static Optional<List<Double>> headerNumbers(Lines lines) {
        if (DEGREE_AND_ORDER.matcher(lines.rest()).lookingAt()
                && !WHOLE_CONSTANTS.matcher(lines.rest()).matches()) {
            return Optional.empty();
        }
        List<Double> numbers = new ArrayList<>(List.of(lines.number("a number"), lines.number("a second number")));
        while (lines.hasNumber() && numbers.size() < SHADR_FIELDS) {
            numbers.add(lines.number("a number"));
        }
        return Optional.of(numbers);
    }

    /** CHarm writes the degree before GM and the radius, and SHTOOLS after them. */
    private static List<Double> degreeLast(List<Double> header) {
        boolean first = header.size() == 3
                && isDegree(header.get(0))
                && (!isDegree(header.get(2)) || (header.get(1) == 1 && header.get(2) == 1));
        return first ? List.of(header.get(1), header.get(2), header.get(0)) : header;
    }

    private static boolean isDegree(double value) {
        return value >= 0 && value <= Coefficients.MAX_DEGREE && value == Math.rint(value);
    }

    /** SHADR: radius, GM, its deviation, degree, order, normalisation. SHA: GM, radius, degree, order. */
    private static Collector.Extent extent(List<Double> header, Lines lines) {
        if (header.size() == SHADR_FIELDS) {
            double state = header.get(5);
            if (state != 0 && state != 1) {
                throw lines.error("the normalisation state is %s; only 0 and 1 (normalised) can be read", state);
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
            throw lines.error("the header has %s where a degree or an order should be; correct it", value);
        }
        return (int) value;
    }
}
