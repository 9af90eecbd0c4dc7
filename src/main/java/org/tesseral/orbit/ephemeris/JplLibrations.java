package org.tesseral.orbit.ephemeris;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;

/**
 * The matrix from ICRF to the Moon's principal axes, R₃(ψ) R₁(θ) R₃(φ), from the Euler angles in a JPL ephemeris file.
 * Orekit reads the file's positions but not these.
 */
final class JplLibrations implements DailySeries.Source {
    private static final long serialVersionUID = 1L;

    private static final double J2000 = 2_451_545;

    private final String name;
    private final transient Ephemeris.@Nullable Opener file;
    private final boolean littleEndian;
    private final int recordBytes;
    private final double daysPerRecord;
    private final int first;
    private final int terms;
    private final int pieces;
    private final double firstDay;
    private double[] latest = {0, 0};

    private JplLibrations(String name, Ephemeris.Opener file, JplHeader header, JplHeader.Polynomials angles)
            throws IOException {
        this.name = name;
        this.file = file;
        littleEndian = header.order() == ByteOrder.LITTLE_ENDIAN;
        recordBytes = Double.BYTES * header.recordLength();
        daysPerRecord = header.daysPerRecord();
        first = angles.first();
        terms = angles.terms();
        pieces = angles.pieces();
        // The header of an excerpt may still state the dates of the whole.
        firstDay = record(file, 0)[0] - J2000;
    }

    /** The IAU's series if the file has none. */
    static DailySeries.Source read(String name, Ephemeris.Opener file, JplHeader header) throws IOException {
        return header.librations().isPresent()
                ? new JplLibrations(name, file, header, header.librations().get())
                : IauAxes.MOON;
    }

    @Override
    public synchronized double[] at(Epoch date) {
        if (file == null) {
            throw JplBody.notTabulated(name, date);
        }
        double day = date.barycentricDays();
        if (!covers(day)) {
            try {
                latest = record(file, Math.max(0, (int) Math.floor((day - firstDay) / daysPerRecord)));
            } catch (IOException e) {
                throw JplBody.notCovered(name, date, e);
            }
            if (!covers(day)) {
                throw JplBody.notCovered(name, date, new IOException("no record has this date"));
            }
        }
        double place = (day - (latest[0] - J2000)) / daysPerRecord * pieces;
        int piece = Math.min(pieces - 1, (int) place);
        double x = 2 * (place - piece) - 1;
        int at = first + 3 * terms * piece;
        double tilt = chebyshev(at + terms, x);
        double[] matrix = Vectors.product(
                Vectors.turn(2, chebyshev(at + 2 * terms, x)),
                Vectors.turn(0, tilt),
                Vectors.turn(2, chebyshev(at, x)));
        // The Moon's equator lies within 1.6° of the ecliptic.
        if (!(Math.abs(Math.toDegrees(tilt) - 23.4) < 5 && Vectors.allFinite(matrix))) {
            throw JplBody.damaged(name, date);
        }
        return matrix;
    }

    private boolean covers(double day) {
        return day >= latest[0] - J2000 && day < latest[1] - J2000;
    }

    /** By Clenshaw's recurrence. */
    private double chebyshev(int at, double x) {
        double next = 0;
        double afterNext = 0;
        for (int k = terms - 1; k > 0; k--) {
            double sum = 2 * x * next - afterNext + latest[at + k];
            afterNext = next;
            next = sum;
        }
        return x * next - afterNext + latest[at];
    }

    /** Two records of headers come first. */
    private double[] record(Ephemeris.Opener source, long index) throws IOException {
        try (InputStream in = source.open()) {
            in.skipNBytes((index + 2) * recordBytes);
            byte[] bytes = in.readNBytes(recordBytes);
            if (bytes.length < recordBytes) {
                throw new EOFException("it ends within a record");
            }
            double[] numbers = new double[recordBytes / Double.BYTES];
            ByteBuffer.wrap(bytes)
                    .order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                    .asDoubleBuffer()
                    .get(numbers);
            return numbers;
        }
    }
}
