package org.tesseral.export;

import static org.tesseral.result.StoredNames.ELAPSED;
import static org.tesseral.result.StoredNames.NAME;
import static org.tesseral.result.StoredNames.ORBIT_ID;
import static org.tesseral.result.StoredNames.TIME;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.orekit.files.ccsds.utils.generation.Generator;
import org.orekit.files.ccsds.utils.generation.KvnGenerator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;
import org.tesseral.io.WholeFile;
import org.tesseral.orbit.Distances;
import org.tesseral.result.Metadata;
import org.tesseral.result.OrbitLayout;
import org.tesseral.store.RowCursor;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.time.Dates;
import org.tesseral.time.OrekitData;

/**
 * States as a CCSDS Orbit Ephemeris Message, version 2.0 in keyword form, with a segment for each orbit. It is written
 * through Orekit's generator, since Orekit's OemWriter wants every state in memory.
 */
final class Oem implements WholeFile.Content {
    private static final List<String> ROW = List.of(ELAPSED, "x", "y", "z", "vx", "vy", "vz");
    private static final int KEY_WIDTH = 20;
    private static final int LONGEST_VALUE = 200;
    private static final int SECOND_DECIMALS = 9;

    /** Without this keyword readers use a line or a cubic, which is decimetres off between samples a minute apart. */
    private static final int INTERPOLATION_DEGREE = 7;

    /** The error of that interpolation, in metres, beyond which the user is warned. */
    private static final double TOLERATED_ERROR = 1;

    /** The most digits that the standard allows in a number. */
    private static final int MOST_DIGITS = 16;

    private final StoredOrbits orbits;
    private final Metadata metadata;
    private final List<Note> notes;
    private final InterpolationCheck interpolation = new InterpolationCheck();
    private final boolean earth;
    private final TimeScale utc = OrekitData.context().getTimeScales().getUTC();

    Oem(Export export) throws IOException {
        orbits = new StoredOrbits(export);
        metadata = export.result.metadata();
        notes = export.notes;
        earth = metadata.model().body().equals("earth");
    }

    @Override
    public void writeTo(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
        List<String> columns = new ArrayList<>(ROW);
        columns.add(TIME);
        long segments;
        try (Generator kvn = new KvnGenerator(out, KEY_WIDTH, "OEM", Constants.JULIAN_DAY, 0);
                RowSpool spool = new RowSpool(ROW.size())) {
            kvn.startMessage("oem", "CCSDS_OEM_VERS", 2.0);
            kvn.writeComments(List.of(value("Tesseral " + metadata.version() + ", gravity model "
                    + metadata.model().name() + " to degree " + metadata.model().degree())));
            entry(
                    kvn,
                    "CREATION_DATE",
                    Instant.now().truncatedTo(ChronoUnit.SECONDS).toString().replace("Z", ""));
            entry(kvn, "ORIGINATOR", "TESSERAL");
            segments = orbits.forEach(columns, (summary, states) -> writeSegment(kvn, summary, states, spool));
        }
        out.flush();
        if (interpolation.worstError() > TOLERATED_ERROR) {
            notes.add(Note.warning(
                    "coarse-samples",
                    "A program that interpolates between these states will be off by about %s; run orbits again with {--sample} %ss.",
                    Distances.text(interpolation.worstError()),
                    Messages.plain(Math.min(60, Math.ceil(interpolation.spacing()) / 8))));
        }
        if (segments > 1) {
            notes.add(Note.of(
                    "export-reading",
                    "Each of the %s orbits is a segment. For a program that expects one object in a file, choose it"
                            + " with {--orbits}.",
                    segments));
        }
        if (!earth && !frame().equals("ICRF")) {
            notes.add(Note.of(
                    "export-reading",
                    "REF_FRAME is %s, which is not a registered name: tell the reading program.",
                    frame()));
        }
    }

