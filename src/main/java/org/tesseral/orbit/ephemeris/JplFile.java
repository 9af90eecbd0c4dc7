package org.tesseral.orbit.ephemeris;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Refusal;
import org.tesseral.time.Epoch;
import org.tesseral.time.OrekitData;

/**
 * Evaluates the Chebyshev series of a binary JPL DE or INPOP ephemeris. The records are of equal length and span, so the one
 * for a date is read directly, whatever the size of the file. Safe to share between threads.
 */
final class JplFile {
    private static final double J2000 = 2_451_545;

    /** The IAU's resolution B3 of 2006: TDB = TCB − L_B (TCB − T₀) + TDB₀, with T₀ in days from J2000 and TDB₀ in days. */
    private static final double L_B = 1.550519768e-8;

    private static final double T_0 = 2_443_144.5003725 - J2000;
    private static final double TDB_0 = -6.55e-5 / Epoch.DAY;

    private final String name;
    private final Ephemeris.Opener file;
    private final JplHeader header;

    /** Days from J2000 to the first record. The header of an excerpt may still state the dates of the whole file. */
    private final double firstDay;

    /** The record last used. Each begins with the Julian dates of its start and its end. */
    private double[] record;

    JplFile(String name, Ephemeris.Opener file, JplHeader header) throws IOException {
        this.name = name;
        this.file = file;
        this.header = header;
        try (InputStream in = openAt(0)) {
            record = readRecord(in);
        }
        firstDay = record[0] - J2000;
    }

    /** The first three components of a series, in the file's units. */
    synchronized double[] evaluate(JplHeader.Polynomials series, Epoch date) {
        // Whole days are kept apart from the rest, since their sum would be rounded to a tenth of a microsecond.
        double fraction = date.barycentricDayFraction();
        if (header.isTcb()) {
            fraction += (L_B * (date.day() + fraction - T_0) - TDB_0) / (1 - L_B);
        }
        if (!covers(record, date.day() + fraction)) {
            try {
                record = find(date.day() + fraction);
            } catch (IOException e) {
                throw notCovered(date, e);
            }
        }
        double place = (date.day() - (record[0] - J2000) + fraction) / header.daysPerRecord() * series.pieces();
        int piece = Math.max(0, Math.min(series.pieces() - 1, (int) place));
        double[] values = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            int first = series.first() + series.terms() * (series.components() * piece + axis);
            values[axis] = chebyshev(first, series.terms(), 2 * (place - piece) - 1);
        }
        return values;
    }

    private double[] find(double day) throws IOException {
        double index = Math.floor((day - firstDay) / header.daysPerRecord());
        try (InputStream in = openAt((long) Math.max(0, Math.min(index, Integer.MAX_VALUE)))) {
            double[] found = readRecord(in);
            if (covers(found, day)) {
                return found;
            }
        } catch (EOFException beyondTheEnd) {
            // The search below ends in the same way, unless the file leaves records out.
        }
        // Files that were cut and joined may leave out or repeat records, and have to be searched.
        try (InputStream in = openAt(0)) {
            double[] found = readRecord(in);
            while (!covers(found, day)) {
                found = readRecord(in);
            }
            return found;
        }
    }

    private static boolean covers(double[] numbers, double day) {
        return day >= numbers[0] - J2000 && day <= numbers[1] - J2000;
    }

    /** Two records of headers come first. Skipping is a seek, on a local disk and on Hadoop alike. */
    private InputStream openAt(long index) throws IOException {
        InputStream in = file.open();
        try {
            in.skipNBytes((index + 2) * Double.BYTES * header.recordLength());
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private double[] readRecord(InputStream in) throws IOException {
        double[] numbers = new double[header.recordLength()];
        byte[] bytes = in.readNBytes(Double.BYTES * numbers.length);
        if (bytes.length < Double.BYTES * numbers.length) {
            throw new EOFException("it ends within a record");
        }
        ByteBuffer.wrap(bytes).order(header.order()).asDoubleBuffer().get(numbers);
        return numbers;
    }

    /** By Clenshaw's recurrence. */
    private double chebyshev(int first, int terms, double x) {
        double next = 0;
        double afterNext = 0;
        for (int k = terms - 1; k > 0; k--) {
            double sum = 2 * x * next - afterNext + record[first + k];
            afterNext = next;
            next = sum;
        }
        return x * next - afterNext + record[first];
    }

    /** The file has no checksum, so damage shows only where it gives impossible values. */
    BadInputException damaged(Epoch date) {
        return Refusal.DAMAGED.of(
                "%s is damaged: its values for %s are impossible; copy or download it again",
                name, OrekitData.instant(date.date()));
    }

    private BadInputException notCovered(Epoch date, IOException cause) {
        return Refusal.BAD_VALUE.of(
                cause,
                "%s has no Sun and Moon for %s; use an ephemeris that covers the propagation and two days either side,"
                        + " or leave out {--ephemeris}",
                name,
                OrekitData.instant(date.date()));
    }
}
