package org.tesseral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library without Spark, against closed forms. */
class LibraryTest {
    private static final double GM = 6.5e10;
    private static final double RADIUS = 470e3;
    private static final double C20 = -0.01;

    @TempDir
    Path dir;

    private Model.Loader oblateBody() throws IOException {
        Path table = Files.writeString(dir.resolve("body.txt"), "2 0 " + C20 + " 0\n2 1 0 0\n2 2 0 0\n");
        return Model.loader(table.toString()).constants(GM, RADIUS);
    }

    @Test
    void aFieldGivesTheClosedFormFromAnyThread() throws IOException {
        Field field = Field.of(oblateBody().load(), "potential", "disturbing_potential")
                .withSphere(500e3);
        assertThat(field.quantities()).containsExactly("potential", "disturbing_potential");
        IntStream.rangeClosed(-90, 90).parallel().forEach(lat -> {
            double sin = Math.sin(Math.toRadians(lat));
            double r = 510e3;
            double t = GM / r * Math.pow(RADIUS / r, 2) * C20 * Math.sqrt(5) * (1.5 * sin * sin - 0.5);
            assertThat(field.at(lat, 3.0 * lat, 10e3)).containsExactly(new double[] {GM / r + t, t}, within(1e-9));
        });
        assertThat(field.withReference("oblate").at(10, 20, 0)[1]).isZero();
        assertThat(field.withReference("none").withMinDegree(1).at(10, 20, 0))
                .containsExactly(field.at(10, 20, 0), within(1e-9));
    }

    @Test
    void aTwoBodyOrbitReturnsAfterKeplersPeriodWhileTheBodyTurns() throws IOException {
        double a = 900e3;
        double period = 2 * Math.PI * Math.sqrt(a * a * a / GM);
        Flight flight = Flight.of(oblateBody().degree(0).load())
                .withDuration(period)
                .withSample(1000)
                .withUniformRotation(30 / period, 10);
        Trajectory orbit = flight.fromElements(a, 0.2, 40, 0, 0, 0);
        Sample last = orbit.last();
        assertThat(orbit.impacted()).isFalse();
        assertThat(orbit.samples()).hasSize((int) (period / 1000) + 2);
        assertThat(new double[] {last.x(), last.y(), last.z(), last.height()})
                .containsExactly(new double[] {0.8 * a, 0, 0, 0.8 * a - RADIUS}, within(0.02));
        assertThat(last.lon()).isCloseTo(-40, within(1e-5));

        Sample start = orbit.samples().get(0);
        assertThat(flight.fromState(start.x(), start.y(), start.z(), start.vx(), start.vy(), start.vz())
                        .last()
                        .y())
                .isCloseTo(0, within(0.02));
    }

    @Test
    void dragBringsALowOrbitDownSoonerWithMoreArea() {
        Flight gravity = Flight.of(Model.bundled()).withTolerance(10).withEpoch(Instant.parse("2020-01-01T00:00:00Z"));
        Flight drag = gravity.withForces("drag");
        List<Trajectory> orbits = List.of(gravity, drag, drag.withSpacecraft(200, 10, 2.2, 1)).stream()
                .map(flight -> flight.fromElements(6_540e3, 0, 0, 0, 0, 0))
                .toList();
        assertThat(orbits.stream().map(Trajectory::impacted)).containsExactly(false, true, true);
        assertThat(orbits.get(2).last().elapsed())
                .isLessThan(orbits.get(1).last().elapsed());
    }

