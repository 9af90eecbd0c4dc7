package org.tesseral.field;

import java.util.EnumMap;
import java.util.Map;
import org.tesseral.model.Coefficients;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GravityModel;

/**
 * A field with a closed form at any degree. With C̄ₙₘ + iS̄ₙₘ = w P̄ₙₘ(φ₀) exp(imλ₀)/(2n + 1), the addition theorem
 * makes it GM/r Σ w (a/r)ⁿ Pₙ(t), where t is the cosine of the distance from (φ₀, λ₀).
 */
record PointSource(int degree, double latitude, double longitude) {
    static final double GM = 3.986004415e14;
    static final double RADIUS = 6_378_136.3;
    private static final double WEIGHT = 1e-6;

    /** The coefficients, from the textbook recursion with a separate exponent. */
    GravityModel model() {
        Coefficients coefficients = Coefficients.zeros(degree);
        double x = Math.sin(Math.toRadians(latitude));
        double u = Math.cos(Math.toRadians(latitude));
        double sectoral = 1;
        int sectoralExponent = 0;
        for (int m = 0; m <= degree; m++) {
            sectoral *= m == 0 ? 1 : u * Math.sqrt((m == 1 ? 2 : 1) * (2.0 * m + 1) / (2 * m));
            sectoralExponent += Math.getExponent(sectoral);
            sectoral = Math.scalb(sectoral, -Math.getExponent(sectoral));
            double cos = Math.cos(Math.toRadians(m * longitude % 360));
            double sin = Math.sin(Math.toRadians(m * longitude % 360));
            double current = sectoral;
            double previous = 0;
            double lastFactor = 1;
            int exponent = sectoralExponent;
            for (int n = m; n <= degree; n++) {
                if (exponent > -600) {
                    double value = WEIGHT * Math.scalb(current, exponent) / (2 * n + 1);
                    coefficients.set(n, m, value * cos, value * sin);
                }
                double factor = Math.sqrt((2.0 * n + 1) * (2.0 * n + 3) / ((n + 1.0 - m) * (n + 1.0 + m)));
                double next = factor * (x * current - previous / lastFactor);
                previous = current;
                current = next;
                lastFactor = factor;
                if (Math.abs(current) > 0x1p300) {
                    current *= 0x1p-300;
                    previous *= 0x1p-300;
                    exponent += 300;
                }
            }
        }
        return GravityModel.of("point source", GM, RADIUS, coefficients);
    }

    /** The linear quantities, by the chain rule. */
    Map<Quantity, Double> exact(Ellipsoid surface, double lat, double lon, double height) {
        Geocentric at = Geocentric.of(surface, lat, height);
        double r = at.radius();
        double phi = at.latitude();
        double phi0 = Math.toRadians(latitude);
        double apart = Math.toRadians(lon - longitude);
        double gap = 2
                * (Math.pow(Math.sin((phi - phi0) / 2), 2)
                        + Math.cos(phi) * Math.cos(phi0) * Math.pow(Math.sin(apart / 2), 2));
        double t = 1 - gap;
        double f = 0;
        double fr = 0;
        double frr = 0;
        double ft = 0;
        double frt = 0;
        double ftt = 0;
        double p = 1;
        double rise = 0;
        double slope = 0;
        double curve = 0;
        double scale = WEIGHT * GM / r;
        for (int n = 0; n <= degree; n++) {
            f += scale * p;
            fr -= scale * p * (n + 1) / r;
            frr += scale * p * (n + 1) * (n + 2) / (r * r);
            ft += scale * slope;
            frt -= scale * slope * (n + 1) / r;
            ftt += scale * curve;
            curve = t * curve + (n + 2) * slope;
            slope = t * slope + (n + 1) * p;
            // Bonnet's recursion in 1 − t, which keeps its digits near the source.
            rise = (n * rise - (2 * n + 1) * gap * p) / (n + 1);
            p += rise;
            scale *= RADIUS / r;
        }
        double tNorth = Math.cos(phi) * Math.sin(phi0) - Math.sin(phi) * Math.cos(phi0) * Math.cos(apart);
        double tEast = -Math.cos(phi0) * Math.sin(apart);
        double tLon = Math.cos(phi) * tEast;
        Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
        values.put(Quantity.DISTURBING_POTENTIAL, f);
        values.put(Quantity.T_R, fr);
        values.put(Quantity.T_LAT, ft * tNorth);
        values.put(Quantity.T_LON, ft * tLon);
        values.put(Quantity.T_RR, frr);
        values.put(Quantity.T_LATLAT, ftt * tNorth * tNorth - ft * t);
        values.put(Quantity.T_LONLON, ftt * tLon * tLon - ft * Math.cos(phi) * Math.cos(phi0) * Math.cos(apart));
        values.put(Quantity.T_RLAT, frt * tNorth);
        values.put(Quantity.T_RLON, frt * tLon);
        values.put(Quantity.T_LATLON, ftt * tNorth * tLon - ft * Math.sin(phi) * tEast);
        values.put(Quantity.GRAVITY_DISTURBANCE_SA, -1e5 * fr);
        values.put(Quantity.GRAVITY_ANOMALY_SA, -1e5 * (fr + 2 * f / r));
        values.put(Quantity.T_N, 1e5 * ft * tNorth / r);
        values.put(Quantity.T_E, 1e5 * ft * tEast / r);
        values.put(Quantity.T_U, 1e5 * fr);
        values.put(Quantity.T_NN, 1e9 * (fr / r + (ftt * tNorth * tNorth - ft * t) / (r * r)));
        values.put(Quantity.T_EE, 1e9 * (fr / r + (ftt * tEast * tEast - ft * t) / (r * r)));
        values.put(Quantity.T_UU, 1e9 * frr);
        values.put(Quantity.T_NE, 1e9 * ftt * tNorth * tEast / (r * r));
        values.put(Quantity.T_NU, 1e9 * (frt - ft / r) * tNorth / r);
        values.put(Quantity.T_EU, 1e9 * (frt - ft / r) * tEast / r);
        return values;
    }
}
