package org.tesseral.orbit.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.tesseral.Flights.distance;
import static org.tesseral.Flights.fly;
import static org.tesseral.Flights.states;
import static org.tesseral.Flights.summary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Result;

/** GFZ's format, the codes for missing values, and the headers that describe other columns. The values are made up. */
class WeatherFormatsTest {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);
    private static final String GFZ_HEADER =
            "#YYY MM DD  days  days_m  Bsr dB    Kp1    Kp2    Kp3    Kp4    Kp5    Kp6    Kp7    Kp8"
                    + "  ap1  ap2  ap3  ap4  ap5  ap6  ap7  ap8    Ap  SN F10.7obs F10.7adj D\n";
    private static final String CSSI = """
        # FORMAT(I4,I3,I3,I5,I3,8I3,I4,8I4,I4,F4.1,I2,I4,F6.1,I2,5F6.1)
        BEGIN OBSERVED
        2024 01 01 2596 1 1 1 1 1 1 1 1 1 8 4 4 4 4 4 4 4 4 4 0.1 0 50 141.0 0 142.0 143.0 151.0 152.0 153.0
        2024 01 02 2596 2 1 1 1 1 1 1 1 1 8 4 4 4 4 4 4 4 4 5 0.1 0 50   0.0 3 142.0 143.0   0.0 154.0 153.0
        2024 01 03 2596 3 1 1 1 1 1 1 1 1 8 4 4 4 4 4 4 4 4 6 0.1 0 50 141.0 0 142.0 143.0 151.0 156.0 153.0
        END OBSERVED
        """;
    private static final String MSAFE = """
            TIME   10.7 CM SOLAR FLUX (F10.7)   GEOMAGNETIC INDEX (Ap)
                   95.0%   50%   5.0%   95.0%   50%   5.0%
         2024.0003 JAN 160.0 150.0 140.0 14.0 12.0 10.0
         2024.0837 FEB 160.0 150.0 140.0 14.0 12.0 10.0
        """;

    @TempDir
    Path dir;

    /** A row for each flux, from the first of January on, with an Ap of 15 and an adjusted flux that is not to be used. */
    private static String gfz(double... fluxes) {
        StringBuilder text = new StringBuilder(GFZ_HEADER);
        for (int k = 0; k < fluxes.length; k++) {
            text.append(String.format(
                    Locale.ROOT,
                    "%1$tY %1$tm %1$td %2$d %2$d.5 2600 1%3$s%4$s 15 100 %5$.1f 77.0 2\n",
                    FIRST.plusDays(k),
                    33_603 + k,
                    " 3.000".repeat(8),
                    " 15".repeat(8),
                    fluxes[k]));
        }
        return text.toString();
    }

    private String file(String text) throws IOException {
        return Files.writeString(dir.resolve("weather.txt"), text).toString();
    }

    private static long day(int index) {
        return SolarCycles.dayOf(FIRST.plusDays(index));
    }

    @Test
    void aGfzFileOfConstantValuesGivesTheOrbitOfThatSteadyActivity() throws IOException {
        String job =
                "--height 400km --i 51.6 --epoch 2024-04-01 --duration 3h --degree 4 --forces drag --atmosphere nrlmsise00 --sample none ";
        Result read = fly(
                job + "--space-weather %s",
                file(gfz(DoubleStream.generate(() -> 200).limit(200).toArray())));
        assertThat(distance(states(read.table("summary"))[0], states(summary(job + "--solar-activity 200 --ap 15"))[0]))
                .isLessThan(0.01);
        assertThat(read.notes()).noneMatch(note -> note.contains("weather.txt"));
    }

    @Test
    void theMeanIsCentredOver81DaysWithoutFlaresAndMissingDays() throws IOException {
        double[] fluxes = IntStream.range(0, 200).mapToDouble(k -> 100 + k).toArray();
        fluxes[0] = fluxes[199] = fluxes[110] = -1;
        fluxes[90] = 900;
        WeatherRecord file = WeatherFiles.read(file(gfz(fluxes)));
        assertThat(List.of(file.firstDay(), file.lastDay())).containsExactly(day(1), day(198));
        assertThat(file.on(day(100))).isEqualTo(new Activity(199, 200, 15));
        assertThat(file.on(day(45)).meanFlux()).isEqualTo(145);
        assertThat(file.on(day(111)).flux()).isEqualTo(file.on(day(110)).meanFlux());
        assertThat(file.notes(day(50), day(109))).isEmpty();
        assertThat(file.notes(day(50), day(120))).singleElement().asString().contains("1 day", "2024-04-20");
        assertThat(file.notes(day(170), day(171))).singleElement().asString().contains("within 40 days");
    }

    @Test
    void aDayThatIsNotOverHasTheMeanOfItsApSoFar() throws IOException {
        String text = gfz(150, 151).replace(" 15".repeat(9) + " 100 151", " 4 8 -1 -1 -1 -1 -1 -1 -1 100 151");
        assertThat(WeatherFiles.read(file(text)).on(day(1)).ap()).isEqualTo(6);
    }

    @Test
    void cssisObservedFluxIsTakenAndADayWithoutOneHasTheMean() throws IOException {
        WeatherRecord file = WeatherFiles.read(file(CSSI));
        assertThat(file.on(day(1))).isEqualTo(new Activity(151, 154, 5));
        assertThat(file.on(day(2))).isEqualTo(new Activity(154, 156, 6));
        assertThat(file.notes(day(0), day(2))).singleElement().asString().contains("2024-01-02");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        gfz   | F10.7obs F10.7adj  | F10.7adj F10.7obs | not the columns
        gfz   | 151.0 77.0 2       | 151.0             | line 3: this is not a whole row
        gfz   | 151.0              | -1.0              | fewer than two days
        cssi  | 5F6.1              | 2F6.1             | not the columns
        cssi  | BEGIN OBSERVED     | BEGIN F10_PREDICT | no section
        msafe | 10.7 CM SOLAR FLUX | SUNSPOT NUMBER    | sunspot number
        msafe | 50%                | 75%               | not the columns
        csv   | F10.7_OBS          | F10.7_ADJ         | adjusted to 1 au
        """)
    void otherColumnsAreNeverTakenForTheUsualOnes(String format, String good, String bad, String message) {
        String text = Map.of("gfz", gfz(150, 151), "cssi", CSSI, "msafe", MSAFE, "csv", SpaceWeatherTest.CSV)
                .get(format);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WeatherFiles.read(file(text.replace(good, bad))))
                .withMessageContaining(message);
    }
}
