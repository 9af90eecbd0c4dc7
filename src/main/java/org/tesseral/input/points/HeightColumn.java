package org.tesseral.input.points;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tesseral.input.tables.columns.CellSample;
import org.tesseral.input.tables.columns.ColumnRole;
import org.tesseral.input.tables.columns.Dimension;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Lookalikes;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Chooses the column of heights. Those above the ellipsoid and above sea level differ by up to 100 m, or 30 mGal. */
record HeightColumn(String file, Header header, PointRequest request) {
    private static final ColumnRole PLAIN = role("height h hgt alt altitude");
    private static final ColumnRole ELLIPSOIDAL = role("ellipsoidalheight ellipsoidheight ellipsheight ellheight ellh"
            + " ellht ellipht ellipsoidht ellipsoidalaltitude geodeticheight heightaboveellipsoid heightoverell"
            + " heightellipsoid heightellipsoidal heightell hae hell hellip hellips hellipsoid hellipsoidal hoverell"
            + " althae altell altellipsoid altitudehae altitudeellipsoid" + combined("ellipsoid", "ellipsoidal"));
    private static final ColumnRole SEA_LEVEL = role("elevation elev orthometricheight orthoheight orthoht normalheight"
            + " sealevelheight mslheight heightabovesealevel heightabovemsl heightabovegeoid heightmsl heightamsl"
            + " heightasl heightortho heightorthometric horto hortho horthometric hnormal hovergeoid hmsl hasl msl amsl"
            + " masl altmsl altamsl altitudemsl altitudeamsl elevationmsl"
            + combined("sealevel", "meansealevel", "msl", "amsl", "asl", "orthometric"));

    /** Used only if {@code --columns} names it, since a depth is often that of a borehole or a sample. */
    private static final ColumnRole DEPTH = ColumnRole.of("depth", Dimension.LENGTH);

    private static final Pattern NUMBER = Pattern.compile("^[-+\\u2212]?[.,]?\\d");

    static final List<ColumnRole> ROLES = List.of(ELLIPSOIDAL, SEA_LEVEL, PLAIN, DEPTH);

    /** Every way to put a word for a height beside one for its datum, as in height_sea_level or alt_m_asl. */
    private static String combined(String... datums) {
        StringBuilder spellings = new StringBuilder();
        for (String datum : datums) {
            for (String noun : List.of("height", "h", "hgt", "ht", "alt", "altitude", "elev", "elevation")) {
                spellings.append(" ").append(datum).append(noun);
                for (String link : List.of("", "above", "over", "m", "mabove")) {
                    spellings.append(" ").append(noun).append(link).append(datum);
                }
            }
        }
        return spellings.toString();
    }

    private static ColumnRole role(String spellings) {
        return new ColumnRole("height", Dimension.LENGTH, List.of(spellings.split(" ")));
    }

    /** Empty if the table has no heights that the job can use. */
    Optional<FoundColumn> find(List<Note> notes) {
        List<Integer> all = ROLES.stream()
                .flatMap(role -> role.candidates(header.names()).stream()
                        .filter(place -> !role.equals(DEPTH) || header.isChosen(place)))
                .distinct()
                .sorted()
                .toList();
        List<Integer> chosen = all.stream().filter(header::isChosen).toList();
        if (chosen.size() > 1) {
            throw header.ambiguous(file, chosen, "height");
        }
        if (request.fromTerrain() && chosen.isEmpty()) {
            all.stream()
                    .findFirst()
                    .ifPresent(place -> notes.add(Note.of(
                            "height-column",
                            "The points lie on the terrain, and %s is not used; if it is the height above the ground, name"
                                    + " it with {--columns}.",
                            header.quoted(place))));
            return Optional.empty();
        }
        Optional<Integer> taken = chosen.stream().findFirst().or(() -> byName(all));
        if (taken.isEmpty()) {
            return Optional.empty();
        }
        int place = taken.get();
        if (request.height().orElse(0) != 0) {
            throw Refusal.CONFLICT.of(
                    "%s has its own heights, in the column %s; leave out {--height}", file, header.quoted(place));
        }
        List<Integer> rivals = all.stream()
                .filter(other -> other != place && (request.fromSeaLevel() || !isNamed(SEA_LEVEL, other)))
                .toList();
        if (chosen.isEmpty() && !rivals.isEmpty()) {
            notes.add(Note.of(
                    "height-column",
                    "Heights are taken from %s, not from %s; {--columns} chooses another.",
                    header.quoted(place),
                    rivals.stream().map(header::quoted).collect(Collectors.joining(" or "))));
        }
        if (request.earth() && request.heights().isEmpty() && mayBeAboveSeaLevel(place)) {
            boolean depth = isNamed(DEPTH, place);
            notes.add(Note.of(
                    "height-datum",
                    "%s is taken as the %s the %s; if it is %s sea level, give {--heights} sea-level.",
                    header.quoted(place),
                    depth ? "depth below" : "height above",
                    surface(),
                    depth ? "below" : "above"));
        }
        ColumnRole role =
                ROLES.stream().filter(each -> isNamed(each, place)).findFirst().orElseThrow();
        FoundColumn found = role.at(place, file, header);
        if (role.equals(DEPTH)) {
            return Optional.of(new FoundColumn(role, place, -found.factor(), found.hasUnit()));
        }
        if (ColumnRole.words(header.label(place)).contains("depth")) {
            notes.add(Note.warning(
                    "height-column",
                    "%s is read as a height, which is positive upwards. If it is positive downwards, %s instead.",
                    header.quoted(place),
                    remedy(place, "depth")));
        }
        return Optional.of(found);
    }

