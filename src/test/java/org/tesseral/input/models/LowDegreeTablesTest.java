package org.tesseral.input.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.input.Samples.refusal;
import static org.tesseral.input.models.ModelSamples.load;
import static org.tesseral.input.models.ModelSamples.notes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Field;
import org.tesseral.Model;
import org.tesseral.Months;
import org.tesseral.ReferenceData;
import org.tesseral.input.Samples;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;

/** The tables that other producers publish for --replace and --minus-trend, in their layouts and with made-up values. */
class LowDegreeTablesTest {
    private static final String MONTH = Months.HEADER + "gfc 2 0 -4.841695e-4 0\ngfc 2 1 0 0\ngfc 2 2 2.4e-6 0\n";

    private static final String GEOCENTRE = """
            TITLE:  Made-up geocenter series
            FORMAT:
                    Column  1: MJD of BEGINNING of solution data span
                    Column  3: Coefficient C(1,0)
                    Column  4: Coefficient C(1,0) - mean C(1,0) (1.0E-10)
                    Column  5: C(1,0) uncertainty (1.0E-10)
                    Column  6: Coefficient C(1,1)
                    Column  9: Coefficient S(1,1)
            PRODUCT:
            54557.0 2008.2486  0.1E-09 1.0 0.44  0.0E+00  0.0 0.45  0.0E+00 0.0 0.50
            54587.0 2008.3306  0.2E-09 2.0 0.44  -.1E-09 -1.0 0.45  0.3E-09 3.0 0.50
            """;

    private static final String TN13 = """
            GRACE Technical Note 13
            Use these along with a Degree 1 Love number
            (k1) = 0.021.
            GRCOF2 1 0 2e-10 0.0 4e-11 0.0 20080501.0000 20080601.0000
            GRCOF2 1 1 -1e-10 3e-10 4e-11 4e-11 20080501.0000 20080601.0000
            """;

    @TempDir
    Path dir;

    private String write(String name, String text) {
        return Samples.write(dir.resolve(name), text);
    }

    private GravityModel replaced(String table) {
        return load(write("m_2008-05.gfc", MONTH), "replace", write("table.txt", table));
    }

    @Test
    void degreeOneIsReadInEachLayout() {
        String byMonth = """
                200805    1    0 0.200000000000E-09 0.000000000000E+00 0.3621E-10 0.3621E-10 20080501.0000 20080601.0000
                200805    1    1-0.100000000000E-09 0.300000000000E-09 0.3621E-10 0.3621E-10 20080501.0000 20080601.0000
                """;
        for (String table : List.of(GEOCENTRE, TN13, byMonth)) {
            Coefficients terms = replaced(table).coefficients();
            assertThat(List.of(terms.c(1, 0), terms.c(1, 1), terms.s(1, 1))).containsExactly(2e-10, -1e-10, 3e-10);
        }
    }

    @Test
    void c20IsReadFromTheOlderNotes() {
        String tn11 = "54587.0 2008.3313 -0.4841693882915E-03 0.6903 0.3014 54618.0 2008.4162\n";
        String tn07 = """
                Column 1: MJD of BEGINNING of solution data span
                Column 3: Replacement C20 (Use this value instead of value in GSM-2 file)
                Column 4: Replacement C20 - mean C20 (1.0E-10)
                Column 5: C20 Sigma (1.0E-10)
                54575.0 2008.2986 -0.4841690000000E-03 0.6903 0.3014 * (See Note 6) 'April' 0419-0519,2008
                54587.0 2008.3313 -0.4841693882915E-03 0.6903 0.3014
                """;
        for (String table : List.of(tn11, tn07)) {
            assertThat(replaced(table).coefficients().c(2, 0)).isEqualTo(-0.4841693882915e-3);
        }
    }

    @Test
    void aRestoredDealiasingModelIsTakenOutAgain() {
        GravityModel model = replaced("""
                #  Column 1: Approximate mid-point of monthly solution (years)
                #  Column 2: C21 from SLR (normalized)
                #  Column 3: S21 from SLR (normalized)
                #  Column 4: Solution sigma for C21 (1E-10)
                #  Column 5: Solution sigma for S21 (1E-10)
                #  Column 6: Mean value of Atmosphere-Ocean De-aliasing model for C21 (1E-10)
                #  Column 7: Mean value of Atmosphere-Ocean De-aliasing model for S21 (1E-10)
                #  Columns 8-9: Start and end dates of data used in solution (YearMonthDay.Seconds)
                 2008.3724 -4.0E-10  1.5E-09  0.4  0.4  0.25 -0.5   20080501.0000   20080601.0000
                """);
        assertThat(model.coefficients().c(2, 1)).isCloseTo(-4.25e-10, within(1e-20));
        assertThat(model.coefficients().s(2, 1)).isCloseTo(1.55e-9, within(1e-20));
        assertThat(notes(model)).anyMatch(note -> note.contains("de-aliasing"));
    }

