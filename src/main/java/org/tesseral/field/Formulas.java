package org.tesseral.field;

import static org.tesseral.harmonics.legendre.Derivative.ANOMALY;
import static org.tesseral.harmonics.legendre.Derivative.EAST;
import static org.tesseral.harmonics.legendre.Derivative.EAST_LONGITUDE;
import static org.tesseral.harmonics.legendre.Derivative.NORTH;
import static org.tesseral.harmonics.legendre.Derivative.NORTH_EAST;
import static org.tesseral.harmonics.legendre.Derivative.NORTH_NORTH;
import static org.tesseral.harmonics.legendre.Derivative.RADIAL;
import static org.tesseral.harmonics.legendre.Derivative.RADIAL_EAST;
import static org.tesseral.harmonics.legendre.Derivative.RADIAL_NORTH;
import static org.tesseral.harmonics.legendre.Derivative.RADIAL_RADIAL;
import static org.tesseral.harmonics.legendre.Derivative.VALUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.tesseral.field.NormalGravity.Gradient;
import org.tesseral.harmonics.legendre.Derivative;
import org.tesseral.model.Body;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.GravityModel;
import org.tesseral.model.NormalField;

/**
 * The formula of each quantity. T is the disturbing potential, U the normal potential and γ normal gravity. A {@link
 * Component} has no unit, so it is multiplied by GM/r, and by another 1/r for each derivative with respect to a length.
 */
final class Formulas {
    private static final double MILLIGAL = 1e5;
    private static final double EOTVOS = 1e9;
    private static final double ARCSECONDS = 648_000 / Math.PI;

    /** kg/m³, the conventional values. */
    private static final double CRUST_DENSITY = 2670;

    private static final double WATER_DENSITY = 1000;
    private static final double SEA_DENSITY = 1025;

    private record Part(Component component, ToDoubleFunction<Site> factor) {}

    private final GravityModel model;
    private final FieldSpec spec;
    private final NormalGravity normal;
    private final DirectTide tide;

    Formulas(GravityModel model, FieldSpec spec) {
        this.model = model;
        this.spec = spec;
        this.normal = new NormalGravity(model, spec);
        this.tide = new DirectTide(model, spec);
    }

    Formula of(Quantity quantity) {
        return switch (quantity) {
            case DISTURBING_POTENTIAL -> linear(t(VALUE, 0, 1));
            case T_R -> linear(t(RADIAL, 1, 1));
            case T_LAT -> linear(t(NORTH, 0, 1));
            case T_LON -> linear(t(EAST, 0, Site::cos));
            case T_RR -> linear(t(RADIAL_RADIAL, 2, 1));
            case T_LATLAT -> linear(t(NORTH_NORTH, 0, 1));
            case T_LONLON -> linear(t(EAST_LONGITUDE, 0, Site::cos));
            case T_RLAT -> linear(t(RADIAL_NORTH, 1, 1));
            case T_RLON -> linear(t(RADIAL_EAST, 1, Site::cos));
            case T_LATLON -> linear(t(NORTH_EAST, 0, Site::cos), t(EAST, 0, site -> -site.sin()));
            case GRAVITY_DISTURBANCE_SA -> linear(t(RADIAL, 1, -MILLIGAL));
            // Alone it takes one sum. Beside other quantities, its two parts are likely to be summed anyway.
            case GRAVITY_ANOMALY_SA ->
                spec.quantities().size() == 1
                        ? linear(t(ANOMALY, 1, MILLIGAL))
                        : linear(t(RADIAL, 1, -MILLIGAL), t(VALUE, 1, -2 * MILLIGAL));
            case POTENTIAL ->
                linear(t(VALUE, 0, 1), new Part(new Component(SeriesKind.REMOVED, VALUE), site -> scale(site, 0)));
            case GRAVITATION -> gradientSize(site -> Gradient.ZERO, SeriesKind.DISTURBING, SeriesKind.REMOVED);
            case GRAVITY -> gradientSize(normal::centrifugal, SeriesKind.DISTURBING, SeriesKind.REMOVED);
            case HEIGHT_ANOMALY -> linear(t(VALUE, 0, site -> 1 / gamma(site)));
            case GEOID -> geoid();
            case GRAVITY_DISTURBANCE -> gravityDisturbance();
            case GRAVITY_ANOMALY -> gravityAnomaly();
            case DEFLECTION_NORTH -> linear(t(NORTH, 1, site -> -ARCSECONDS / gamma(site)));
            case DEFLECTION_EAST -> linear(t(EAST, 1, site -> -ARCSECONDS / gamma(site)));
            case T_N -> linear(t(NORTH, 1, MILLIGAL));
            case T_E -> linear(t(EAST, 1, MILLIGAL));
            case T_U -> linear(t(RADIAL, 1, MILLIGAL));
            case T_NN -> linear(t(NORTH_NORTH, 2, EOTVOS), t(RADIAL, 2, EOTVOS));
            // By Laplace's equation, which unlike the direct form has no 1/cos φ.
            case T_EE -> linear(t(NORTH_NORTH, 2, -EOTVOS), t(RADIAL, 2, -EOTVOS), t(RADIAL_RADIAL, 2, -EOTVOS));
            case T_UU -> linear(t(RADIAL_RADIAL, 2, EOTVOS));
            case T_NE -> linear(t(NORTH_EAST, 2, EOTVOS));
            case T_NU -> linear(t(RADIAL_NORTH, 2, EOTVOS), t(NORTH, 2, -EOTVOS));
            case T_EU -> linear(t(RADIAL_EAST, 2, EOTVOS), t(EAST, 2, -EOTVOS));
            case WATER_HEIGHT -> waterHeight();
            case GRAVITY_POTENTIAL -> plus(of(Quantity.POTENTIAL), normal::centrifugalPotential);
            // It needs no series, but a plan must have one, and this is the shortest.
            case NORMAL_GRAVITY ->
                new Formula(
                        List.of(new Component(SeriesKind.REMOVED, VALUE)),
                        (site, bySlot, from, to, out) -> Arrays.fill(out, from, to, MILLIGAL * gamma(site)));
            case TERRAIN_HEIGHT -> weightedSum(new Part(terrain(), site -> 1));
            case BOUGUER_ANOMALY -> bouguerAnomaly();
        };
    }

