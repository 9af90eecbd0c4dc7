package org.tesseral.input.points;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tesseral.input.tables.columns.ColumnRole;
import org.tesseral.input.tables.columns.Dimension;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Chooses the column of heights. Those above the ellipsoid and above sea level differ by up to 100 m, or 30 mGal. */
record HeightColumn(String file, Header header, PointRequest request) {
    private static final ColumnRole PLAIN = role("height h hgt alt altitude");
    private static final ColumnRole ELLIPSOIDAL = role("ellipsoidalheight ellipsoidheight ellipsheight ellheight ellh"
            + " ellht ellipht ellipsoidht ellipsoidalaltitude geodeticheight heightaboveellipsoid heightoverell"
            + " heightellipsoid heightellipsoidal heightell hae hell hellip hellips hellipsoid hellipsoidal hoverell"
            + " althae altell altellipsoid altitudehae altitudeellipsoid");
    private static final ColumnRole SEA_LEVEL = role("elevation elev orthometricheight orthoheight orthoht normalheight"
            + " sealevelheight mslheight heightabovesealevel heightabovemsl heightabovegeoid heightmsl heightamsl"
            + " heightasl heightortho heightorthometric horto hortho horthometric hnormal hovergeoid hmsl hasl msl amsl"
            + " masl altmsl altamsl altitudemsl altitudeamsl elevationmsl");

    static final List<ColumnRole> ROLES = List.of(ELLIPSOIDAL, SEA_LEVEL, PLAIN);

    private static ColumnRole role(String spellings) {
        return new ColumnRole("height", Dimension.LENGTH, List.of(spellings.split(" ")));
    }

    /** Empty if the table has no heights that the job can use. */
    Optional<FoundColumn> find(List<Note> notes) {
        List<Integer> all = ROLES.stream()
                .flatMap(role -> role.candidates(header.names()).stream())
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
            notes.add(Note.of(
                    "height-datum",
                    "%s is taken as the height above the %s; if it is above sea level, give {--heights} sea-level.",
                    header.quoted(place),
                    surface()));
        }
        ColumnRole role =
                ROLES.stream().filter(each -> isNamed(each, place)).findFirst().orElseThrow();
        return Optional.of(role.at(place, file, header));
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
                && (SEA_LEVEL.isIn(both) || label.matches("(H|(?i:alt|altitude))(\\P{L}.*)?"));
    }

    /** The note for a table with no column of heights. */
    Note absenceNote() {

        Stream<Message> seaLevel = SEA_LEVEL.candidates(header.names()).stream()
                .map(place -> Message.of(
                        " To use %s, which is above sea level, give {--heights} sea-level.", header.quoted(place)));
        Stream<Message> likely = IntStream.range(0, header.names().size())
                .filter(place -> header.label(place).matches("(?i)(z|h)(\\P{L}.*)?")
                        || header.label(place).isEmpty())
                .mapToObj(place -> Message.of(" If column %s holds them, say so with {--columns}.", place + 1));
        return Note.of(
                "no-height-column",
                "The table has no column named height, so all points are at height 0.%s",
                Stream.concat(seaLevel, likely).findFirst().orElse(Message.EMPTY));
    }

    private String surface() {
        return request.surface().flattening() == 0 ? "sphere" : "ellipsoid";
    }

    private boolean isNamed(ColumnRole role, int place) {
        return role.isIn(List.of(header.names().get(place)));
    }
}
