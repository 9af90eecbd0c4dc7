package org.tesseral.orbit;

import java.time.Instant;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.ForceModel;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.State;
import org.tesseral.time.OrekitData;

/** The same flight by Orekit's own forces, frames and integrator, with steps short enough to have converged. */
public final class OrekitFlight {
    static final Frames FRAMES = OrekitData.context().getFrames();
    static final Frame GCRF = FRAMES.getGCRF();
    static final Frame ITRF = FRAMES.getITRF(IERSConventions.IERS_2010, true);

    private OrekitFlight() {}

    static State fly(GravityModel model, State start, Instant epoch, double duration, List<ForceModel> others) {
        AbsoluteDate date = OrekitData.date(epoch);
        CartesianOrbit orbit = new CartesianOrbit(coordinates(start), GCRF, date, model.gm());
        OrbitType type = orbit.getE() < 1 ? OrbitType.EQUINOCTIAL : OrbitType.CARTESIAN;
        double[] absolute = type == OrbitType.CARTESIAN
                ? new double[] {1e-7, 1e-7, 1e-7, 1e-10, 1e-10, 1e-10, 1}
                : new double[] {2e-14 * orbit.getA(), 2e-14, 2e-14, 2e-14, 2e-14, 1e-13, 1};
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-4, 300, absolute, new double[7]), new FrameAlignedProvider(GCRF));
        propagator.setOrbitType(type);
        propagator.setInitialState(new SpacecraftState(orbit).withMass(Spacecraft.DEFAULT.mass()));
        propagator.addForceModel(gravity(model));
        others.forEach(propagator::addForceModel);
        return state(propagator.propagate(date.shiftedBy(duration)).getPVCoordinates());
    }

    public static HolmesFeatherstoneAttractionModel gravity(GravityModel model) {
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
        return new HolmesFeatherstoneAttractionModel(
                ITRF,
                GravityFieldFactory.getNormalizedProvider(model.radius(), model.gm(), TideSystem.TIDE_FREE, c, s));
    }

    static PVCoordinates coordinates(State s) {
        return new PVCoordinates(new Vector3D(s.x(), s.y(), s.z()), new Vector3D(s.vx(), s.vy(), s.vz()));
    }

    static State state(PVCoordinates pv) {
        Vector3D r = pv.getPosition();
        Vector3D v = pv.getVelocity();
        return new State(r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ());
    }
}
