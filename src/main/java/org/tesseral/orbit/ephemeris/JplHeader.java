package org.tesseral.orbit.ephemeris;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tesseral.text.Refusal;

/**
 * The layout of a JPL ephemeris file's records. Its numbers size the buffers of whoever reads them, so it is checked first.
 *
 * @param recordLength in doubles
 * @param series those of the eleven bodies, followed in JPL's own files by those of some angles
 * @param metresPerUnit of the positions, which are in kilometres or, in some of INPOP's files, in astronomical units
 * @param isTcb whether dates are in barycentric coordinate time, as in some of INPOP's files, and not in TDB
 */
record JplHeader(
        ByteOrder order,
        int recordLength,
        double daysPerRecord,
        List<Polynomials> series,
        double earthToMoonMass,
        double metresPerUnit,
        boolean isTcb) {
    /** Where the header has the days in a record, the number of constants, and the series' pointers, in bytes. */
    private static final int SPAN = 2668;

    private static final int CONSTANTS = 2676;
    private static final int AU = 2680;
    private static final int MASS_RATIO = 2688;
    private static final int CONSTANT_NAMES = 252;
    private static final int POINTERS = 2696;
    private static final int NUMBER = 2840;
    private static final int LIBRATIONS = 2844;

    /** After it come INPOP's length of a record, or the names of any constants beyond 400 and two more pointers. */
    private static final int FIXED_HEADER = 2856;

    private static final int LONGEST_HEADER = 8000;
    private static final int INPOP_NUMBER = 100;

    /** Doubles; a hundred times those of DE440. */
    private static final int LONGEST_RECORD = 100_000;

    /**
     * The Chebyshev series of one body or angle in each record.
     *
     * @param first the place of its first coefficient, from 0
     * @param pieces the equal parts of a record's span, each with its own coefficients
     */
    record Polynomials(int first, int terms, int pieces, int components) {
        static Polynomials at(ByteBuffer header, int pointer, int components) {
            return new Polynomials(
                    header.getInt(pointer) - 1, header.getInt(pointer + 4), header.getInt(pointer + 8), components);
        }

        double length() {
            return terms < 0 || pieces < 0 ? Double.POSITIVE_INFINITY : (double) components * terms * pieces;
        }
    }

    /** Reads the start of a file. One of another kind, or whose sizes do not fit together, fails with the reason. */
    static JplHeader read(String name, Ephemeris.Opener file) throws IOException {
        byte[] start;
        try (InputStream in = file.open()) {
            start = Arrays.copyOf(in.readNBytes(LONGEST_HEADER), LONGEST_HEADER);
        }
        checkTitle(name, new String(start, 0, 84, StandardCharsets.ISO_8859_1));
        ByteBuffer header = ByteBuffer.wrap(start);
        header.order(
                Integer.toUnsignedLong(header.getInt(NUMBER)) <= 1 << 15
                        ? ByteOrder.BIG_ENDIAN
                        : ByteOrder.LITTLE_ENDIAN);
        boolean inpop = header.getInt(NUMBER) == INPOP_NUMBER;
        Map<String, Double> constants = inpop ? inpopConstants(start, header, file) : Map.of();
        // The last digit of INPOP's format is 1 if the file has no series for the velocities.
        List<Polynomials> series = series(header, inpop, constants.getOrDefault("FORMAT", 1.0) % 10 == 1 ? 3 : 6);
        double length = inpop
                ? header.getInt(FIXED_HEADER)
                : 2 + series.stream().mapToDouble(Polynomials::length).sum();
        // A record starts with its two dates.
        double end = 2;
        for (Polynomials next : series.stream()
                .filter(one -> one.length() > 0)
                .sorted(Comparator.comparingInt(Polynomials::first))
                .toList()) {
            end = next.first() < end ? Double.POSITIVE_INFINITY : next.first() + next.length();
        }
        if (!(end <= length
                        && length <= LONGEST_RECORD
                        && length * Double.BYTES >= FIXED_HEADER
                        && header.getDouble(SPAN) >= 1)
                || series.subList(0, 11).stream().anyMatch(body -> body.length() == 0)) {
            throw new IOException("the sizes in its header do not fit together");
        }
        double massRatio = header.getDouble(MASS_RATIO);
        double unit = constants.getOrDefault("UNITE", 1.0);
        double timeScale = constants.getOrDefault("TIMESC", 0.0);
        if (!(massRatio > 80 && massRatio < 82) || (unit != 0 && unit != 1) || (timeScale != 0 && timeScale != 1)) {
            throw new IOException("its header has an impossible mass of the Moon, or an unknown unit or time scale");
        }
        return new JplHeader(
                header.order(),
                (int) length,
                header.getDouble(SPAN),
                series,
                massRatio,
                1000 * (unit == 0 ? header.getDouble(AU) : 1),
                timeScale == 1);
    }

    /** The series of the Moon's Euler angles; empty if the file has none, or is INPOP's. */
    Optional<Polynomials> librations() {
        return series.stream().skip(12).findFirst().filter(angles -> angles.length() > 0);
    }

    /** The names of the constants are in the first record, and their values in the second. */
    private static Map<String, Double> inpopConstants(byte[] start, ByteBuffer header, Ephemeris.Opener file)
            throws IOException {
        Map<String, Double> constants = new HashMap<>();
        try (InputStream in = file.open()) {
            in.skipNBytes((long) Double.BYTES * header.getInt(FIXED_HEADER));
            ByteBuffer values =
                    ByteBuffer.wrap(in.readNBytes(400 * Double.BYTES)).order(header.order());
            for (int i = 0; values.remaining() >= Double.BYTES; i++) {
                constants.putIfAbsent(
                        new String(start, CONSTANT_NAMES + 6 * i, 6, StandardCharsets.ISO_8859_1).strip(),
                        values.getDouble());
            }
        }
        return constants;
    }

    private static void checkTitle(String name, String title) throws IOException {
        if (title.startsWith("DAF/") || title.startsWith("NAIF/")) {
            throw Refusal.UNSUPPORTED.of(
                    "%s is a SPICE kernel; {--ephemeris} takes the same ephemeris in JPL's own binary form, such as"
                            + " linux_p1550p2650.440",
                    name);
        }
        if (!title.contains("JPL") && !title.contains("INPOP")) {
            throw new IOException("its title names neither JPL nor INPOP");
        }
    }

    /** Eleven bodies; and in JPL's own files the nutations, the librations, and perhaps the Moon's mantle and TT − TDB. */
    private static List<Polynomials> series(ByteBuffer header, boolean inpop, int components) throws IOException {
        List<Polynomials> series = new ArrayList<>();
        for (int body = 0; body < 11; body++) {
            series.add(Polynomials.at(header, POINTERS + 12 * body, components));
        }
        if (inpop) {
            return series;
        }
        series.add(Polynomials.at(header, POINTERS + 12 * 11, 2));
        series.add(Polynomials.at(header, LIBRATIONS, 3));
        long more = FIXED_HEADER + 6 * (header.getInt(CONSTANTS) - 400L);
        if (more > LONGEST_HEADER - 24) {
            throw new IOException("its header has too many constants");
        }
        if (more > FIXED_HEADER) {
            series.add(Polynomials.at(header, (int) more, 3));
            series.add(Polynomials.at(header, (int) more + 12, 1));
        }
        return series;
    }
}
