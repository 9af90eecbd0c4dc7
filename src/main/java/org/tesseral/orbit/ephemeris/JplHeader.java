package org.tesseral.orbit.ephemeris;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tesseral.text.Refusal;

/**
 * The layout of a JPL ephemeris file's records. Its numbers size the buffers of whoever reads them, so it is checked first.
 *
 * @param recordLength in doubles
 * @param librations empty if the file has none, or is INPOP's, whose layout and time scale vary
 */
record JplHeader(ByteOrder order, int recordLength, double daysPerRecord, Optional<Polynomials> librations) {
    /** Where the header has the days in a record, the number of constants, and the series' pointers, in bytes. */
    private static final int SPAN = 2668;

    private static final int CONSTANTS = 2676;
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
        List<Polynomials> series = series(header, inpop);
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
        return new JplHeader(
                header.order(),
                (int) length,
                header.getDouble(SPAN),
                inpop ? Optional.empty() : Optional.of(series.get(12)).filter(angles -> angles.length() > 0));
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
    private static List<Polynomials> series(ByteBuffer header, boolean inpop) throws IOException {
        List<Polynomials> series = new ArrayList<>();
        for (int body = 0; body < 11; body++) {
            series.add(Polynomials.at(header, POINTERS + 12 * body, 3));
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
