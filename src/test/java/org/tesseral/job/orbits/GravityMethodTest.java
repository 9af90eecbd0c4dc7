package org.tesseral.job.orbits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tesseral.Flight;
import org.tesseral.Model;
import org.tesseral.Result;
import org.tesseral.Table;
import org.tesseral.engine.JobTypes;
import org.tesseral.harmonics.Kernel;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.orbit.GravityMethod;
import org.tesseral.orbit.NumericalPropagator;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.TestSettings;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.result.OrbitLayout;

/** The choice between the direct sum and the interpolated field, and the other things that a job says about its orbits. */
class GravityMethodTest {
    private static final Model MODEL = Model.load("synthetic:70");

    private static Options options(String... words) {
        Options options =
                JobTypes.ORBITS.options().with("model", "synthetic:360").with("sample", "none");
        for (int i = 0; i < words.length; i += 2) {
            options = options.with(words[i], words[i + 1]);
        }
        return options;
    }

    private static String chosen(String... words) throws IOException {
        return OrbitJobs.of(options(words), ModelLoader::load)
                .metadata()
                .details(OrbitLayout.class)
                .method();
    }

    @Test
    void autoInterpolatesLargeLowSweepsOnly() throws IOException {
        String low = "6700km:7200km:5km";
        assertThat(chosen("a", low, "i", "0:99:1")).isEqualTo("interpolated");
        assertThat(chosen("a", low, "i", "0:99:1", "method", "direct")).isEqualTo("direct");
        assertThat(chosen("a", low, "i", "0:99:1", "degree", "8")).isEqualTo("direct");
        assertThat(chosen("a", low, "i", "0:99:1", "tolerance", "0.00001")).isEqualTo("direct");
        assertThat(chosen("a", "26000km:27000km:10km", "i", "0:99:1")).isEqualTo("direct");
        assertThat(chosen("a", "7000km")).isEqualTo("direct");
    }

    private static Flight sweep() {
        return Flight.of(MODEL)
                .with("a", "6700km:7200km:100km")
                .with("i", "0,63,90")
                .with("sample", "none")
                .with("duration", "6h");
    }

    @Test
    @Tag("slow")
    void theTableMeetsTheToleranceAndGivesTheSameBitsOnAnyThreads() {
        Flight interpolated = sweep().with("method", "interpolated").with("verify", "all");
        Table one = interpolated.with("threads", "1").orbits().table("summary");
        Table three = interpolated
                .with("threads", "3")
                .with("partitions", "2")
                .orbits()
                .table("summary");
        Table direct = sweep().with("tolerance", "0.0001").orbits().table("summary");
        for (int row = 0; row < one.rows(); row++) {
            double squares = 0;
            for (String axis : List.of("x", "y", "z")) {
                assertThat(three.doubles(axis)[row]).isEqualTo(one.doubles(axis)[row]);
                squares += Math.pow(one.doubles(axis)[row] - direct.doubles(axis)[row], 2);
            }
            assertThat(Math.sqrt(squares)).isLessThan(0.005);
        }
    }

    /** The table is laid out for the first orbit, and the second climbs far above it at each revolution. */
    @Test
    @Tag("slow")
    void anOrbitThatLeavesTheTableGoesOnWithTheDirectSumAndVerificationUsesItThroughout() {
        GravityModel model = ModelLoader.load(ModelRequest.of(options("model", "synthetic:70")));
        List<InitialOrbit> orbits = Stream.of(0.0, 0.1)
                .map(e -> InitialOrbit.of(new Elements(6800e3 / (1 - e), e, 70, 0, 0, 0, Elements.Anomaly.TRUE)))
                .toList();
        // With rk4 the integration is almost exact, so that only the table's error is left.
        TestSettings settings =
                TestSettings.defaults().noSamples().tolerance(10).integrator(new Integrator.Rk4(2));
        Propagator table = new NumericalPropagator(
                        model, settings.method(GravityMethod.INTERPOLATED).build())
                .forOrbits(orbits.subList(0, 1), 1);
        List<OrbitSummary> found = new ArrayList<>();
        table.propagate(orbits.iterator(), id -> true, found::add, Kernel.best());
        List<OrbitSummary> exact =
                new NumericalPropagator(model, settings.tolerance(0.001).build()).propagate(orbits);
        for (int i = 0; i < 2; i++) {
            double error = found.get(i)
                    .outcome()
                    .orElseThrow()
                    .last()
                    .state()
                    .distanceTo(exact.get(i).outcome().orElseThrow().last().state());
            assertThat(error).isBetween(0.001, 4.0);
            assertThat(found.get(i).verification().orElseThrow().error() / error)
                    .isBetween(0.7, 1.4);
        }
    }

    @Test
    void aTableThatCannotServeIsNamed() {
        Flight asked = sweep().with("method", "interpolated").with("duration", "0");
        assertThat(asked.with("degree", "2").with("order", "0").orbits().notes())
                .anyMatch(note -> note.contains("summed directly") && note.contains("zonal"));
        Flight fine = asked.with("degree", "12").with("duration", "10min").with("tolerance", "0.00001");
        assertThat(fine.orbits().notes()).anyMatch(note -> note.contains("The interpolated field may add"));
        assertThat(fine.with("method", "direct").orbits().notes()).noneMatch(note -> note.contains("interpolated"));
    }

    /** The first is 6 million km away after 20 days. The second stays within the Hill sphere. */
    @Test
    void anEscapeToASolarOrbitGetsAMessageAndAWarning() {
        Flight far = Flight.of(MODEL).with("degree", "2").with("sample", "none").with("duration", "20d");
        Result result = far.fromStates(new double[][] {{7e6, 0, 0, 0, 11_200, 0}, {7e6, 0, 0, 0, 10_640, 0}});
        assertThat(result.table("summary").strings("status")).containsOnly("completed");
        assertThat(result.table("summary").strings("message")[0]).contains("escaped to a solar orbit");
        assertThat(result.table("summary").strings("message")[1]).doesNotContain("escaped");
        assertThat(result.notes()).anyMatch(note -> note.startsWith("1 of the orbits escaped"));
    }

    @Test
    void aNamedForceThatCannotActIsNotDroppedInSilence() {
        Flight brief = Flight.of(MODEL).with("a", "7000km").with("duration", "0");
        assertThat(brief.with("forces", "sun,moon,earth,tides,radiation,drag,relativity")
                        .orbits()
                        .notes())
                .anyMatch(note -> note.startsWith("earth in"));
        assertThat(brief.with("forces", "all").orbits().notes()).noneMatch(note -> note.startsWith("earth in"));
    }
}
