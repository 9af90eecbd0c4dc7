package org.tesseral.field;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.fourier.LongitudeSum;
import org.tesseral.harmonics.fourier.Spectrum;
import org.tesseral.harmonics.legendre.Derivative;
import org.tesseral.harmonics.legendre.LumpedSums;
import org.tesseral.harmonics.legendre.Series;
import org.tesseral.harmonics.legendre.SumPlan;
import org.tesseral.model.Body;
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.GravityModel;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * The geoid of a body with no normal ellipsoid: the height above the sphere at which W = W₀, rotation included.
 *
 * <p>It may lie kilometres from the sphere, where Bruns's formula is metres off. So the series is summed on the spheroid
 * r₀(φ) that GM, C̄₂₀ and the rotation alone would give, and is continued from there by its Taylor series in
 * x = r/r₀ − 1. Degree n goes as (1 + x)^−(n+1), whose terms to x² come from one series and to x⁵ from a second, weighted
 * by (n + 1)(n + 2)(n + 3). Newton's method then finds x. Lengths are in radii of the sphere, and potentials in GM over it.
 */
final class LevelSurface {
    /** ω²R³/GM. From about 0.4 no level surface of mean radius R closes round the equator. */
    private static final double FASTEST_SPIN = 0.25;

    /** The relief, in radii, that the lowest degrees may give before the Taylor series is too short. */
    private static final double ROUGHEST = 0.1;

    /** A C̄₂₀ of 0.06 leaves no level surface over the poles. */
    private static final double FLATTEST = 0.045;

    /** A body with less relief than this, in radii, always has a level surface. Mars has 0.0005. */
    private static final double SMOOTH = 0.002;

    private static final double LARGEST_REMAINDER = 3e-5;

    /** A rougher body is tested by {@link #converges}, at points this many degrees apart. */
    private static final int TRIAL_STEP = 4;

    private static final int MOST_STEPS = 30;
    private static final double CONVERGED = 1e-13;

    private static final List<Component> NEEDS = Stream.of(SeriesKind.LEVEL, SeriesKind.LEVEL_CUBIC)
            .flatMap(source -> Stream.of(Derivative.VALUE, Derivative.RADIAL, Derivative.RADIAL_RADIAL)
                    .map(derivative -> new Component(source, derivative)))
            .toList();

    private final GravityModel model;
    private final FieldSpec spec;
    private final double sphere;
    private final double spin;
    private final double level;

    LevelSurface(GravityModel model, FieldSpec spec) {
        this.model = model;
        this.spec = spec;
        sphere = spec.surface().semiMajorAxis();
        spin = spec.rotationRate() * spec.rotationRate() * sphere * sphere * sphere / model.gm();
        level = model.geoidLevel() instanceof GeoidLevel.Potential given
                ? given.w0() * sphere / model.gm()
                : model.coefficients().c(0, 0) + spin / 3;
    }

    /** Whether the model's geoid is meant to be such a surface. */
    static boolean suits(GravityModel model) {
        return model.body() != Body.EARTH && !model.isDifference() && model.geoidCorrection() == null;
    }

    /** Whether the body is round and slow enough to have one near the sphere. */
    boolean exists() {
        double inward = Math.max(1, model.radius() / sphere);
        double relief = 0;
        for (int n = 1; n <= Math.min(4, model.degree()); n++) {
            double flattening = n == 2 ? model.coefficients().c(2, 0) : 0;
            double variance = Math.max(0, model.coefficients().degreeVariance(n) - flattening * flattening);
            relief += Math.sqrt((2 * n + 1) * variance) * StrictMath.pow(inward, n);
        }
        return spin < FASTEST_SPIN
                && relief < ROUGHEST
                && Math.abs(c20()) < FLATTEST
                && (relief < SMOOTH || converges());
    }

    /**
     * Whether the search will succeed all round a rough body, whose series may diverge near its sphere. With f = W − W₀ along
     * the radius, Newton's method converges where |f f″|/f′² stays below a half (Kantorovich); half of that is asked for.
     */
    private boolean converges() {
        GravityModel low = model.truncated(Math.min(model.degree(), 180 / TRIAL_STEP * 2));
        List<Derivative> wanted = List.of(Derivative.VALUE, Derivative.RADIAL, Derivative.RADIAL_RADIAL);
        SumPlan plan = new SumPlan(Series.of(low.coefficients()), wanted, OptionalDouble.empty());
        LumpedSums sums = new LumpedSums(plan, Kernel.SCALAR, false);
        Spectrum spectrum = new Spectrum(low.degree(), Kernel.SCALAR);
        double[][] values = new double[wanted.size()][360 / TRIAL_STEP];
        LongitudeSum longitudes = LongitudeSum.of(Kernel.SCALAR, low.degree(), 0, TRIAL_STEP, values[0].length);
        for (int latitude = -90; latitude <= 90; latitude += TRIAL_STEP) {
            Site start = spheroid(Site.of(spec.surface(), latitude, 0));
            sums.compute(List.of(start.ring(model.radius())));
            for (int d = 0; d < values.length; d++) {
                sums.spectrum(wanted.get(d), 0, false, spectrum);
                longitudes.sumInLanes(spectrum, model.gm() / StrictMath.pow(start.radius(), d + 1), values[d]);
            }
            double r = start.radius();
            double turning = Math.pow(spec.rotationRate() * start.cos(), 2);
            double farthest = 0;
            for (int i = 0; i < values[0].length; i++) {
                double excess = values[0][i] + turning * r * r / 2 - potential();
                double slope = values[1][i] + turning * r;
                double curve = values[2][i] + turning;
                if (!(slope < 0 && Math.abs(excess * curve) < slope * slope / 4)) {
                    return false;
                }
                farthest = Math.max(farthest, Math.abs(excess / slope / r));
            }
            if (remainder(low, r, farthest) > LARGEST_REMAINDER) {
                return false;
            }
        }
        return true;
    }

