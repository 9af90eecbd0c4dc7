package org.tesseral.orbit.ephemeris;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.time.DailySeries;
import org.tesseral.orbit.time.Epoch;

/**
 * The matrix from ICRF to the Moon's principal axes, R₃(ψ) R₁(θ) R₃(φ), from the Euler angles in a JPL ephemeris file.
 * Orekit reads the file's positions but not these.
 */
final class JplLibrations implements DailySeries.Source {
    private static final long serialVersionUID = 1L;

    /** Where the header has the days in a record, the number of constants, and the series' pointers, in bytes. */
    private static final int SPAN = 2668;

    private static final int CONSTANTS = 2676;
    private static final int POINTERS = 2696;
    private static final int NUMBER = 2840;
    private static final int LIBRATIONS = 2844;

    /** After it come the names of any constants beyond 400, and then the pointers of two more series. */
    private static final int FIXED_HEADER = 2856;

    private static final int LONGEST_HEADER = 8000;
    private static final int INPOP_NUMBER = 100;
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

    private JplLibrations(String name, Ephemeris.Opener file, ByteBuffer header) throws IOException {
        this.name = name;
        this.file = file;
        littleEndian = header.order() == ByteOrder.LITTLE_ENDIAN;
        recordBytes = Double.BYTES * recordLength(header);
        daysPerRecord = header.getDouble(SPAN);
        first = header.getInt(LIBRATIONS) - 1;
        terms = header.getInt(LIBRATIONS + 4);
        pieces = header.getInt(LIBRATIONS + 8);
        // The header of an excerpt may still state the dates of the whole.
        firstDay = record(file, 0)[0] - J2000;
    }

    /** Empty if the file has none, or is INPOP's, whose layout and time scale vary. */
    static Optional<DailySeries.Source> read(String name, Ephemeris.Opener file) throws IOException {
        try (InputStream in = file.open()) {
            ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(LONGEST_HEADER), LONGEST_HEADER));
            header.order(header.getInt(NUMBER) >>> 16 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            return header.getInt(NUMBER) == INPOP_NUMBER || header.getInt(LIBRATIONS + 4) <= 0
                    ? Optional.empty()
                    : Optional.of(new JplLibrations(name, file, header));
        }
    }

    @Override
    public synchronized double[] at(Epoch date) {
        if (file == null) {
            throw JplBody.notTabulated(name, date);
        }
        double day = date.barycentricDays();
        if (!covers(day)) {
            try {
                latest = record(file, Math.max(0, (long) Math.floor((day - firstDay) / daysPerRecord)));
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
        return Vectors.product(
                Vectors.turn(2, chebyshev(at + 2 * terms, x)),
                Vectors.turn(0, chebyshev(at + terms, x)),
                Vectors.turn(2, chebyshev(at, x)));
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

    /** Two dates and the series of eleven bodies, the nutations, the librations, the Moon's mantle and TT − TDB. */
    private static int recordLength(ByteBuffer header) {
        int length = 2 + size(header, POINTERS + 12 * 11, 2) + size(header, LIBRATIONS, 3);
        for (int body = 0; body < 11; body++) {
            length += size(header, POINTERS + 12 * body, 3);
        }
        int moreNames = header.getInt(CONSTANTS) - 400;
        return moreNames <= 0
                ? length
                : length
                        + size(header, FIXED_HEADER + 6 * moreNames, 3)
                        + size(header, FIXED_HEADER + 6 * moreNames + 12, 1);
    }

    private static int size(ByteBuffer header, int pointer, int components) {
        return components * header.getInt(pointer + 4) * header.getInt(pointer + 8);
    }
}
