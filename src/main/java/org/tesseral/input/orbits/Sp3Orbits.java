package org.tesseral.input.orbits;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.orbits.EphemerisArc.Row;
import org.tesseral.io.RecordReader;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.time.Dates;
import org.tesseral.time.TimeSystem;
import org.tesseral.time.UtcDate;

/** Reads precise orbits in SP3, versions a to d: each satellite's state at the job's epoch, or else its first state. */
final class Sp3Orbits {
    private static final Pattern SIGNATURE = Pattern.compile("\\s*+#[a-dA-D ][PV ] ?\\d{4} +\\d.*\\R\\s*+##");
    private static final Pattern NUMBER = Pattern.compile("-?\\d*+\\.\\d{6}");

    /** The header's date and its number of epochs, which come before the name of the coordinate system. */
    private static final Pattern BEFORE_LABELS = Pattern.compile("#..(?: *\\d+){5} +[\\d.]+ +\\d+");

    private static final Pattern EARTH_FIXED =
            Pattern.compile("\\b(ITR|IG[SBC]|IER|SLR[F\\d]|WGS|ECE?F|PZ-?90|GTRF|CGC?S|JGS|BDCS)[\\w.]*");

    /** The flags of columns 79 and 80 follow the clock's, which are E and P in columns 75 and 76. */
    private static final Pattern MANOEUVRE = Pattern.compile("[ P]MP?$");

    private static final int PREDICTION_COLUMN = 80;

    /** The format has 80 columns. */
    private static final int LONGEST_LINE = 200;

    private final Entries entries;
    private final Optional<UtcDate> epoch;
    private final Map<String, Satellite> satellites = new LinkedHashMap<>();

    /** The first line from its "data used" on; it names the coordinate system. */
    private @Nullable String labels;

    private String timeSystem = "";
    private String dateText = "";
    private @Nullable UtcDate date;

    private final class Satellite {
        final long line;

        /** The arc that is being read, and the one so far that comes nearest to the start. */
        @Nullable
        EphemerisArc arc;

        @Nullable
        EphemerisArc best;

        /** The latest position, until it is known whether a velocity follows it. */
        @Nullable
        Row pending;

        @Nullable
        BadInputException fault;

        @Nullable
        UtcDate firstPrediction;

        Satellite(long line) {
            this.line = line;
        }

        void addPending() {
            if (pending != null) {
                arc = arc != null ? arc : new EphemerisArc(epoch.orElse(pending.date()));
                arc.add(pending);
                pending = null;
            }
        }

        void endArc() {
            addPending();
            if (arc != null && (best == null || arc.secondsOutside() < best.secondsOutside())) {
                best = arc;
            }
            arc = null;
        }

        boolean needsRows() {
            return arc != null ? !arc.isComplete() : epoch.isPresent() || (best == null && fault == null);
        }
    }

    private Sp3Orbits(Entries entries) {
        this.entries = entries;
        epoch = entries.conversion().epoch().map(UtcDate::of);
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
        if (line.startsWith("#") && labels == null) {
            labels = BEFORE_LABELS.matcher(line).replaceFirst("").strip();
        } else if (line.startsWith("%c") && timeSystem.isEmpty()) {
            String[] words = line.split(" +", -1);
            timeSystem = words.length < 4 || words[3].equals("ccc") ? "GPS" : words[3];
        } else if (line.startsWith("*")) {
            dateText = line.substring(1).strip();
            date = null;
        } else if (line.startsWith("EP")) {
            entries.note(Note.of(
                    "unused-covariance", "The standard deviations and correlations of the SP3 file are not used."));
        } else if (line.length() > 4 && (line.charAt(0) == 'P' || line.charAt(0) == 'V') && !dateText.isEmpty()) {
            // Version a numbers GPS satellites with no letter.
            String name = (line.charAt(1) == ' ' ? 'G' : line.charAt(1))
                    + line.substring(2, 4).replace(' ', '0');
            Satellite satellite = satellites.computeIfAbsent(name, absent -> new Satellite(number));
            try {
                if (satellite.pending != null || satellite.needsRows()) {
                    add(line, satellite);
                }
            } catch (BadInputException e) {
                satellite.fault = e;
                satellite.endArc();
            }
        }
    }

