package org.tesseral.field;

import java.util.function.DoubleUnaryOperator;
import org.tesseral.model.GravityModel;

/** The gradient of the normal potential U: the reference's zonal terms plus the centrifugal potential. */
public final class NormalGravity {
    /** Metres between the samples of {@link #profile}. */
    private static final double SPACING = 1000;

    private final double gm;
    private final double radius;
    private final double rateSquared;
    private final double[] zonals;

    /** A gradient in the meridian plane, m/s², across and along the geocentric radius. */
    public record Gradient(double north, double up) {
        static final Gradient ZERO = new Gradient(0, 0);

        public double size() {
            return Math.sqrt(north * north + up * up);
        }
    }

    public NormalGravity(GravityModel model, FieldSpec spec) {
        gm = model.gm();
        radius = model.radius();
        rateSquared = spec.rotationRate() * spec.rotationRate();
        zonals = spec.reference().normalZonals(model);
        for (int n = 0; n < zonals.length; n++) {
            zonals[n] *= Math.sqrt(2 * n + 1);
        }
    }

    /** The centrifugal potential in m²/s². */
    double centrifugalPotential(Site site) {
        double fromAxis = site.radius() * site.cos();
        return rateSquared * fromAxis * fromAxis / 2;
    }

    Gradient centrifugal(Site site) {
        double outward = rateSquared * site.radius() * site.cos();
        return new Gradient(-outward * site.sin(), outward * site.cos());
    }

    public Gradient at(Site site) {
        double x = site.sin();
        double legendre = 1;
        double previous = 0;
        double slope = 0;
        double scale = gm / (site.radius() * site.radius());
        double north = 0;
        double up = 0;
        for (int n = 0; n < zonals.length; n++) {
            north += scale * zonals[n] * slope;
            up -= scale * zonals[n] * (n + 1) * legendre;
            // Pₙ₊₁′ = x Pₙ′ + (n + 1) Pₙ, and Bonnet's recursion.
            slope = x * slope + (n + 1) * legendre;
            double next = ((2 * n + 1) * x * legendre - n * previous) / (n + 1);
            previous = legendre;
            legendre = next;
            scale *= radius / site.radius();
        }
        Gradient centrifugal = centrifugal(site);
        return new Gradient(north * site.cos() + centrifugal.north(), up + centrifugal.up());
    }

    /** Normal gravity γ as a function of the metres above the site. A parabola fits γr² to rounding. */
    DoubleUnaryOperator profile(Site site) {
        double r = site.radius();
        double spacing = Math.min(SPACING, r / 1000);
        double here = at(site).size() * r * r;
        double above = at(site.raised(spacing)).size() * (r + spacing) * (r + spacing);
        double below = at(site.raised(-spacing)).size() * (r - spacing) * (r - spacing);
        double slope = (above - below) / (2 * spacing);
        double curve = (above - 2 * here + below) / (2 * spacing * spacing);
        return rise -> (here + rise * (slope + rise * curve)) / ((r + rise) * (r + rise));
    }
}