    /** The states are spooled because the header names the last date, and dates must rise even in a backward run. */
    private void writeSegment(Generator kvn, RowCursor summary, RowCursor states, RowSpool spool) throws IOException {
        // Dates come from the elapsed time, since a stored timestamp cannot hold a leap second.
        AbsoluteDate epoch = OrekitData.date(Dates.ofMicros(states.integer(TIME)));
        long last = -1;
        do {
            spool.put(++last, ROW.stream().mapToDouble(states::number).toArray());
        } while (states.nextOfOrbit());

        int degree = (int) Math.min(INTERPOLATION_DEGREE, last);
        double end = spool.get(last)[0];

        String id = Long.toString(summary.integer(ORBIT_ID));
        String name = value(summary.text(NAME));
        kvn.newLine();
        kvn.enterSection("META");
        entry(kvn, "OBJECT_NAME", name.isEmpty() ? "ORBIT " + id : name);
        entry(kvn, "OBJECT_ID", orbits.designator(summary).orElse(id));
        entry(kvn, "CENTER_NAME", centre());
        entry(kvn, "REF_FRAME", frame());
        entry(kvn, "TIME_SYSTEM", "UTC");
        entry(kvn, "START_TIME", date(epoch, Math.min(0, end)));
        entry(kvn, "STOP_TIME", date(epoch, Math.max(0, end)));
        if (last > 0) {
            entry(kvn, "INTERPOLATION", "LAGRANGE");
            entry(kvn, "INTERPOLATION_DEGREE", Integer.toString(degree));
        }
        kvn.exitSection();
        kvn.newLine();
        interpolation.startOrbit();
        for (long index = 0; index <= last; index++) {
            double[] row = spool.get(end < 0 ? last - index : index);
            interpolation.add(row, degree);
            kvn.writeRawData(date(epoch, row[0]));
            for (int axis = 1; axis < row.length; axis++) {
                kvn.writeRawData(" " + inKilometres(row[axis]));
            }
            kvn.newLine();
        }
    }

    /** In plain decimals, unless leading zeros would take it past the limit. */
    private static String inKilometres(double metres) {
        BigDecimal value = BigDecimal.valueOf(metres)
                .scaleByPowerOfTen(-3)
                .round(new MathContext(MOST_DIGITS))
                .stripTrailingZeros();
        if (value.scale() < MOST_DIGITS) {
            return value.setScale(Math.max(1, value.scale())).toPlainString();
        }
        int exponent = value.precision() - value.scale() - 1;
        BigDecimal mantissa = value.scaleByPowerOfTen(-exponent);
        return mantissa.setScale(Math.max(1, mantissa.scale())).toPlainString() + "e" + exponent;
    }

    private String centre() {
        String body = metadata.model().body();
        return body.equals("other") ? "UNKNOWN" : body.toUpperCase(Locale.ROOT);
    }

    /** Another body's own axes are set by its equator and the job's prime meridian, and have no registered name. */
    private String frame() {
        String frame = metadata.details(OrbitLayout.class).frame();
        if (earth || frame.equals("icrf")) {
            return frame.equals("itrf") ? "ITRF2020" : frame.toUpperCase(Locale.ROOT);
        }
        return centre() + (frame.equals("itrf") ? "_FIXED" : "_EQUATOR_INERTIAL");
    }

    private String date(AbsoluteDate epoch, double elapsed) {
        AbsoluteDate date = epoch.shiftedBy(elapsed);
        return date.getComponents(utc).toStringWithoutUtcOffset(utc.minuteDuration(date), SECOND_DECIMALS);
    }

    private static void entry(Generator kvn, String key, String value) throws IOException {
        kvn.writeEntry(key, value, null, true);
    }

    /** A value is printable ASCII on one line, and square brackets in it would be read as a unit. */
    private static String value(String text) {
        String ascii = Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\s+", " ")
                .replaceAll("[^ -~]", "?")
                .replace('[', '(')
                .replace(']', ')');
        return ascii.substring(0, Math.min(ascii.length(), LONGEST_VALUE)).strip();
    }
}
