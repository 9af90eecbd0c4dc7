package org.tesseral.plot;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tesseral.model.processing.Filters;
import org.tesseral.plot.draw.Figure.Heading;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Numbers;
import org.tesseral.result.Metadata;
import org.tesseral.store.Captions;
import org.tesseral.table.Column;

/** The words above a picture. */
final class Headings {
    private static final String SEPARATOR = "  ·  ";

    /** If the model's name and its filters are longer than this, the name goes on the smaller line. */
    private static final int LONGEST_NAME_IN_TITLE = 45;

    private Headings() {}

    /** A title that names the model, its degree and its filters. */
    static Heading of(Metadata metadata, String subject, String note) {
        String body = metadata.model().body();
        String where = body.equals("earth") || body.equals("other")
                ? ""
                : " (" + body.substring(0, 1).toUpperCase(Locale.ROOT) + body.substring(1) + ")";
        String model = metadata.model().name() + where;
        String degree = " to degree " + metadata.model().degree();
        String filter = Filters.describe(metadata.options()).stream()
                .map(each -> ", " + each)
                .collect(Collectors.joining());
        return model.length() + filter.length() > LONGEST_NAME_IN_TITLE
                ? new Heading(subject + degree + filter, model + SEPARATOR + note)
                : new Heading(subject + " – " + model + degree + filter, note);
    }

    /** The heading of a map. It states the extremes of the stored values, since the colours may average or clip them. */
    static Heading ofField(Metadata metadata, Column column, String note, Interval extremes) {
        int digits = 4
                + (int) Math.min(
                        8, Math.log10(extremes.peak() / extremes.drawable().span() + 1));
        return of(
                metadata,
                Captions.title(column),
                note + SEPARATOR + "min " + Numbers.significant(extremes.low(), digits) + ", max "
                        + Numbers.significant(extremes.high(), digits) + " " + unit(column));
    }

    static String unit(Column column) {
        return column.unit()
                .replace("degree", "°")
                .replace("1/s2", "s⁻²")
                .replace("2", "²")
                .replace("Eotvos", "E");
    }

    /** The parts that are not empty, as one line. */
    static String join(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(SEPARATOR));
    }
}