    @Test
    void theTablesOwnTideSystemAndConstantsAreUsed() {
        String row = "54587.0 2008.3313 -4.841652E-04 0.6 0.3 54618.0 2008.4162\n";
        for (String header : List.of("C20 is tide free\n", "")) {
            assertThat(replaced(header + row).coefficients().c(2, 0))
                    .isCloseTo(-4.841652e-4 - 4.173576e-9, within(1e-18));
        }
        assertThat(replaced("C20 is zero tide\nGM: 0.3986004415E+06 (km^3/s^2)\nR: 6378.13646 (km)\n" + row)
                        .coefficients()
                        .c(2, 0))
                .isCloseTo(-4.841652e-4 * Math.pow(6_378_136.46 / Months.RADIUS, 2), within(1e-18));
    }

    @Test
    void whatCannotBeToldIsRefused() {
        assertThat(refusal(() -> replaced(GEOCENTRE.replace("MJD of BEGINNING", "Week of BEGINNING"))))
                .contains("date");
        assertThat(refusal(() -> replaced(GEOCENTRE.replace("Coefficient C(1,1)", "Coefficient C(1,1) in mm"))))
                .contains("column 6", "in mm");
        assertThat(refusal(() -> replaced(GEOCENTRE.replace("-.1E-09", "-.1")))).contains("far too large");
        String both = write("a.txt", GEOCENTRE) + "\n" + write("b.txt", TN13);
        assertThat(refusal(() -> load(write("m_2008-05.gfc", MONTH), "replace", both)))
                .contains("the same coefficients");
    }

    @Test
    void aCalendarMonthTakesTheRowThatOverlapsItMost() {
        String table =
                ReferenceData.path("models/grace/TN-14_C30_C20_GSFC_SLR.txt").toString();
        GravityModel model = load(write("m_2011-11.gfc", MONTH), "replace", table);
        assertThat(model.coefficients().c(2, 0)).isEqualTo(-4.8416958156697e-4);
        assertThat(notes(model)).anyMatch(note -> note.contains("overlaps") && note.contains("m_2011-11.gfc"));
    }

    @Test
    void aSeriesNamesAllTheMonthsThatHaveNoRow() throws IOException {
        Files.createDirectory(dir.resolve("months"));
        for (String month : List.of("2010-01", "2010-02", "2010-04", "2010-05")) {
            write("months/m_" + month + ".gfc", MONTH);
        }
        String table = write("zonals.txt", Months.ZONALS.replace("55228.0 2010.0849 -", "55200.0 2010.0082 -"));
        Model.Loader series = Model.loader().with("replace", table);
        assertThat(refusal(series.with("series", dir + "/months")::load))
                .contains("m_2010-04.gfc", "m_2010-05.gfc")
                .doesNotContain("m_2010-02.gfc");
        assertThat(series.with("series", dir + "/months/*0[12].gfc").load().notes())
                .anyMatch(note -> note.contains("overlaps") && note.contains("m_2010-02.gfc"));
    }

    /** Wahr and others (1998), equation 14: the water height of degree n goes as (2n + 1)/(1 + kₙ). */
    @Test
    void degreeOneOfTn13IsALoadWithItsOwnLoveNumber() {
        Model change = Model.loader(write("m_2008-05.gfc", MONTH))
                .with("replace", write("tn13.txt", TN13))
                .with("minus", write("static.gfc", MONTH))
                .load();
        double perCoefficient = Months.GM / 6.6743e-11 / (4 * Math.PI * Months.RADIUS * Months.RADIUS * 1000);
        assertThat(Field.of(change, "water_height").with("surface", "sphere").at(90, 0, 0)[0])
                .isCloseTo(perCoefficient * 3 / 1.021 * Math.sqrt(3) * 2e-10, within(1e-9));
    }

    @Test
    void aFileOfRatesAloneIsATrend() {
        String shm = """
                header:
                  dimensions:
                    degree : 2
                  non-standard_attributes:
                    earth_gravity_param :
                      value : 3.9860044150E+14
                    mean_equator_radius :
                      value : 6.3781363000E+06
                # End of YAML header
                GRDOTA 2 0 1.4E-11 0.0
                GRDOTA 2 1 0.0 0.0
                GRDOTA 2 2 0.0 0.0
                """;
        String icgem = Months.HEADER + "trnd 2 0 1.4e-11 0 0 0\ntrnd 2 1 0 0 0 0\ntrnd 2 2 0 0 0 0\n";
        for (String text : List.of(shm, icgem)) {
            String rates = write("rates", text);
            GravityModel change = load(
                    write("m_2012-05-16.gfc", MONTH), "minus", write("m_2008-05-16.gfc", MONTH), "minus-trend", rates);
            assertThat(change.coefficients().c(2, 0)).isCloseTo(-4 * 1.4e-11, within(1e-20));
            assertThat(refusal(() -> load(rates))).contains("--minus-trend");
        }
    }
}
