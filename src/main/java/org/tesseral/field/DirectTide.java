package org.tesseral.field;

import org.tesseral.harmonics.legendre.Derivative;
import org.tesseral.model.GravityModel;

/**
 * The correction for the direct permanent tide in a mean-tide model. Such a model's C̄₂₀ holds a part ΔC that stands
 * for the mean potential of the Sun and Moon. The series lets it fall off as 1/r³, but it really grows as r². So each
 * component gains its derivative of
 *
 * <pre>
 *   GM/a ΔC P̄₂₀(sin φ) ((r/a)² − (a/r)³)
 * </pre>
 */
final class DirectTide {
    private static final double ROOT_FIVE = Math.sqrt(5);

    private final double c20;
    private final double radius;
    private final double loadWeight;
    private final FieldSpec spec;

    DirectTide(GravityModel model, FieldSpec spec) {
        this.c20 = model.directTideC20();
        this.radius = model.radius();
        this.loadWeight = SeriesKind.loadWeight(model, 2);
        this.spec = spec;
    }

    boolean isPresent() {
        return c20 != 0;
    }

    /** What to add to a component at a site. It does not depend on the longitude. */
    double of(Component component, Site site) {
        boolean inT = spec.minDegree() <= 2;
        if (c20 == 0 || inT == (component.source() == SeriesKind.REMOVED)) {
            return 0;
        }
        return switch (component.source()) {
            case DISTURBING, REMOVED -> moved(component.derivative(), site);
            case FOOT -> moved(component.derivative(), SeriesKind.foot(site, spec));
            // The Sun and Moon are no load on the Earth.
            case LOAD -> -term(Derivative.VALUE, 0, SeriesKind.foot(site, spec)) * loadWeight;
            default -> 0;
        };
    }

    private double moved(Derivative derivative, Site site) {
        double ratio = site.radius() / radius;
        return term(derivative, 2, site) * ratio * ratio * ratio - term(derivative, -3, site) / (ratio * ratio);
    }

    /** The derivative of ΔC P̄₂₀ r^power, over r^power. */
    private double term(Derivative derivative, int power, Site site) {
        double sin = site.sin();
        double value = c20 * ROOT_FIVE * (1.5 * sin * sin - 0.5);
        double slope = c20 * ROOT_FIVE * 3 * sin * site.cos();
        return switch (derivative) {
            case VALUE -> value;
            case RADIAL -> power * value;
            case RADIAL_RADIAL -> power * (power - 1) * value;
            case ANOMALY -> -(power + 2) * value;
            case NORTH -> slope;
            case RADIAL_NORTH -> power * slope;
            case NORTH_NORTH -> c20 * ROOT_FIVE * 3 * (1 - 2 * sin * sin);
            case EAST, RADIAL_EAST, NORTH_EAST, EAST_LONGITUDE -> 0;
        };
    }
}
