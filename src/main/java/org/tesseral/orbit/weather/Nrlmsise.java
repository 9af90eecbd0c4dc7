package org.tesseral.orbit.weather;

import java.util.Arrays;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.ExtendedPositionProvider;
import org.tesseral.model.Ellipsoid;
import org.tesseral.time.Epoch;
import org.tesseral.time.OrekitData;

/**
 * Orekit's NRLMSISE-00, for one thread. Positions reach it already on the Earth's axes, with Orekit's root frame standing
 * for those, so that no frame tree is walked.
 */
public final class Nrlmsise {
    private static final Frame EARTH_FIXED = Frame.getRoot();

    private final Given given = new Given();
    private final NRLMSISE00 model = new NRLMSISE00(
            given,
            given,
            new OneAxisEllipsoid(Ellipsoid.WGS84.semiMajorAxis(), Ellipsoid.WGS84.flattening(), EARTH_FIXED),
            OrekitData.context().getTimeScales().getUTC());

    /** In kg/m³, for positions in metres on the Earth's axes. Out of the model's range it throws Orekit's exception. */
    public double density(Epoch date, Activity activity, Vector3D position, Vector3D sun) {
        given.activity = activity;
        given.sun = sun;
        return model.getDensity(date.date(), position, EARTH_FIXED);
    }

    /** The position at a height in metres above WGS 84, where the vertical is {@code up}. */
    public static Vector3D place(Vector3D up, double sinLatitude, double height) {
        double normal = Ellipsoid.WGS84.primeVerticalRadius(sinLatitude);
        double belowCentre = normal * Ellipsoid.WGS84.eccentricitySquared() * sinLatitude;
        return new Vector3D(normal + height, up, -belowCentre, Vector3D.PLUS_K);
    }

    /** Answers Orekit's requests for the Sun's position and the activity with the arguments of the present call. */
    private static final class Given implements ExtendedPositionProvider, NRLMSISE00InputParameters {
        private static final long serialVersionUID = 1L;

        private Activity activity = Activity.steady(0, 0);
        private Vector3D sun = Vector3D.PLUS_I;

        @Override
        public Vector3D getPosition(AbsoluteDate date, Frame frame) {
            return sun;
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                FieldAbsoluteDate<T> date, Frame frame) {
            return new FieldVector3D<>(date.getField(), sun);
        }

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
            return activity.flux();
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return activity.meanFlux();
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            double[] history = new double[7];
            Arrays.fill(history, activity.ap());
            return history;
        }
    }
}
