package org.tesseral.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tesseral.field.Fields.asking;
import static org.tesseral.field.Fields.at;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;

/** A mean-tide model less its zero-tide twin is the mean potential of Sun and Moon, K (z² − (x² + y²)/2). */
class MeanTideTest {
    private static final GravityModel ZERO = Fields.randomEarth(8, 1).withTideSystem(TideSystem.ZERO_TIDE);
    private static final GravityModel MEAN = ZERO.withCoefficients(
                    ZERO.coefficients().withZonal(2, ZERO.coefficients().c(2, 0) + TideSystem.DIRECT_C20))
            .withTideSystem(TideSystem.MEAN_TIDE);

    /** 1/s², from A₀ H₀ of the IERS Conventions. */
    private static final double K = -4.4228e-8 * 0.31460 * Math.sqrt(5) * ZERO.gm() / Math.pow(ZERO.radius(), 3);

    @Test
    void gravityChangesAsTheClassicalFormulaHasIt() {
        assertThat(1000 * change(asking("gravity"), 0, 0)).isCloseTo(-30.4, within(0.1));
        assertThat(1000 * change(asking("gravity"), 90, 0)).isCloseTo(60.8, within(0.1));
        assertThat(1000 * change(asking("gravity_disturbance"), 90, 0)).isCloseTo(60.8, within(0.1));
        assertThat(1000 * change(asking("gravity_anomaly"), 90, 0)).isCloseTo(2 * 60.8, within(0.5));
        assertThat(change(asking("geoid"), 90, 4e5)).isCloseTo(-0.197, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 4e5, 3.6e7})
    void everyDerivativeGrowsWithTheRadius(double height) {
        double r = ZERO.radius() + height;
        double sin = Math.sin(Math.toRadians(25));
        double cos = Math.cos(Math.toRadians(25));
        double legendre = 1.5 * sin * sin - 0.5;
        Map<String, Double> expected = Map.of(
                "potential", K * r * r * legendre,
                "gravity_potential", K * r * r * legendre,
                "t_r", 2 * K * r * legendre,
                "t_n", 1e5 * 3 * K * r * sin * cos,
                "gravity_anomaly_sa", -1e5 * 4 * K * r * legendre,
                "t_uu", 1e9 * 2 * K * legendre,
                "t_ee", -1e9 * K,
                "t_nn", 1e9 * K * (2 * cos * cos - sin * sin),
                "t_nu", 1e9 * 3 * K * sin * cos);
        expected.forEach((name, value) -> assertThat(change(asking(name).surface(Surface.SPHERE), 25, height))
                .as(name)
                .isCloseTo(value, withinPercentage(0.05)));
        assertThat(change(asking("potential").surface(Surface.SPHERE).minDegree(3), 25, height))
                .isCloseTo(K * r * r * legendre, withinPercentage(0.05));
        assertThat(change(asking("t_r").minDegree(3), 25, height)).isZero();
        assertThat(change(asking("water_height"), 25, height)).isCloseTo(0, within(1e-9));
    }

    @Test
    void theBodysOwnFieldIsTheZeroTideOne() {
        GravityModel own = MEAN.withoutDirectTide();
        assertThat(own.tideSystem()).isEqualTo(TideSystem.ZERO_TIDE);
        assertThat(own.coefficients().c(2, 0)).isCloseTo(ZERO.coefficients().c(2, 0), within(1e-18));
    }

    private static double change(Asked spec, double latitude, double height) {
        return at(MEAN, spec, latitude, 10, height) - at(ZERO, spec, latitude, 10, height);
    }
}