    /** GM/r, over r once more for each derivative in length. */
    private double scale(Site site, int lengths) {
        double scale = model.gm() / site.radius();
        for (int i = 0; i < lengths; i++) {
            scale /= site.radius();
        }
        return scale;
    }

    private double gamma(Site site) {
        return normal.at(site).size();
    }

    /** A derivative of T times a factor; {@code lengths} counts the divisions by r that its unit needs. */
    private Part t(Derivative derivative, int lengths, double factor) {
        return t(derivative, lengths, site -> factor);
    }

    private Part t(Derivative derivative, int lengths, ToDoubleFunction<Site> factor) {
        return new Part(
                new Component(SeriesKind.DISTURBING, derivative),
                site -> scale(site, lengths) * factor.applyAsDouble(site));
    }

    /** The sum of some parts, each with its correction for the direct tide. */
    private Formula linear(Part... parts) {
        Formula sums = weightedSum(parts);
        if (!tide.isPresent()) {
            return sums;
        }
        return plus(
                sums,
                site -> Arrays.stream(parts)
                        .mapToDouble(part -> part.factor.applyAsDouble(site) * tide.of(part.component, site))
                        .sum());
    }

    /** A formula and a term that does not depend on the longitude. */
    private static Formula plus(Formula formula, ToDoubleFunction<Site> term) {
        return formula.then(List.of(), (site, bySlot, from, to, out) -> {
            double constant = term.applyAsDouble(site);
            for (int i = from; i < to; i++) {
                out[i] += constant;
            }
        });
    }

    private static Formula weightedSum(Part... parts) {
        return new Formula(Arrays.stream(parts).map(Part::component).toList(), (site, bySlot, from, to, out) -> {
            set(out, parts[0].factor.applyAsDouble(site), bySlot[parts[0].component.slot()], from, to);
            for (int p = 1; p < parts.length; p++) {
                add(out, parts[p].factor.applyAsDouble(site), bySlot[parts[p].component.slot()], from, to);
            }
        });
    }

