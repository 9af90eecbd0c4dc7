package org.tesseral.input.points;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tesseral.input.tables.columns.CellSample;
import org.tesseral.input.tables.columns.ColumnRole;
import org.tesseral.input.tables.columns.Dimension;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Lookalikes;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * Finds the columns of the latitude and the longitude: their degrees, and any minutes, seconds and hemispheres. A heading
 * alone does not settle the last three, since lat_min may be a minimum and NS a displacement, so the cells must fit too.
 */
final class AngleSearch {
    static final ColumnRole LAT = ColumnRole.of(
            "lat",
            Dimension.LATITUDE,
            "latitude",
            "decimallatitude",
            "geodeticlatitude",
            "latd",
            "latdeg",
            "phi",
            "φ",
            "ϕ");
    static final ColumnRole LON = ColumnRole.of(
            "lon",
            Dimension.LONGITUDE,
            "longitude",
            "long",
            "lng",
            "decimallongitude",
            "geodeticlongitude",
            "lond",
            "londeg",
            "longd",
            "longdeg",
            "lambda",
            "λ");

    /** The names under which {@code --columns} assigns the other parts. */
    static final List<String> PARTS =
            List.of("lat_min", "lat_sec", "lat_hemisphere", "lon_min", "lon_sec", "lon_hemisphere");

    private static final String MINUTES = "(arc)?min(ute)?s?|decimalmin(utes)?|mm?";
    private static final String SECONDS = "(arc)?sec(ond)?s?|decimalsec(onds)?|ss?";
    private static final String HEMISPHERE = "hem|hemi|hemisphere";
    private static final String SIDE = HEMISPHERE + "|h|dir|direction|ref|sign|side|ind|indicator|cardinal";
    private static final String WHOLE = "[+\\-\u2212]?\\d+([.,]0*)?[°º]?";
    private static final String BELOW_60 = "-?0*[0-5]?\\d([.,]\\d*)?";

    private final String file;
    private final Header header;
    private final CellSample sample;
    private final PointRequest request;
    private final List<Note> notes;
    private final List<FoundColumn> degrees;
    private final List<Integer> used = new ArrayList<>();

    AngleSearch(String file, Header header, CellSample sample, PointRequest request, List<Note> notes) {
        this.file = file;
        this.header = header;
        this.sample = sample;
        this.request = request;
        this.notes = notes;
        degrees = List.of(find(LAT), find(LON));
        degrees.forEach(found -> used.add(found.column()));
    }

    /** The columns of the latitude's and the longitude's degrees. */
    List<FoundColumn> degrees() {
        return degrees;
    }

    private FoundColumn find(ColumnRole role) {
        List<Integer> all = role.candidates(header.names());
        int best = all.stream().mapToInt(column -> rank(role, column)).min().orElseThrow();
        List<Integer> rivals =
                all.stream().filter(column -> rank(role, column) == best).toList();
        return role.findAmong(rivals, file, header).orElseThrow();
    }

    /** Lower is better. Headings such as lat_s or west_lon give way to plainer ones, since they have other uses too. */
    private int rank(ColumnRole role, int column) {
        List<String> words = ColumnRole.words(header.names().get(column));
        if (header.isChosen(column)) {
            return 0;
        }
        if (letters(column).matches(stem(role) + "(" + MINUTES + "|" + HEMISPHERE + "|(arc)?sec(ond)?s?)")) {
            return 4;
        }
        if (words.get(0).matches("north|south|east|west|[nsew]")
                || words.get(words.size() - 1).matches("south|west|[sw]|ns|ew")) {
            return 3;
        }
        return letters(column).matches(stem(role) + "d") || words.get(0).matches(stem(role) + "deg") ? 2 : 1;
    }

    /** The other parts of the latitude and of the longitude, or an empty list if neither has any. */
    List<AngleParts> parts() {
        List<AngleParts> parts = List.of(partsOf(degrees.get(0)), partsOf(degrees.get(1)));
        degrees.forEach(this::checkHeading);
        warnOfUnusedParts(parts);
        return parts.stream().allMatch(AngleParts::isEmpty) ? List.of() : parts;
    }

