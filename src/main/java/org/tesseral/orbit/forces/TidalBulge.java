package org.tesseral.orbit.forces;

import org.orekit.time.TimeScales;
import org.orekit.time.TimeVectorFunction;
import org.orekit.utils.IERSConventions;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.EarthPole;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;
import org.tesseral.time.OrekitData;

/**
 * The solid Earth's tide of degree 2 by the IERS Conventions (2010), section 6.2: anelastic Love numbers for each order,
 * and the corrections for frequency. It is the symmetric tensor T of the potential rᵀ T r / r⁵, in GCRF, where the bulge
 * follows the Moon and the Sun and so changes slowly enough for a daily table.
 */
record TidalBulge(GravityModel model, DailySeries pole, DailySeries sun, DailySeries moon)
        implements DailySeries.Source {
    /** T row by row, in m⁵/s². */
    static final int SIZE = 9;

    private static final double K20 = 0.30190;
    private static final double K21 = 0.29830;
    private static final double K21_IMAGINARY = -0.00144;
    private static final double K22 = 0.30102;
    private static final double K22_IMAGINARY = -0.00130;
    private static final double ROOT_5 = Math.sqrt(5);
    private static final double ROOT_15 = Math.sqrt(15);

    /** Any clock may stand for UT1 here, because the Earth's spin is put in and taken out again. */
    private static final class Corrections {
        static final TimeScales SCALES = OrekitData.context().getTimeScales();
        static final TimeVectorFunction FOR_FREQUENCY =
                IERSConventions.IERS_2010.getTideFrequencyDependenceFunction(SCALES.getTAI(), SCALES);
    }

    @Override
    public double[] at(Epoch date) {
        double gm = model.gm();
        double radius = model.radius();
        double[] toBody = spinningByTai(date);
        // C̄₂₀, C̄₂₁, S̄₂₁, C̄₂₂ and S̄₂₂.
        double[] change = Corrections.FOR_FREQUENCY.value(date.date());
        if (model.degree() >= 2) {
            change[0] -= model.tideSystem().permanentC20();
        }
        addTide(ThirdBody.SUN, sun.from(date).at(0), toBody, change);
        addTide(ThirdBody.MOON, moon.from(date).at(0), toBody, change);
        double zonal = gm * radius * radius * ROOT_5 / 2 * change[0];
        double unit = gm * radius * radius * ROOT_15 / 2;
        double[] tensor = {
            unit * change[3] - zonal,
            unit * change[4],
            unit * change[1],
            unit * change[4],
            -unit * change[3] - zonal,
            unit * change[2],
            unit * change[1],
            unit * change[2],
            2 * zonal
        };
        double[] toInertial = Vectors.transposed(toBody);
        return Vectors.rotated(toInertial, Vectors.transposed(Vectors.rotated(toInertial, tensor)));
    }

    private double[] spinningByTai(Epoch date) {
        DailySeries.Cursor table = pole.from(date);
        double ut1MinusTai = table.at(0)[BodyOrientation.TURNS] / EarthPole.TURNS_PER_SECOND;
        double[] toBody = new double[9];
        EarthPole.orientation(pole, date, -ut1MinusTai).toBody(0, toBody);
        return toBody;
    }

    /** ΔC̄₂ₘ − iΔS̄₂ₘ = k₂ₘ/5 · GMⱼ/GM · (a/rⱼ)³ P̄₂ₘ(sin φⱼ) e^{−imλⱼ}. */
    private void addTide(ThirdBody body, double[] inertial, double[] toBody, double[] change) {
        double[] p = Vectors.rotated(toBody, inertial);
        double r2 = Vectors.dot(p, p);
        double radius = model.radius();
        double scale = body.gm / model.gm() / 5 * radius * radius * radius / (r2 * r2 * Math.sqrt(r2));
        double cos1 = scale * ROOT_15 * p[0] * p[2];
        double sin1 = scale * ROOT_15 * p[1] * p[2];
        double cos2 = scale * ROOT_15 / 2 * (p[0] * p[0] - p[1] * p[1]);
        double sin2 = scale * ROOT_15 * p[0] * p[1];
        change[0] += K20 * scale * ROOT_5 / 2 * (3 * p[2] * p[2] - r2);
        change[1] += K21 * cos1 + K21_IMAGINARY * sin1;
        change[2] += K21 * sin1 - K21_IMAGINARY * cos1;
        change[3] += K22 * cos2 + K22_IMAGINARY * sin2;
        change[4] += K22 * sin2 - K22_IMAGINARY * cos2;
    }
}
