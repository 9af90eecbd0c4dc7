package org.tesseral.input.eop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tesseral.Flights;
import org.tesseral.input.Samples;
import org.tesseral.orbit.frames.EarthOrientation;
import org.tesseral.orbit.frames.EarthOrientation.Day;
import org.tesseral.text.Note;

/** Bulletin B in each of its forms, and what else in an Earth orientation file can change a value. The values are made up. */
class BulletinBTest {
    private static final String SINCE_2009 = """
                          BULLETIN B 385
             1 - DAILY FINAL VALUES OF x, y, UT1-UTC, dX, dY
                   DATE     MJD       x       y      UT1-UTC      dX     dY     x err    y err   UT1 err  X err  Y err
                (0 h UTC)            mas     mas       ms         mas    mas     mas      mas      ms     mas     mas
            2020   1   1   58849  100.000  200.000  -300.0000   0.500 -0.600    0.042    0.038    0.0046  0.018  0.019
             Preliminary extension
            2020   1   2   58850  110.000  210.000  -310.0000   0.500 -0.600    0.042    0.038    0.0046  0.019  0.019
                   DATE     MJD    dPsi1980   dEps1980  sig dPsi  sig dEps
            2020   1   1   58849   -94.687   -10.219     0.045     0.019
                DATE        MJD     LOD     sigma      OMEGA           sigma
            2020   1   1   58849  1.2587  0.0188  15.04106695955    0.00000000327
            """;
    private static final String BEFORE_2009 = """
                          BULLETIN B 216
                Date    MJD       x       y    UT1R-UTC      UT1R-TAI     dX      dY
              JAN   1  58849   0.10000  0.20000 -0.301000  -37.301000    0.50   -0.60
               2020    MJD       x        y     UT1-UTC UT1-UT1R   D    dX      dY
             JAN   1   58849  0.10000  0.20000 -0.300000  1.000   0.189   0.50  -0.60
             JAN   2   58850  0.11000  0.21000 -0.310000  1.143   0.401   0.50  -0.60
               2020  MJD      x       y     UT1-UTC    dX    dY     x    y   UT1   dX  dY
             JAN  1 58849  0.10001 0.20001 -0.300001 0.362 -.172   0.02 0.02 0.01 0.02 0.03
            """;
    private static final String CSV = """
            MJD;Year;Type;x_pole;sigma_x_pole;y_pole;Type;UT1-UTC;dPsi;dX;dY
            58849;2020;final;100.000;0.07;200.000;final;-300.0000;-109.4;0.500;-0.600
            58850;2020;final;110.000;0.07;210.000;final;-310.0000;-109.4;0.500;-0.600
            """;
    private static final String XML_DAY =
            "<timeSeries><MJD>%d</MJD><X>%d</X><Y>%d</Y><UT1-UTC>%d</UT1-UTC><dX>0.5</dX><dY>-0.6</dY></timeSeries>\n";
    private static final String XML = "<EOP><headerLineUnits><X>marcsec</X><Y>marcsec</Y><UT1-UTC>msec</UT1-UTC>"
            + "<dX>marcsec</dX><dY>marcsec</dY></headerLineUnits>\n" + XML_DAY.formatted(58849, 100, 200, -300)
            + XML_DAY.formatted(58850, 110, 210, -310) + "</EOP>";

    @TempDir
    Path directory;

    private String file(String text) {
        return Samples.write(directory.resolve("eop"), text);
    }

    static Stream<String> forms() {
        return Stream.of(SINCE_2009, BEFORE_2009, CSV, XML);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameDays(String text) {
        Samples.savedForms(text).forEach((form, bytes) -> {
            EarthOrientation values = EopFiles.read(Samples.write(directory.resolve("eop"), bytes));
            assertThat(values.days())
                    .as(form)
                    .containsExactly(
                            new Day(58849, 0.1, 0.2, -0.3, 5e-4, -6e-4),
                            new Day(58850, 0.11, 0.21, -0.31, 5e-4, -6e-4));
            assertThat(values.notes()).isEmpty();
        });
    }

    @Test
    void offsetsOfTheOldNutationAreLeftOutWithANote() {
        for (String text : new String[] {
            BEFORE_2009.replace("dX", "dPsi"), CSV.replace(";dX;dY", ";a;b"), CSV.replace(";0.500;", ";-105.0;")
        }) {
            EarthOrientation values = EopFiles.read(file(text));
            assertThat(values.days()).allMatch(day -> day.dx() == 0 && day.dy() == 0);
            assertThat(values.notes()).extracting(Note::code).containsExactly("eop-no-pole-offsets");
        }
        assertThat(Flights.fly("--a 7000km --duration 60 --epoch 2020-01-01 --eop %s", directory.resolve("eop"))
                        .notes())
                .anyMatch(note -> note.contains("IAU 1980"));
    }

    @Test
    void anUnknownUnitOrTimeScaleIsRefused() {
        assertThat(Samples.refusal(() -> EopFiles.read(file(XML.replace("<dX>marcsec", "<dX>nrad")))))
                .contains("nrad");
        assertThat(Samples.refusal(() ->
                        EopFiles.read(file(CSV.replace("-300.0000", "-0.3").replace("-310.0000", "-0.31")))))
                .contains("not in arcseconds");
    }

    @Test
    void aLeapSecondThatIsNotKnownGetsAWarning() {
        assertThat(EopFiles.read(file(CSV.replace("-310.0000", "690.0000"))).notes())
                .singleElement()
                .asString()
                .contains("leap second", "58850");
    }
}
