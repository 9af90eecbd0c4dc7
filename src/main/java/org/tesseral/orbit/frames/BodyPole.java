package org.tesseral.orbit.frames;

import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;

/**
 * The pole and the uneven part of the spin, which {@link BodyOrientation} interpolates, for a body other than the Earth.
 *
 * @param fromIcrf the matrix to the body's axes: the IAU's, or an ephemeris's own
 */
public record BodyPole(IauAxes body, DailySeries.Source fromIcrf) implements DailySeries.Source {
    @Override
    public double[] at(Epoch date) {
        double[] toBody = Vectors.product(fromIcrf.at(date), Vectors.transposed(body.toInertial()));
        double[] tilt = new double[9];
        BodyOrientation.tilt(toBody[6], toBody[7], toBody[8], tilt);
        double[] spin = Vectors.product(toBody, Vectors.transposed(tilt));
        double turns = StrictMath.atan2(spin[1], spin[0]) / Trig.TURN - body.steadyTurns(date);
        return new double[] {toBody[6], toBody[7], turns - Math.rint(turns), 0, 0};
    }
}