    @Test
    void aFlightWithEarthOrientationMatchesStk() throws IOException {
        List<double[]> stk =
                Files.readAllLines(ReferenceData.path("reference/stk-hpop/STK_ISS_Earth_EGM96_0_0.report")).stream()
                        .filter(line -> line.strip().matches("\\d+\\..*"))
                        .map(line -> Arrays.stream(line.strip().split("\\s+"))
                                .mapToDouble(km -> 1000 * Double.parseDouble(km))
                                .toArray())
                        .toList();
        double[] first = stk.get(0);
        double[] end = stk.get(stk.size() - 1);
        Sample last = Flight.of(
                        Model.loader(ReferenceData.path("models/gmat/EGM96.cof").toString())
                                .degree(20)
                                .load())
                .withEpoch(Instant.parse("2004-06-01T12:00:00Z"))
                .withFrame("eme2000")
                .withEop(ReferenceData.path("reference/eop/finals.all.iau2000.txt")
                        .toString())
                .withTolerance(0.001)
                .fromState(first[1], first[2], first[3], first[4], first[5], first[6])
                .last();
        assertThat(new double[] {last.x(), last.y(), last.z()})
                .containsExactly(new double[] {end[1], end[2], end[3]}, within(0.1));
    }

    @Test
    void badInputNamesItsCause() {
        Model model = Model.bundled();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Field.of(model, "geiod"))
                .withMessageContaining("Did you mean geoid?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Field.of(model).at(91, 0, 0))
                .withMessageContaining("91");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Flight.of(model).withFrame("tem"))
                .withMessageContaining("teme?");
        assertThatIllegalArgumentException().isThrownBy(() -> Flight.of(model).fromElements(7000e3, -1, 0, 0, 0, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Flight.of(model).withSample(0.01).fromElements(7000e3, 0, 0, 0, 0, 0))
                .withMessageContaining("withSample");
    }

    @Test
    void aBodyWithNoKnownRotationGetsItFromALaterOptionAndRefusalsSpeakJava() throws IOException {
        Field gravity = Field.of(oblateBody().degree(0).load(), "gravity");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> gravity.at(0, 0, 0))
                .withMessageContaining("option \"rotation-rate\"")
                .withMessageNotContaining("--");
        double spin = Math.toRadians(0.01);
        assertThat(gravity.with("Rotation_Rate", "0.01").at(0, 0, 0)[0])
                .isCloseTo(1e5 * (GM / (RADIUS * RADIUS) - spin * spin * RADIUS), within(1e-8));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> gravity.with("rotaton-rate", "1"))
                .withMessageContaining("Did you mean rotation-rate?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> gravity.with("step", "fine"))
                .withMessageStartingWith("option \"step\": 'fine'");
    }

    @Test
    void aBatchHasKeplersPeriodsAndMarksTheOrbitThatCannotStart() throws IOException {
        Flight flight = Flight.of(oblateBody().degree(0).load())
                .with("rotation-rate", "0")
                .with("sample", "none");
        double[][] starts = IntStream.range(0, 100)
                .mapToObj(n -> new double[] {600e3 + 1e3 * n, n == 7 ? -1 : 0.1, 40, 0, 0, 0})
                .toArray(double[][]::new);
        Table summary = flight.fromElements(starts).table("summary");

        assertThat(summary.longs("orbit_id"))
                .containsExactly(LongStream.range(0, 100).toArray());
        assertThat(summary.unit("nodal_period")).isEqualTo("s");
        double[] periods = summary.doubles("nodal_period");
        for (int n = 0; n < starts.length; n++) {
            assertThat(summary.strings("status")[n]).isEqualTo(n == 7 ? "invalid" : "completed");
            assertThat(summary.nulls("nodal_period")[n]).isEqualTo(n == 7);
            if (n != 7) {
                assertThat(periods[n]).isCloseTo(2 * Math.PI * Math.sqrt(Math.pow(starts[n][0], 3) / GM), within(1e-3));
            }
        }
        Trajectory one = flight.fromElements(600e3, 0.1, 40, 0, 0, 0);
        assertThat(one.summary().doubles("nodal_period")).containsExactly(periods[0]);
        assertThat(one.last().elapsed()).isEqualTo(86_400);
        assertThat(one.notes()).anyMatch(note -> note.contains("turns about"));
    }

    @Test
    void aGridTooLargeForTheHeapIsRefusedAtOnce() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Field.of(Model.bundled()).with("step", "10arcsec").grid())
                .withMessageContaining("option \"output\"");
    }
}
