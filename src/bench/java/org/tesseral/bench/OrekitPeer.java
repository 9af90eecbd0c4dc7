package org.tesseral.bench;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.ToleranceProvider;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.state.State;
import org.tesseral.time.OrekitData;

/** A day of an orbit by Orekit as its manual advises: Dormand–Prince 8(5,3) on equinoctial elements. */
final class OrekitPeer {
    private static final AbsoluteDate END =
            OrekitData.date(PropagationSettings.DEFAULT_EPOCH).shiftedBy(86_400.0);
    private static final Frame GCRF = OrekitData.context().getFrames().getGCRF();
    private static final Frame ITRF = OrekitData.context().getFrames().getITRF(IERSConventions.IERS_2010, true);

    private final GravityModel model;
    private final NormalizedSphericalHarmonicsProvider field;

    /** A position tolerance in metres, and the longest step in seconds. */
    record Setting(double tolerance, double longestStep) {}

    /** The distance in metres from the true final position, and what the flight took. */
    record Attempt(Setting setting, double error, int evaluations, double seconds) {}

    OrekitPeer(GravityModel model) {
        this.model = model;
        field = field(model);
    }

    static NormalizedSphericalHarmonicsProvider field(GravityModel model) {
        double[][] c = new double[model.degree() + 1][];
        double[][] s = new double[model.degree() + 1][];
        for (int n = 0; n <= model.degree(); n++) {
            c[n] = new double[n + 1];
            s[n] = new double[n + 1];
            for (int m = 0; m <= n; m++) {
                c[n][m] = model.coefficients().c(n, m);
                s[n][m] = model.coefficients().s(n, m);
            }
        }
        return GravityFieldFactory.getNormalizedProvider(model.radius(), model.gm(), TideSystem.UNKNOWN, c, s);
    }

    /** With steps of a third of a wave of the highest degree at most, and a tolerance of 10 µm. */
    State converged(State start) {
        PVCoordinates end = propagator(start, new Setting(1e-5, 1800.0 / model.degree()))
                .propagate(END)
                .getPVCoordinates();
        return State.of(DoubleStream.concat(
                        Arrays.stream(end.getPosition().toArray()),
                        Arrays.stream(end.getVelocity().toArray()))
                .toArray());
    }

    Attempt fly(State start, State truth, Setting setting) {
        long began = System.nanoTime();
        NumericalPropagator propagator = propagator(start, setting);
        double error = propagator.propagate(END).getPosition().distance(position(truth));
        return new Attempt(setting, error, propagator.getCalls(), (System.nanoTime() - began) / 1e9);
    }

    private NumericalPropagator propagator(State start, Setting setting) {
        AbsoluteDate date = OrekitData.date(PropagationSettings.DEFAULT_EPOCH);
        PVCoordinates initial = new PVCoordinates(position(start), new Vector3D(start.vx(), start.vy(), start.vz()));
        Orbit orbit = new CartesianOrbit(initial, GCRF, date, model.gm());
        double[][] tolerances = ToleranceProvider.getDefaultToleranceProvider(setting.tolerance())
                .getTolerances(orbit, OrbitType.EQUINOCTIAL);
        ODEIntegrator integrator =
                new DormandPrince853Integrator(1e-3, setting.longestStep(), tolerances[0], tolerances[1]);
        NumericalPropagator propagator = new NumericalPropagator(integrator, new FrameAlignedProvider(GCRF));
        propagator.setOrbitType(OrbitType.EQUINOCTIAL);
        propagator.setInitialState(new SpacecraftState(orbit));
        propagator.addForceModel(new HolmesFeatherstoneAttractionModel(ITRF, field));
        return propagator;
    }

    private static Vector3D position(State state) {
        return new Vector3D(state.x(), state.y(), state.z());
    }
}
