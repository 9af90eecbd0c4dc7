package org.tesseral.input.eop;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the text of the IERS's Bulletins A and B. Each has several tables, whose rows look alike, so the latest heading
 * decides what a row holds.
 */
final class Bulletins {
    private static final Pattern TITLE =
            Pattern.compile("B\\h*U\\h*L\\h*L\\h*E\\h*T\\h*I\\h*N\\h*-\\h*A|BULLETIN\\h+B\\h+\\d");

    /** A date in numbers, as a month and a day, or none; then the MJD and the values. */
    private static final Pattern ROW = Pattern.compile(
            "(\\d{1,4} +\\d\\d? +\\d\\d? +|[A-Za-z]{3} +\\d\\d? +)?(\\d{5})((?: +-?\\d*\\.\\d+){2,12})");

    private final EopRecords records;

    /** The latest line that has MJD among its column names. */
    private String heading = "";

    Bulletins(EopRecords records) {
        this.records = records;
    }

    static boolean recognises(String start) {
        return TITLE.matcher(start.replace("\u00c2", "")).find();
    }

    void accept(String line) {
        Matcher row = ROW.matcher(line);
        if (!row.matches()) {
            heading = line.matches("(\\S+ +)?MJD +\\S.*") ? line : heading;
            return;
        }
        int mjd = Integer.parseInt(row.group(2));
        double[] numbers = Arrays.stream(row.group(3).strip().split(" +", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (heading.startsWith("MJD") || heading.isEmpty()) {
            acceptBulletinA(mjd, row.group(1) != null, numbers);
        } else if (heading.contains("UT1 err") && numbers.length >= 5) {
            // Bulletin B since 2009 is in milliarcseconds and milliseconds throughout.
            for (int i = 0; i < 5; i++) {
                records.put(mjd, EopRecords.X + i, numbers[i] / 1000);
            }
        } else if (heading.contains("UT1-UT1R") && numbers.length == 7) {
            // Before that, the daily values were in its second section. The first has UT1R, which lacks the zonal
            // tides.
            for (int i = 0; i < 3; i++) {
                records.put(mjd, EopRecords.X + i, numbers[i]);
            }
            putOffsets(mjd, numbers[5], numbers[6]);
        }
    }

    /** In the tables of the rapid service, each value is followed by its error. */
    private void acceptBulletinA(int mjd, boolean dated, double[] numbers) {
        if (dated && (numbers.length == 3 || numbers.length == 6)) {
            for (int i = 0; i < 3; i++) {
                records.put(mjd, EopRecords.X + i, numbers[i * numbers.length / 3]);
            }
        } else if (!dated && (numbers.length == 2 || numbers.length == 4)) {
            putOffsets(mjd, numbers[0], numbers[numbers.length / 2]);
        }
    }

    private void putOffsets(int mjd, double first, double second) {
        if (heading.contains("dX")) {
            records.put(mjd, EopRecords.DX, first / 1000);
            records.put(mjd, EopRecords.DX + 1, second / 1000);
        }
    }
}
