package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.orekit.bodies.CelestialBody;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.state.State;
import org.tesseral.time.OrekitData;

/** Orekit's tides have degree 4 too, which hides the smaller terms of ours. Here its field is cut at degree 3. */
class SolidTidesTest {
    private static NormalizedSphericalHarmonicsProvider orekitsToDegree3(GravityModel model)
            throws ReflectiveOperationException {
        IERSConventions iers = IERSConventions.IERS_2010;
        TimeScales scales = OrekitData.context().getTimeScales();
        TimeScale ut1 = scales.getUT1(iers, true);
        // Orekit offers this field only inside a force model.
        Constructor<?> maker =
                Class.forName("org.orekit.forces.gravity.SolidTidesField").getDeclaredConstructors()[0];
        maker.setAccessible(true);
        Object field = maker.newInstance(
                iers.getLoveNumbers(),
                iers.getTideFrequencyDependenceFunction(ut1, scales),
                iers.getPermanentTide(),
                null,
                OrekitFlight.ITRF,
                model.radius(),
                model.gm(),
                TideSystem.TIDE_FREE,
                new CelestialBody[] {OrekitForces.sun(), OrekitForces.moon()});
        return (NormalizedSphericalHarmonicsProvider) Proxy.newProxyInstance(
                field.getClass().getClassLoader(),
                new Class<?>[] {NormalizedSphericalHarmonicsProvider.class},
                (proxy, method, arguments) ->
                        method.getName().startsWith("getMax") ? 3 : method.invoke(field, arguments));
    }

    @Test
    @Tag("slow")
    void theMoonsDegree3AndTheLagOfTheBulgeAreOrekits() throws ReflectiveOperationException {
        GravityModel model = Orbits.bundled(2);
        Instant epoch = Instant.parse("2024-03-18T02:00:00Z");
        State start = Orbits.stateOf(Orbits.elements(6_878e3, 0.001, 51.6, 20, 90, 0));
        State expected = OrekitFlight.fly(
                model,
                start,
                epoch,
                8000,
                List.of(new HolmesFeatherstoneAttractionModel(OrekitFlight.ITRF, orekitsToDegree3(model))));
        TestSettings tides = TestSettings.defaults()
                .epoch(epoch)
                .noSamples()
                .tolerance(1e-4)
                .duration(8000)
                .forces(Set.of(Perturbation.TIDES));
        assertThat(Orbits.finalState(Orbits.fly(model, tides, start)).distanceTo(expected))
                .isLessThan(1e-4);
    }
}