    private AngleParts partsOf(FoundColumn whole) {
        boolean latitude = whole.field().equals(LAT);
        String name = whole.field().name();
        int minutes = take(chosen(name + "_min").or(() -> minutes(whole)));
        int seconds = take(chosen(name + "_sec")
                .or(() -> minutes < 0 ? Optional.empty() : named(whole, SECONDS).or(() -> next(minutes, SECONDS))));
        int last = Math.max(whole.column(), Math.max(minutes, seconds));
        int hemisphere = take(chosen(name + "_hemisphere").or(() -> hemisphere(whole, last)));
        AngleParts parts = new AngleParts(latitude, minutes, seconds, hemisphere);
        if (!parts.isEmpty() && Math.abs(whole.factor()) != 1 && Math.max(minutes, seconds) >= 0) {
            throw Refusal.CONFLICT.of(
                    "%s: %s is not in degrees, so it cannot have minutes or seconds",
                    file, header.quoted(whole.column()));
        }
        List<String> guessed = Stream.of(minutes, seconds, hemisphere)
                .filter(column -> column >= 0 && !header.isChosen(column))
                .map(header::quoted)
                .toList();
        if (!guessed.isEmpty()) {
            notes.add(Note.of(
                    "coordinate-columns",
                    "%s is read from %s together with %s.",
                    name,
                    header.quoted(whole.column()),
                    String.join(" and ", guessed)));
        }
        return parts;
    }

    private int take(Optional<Integer> column) {
        column.ifPresent(used::add);
        return column.orElse(-1);
    }

    private Optional<Integer> chosen(String name) {
        return header.chosen().stream()
                .filter(column -> letters(column).equals(ColumnRole.letters(name)))
                .findFirst();
    }

    private Optional<Integer> minutes(FoundColumn whole) {
        boolean besideEach = degrees.stream()
                .map(found -> found.column() + 1)
                .allMatch(next -> next < header.names().size() && letters(next).matches("(" + MINUTES + ")\\d*"));
        return named(whole, MINUTES)
                .or(() -> besideEach ? next(whole.column(), MINUTES) : Optional.empty())
                .filter(column -> named(whole, "max(imum)?").isEmpty() && Math.abs(whole.factor()) == 1)
                .filter(column -> isWhole(whole))
                // One letter may as well stand for metres.
                .filter(column -> letters(column).contains("min") || holdsSixtieths(column));
    }

    /** A column whose heading says so, or else a neighbour of an angle that has no signs of its own. */
    private Optional<Integer> hemisphere(FoundColumn whole, int last) {
        boolean latitude = whole.field().equals(LAT);
        Stream<Integer> next = Stream.of(last + 1, whole.column() - 1)
                .filter(column ->
                        isFree(column) && areApart() && !letters(column).contains("wind"))
                .filter(column -> sample.distinct(whole.column()).stream().noneMatch(cell -> cell.startsWith("-")));
        return Stream.concat(hemisphereHeadings(whole), next)
                .filter(column -> {
                    List<String> cells = sample.distinct(column);
                    boolean signs = letters(column).endsWith("sign");
                    return !cells.isEmpty()
                            && cells.stream()
                                    .allMatch(cell -> AngleParts.sign(cell, latitude) != 0
                                            && (signs || Character.isLetter(cell.charAt(0))));
                })
                .findFirst();
    }

    private Stream<Integer> hemisphereHeadings(FoundColumn whole) {
        String compass = whole.field().equals(LAT) ? "ns|nors|northsouth" : "ew|we|eorw|eastwest";
        String stem = stem(whole.field());
        return free("(" + stem + ")?(" + compass + ")(" + SIDE + "|" + stem + ")?|" + stem + "(" + SIDE + ")|(" + SIDE
                + ")" + stem + "|(" + HEMISPHERE + ")\\d*");
    }

    private void checkHeading(FoundColumn whole) {
        int column = whole.column();
        boolean latitude = whole.field().equals(LAT);
        String positive = latitude ? "north" : "east";
        String negative = latitude ? "south" : "west";
        String name = whole.field().name();
        if (whole.factor() < 0 && !header.hasChosenUnit(column)) {
            List<String> cells = sample.distinct(column);
            if (!cells.isEmpty() && cells.stream().allMatch(cell -> cell.matches("[-\u2212].*"))) {
                throw Refusal.AMBIGUOUS.of(
                        "%s: the heading %s says %s, and its values are negative too. If they lie to the %s, %s; if to the %s, %s",
                        file,
                        header.quoted(column),
                        negative,
                        negative,
                        remedy(column, name + "_" + positive),
                        positive,
                        request.canChoose() ? remedy(column, name + "_" + negative) : "drop the signs and the word");
            }
            notes.add(Note.of(
                    "coordinate-columns", "%s is taken as positive to the %s.", header.quoted(column), negative));
        }
        String typed = ColumnRole.letters(header.typed().get(column));
        boolean geocentric = typed.contains("centric") && request.surface().flattening() != 0;
        if (latitude && (geocentric || typed.startsWith("colat"))) {
            notes.add(Note.warning(
                    "coordinate-columns",
                    "%s is taken as the %s latitude, though its heading says otherwise; convert it if need be.",
                    header.quoted(column),
                    request.surface().flattening() == 0 ? "geocentric" : "geodetic"));
        }
        if (typed.matches(".*(dms|ddmm).*")
                && sample.distinct(column).stream().anyMatch(cell -> cell.matches("[+-]?\\d+[.,]\\d+"))) {
            notes.add(Note.warning(
                    "coordinate-columns",
                    "%s is read as decimal degrees; if 51.4830 stands for 51°48'30\", write it as 51:48:30.",
                    header.quoted(column)));
        }
    }