    /** Prefers a heading that names the wanted datum, such as h_ell, to a plain one, such as height. */
    private Optional<Integer> byName(List<Integer> all) {
        List<Integer> fitting = (request.fromSeaLevel() ? SEA_LEVEL : ELLIPSOIDAL).candidates(header.names());
        List<Integer> plain = all.stream()
                .filter(place -> !isNamed(ELLIPSOIDAL, place) && !isNamed(SEA_LEVEL, place))
                .toList();
        if (request.fromSeaLevel() && fitting.isEmpty() && plain.isEmpty() && !all.isEmpty()) {
            throw Refusal.CONFLICT.of(
                    "%s: %s is a height above the ellipsoid; leave out {--heights} sea-level, or name the column of"
                            + " heights above sea level with {--columns}",
                    file, header.quoted(all.get(0)));
        }
        List<Integer> best = fitting.isEmpty() ? plain : fitting;
        if (best.size() < 2) {
            return best.stream().findFirst();
        }
        // Geodesists write h above the ellipsoid and H above sea level, but not every program keeps the case.
        String letter = request.heights().isEmpty() ? "" : request.fromSeaLevel() ? "|H" : "|h";
        List<Integer> named = best.stream()
                .filter(place -> header.names().get(place).matches("((?i:height)" + letter + ")(\\P{L}.*)?"))
                .toList();
        if (named.size() != 1) {
            throw header.ambiguous(file, best, "height");
        }
        return Optional.of(named.get(0));
    }

    private boolean mayBeAboveSeaLevel(int place) {
        String label = header.label(place);
        List<String> both = List.of(label, header.names().get(place));
        return !ELLIPSOIDAL.isIn(both)
                && !label.matches("(?i).*(wgs|grs|ellip).*")
                && (SEA_LEVEL.isIn(both) || DEPTH.isIn(both) || label.matches("(H|(?i:alt|altitude))(\\P{L}.*)?"));
    }

    /** The note for a table with no column of heights. It is a warning if some unused column looks like one. */
    Note absenceNote(CellSample sample) {
        // Beside x and y, a column z may be an Earth-fixed axis.
        boolean hasAxes = PointColumns.hasAxes(header.names());
        List<Message> hints = IntStream.range(0, header.names().size())
                .filter(place -> !hasAxes
                        || !header.label(place).matches("(?i)z(\\P{L}.*)?")
                        || liesNearTheSurface(sample, place))
                .filter(place -> !isNamed(PointColumns.MASK, place) || !request.stations())
                .filter(place -> ROLES.stream()
                        .anyMatch(role -> isNamed(role, place) || Lookalikes.resembles(header, place, role)))
                .filter(place -> holdsNumbers(sample, place))
                .mapToObj(this::hint)
                .toList();
        Message start = Message.of("The table has no column named height, so all points are at height 0.");
        if (!hints.isEmpty()) {
            return Note.warning("lookalike-column", "%s %s", start, Message.join(" ", hints));
        }
        int unnamed = header.names().indexOf("");
        return Note.of(
                "no-height-column",
                "%s%s",
                start,
                unnamed < 0 ? "" : Message.of(" If column %s holds them, %s.", unnamed + 1, remedy(unnamed, "height")));
    }

    /** Whether a column may hold heights at all. A stream cannot be looked into, and so may. */
    private static boolean holdsNumbers(CellSample sample, int place) {
        List<String> cells = sample.distinct(place);
        return cells.isEmpty() || cells.stream().anyMatch(NUMBER.asPredicate());
    }

    /** Whether a column's numbers are too small to be a distance from the equator's plane in metres. */
    private static boolean liesNearTheSurface(CellSample sample, int place) {
        return sample.distinct(place).stream().noneMatch(cell -> cell.matches("[-+]?\\d{6}.*"));
    }

    private Message hint(int place) {
        if (isNamed(SEA_LEVEL, place) && !request.stations()) {
            return Message.of("To use %s, which is above sea level, give {--heights} sea-level.", header.quoted(place));
        }
        boolean depth = ColumnRole.letters(header.label(place)).contains("depth") && request.canChoose();
        return Message.of(
                "If %s holds the %ss, %s.",
                header.quoted(place), depth ? "depth" : "height", remedy(place, depth ? "depth" : "height"));
    }

    private Message remedy(int place, String name) {
        return Lookalikes.remedy(header, place, name, request.canChoose());
    }

    private String surface() {
        return request.surface().flattening() == 0 ? "sphere" : "ellipsoid";
    }

    private boolean isNamed(ColumnRole role, int place) {
        return role.isIn(List.of(header.names().get(place)));
    }
}
