package org.tesseral.input.orbits;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.tesseral.io.RecordReader;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.time.Dates;
import org.tesseral.time.LeapSeconds;
import org.tesseral.time.TimeSystem;
import org.tesseral.time.UtcDate;

/** The first state of each satellite in a file of precise orbits, SP3 versions a to d. */
final class Sp3Orbits {
    private static final Pattern SIGNATURE = Pattern.compile("\\s*+#[a-dA-D ][PV ] ?\\d{4} +\\d.*\\R\\s*+##");
    private static final Pattern NUMBER = Pattern.compile("-?\\d*+\\.\\d{6}");

    /** The format has 80 columns. */
    private static final int LONGEST_LINE = 200;

    /** Through this many positions, a polynomial gives a GNSS orbit's velocity as well as their millimetres allow. */
    private static final int POSITIONS = 11;

    private static final int FEWEST_POSITIONS = 7;

    /** Radians of the orbit from one position to the next. With more, the polynomial is off by centimetres a second. */
    private static final double WIDEST_STEP = 0.35;

    private final Entries entries;
    private final Map<String, Satellite> satellites = new LinkedHashMap<>();
    private String frame = "";
    private String timeSystem = "";
    private String date = "";

    private record Position(String date, Vector3D metres) {}

    private static final class Satellite {
        final long line;
        final List<Position> positions = new ArrayList<>();
        Optional<Vector3D> velocity = Optional.empty();
        boolean malformed;

        Satellite(long line) {
            this.line = line;
        }
    }

    private Sp3Orbits(Entries entries) {
        this.entries = entries;
    }

    static boolean recognises(String start) {
        return SIGNATURE
                .matcher(start.replace('\t', ' ').replace('\u00a0', ' '))
                .lookingAt();
    }

    static void read(RecordReader text, Entries entries) throws IOException {
        entries.requireEarth("precise orbits");
        Sp3Orbits reader = new Sp3Orbits(entries);
        text.forEachLine((line, number) -> reader.accept(line.replace('\t', ' ').strip(), number));
        reader.satellites.forEach((name, satellite) ->
                entries.add(name, Map.of(), () -> "line " + satellite.line, () -> reader.orbit(name, satellite)));
    }

    private void accept(String line, long number) {
        if (line.startsWith("#") && frame.isEmpty()) {
            frame = line.matches(".*\\b(GCRF|ICRF).*")
                    ? "GCRF"
                    : line.matches(".*\\b(J2000|EME00|EME2K).*") ? "EME2000" : "ITRF";
        } else if (line.startsWith("%c") && timeSystem.isEmpty()) {
            String[] words = line.split(" +", -1);
            timeSystem = words.length < 4 || words[3].equals("ccc") ? "GPS" : words[3];
        } else if (line.startsWith("*")) {
            date = line.substring(1).strip();
        } else if (line.length() > 4 && (line.charAt(0) == 'P' || line.charAt(0) == 'V') && !date.isEmpty()) {
            // Version a numbers GPS satellites with no letter.
            String name = (line.charAt(1) == ' ' ? 'G' : line.charAt(1))
                    + line.substring(2, 4).replace(' ', '0');
            add(line, satellites.computeIfAbsent(name, absent -> new Satellite(number)));
        }
    }

    /** A vector of zeros stands for none. Positions are in km, and velocities in dm/s. */
    private void add(String line, Satellite satellite) {
        if (satellite.positions.size() == POSITIONS || satellite.velocity.isPresent()) {
            return;
        }
        boolean position = line.charAt(0) == 'P';
        double[] xyz = NUMBER.matcher(line.length() > LONGEST_LINE ? "" : line.substring(4))
                .results()
                .limit(3)
                .mapToDouble(found -> new BigDecimal(found.group())
                        .scaleByPowerOfTen(position ? 3 : -1)
                        .doubleValue())
                .toArray();
        if (xyz.length < 3) {
            satellite.malformed = true;
        } else if (Vectors.dot(xyz, xyz) > 0 && position) {
            satellite.positions.add(new Position(date, new Vector3D(xyz)));
        } else if (Vectors.dot(xyz, xyz) > 0
                && satellite.positions.size() == 1
                && satellite.positions.get(0).date().equals(date)) {
            satellite.velocity = Optional.of(new Vector3D(xyz));
        }
    }

    private InitialOrbit orbit(String name, Satellite satellite) {
        if (satellite.malformed || satellite.positions.isEmpty()) {
            throw satellite.malformed
                    ? Refusal.DAMAGED.of("a line of this satellite is cut off or malformed")
                    : Refusal.MISSING.of("the file has no position of this satellite");
        }
        Position first = satellite.positions.get(0);
        Vector3D velocity = satellite.velocity.orElseGet(() -> differentiated(satellite.positions));
        UtcDate epoch = dateOf(first);
        State state = MeanElements.state(new PVCoordinates(first.metres(), velocity));
        return entries.outOfLeapSecond(
                new InitialOrbit(name, state, epoch.instant(), ReferenceFrame.valueOf(frame), Map.of()), epoch.early());
    }

    /** The slope of the polynomial through the positions, taken on axes that do not turn, where the path is smoother. */
    private Vector3D differentiated(List<Position> positions) {
        entries.note(Note.of(
                "sp3-no-velocities",
                "The SP3 file has no velocities, so they come from its first positions. An error of 0.1 mm/s, as"
                        + " is usual for that, grows to 25 m in a day."));
        double spin = frame.equals("ITRF") ? Constants.WGS84_EARTH_ANGULAR_VELOCITY : 0;
        UtcDate start = dateOf(positions.get(0));
        HermiteInterpolator path = new HermiteInterpolator();
        double latest = -1;
        int used = 0;
        for (Position position : positions) {
            UtcDate then = dateOf(position);
            double time = LeapSeconds.secondsBetween(start.instant(), then.instant()) + start.early() - then.early();
            double r = position.metres().getNorm();
            double motion = Math.sqrt(Constants.WGS84_EARTH_MU / r) / r;
            if (time <= latest || (time - latest) * motion > WIDEST_STEP) {
                break;
            }
            Vector3D at = position.metres();
            Vector3D east = Vector3D.PLUS_K.crossProduct(at);
            Vector3D inward = Vector3D.PLUS_K.crossProduct(east);
            path.addSamplePoint(
                    time,
                    new Vector3D(1, at, FastMath.sin(spin * time), east, 1 - FastMath.cos(spin * time), inward)
                            .toArray());
            latest = time;
            used++;
        }
        if (used < FEWEST_POSITIONS) {
            throw Refusal.MISSING.of(
                    "the file has no velocity of this satellite, and too few positions close together at its start"
                            + " to work one out");
        }
        return new Vector3D(path.derivatives(0, 1)[1])
                .subtract(spin, Vector3D.PLUS_K.crossProduct(positions.get(0).metres()));
    }

    /** GLO stands for UTC as GLONASS keeps it, without Moscow's three hours. */
    private UtcDate dateOf(Position position) {
        String iso = position.date()
                .replaceAll("(?<![\\d.])(\\d)(?!\\d)", "0$1")
                .replaceFirst("^(\\d+) +(\\d+) +(\\d+) +(\\d+) +(\\d+) +(\\d*)(\\.\\d*)$", "$1-$2-$3T$4:$5:$6$7")
                .replace(":.", ":00.");
        return Dates.parse(iso, TimeSystem.parse(timeSystem.isEmpty() ? "GPS" : timeSystem.replace("GLO", "UTC")));
    }
}