    /** A bound, in radii, on the first term that the Taylor series leaves out: degree n gives (n + 6 choose 6) x⁶. */
    private static double remainder(GravityModel model, double r, double x) {
        double sum = 0;
        double choices = 1;
        for (int n = 1; n <= model.degree(); n++) {
            choices *= (n + 6.0) / n;
            sum += choices
                    * Math.sqrt((2 * n + 1) * model.coefficients().degreeVariance(n))
                    * StrictMath.pow(model.radius() / r, n);
        }
        return sum * StrictMath.pow(x, 6);
    }

    /** W₀ in m²/s². Unless it is given, it is the mean of W over the sphere. */
    double potential() {
        return level * model.gm() / sphere;
    }

    /** The model without its central term, and without the degrees that {@code --min-degree} leaves out. */
    Series series() {
        double[] weights = IntStream.rangeClosed(0, model.degree())
                .mapToDouble(n -> n < Math.max(1, spec.minDegree()) ? 0 : 1)
                .toArray();
        double[] zonals = IntStream.rangeClosed(0, model.degree())
                .mapToDouble(n -> (n == 2 && isFlattened() ? 1 : weights[n])
                        * model.coefficients().c(n, 0))
                .toArray();
        return new Series(model.coefficients(), weights, zonals);
    }

    /** Where the series is summed for a site. */
    Site spheroid(Site site) {
        double zonal = c20() * Math.sqrt(5) * (1.5 * site.sin() * site.sin() - 0.5);
        double turning = spin * site.cos() * site.cos();
        double central = model.coefficients().c(0, 0);
        double r = 1;
        for (int i = 0; i < MOST_STEPS; i++) {
            double cube = r * r * r;
            double step = (central / r + zonal / cube + turning * r * r / 2 - level)
                    / (central / (r * r) + 3 * zonal / (cube * r) - turning * r);
            r += step;
            if (Math.abs(step) < CONVERGED && r > 0) {
                return Site.of(site.surface(), site.latitude(), (r - 1) * sphere);
            }
        }
        throw notFound(site);
    }

    /** The geoid's height above the sphere, or above the spheroid if T leaves out the flattening. */
    Formula formula(double offset) {
        boolean aboveSpheroid = spec.reference() == Reference.OBLATE || spec.minDegree() > 2;
        int[] slots = NEEDS.stream().mapToInt(Component::slot).toArray();
        return new Formula(NEEDS, (site, bySlot, from, to, out) -> {
            Site start = spheroid(site);
            double[] taylor = new double[slots.length];
            for (int i = from; i < to; i++) {
                double cubic = bySlot[slots[3]][i];
                double once = -bySlot[slots[4]][i];
                taylor[0] = bySlot[slots[0]][i];
                taylor[1] = bySlot[slots[1]][i];
                taylor[2] = bySlot[slots[2]][i] / 2;
                taylor[3] = -cubic / 6;
                // n + 4 = (n + 1) + 3, and (n + 4)(n + 5) = (n + 1)(n + 2) + 6 (n + 1) + 12.
                taylor[4] = (once + 3 * cubic) / 24;
                taylor[5] = -(bySlot[slots[5]][i] + 6 * once + 12 * cubic) / 120;
                out[i] = start.radius() * rise(start, taylor) + (aboveSpheroid ? 0 : start.height()) + offset;
            }
        });
    }

    private double rise(Site start, double[] taylor) {
        double r = start.radius() / sphere;
        double turning = spin * start.cos() * start.cos() * r * r * r;
        double central = model.coefficients().c(0, 0);
        double x = 0;
        for (int i = 0; i < MOST_STEPS; i++) {
            double value = 0;
            double slope = 0;
            for (int k = taylor.length - 1; k >= 0; k--) {
                slope = slope * x + value;
                value = value * x + taylor[k];
            }
            double grown = 1 + x;
            double step = (central / grown + value + turning * grown * grown / 2 - level * r)
                    / (central / (grown * grown) - slope - turning * grown);
            x += step;
            if (Math.abs(step) < CONVERGED && Math.abs(x) < 2 * ROUGHEST) {
                return x;
            }
        }
        throw notFound(start);
    }

    private boolean isFlattened() {
        return spec.minDegree() <= 2 || spec.reference() == Reference.OBLATE;
    }

    /** C̄₂₀ for the sphere's radius. */
    private double c20() {
        double ratio = model.radius() / sphere;
        return isFlattened() ? model.coefficients().c(2, 0) * ratio * ratio : 0;
    }

    private BadInputException notFound(Site site) {
        return Refusal.UNSUPPORTED.of(
                "%s has no level surface of %s m^2/s^2 near its sphere at latitude %s; give a lower {--degree}"
                        + " or a larger {--radius}, or ask for height_anomaly",
                model.name(), Messages.plain(potential()), site.latitude());
    }
}