    /** A vector of zeros stands for none. Positions are in km, and velocities in dm/s. */
    private void add(String line, Satellite satellite) {
        boolean isPosition = line.charAt(0) == 'P';
        double[] xyz = NUMBER.matcher(line.length() > LONGEST_LINE ? "" : line.substring(4))
                .results()
                .limit(3)
                .mapToDouble(found -> new BigDecimal(found.group())
                        .scaleByPowerOfTen(isPosition ? 3 : -1)
                        .doubleValue())
                .toArray();
        if (xyz.length < 3) {
            throw Refusal.DAMAGED.of("a line of this satellite is cut off or malformed");
        }
        Row position = satellite.pending;
        if (isPosition) {
            addPosition(line, xyz, satellite);
        } else if (Vectors.dot(xyz, xyz) > 0
                && position != null
                && position.date().equals(date())) {
            double[] state = DoubleStream.concat(DoubleStream.of(position.values()), DoubleStream.of(xyz))
                    .toArray();
            satellite.pending = new Row(date(), state);
            satellite.addPending();
        }
    }

    private void addPosition(String line, double[] xyz, Satellite satellite) {
        satellite.addPending();
        // The flag says that there was a manoeuvre between the previous epoch and this one.
        if (MANOEUVRE.matcher(line).find() || (satellite.arc != null && !satellite.arc.isContinuedBy(date()))) {
            satellite.endArc();
        }
        if (Vectors.dot(xyz, xyz) > 0 && satellite.needsRows()) {
            satellite.pending = new Row(date(), xyz);
            if (satellite.firstPrediction == null && line.startsWith("P", PREDICTION_COLUMN - 1)) {
                satellite.firstPrediction = date();
            }
        }
    }

    private InitialOrbit orbit(String name, Satellite satellite) {
        satellite.endArc();
        EphemerisArc arc = satellite.best;
        if (arc == null
                || (satellite.fault != null
                        && (arc.secondsOutside() > 0 || arc.rows().size() == 1))) {
            throw satellite.fault != null
                    ? satellite.fault
                    : Refusal.MISSING.of("the file has no position of this satellite");
        }
        ReferenceFrame frame = frame(arc);
        Row start = new Sp3Arc(arc, frame == ReferenceFrame.ITRF, entries).start();
        EphemerisArc.warnIfPropagated(name, start.date(), entries);
        if (satellite.firstPrediction != null && start.date().secondsAfter(satellite.firstPrediction) >= 0) {
            entries.note(Note.of("sp3-predicted", "Some starts come from rows that the SP3 file marks as predicted."));
        }
        return entries.outOfLeapSecond(
                new InitialOrbit(name, State.of(start.values()), start.date().instant(), frame, Map.of()),
                start.date().early());
    }

    /** The format leaves the names of coordinate systems open, so an unknown one is tested against the motion. */
    private ReferenceFrame frame(EphemerisArc arc) {
        String text = String.valueOf(labels).toUpperCase(Locale.ROOT);
        Matcher inertial = Pattern.compile("\\b(?:([GI]CR[FS])|(J2000|EME00|EME2K)|(TEME|TOD)\\b)")
                .matcher(text);
        if (inertial.find()) {
            return inertial.group(1) != null
                    ? ReferenceFrame.GCRF
                    : inertial.group(2) != null ? ReferenceFrame.EME2000 : ReferenceFrame.valueOf(inertial.group(3));
        }
        if (EARTH_FIXED.matcher(text).find()) {
            return ReferenceFrame.ITRF;
        }
        if (!new Sp3Arc(arc, true, entries).followsGravity()) {
            throw Refusal.UNSUPPORTED.of(
                    "the header's %s names no known coordinate system, and the positions do not show that it is fixed"
                            + " to the Earth; write ITRF, GCRF or J2000 there",
                    Messages.quote(String.valueOf(labels)));
        }
        entries.note(Note.of(
                "assumed-frame",
                "The SP3 header's %s names no known coordinate system. The positions show that it is fixed to the"
                        + " Earth, so it is taken as the ITRF.",
                Messages.quote(String.valueOf(labels))));
        return ReferenceFrame.ITRF;
    }

    /** The date of the present epoch. GLO stands for UTC as GLONASS keeps it, without Moscow's three hours. */
    private UtcDate date() {
        if (date == null) {
            String iso = dateText.replaceAll("(?<![\\d.])(\\d)(?!\\d)", "0$1")
                    .replaceFirst("^(\\d+) +(\\d+) +(\\d+) +(\\d+) +(\\d+) +(\\d*)(\\.\\d*)$", "$1-$2-$3T$4:$5:$6$7")
                    .replace(":.", ":00.");
            date = Dates.parse(iso, TimeSystem.parse(timeSystem.isEmpty() ? "GPS" : timeSystem.replace("GLO", "UTC")));
        }
        return date;
    }
}
