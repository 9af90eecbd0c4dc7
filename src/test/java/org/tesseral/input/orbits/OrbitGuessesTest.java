package org.tesseral.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tesseral.Flights.distance;
import static org.tesseral.Flights.fly;
import static org.tesseral.Flights.states;
import static org.tesseral.Flights.summary;
import static org.tesseral.input.Samples.refusal;
import static org.tesseral.input.orbits.OrbitSamples.read;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Flight;
import org.tesseral.Model;
import org.tesseral.Result;
import org.tesseral.Run;
import org.tesseral.Sample;
import org.tesseral.Table;
import org.tesseral.input.Samples;
import org.tesseral.orbit.state.Elements;

/** Dates, units and numbers that an input could be taken for something else by. */
class OrbitGuessesTest {
    /** C̄₂₀ falls by 10⁻⁷ a year from 2000, which moves a low orbit by kilometres a day in 2024. */
    private static final String DRIFTING = """
            earth_gravity_constant 3.986004415e14
            radius 6378136.3
            max_degree 2
            end_of_head
            gfc 0 0 1 0
            gfct 2 0 -4.84e-4 0 20000101
            trnd 2 0 -1e-7 0
            gfc 2 1 0 0
            gfc 2 2 0 0
            """;

    @TempDir
    Path directory;

