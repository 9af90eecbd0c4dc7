package org.tesseral.orbit.forces;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.ExtendedPositionProvider;
import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.environment.Lane;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.time.OrekitData;

/**
 * Orekit's NRLMSISE-00, for one thread. Positions reach it already on the Earth's axes, with Orekit's root frame standing
 * for those, so that no frame tree is walked.
 */
public final class Msis implements Drag.Density {
    private static final Frame EARTH_FIXED = Frame.getRoot();

    private final GivenSun sun = new GivenSun();
    private final NRLMSISE00 model;

    Msis(Atmosphere atmosphere) {
        model = new NRLMSISE00(
                new SteadyActivity(atmosphere),
                sun,
                new OneAxisEllipsoid(Ellipsoid.WGS84.semiMajorAxis(), Ellipsoid.WGS84.flattening(), EARTH_FIXED),
                OrekitData.context().getTimeScales().getUTC());
    }

    @Override
    public double at(Lane lane, double height) {
        double[] sunPosition = new double[3];
        Vectors.rotate(lane.toBody, lane.sun.at(lane.time), sunPosition);
        Vector3D position = new Vector3D(lane.onBodyAxis(0), lane.onBodyAxis(1), lane.onBodyAxis(2));
        try {
            return at(lane.epoch.plus(lane.time).date(), position, new Vector3D(sunPosition));
        } catch (OrekitException outOfRange) {
            lane.fault = Optional.of("NRLMSISE-00 has no density at a height of " + Math.round(height) + " m");
            return 0;
        }
    }

    /** In kg/m³, for positions on the Earth's axes. */
    double at(AbsoluteDate date, Vector3D position, Vector3D sunPosition) {
        sun.position = sunPosition;
        return model.getDensity(date, position, EARTH_FIXED);
    }

    private static final class GivenSun implements ExtendedPositionProvider {
        private Vector3D position = Vector3D.PLUS_I;

        @Override
        public Vector3D getPosition(AbsoluteDate date, Frame frame) {
            return position;
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                FieldAbsoluteDate<T> date, Frame frame) {
            return new FieldVector3D<>(date.getField(), position);
        }
    }

    public record SteadyActivity(Atmosphere atmosphere) implements NRLMSISE00InputParameters {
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
            return atmosphere.flux();
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return atmosphere.flux();
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            double[] history = new double[7];
            Arrays.fill(history, atmosphere.ap());
            return history;
        }
    }
}