    private void warnOfUnusedParts(List<AngleParts> parts) {
        degrees.stream()
                .flatMap(this::hemisphereHeadings)
                .distinct()
                .filter(column -> !holdsNumbers(column))
                .forEach(column -> notes.add(Note.warning(
                        "lookalike-column",
                        "The column %s is not used; if it gives a hemisphere, write it as N, S, E or W, and name the column lat_hemisphere or lon_hemisphere with {--columns}.",
                        header.quoted(column))));
        for (int axis = 0; axis < 2; axis++) {
            FoundColumn whole = degrees.get(axis);
            boolean alone = whole.field().candidates(header.names()).stream()
                    .allMatch(column -> column == whole.column() || rank(whole.field(), column) >= 3);
            Optional<Integer> byHeading = named(whole, "(arc)?min(ute)?s?")
                    .filter(column -> alone && named(whole, "max(imum)?").isEmpty());
            Optional<Integer> byCells = Optional.of(whole.column() + 1)
                    .filter(column -> degrees.stream().allMatch(found -> isFree(found.column() + 1)))
                    .filter(column ->
                            degrees.stream().allMatch(found -> isWhole(found) && holdsSixtieths(found.column() + 1)));
            if (parts.get(axis).minutes() < 0) {
                byHeading
                        .or(() -> byCells)
                        .ifPresent(column -> notes.add(Note.warning(
                                "lookalike-column",
                                "Column %s, %s, is not added to %s. If it holds the minutes of whole degrees, %s.",
                                column + 1,
                                header.quoted(column),
                                header.quoted(whole.column()),
                                remedy(column, whole.field().name() + "_min"))));
            }
        }
    }

    private Message remedy(int column, String name) {
        return Lookalikes.remedy(header, column, name, request.canChoose());
    }

    /** Whether other columns stand between the latitude and the longitude, as they do if each has several. */
    private boolean areApart() {
        return Math.abs(degrees.get(0).column() - degrees.get(1).column()) > 1;
    }

    private boolean isWhole(FoundColumn found) {
        return sample.distinct(found.column()).stream().allMatch(cell -> cell.matches(WHOLE));
    }

    private boolean holdsNumbers(int column) {
        return sample.distinct(column).stream().anyMatch(cell -> cell.matches("[+-]?\\.?\\d.*"));
    }

    private boolean holdsSixtieths(int column) {
        List<String> cells = sample.distinct(column);
        return !cells.isEmpty() && cells.stream().allMatch(cell -> cell.matches(BELOW_60 + "|60(\\.0*)?"));
    }

    /** The free column whose heading has a name of the angle and one of these words, the nearest if there are several. */
    private Optional<Integer> named(FoundColumn whole, String words) {
        String stem = stem(whole.field());
        return free(stem + "(" + words + ")|(" + words + ")" + stem)
                .min(Comparator.comparingInt(column -> Math.abs(column - whole.column())));
    }

    /** The column after this one, if its heading is just one of these words. pandas numbers repeated headings. */
    private Optional<Integer> next(int column, String words) {
        return Optional.of(column + 1)
                .filter(next -> isFree(next) && letters(next).matches("(" + words + ")\\d*"));
    }

    private Stream<Integer> free(String pattern) {
        return IntStream.range(0, header.names().size())
                .filter(column -> isFree(column) && letters(column).matches(pattern))
                .boxed();
    }

    private boolean isFree(int column) {
        return column >= 0 && column < header.names().size() && !used.contains(column) && !header.isChosen(column);
    }

    private static String stem(ColumnRole role) {
        return "(?:" + String.join("|", role.spellings()) + ")";
    }

    /** A heading's letters and digits, with a closing sign for minutes or seconds spelled out. */
    private String letters(int column) {
        String heading = header.names().get(column);
        return ColumnRole.letters(heading.replaceFirst("(?<=^|[ (\\[])(\"|″|'')[])]?$", " sec")
                .replaceFirst("(?<=^|[ (\\[])['′][])]?$", " min"));
    }
}