    private static void set(double[] out, double factor, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            // Adding zero turns −0 into 0.
            out[i] = factor * values[i] + 0.0;
        }
    }

    private static void add(double[] out, double factor, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] += factor * values[i];
        }
    }

    /** The size in mGal of the gradient of some series plus a known one. */
    private Formula gradientSize(Function<Site, Gradient> known, SeriesKind... sources) {
        List<Component> needs = new ArrayList<>();
        for (SeriesKind source : sources) {
            needs.addAll(
                    List.of(new Component(source, NORTH), new Component(source, EAST), new Component(source, RADIAL)));
        }
        int[] slots = needs.stream().mapToInt(Component::slot).toArray();
        return new Formula(needs, (site, bySlot, from, to, out) -> {
            Gradient base = known.apply(site);
            double scale = scale(site, 1);
            double baseNorth = base.north();
            double baseUp = base.up();
            for (int s = 0; tide.isPresent() && s < slots.length; s += 3) {
                baseNorth += scale * tide.of(needs.get(s), site);
                baseUp += scale * tide.of(needs.get(s + 2), site);
            }
            for (int i = from; i < to; i++) {
                double north = baseNorth;
                double east = 0;
                double up = baseUp;
                for (int s = 0; s < slots.length; s += 3) {
                    north += scale * bySlot[slots[s]][i];
                    east += scale * bySlot[slots[s + 1]][i];
                    up += scale * bySlot[slots[s + 2]][i];
                }
                out[i] = MILLIGAL * Math.sqrt(north * north + east * east + up * up);
            }
        });
    }

    /** ‖∇(U + T)‖ − γ. */
    private Formula gravityDisturbance() {
        return plus(gradientSize(normal::at, SeriesKind.DISTURBING), site -> -(MILLIGAL * gamma(site)));
    }

    /** ‖∇(U + T)‖ − γ, with γ one height anomaly lower. */
    private Formula gravityAnomaly() {
        Component potential = new Component(SeriesKind.DISTURBING, VALUE);
        return gradientSize(normal::at, SeriesKind.DISTURBING)
                .then(List.of(potential), (site, bySlot, from, to, out) -> {
                    DoubleUnaryOperator gamma = normal.profile(site);
                    double toRise = -scale(site, 0) / gamma.applyAsDouble(0);
                    double[] values = bySlot[potential.slot()];
                    double direct = tide.of(potential, site);
                    for (int i = from; i < to; i++) {
                        out[i] -= MILLIGAL * gamma.applyAsDouble(toRise * (values[i] + direct));
                    }
                });
    }

    private Formula geoid() {
        GeoidLevel level = model.geoidLevel();
        double offset = level instanceof GeoidLevel.Offset given ? given.metres() : 0;
        LevelSurface surface = new LevelSurface(model, spec);
        if (LevelSurface.suits(model) && surface.exists()) {
            return surface.formula(offset);
        }
        Optional<NormalField> field = spec.reference().normalField();
        if (level instanceof GeoidLevel.Potential given && field.isPresent()) {
            double below = field.get().potential() - given.w0();
            return plus(correctedAnomaly(), site -> below / gamma(SeriesKind.foot(site, spec)));
        }
        return offset == 0 ? correctedAnomaly() : plus(correctedAnomaly(), site -> offset);
    }

    /** Bruns's formula at the foot of the site, with the model's correction. */
    private Formula correctedAnomaly() {
        Part anomaly = new Part(new Component(SeriesKind.FOOT, VALUE), site -> {
            Site foot = SeriesKind.foot(site, spec);
            return scale(foot, 0) / gamma(foot);
        });
        if (model.geoidCorrection() instanceof GeoidCorrection.Published) {
            return linear(anomaly, new Part(new Component(SeriesKind.CORRECTION, VALUE), site -> 1));
        }
        Formula atSea = linear(anomaly);
        if (!spec.terrain().inGeoid()) {
            return atSea;
        }
        // Continuing the outer field down through a plate of thickness H overstates the potential by 2πGρH².
        return atSea.then(List.of(terrain()), (site, bySlot, from, to, out) -> {
            double factor = 2 * Math.PI * Body.NEWTON * CRUST_DENSITY / gamma(SeriesKind.foot(site, spec));
            double[] terrain = bySlot[terrain().slot()];
            for (int i = from; i < to; i++) {
                double land = Math.max(0, terrain[i]);
                out[i] -= factor * land * land;
            }
        });
    }

    /** The anomaly less the plate 2πGρH, which at sea fills the basin with rock in place of water. */
    private Formula bouguerAnomaly() {

        Component terrain = terrain();
        return of(Quantity.GRAVITY_ANOMALY_SA).then(List.of(terrain), (site, bySlot, from, to, out) -> {
            double[] heights = bySlot[terrain.slot()];
            for (int i = from; i < to; i++) {
                double density = heights[i] < 0 ? CRUST_DENSITY - SEA_DENSITY : CRUST_DENSITY;
                out[i] -= MILLIGAL * 2 * Math.PI * Body.NEWTON * density * heights[i];
            }
        });
    }

    private Component terrain() {
        return spec.terrain().raster() ? Component.RASTER : new Component(SeriesKind.CORRECTION, VALUE);
    }

    /** The layer's density is M/(4πa²) times the weighted series (Wahr, Molenaar and Bryan 1998). */
    private Formula waterHeight() {
        double factor = model.gm() / Body.NEWTON / (4 * Math.PI * model.radius() * model.radius() * WATER_DENSITY);
        return linear(new Part(new Component(SeriesKind.LOAD, VALUE), site -> factor));
    }
}
