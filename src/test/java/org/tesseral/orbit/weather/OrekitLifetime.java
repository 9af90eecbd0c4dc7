package org.tesseral.orbit.weather;

import java.io.FileInputStream;
import java.time.Instant;
import java.util.zip.GZIPInputStream;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.AnalyticalSolarPositionProvider;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherData;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.ToleranceProvider;
import org.orekit.propagation.events.AltitudeDetector;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.TimeScale;
import org.orekit.utils.IERSConventions;
import org.tesseral.time.OrekitData;

/**
 * A lifetime by Orekit alone, with its own reader of the CSSI file, NRLMSISE-00 and J₂. It stops at 130 km, hours from the end. It takes about a minute, so
 * {@link LifetimeTest} holds its answers. The arguments are the file and then a row of that test.
 */
public final class OrekitLifetime {
    private static final double GM = 3.986004415e14;

    private OrekitLifetime() {}

    public static void main(String[] args) {
        DataContext context = OrekitData.context();
        TimeScale utc = context.getTimeScales().getUTC();
        Frame inertial = context.getFrames().getGCRF();
        Frame fixed = context.getFrames().getITRF(IERSConventions.IERS_2010, true);
        OneAxisEllipsoid earth = new OneAxisEllipsoid(6_378_137, 1 / 298.257223563, fixed);
        CssiSpaceWeatherData weather = new CssiSpaceWeatherData(
                new DataSource(
                        "cssi", (DataSource.StreamOpener) () -> new GZIPInputStream(new FileInputStream(args[0]))),
                utc);
        KeplerianOrbit start = new KeplerianOrbit(
                1e3 * Double.parseDouble(args[2]),
                0.001,
                Math.toRadians(Double.parseDouble(args[3])),
                0,
                Math.toRadians(Double.parseDouble(args[4])),
                0,
                PositionAngleType.TRUE,
                inertial,
                OrekitData.date(Instant.parse(args[1] + "T00:00:00Z")),
                GM);

        double[][] tolerances =
                ToleranceProvider.getDefaultToleranceProvider(1).getTolerances(start, OrbitType.EQUINOCTIAL);
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 900, tolerances[0], tolerances[1]),
                new FrameAlignedProvider(inertial));
        propagator.addForceModel(new J2OnlyPerturbation(GM, 6_378_136.3, Math.sqrt(5) * 4.84165371736e-4, fixed));
        propagator.addForceModel(new DragForce(
                new NRLMSISE00(weather, new AnalyticalSolarPositionProvider(context), earth, utc),
                new IsotropicDrag(Double.parseDouble(args[5]), 2.2)));
        propagator.addEventDetector(new AltitudeDetector(130e3, earth));
        propagator.setInitialState(new SpacecraftState(start).withMass(1));
        System.out.println(
                propagator.propagate(start.getDate().shiftedBy(3e8)).getDate().durationFrom(start.getDate()) / 86_400);
    }
}
