package org.tesseral.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.input.Samples.refusal;
import static org.tesseral.input.orbits.OrbitSamples.read;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.input.Samples;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.Note;

class OrbitTableTest {
    private static final InitialOrbit MOLNIYA = new InitialOrbit(
            "Molniya",
            new Elements(26_600_000, 0.74, 63.4, 60, 270, 12.5, Elements.Anomaly.MEAN),
            Instant.parse("2024-05-17T12:30:00Z"),
            null,
            Map.of(SpacecraftParameter.MASS, 1200.0));

    @TempDir
    Path directory;

    @Test
    void elementsAreFoundUnderSpelledOutHeadingsWithUnits() {
        assertThat(read(file(OrbitSamples.ELEMENTS))).containsExactly(MOLNIYA);
        assertThat(read(file("Plan of a fleet\n"
                        + OrbitSamples.ELEMENTS.replace(',', ';').replace('.', ','))))
                .containsExactly(MOLNIYA);
    }

    @Test
    void parquetGivesTheSameWhateverItsTypes() throws SQLException {
        Path file = directory.resolve("fleet.parquet");
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                Statement sql = duck.createStatement()) {
            sql.execute("COPY (SELECT 'Molniya' AS name, 26600 a_km, 0.74::DECIMAL(30, 4) e, 63.4::DECIMAL(4, 1) i,"
                    + " 60::BIGINT raan, '270' argp, 12.5::FLOAT mean_anomaly, 1200::DOUBLE mass,"
                    + " TIMESTAMP '2024-05-17 12:30:00' AS epoch, [1, 2] tags) TO '" + file + "'");
        }
        assertThat(read(file.toString())).containsExactly(MOLNIYA);
    }

    @Test
    void aStateMayHaveItsOwnUnitsAndFrame() {
        assertThat(read(file("x_km y_km z_km vx [km/s] vy_km_s vz_mps frame\n6778.137 0 1 0 7.5 -2 J2000\n")))
                .containsExactly(new InitialOrbit(
                        "", new State(6_778_137, 0, 1000, 0, 7500, -2), null, ReferenceFrame.EME2000, Map.of()));
    }

    @Test
    void aBadRowIsInvalidAndTheRestAreRead() {
        List<InitialOrbit> orbits = read(file("name,a,e,epoch\nA,x,0,\nB,7e6,,\nC,7e6,0,01/02/2024\nD,7000km,0,\n"));
        assertThat(orbits).extracting(InitialOrbit::name).containsExactly("A", "B", "C", "D");
        assertThat(orbits.get(0).start().toString()).contains("line 2: a 'x' is not a length");
        assertThat(orbits.get(1).start()).asString().contains("line 3: e is empty");
        assertThat(orbits.get(2).start().toString()).contains("line 4", "ambiguous");
        assertThat(orbits.get(3).start()).isEqualTo(new Elements(7e6, 0, 0, 0, 0, 0, Elements.Anomaly.TRUE));
    }

    @Test
    void absentAndUnusedColumnsAreReported() {
        OrbitInput.Summary summary =
                OrbitSamples.files(file("a,e,tilt\n7e6,0,98\n")).read(orbit -> {});
        assertThat(summary.notes())
                .map(Note::toString)
                .containsExactly(
                        "These columns of the input are not used: 'tilt'.",
                        "The input has no column for i, raan, argp, true_anomaly; zero is used.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,z                      | no line names the columns a, e, i
            a,e,i,Omega                | the column 'Omega' is ambiguous
            i,a,e,inclination          | both 'i' and 'inclination' could be i
            x_km,y_km,z_km,vx,vy,vz    | vx has no unit
            a,x,y,z,vx,vy,vz           | both elements and a state
            mean_motion,eccentricity   | holds mean elements, but has no column BSTAR
            """)
    void doubtfulColumnsAreRefused(String header, String message) {
        assertThat(refusal(() -> read(file(header + "\n" + header.replaceAll("[^,]+", "1")))))
                .contains(message);
    }

    private String file(String text) {
        return Samples.write(directory.resolve("orbits"), text);
    }
}
