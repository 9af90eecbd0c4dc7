package org.tesseral.input.tables.columns;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** Angles as on a map: 52°30′15″N, 52:30:15, S 33 52.5, 13.4W. */
final class Sexagesimal {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
    private static final Pattern ANGLE = Pattern.compile("([NSEW+-]?) *" + PART + "(?:[°ºD: ] *(?:" + PART
            + "(?:['′’: ] *(?:" + PART + "(?:[\"″”]|'')?)?)?)?)? *([NSEW]?)");

    /** In characters. The limit keeps the pattern from taking very long on a long run of spaces. */
    private static final int LONGEST = 100;

    private Sexagesimal() {}

    /** Empty if the text has another form. The field's name says which compass points fit. */
    static Optional<Double> degrees(String text, String field) {
        Matcher match = ANGLE.matcher(text.toUpperCase(Locale.ROOT).replace('\u2212', '-'));
        if (text.length() > LONGEST || !match.matches()) {
            return Optional.empty();
        }
        String side = match.group(1) + match.group(5);
        double minutes = part(match, 3);
        double seconds = part(match, 4);
        String sides = switch (field) {
            case "lat" -> "[NS+-]?";
            case "lon" -> "[EW+-]?";
            default -> "[+-]?";
        };
        if (!side.matches(sides) || minutes >= 60 || seconds >= 60) {
            throw Refusal.BAD_VALUE.of(
                    "%s has a sign, a compass point, minutes or seconds that do not fit; correct or remove the row",
                    Messages.quote(text));
        }
        double degrees = part(match, 2) + (minutes + seconds / 60) / 60;
        return Optional.of(side.matches("[SW-]") ? -degrees : degrees);
    }

    private static double part(Matcher match, int group) {
        String digits = match.group(group);
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }
}
