package org.tesseral.orbit;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.CelestialBody;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.ephemeris.AnalyticBody;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.forces.ThirdBody;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;
import org.tesseral.time.OrekitData;

/** Orekit's force models, under the same Sun and Moon as Tesseral's, so that only the forces are compared. */
public final class OrekitForces {
    public static final OneAxisEllipsoid EARTH =
            new OneAxisEllipsoid(Ellipsoid.WGS84.semiMajorAxis(), Ellipsoid.WGS84.flattening(), OrekitFlight.ITRF);

    private OrekitForces() {}

    public static CelestialBody sun() {
        return new Tabulated("Sun", ThirdBody.SUN.gm, new DailySeries(AnalyticBody.SUN, 3).from(new Epoch(0, 0)));
    }

    public static CelestialBody moon() {
        return new Tabulated("Moon", ThirdBody.MOON.gm, new DailySeries(AnalyticBody.MOON, 3).from(new Epoch(0, 0)));
    }

    static ForceModel of(Perturbation force, GravityModel model) {
        TimeScales scales = OrekitData.context().getTimeScales();
        Spacecraft craft = Spacecraft.DEFAULT;
        return switch (force) {
            case SUN -> new ThirdBodyAttraction(sun());
            case MOON -> new ThirdBodyAttraction(moon());
            case EARTH -> throw new IllegalArgumentException("the Earth is the central body");
            case TIDES ->
                new org.orekit.forces.gravity.SolidTides(
                        OrekitFlight.ITRF,
                        model.radius(),
                        model.gm(),
                        org.orekit.forces.gravity.potential.TideSystem.TIDE_FREE,
                        false,
                        600,
                        12,
                        IERSConventions.IERS_2010,
                        scales.getUT1(IERSConventions.IERS_2010, true),
                        sun(),
                        moon());
            case RADIATION ->
                new SolarRadiationPressure(
                        sun(), EARTH, new IsotropicRadiationSingleCoefficient(craft.area(), craft.cr()));
            case DRAG ->
                new DragForce(
                        new NRLMSISE00(new ModerateActivity(), sun(), EARTH, scales.getUTC()),
                        new IsotropicDrag(craft.area(), craft.cd()));
            case RELATIVITY -> new org.orekit.forces.gravity.Relativity(model.gm());
        };
    }

    private record Tabulated(String getName, double getGM, DailySeries.Cursor table) implements CelestialBody {
        private static final AbsoluteDate ORIGIN = new Epoch(0, 0).date();

        @Override
        public Vector3D getPosition(AbsoluteDate date, Frame frame) {
            return OrekitFlight.GCRF
                    .getStaticTransformTo(frame, date)
                    .transformPosition(new Vector3D(table.at(date.durationFrom(ORIGIN))));
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                FieldAbsoluteDate<T> date, Frame frame) {
            return new FieldVector3D<>(date.getField(), getPosition(date.toAbsoluteDate(), frame));
        }

        @Override
        public Frame getInertiallyOrientedFrame() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Frame getBodyOrientedFrame() {
            throw new UnsupportedOperationException();
        }
    }

    public record ModerateActivity() implements NRLMSISE00InputParameters {
        @Override
        public AbsoluteDate getMinDate() {
            return AbsoluteDate.PAST_INFINITY;
        }

        @Override
        public AbsoluteDate getMaxDate() {
            return AbsoluteDate.FUTURE_INFINITY;
        }

        @Override
        public double getDailyFlux(AbsoluteDate date) {
            return 140;
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return 140;
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            return new double[] {15, 15, 15, 15, 15, 15, 15};
        }
    }
}