    private String file(String text) {
        return Samples.write(directory.resolve("orbits.csv"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            epoch             | MJD 60447.5
            epoch             | 60447.5
            mjd               | 60447.5
            Epoch (JD)        | 2460448
            epoch [TAI]       | 2024-05-17T12:00:37
            epoch             | 2024-05-17T12:01:09.184 TT
            epoch,time_system | 2024-05-17T12:00:18,GPS
            time              | 2024-05-17 12:00
            Time (UTCG)       | 17 May 2024 12:00:00.000
            """)
    void aDateIsReadByItsHeadingAndItsClock(String heading, String cell) {
        assertThat(read(file("a," + heading + "\n7e6," + cell + "\n")).get(0).epoch())
                .isEqualTo("2024-05-17T12:00:00Z");
    }

    @Test
    void aTimeThatIsASpanIsNoDate() {
        assertThat(read(file("a,time\n7e6,60000\n")).get(0).epoch()).isNull();
        assertThat(read(file("a,epoch\n7e6,45429.5\n")).get(0).start())
                .asString()
                .contains("MJD 60447.5");
        assertThat(refusal(() -> read(file("a,date,time\n7e6,2024-05-17,12:30\n"))))
                .contains("two columns");
    }

    @Test
    void aStartInALeapSecondKeepsItsPlace() {
        String table = "a,i,epoch\n7e6,50,2016-12-31T23:59:60.5Z\n7e6,50,2016-12-31T23:59:59.5Z\n";
        double[][] ends = states(summary("--order 0 --epoch 2017-01-01T00:10:00 --duration 0 --input %s", file(table)));
        double[][] secondLater =
                states(summary("--order 0 --epoch 2017-01-01T00:10:01 --duration 0 --input %s", file(table)));
        assertThat(distance(secondLater[0], ends[1])).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a_km,i\n7071 km,98\n",
                "a_km,i\n7071000 m,98 deg\n",
                "a,e,i\nkm,-,deg\n7071,0,98\n",
                "a_km,e,i\nkm,-,deg\n7071,0,98\n"
            })
    void unitsMayStandInTheCellsOrInARow(String table) {
        assertThat(read(file(table)).get(0).start())
                .isEqualTo(new Elements(7_071_000, 0, 98, 0, 0, 0, Elements.Anomaly.TRUE));
    }

    @Test
    void columnsAreChosenByNumberOrHeading() {
        Table bare = summary(
                "--duration 0 --columns name=1,a_km=2,i=3,mjd=4 --input %s",
                file("A,7071,98,45429.5\nB,7100,51,45430\n"));
        assertThat(bare.doubles("a")).containsExactly(7_071_000, 7_100_000);
        assertThat(bare.times("epoch")[0]).isEqualTo("1983-04-05T12:00:00Z");
        String both = file("a,x,y,z,vx,vy,vz\n8e6,7e6,0,0,0,7500,0\n");
        assertThat(summary("--duration 0 --columns x=x --input %s", both).doubles("x"))
                .containsExactly(7e6);
        assertThat(summary("--duration 0 --columns a=a --input %s", both).doubles("x"))
                .containsExactly(8e6);
        assertThat(refusal(() -> summary("--columns a=1 --input %s", file(OrbitSamples.TLE))))
                .contains("is no table");
    }

    @Test
    void radiansAndKilometresPerSecondAreNoted() {
        assertThat(fly("--duration 0 --input %s", file("a,i,raan\n7e6,1.7104,3.1415\n"))
                        .notes())
                .anyMatch(note -> note.contains("radians"));
        assertThat(fly("--duration 0 --input %s", file("x,y,z,vx,vy,vz\n7e6,0,0,0,7.5,0\n"))
                        .notes())
                .anyMatch(note -> note.contains("vx_km_s"));
        assertThat(fly("--duration 0 --input %s", file("a,e,i,raan,argp,ta\n42164e3,0,0.05,80.25,0,0\n"))
                        .notes())
                .containsExactlyElementsOf(fly("--duration 0 --a 42164km").notes());
    }

    @Test
    void catalogueNumbersAndTinyDragTermsAreRead() {
        String tiny = "1 A0005U 58002B   00179.78495062  .00000023  00000-0 87000-10 0  475\n"
                + "2 A0005  34.2682 348.7242 1859667 331.7664  19.3264 10.8241915741366\n";
        Table sets = summary("--duration 0 --input %s", file(OrbitSamples.TLE + tiny));
        assertThat(sets.longs("norad_id")).containsExactly(5, 100_005);
        assertThat(sets.doubles("area")[1] / sets.doubles("area")[0])
                .isCloseTo(0.87e-10 / 0.28098e-4, withinPercentage(1e-6));
        assertThat(summary("--duration 0 --a 7000km").nulls("norad_id")).containsExactly(true);
    }

    @Test
    void aModelThatVariesIsEvaluatedAtTheOrbitsDate() {
        String model = Samples.write(directory.resolve("drifting.gfc"), DRIFTING);
        // 2024-01-01 is 24 Julian years from the reference date.
        String then = Samples.write(
                directory.resolve("then.gfc"), DRIFTING.replaceFirst("(?s)gfct.*-1e-7 0", "gfc 2 0 -4.864e-4 0"));
        double[] expected = states(summary("--model %s --a 7000km --i 50 --epoch 2024-01-01", then))[0];
        String table = file("a,i,epoch\n7e6,50,2024-01-01\n7e6,50,1990-01-01\n7e6,50,2024-01-02\n");
        Result ofTable = fly("--model %s --input %s", model, table);
        assertThat(ofTable.notes()).anyMatch(note -> note.contains("1990-01-01 to 2024-01-02"));
        Run.ok("orbits", "--model", model, "--input", table, "--sample", "none", "--output", directory.resolve("out"));
        Sample last = Flight.of(Model.load(model))
                .withEpoch(Instant.parse("2024-01-01T00:00:00Z"))
                .fromElements(7e6, 0, 50, 0, 0, 0)
                .last();
        assertThat(List.of(
                        states(ofTable.table("summary"))[0],
                        states(Result.open(directory.resolve("out").toString()).table("summary"))[0],
                        states(summary("--model %s --a 7000km --i 50 --epochs 2024-01-01", model))[0],
                        new double[] {last.x(), last.y(), last.z(), 0, 0, 0}))
                .allSatisfy(state -> assertThat(distance(state, expected)).isLessThan(1e-3));
    }
}
