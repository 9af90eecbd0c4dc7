package org.tesseral.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Flights;
import org.tesseral.Result;
import org.tesseral.Table;
import org.tesseral.input.Samples;

/** Each test provokes a message about an orbit file, does what the message advises, and checks the value. */
class OrbitRemediesTest {
    @TempDir
    Path directory;

    private Result run(String text, String options) {
        return Flights.fly(
                "--input %s --degree 0 --duration 0 --sample none --verify none " + options,
                Samples.write(directory.resolve("orbits.txt"), text));
    }

    private double[] state(String text, String options) {
        return Flights.states(run(text, options).table("summary"))[0];
    }

    @Test
    void columnsChoosesAColumnThatResemblesAWantedOne() {
        String table = "a,dry_mass\n7e6,5\n";
        assertThat(run(table, "").notes()).anyMatch(note -> note.contains("dry_mass") && note.contains("mass="));
        assertThat(run(table, "--columns mass=dry_mass").table("summary").doubles("mass"))
                .containsExactly(5);
    }

    @Test
    void radiansAreStatedInTheHeading() {
        String table = "a,i,raan\n7e6,1.5707963267948966,1.5707963267948966\n";
        assertThat(run(table, "").notes()).anyMatch(note -> note.contains("i_rad"));
        double[] state = state(table.replace("i,raan", "i_rad,raan_rad"), "");
        assertThat(state).containsExactly(new double[] {0, 7e6, 0, 0, 0, 7546.053}, within(1e-3));
    }

    @Test
    void eachColumnOfAStateGetsItsUnit() {
        String table = "x_km,y_km,z_km,vx,vy,vz\n7000,0,0,0,7.5,0\n";
        assertThat(Samples.refusal(() -> run(table, ""))).contains("vx [km/s]");
        assertThat(state(table.replaceAll("v.", "$0 [km/s]"), ""))
                .containsExactly(new double[] {7e6, 0, 0, 0, 7500, 0}, within(1e-6));
    }

    @Test
    void columnsChoosesBetweenElementsAndAState() {
        String table = "a,x,y,z,vx,vy,vz\n8e6,7e6,0,0,0,7500,0\n";
        assertThat(Samples.refusal(() -> run(table, ""))).contains("choose one", "columns");
        assertThat(state(table, "--columns a=1")[0]).isCloseTo(8e6, within(1e-6));
        assertThat(state(table, "--columns x=2")[0]).isCloseTo(7e6, within(1e-6));
    }

    @Test
    void aHeadingSaysThatDatesAreModifiedJulian() {
        String table = "a,epoch\n7e6,60447.5\n";
        assertThat(run(table, "").notes()).anyMatch(note -> note.contains("epoch_mjd"));
        String named = table.replace("epoch", "epoch_mjd");
        assertThat(OrbitSamples.read(Samples.write(directory.resolve("a.csv"), named))
                        .get(0)
                        .epoch())
                .isEqualTo("2024-05-17T12:00:00Z");
        assertThat(run(named, "").notes()).noneMatch(note -> note.contains("epoch_mjd"));
    }

    @Test
    void sigmaReplacesACovarianceThatCannotBeUsed() {
        String opm = OrbitSamples.OPM + "CX_X = 1\n";
        assertThat(Samples.refusal(() -> run(opm, "--draws 2"))).contains("CY_X is missing", "sigma");
        Table drawn =
                run(opm, "--draws 400 --frame eme2000 --sigma 100,0,0,0,0,0").table("summary");
        double squares = 0;
        for (double x : drawn.doubles("x")) {
            squares += (x - 7e6) * (x - 7e6);
        }
        assertThat(Math.sqrt(squares / 400)).isCloseTo(100, within(10.0));
    }
}
