package org.tesseral.orbit.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.math.Trig;
import org.tesseral.time.Epoch;

/** The fit against NRLMSISE-00 itself, in the means over whole orbits that decide a decay. */
class ThermosphereTest {
    @ParameterizedTest
    @CsvSource({"150, 0.02", "200, 0.02", "300, 0.02", "400, 0.03", "500, 0.04", "650, 0.06", "800, 0.07", "1200, 0.07"
    })
    void aDaysMeanAlongAnyCircularOrbitIsTheModels(double kilometres, double bound) {
        Random random = new Random(3);
        Nrlmsise model = new Nrlmsise();
        double sum = 0;
        double squares = 0;
        int trials = 60;
        for (int trial = 0; trial < trials; trial++) {
            double mean = 68 + 170 * random.nextDouble() * random.nextDouble();
            Activity activity = new Activity(
                    mean + 0.25 * (mean - 60) * random.nextGaussian(),
                    mean,
                    12 * Math.exp(0.8 * random.nextGaussian()));
            AirAlongOrbit air = Thermosphere.get().along(day -> activity);
            long day = random.nextInt(10_000);
            Vector3D pole = new Vector3D(7 * random.nextDouble(), Math.asin(random.nextDouble()));
            Vector3D node = pole.orthogonal();
            double fast = 0;
            double truth = 0;
            for (int step = 0; step < 97; step++) {
                double time = step / 97.0;
                Vector3D up = new Vector3D(
                        Math.cos(Trig.TURN * 15 * time),
                        node,
                        Math.sin(Trig.TURN * 15 * time),
                        pole.crossProduct(node));
                double noon = Math.PI - Trig.TURN * time;
                double radius =
                        Ellipsoid.WGS84.semiMajorAxis() * (1 - Ellipsoid.WGS84.flattening() * up.getZ() * up.getZ())
                                + 1e3 * kilometres;
                truth += model.density(
                        new Epoch(day, Epoch.DAY * time),
                        activity,
                        new Vector3D(noon + up.getAlpha(), up.getDelta()).scalarMultiply(radius),
                        new Vector3D(noon, 0));
                fast += Math.exp(air.logDensity(day + time, 1e3 * kilometres, up.getX(), up.getY(), up.getZ()));
            }
            sum += Math.log(fast / truth);
            squares += Math.pow(Math.log(fast / truth), 2);
        }
        // The activity changes the density at these heights by factors from 1.5 to 50.
        assertThat(Math.sqrt(squares / trials)).isLessThan(bound);
        assertThat(sum / trials).isCloseTo(0, within(0.02));
    }

    /** A plain fit of the logarithm would be about 1% too thin here, where the density varies most. */
    @Test
    void theFitIsUnbiasedInTheDensityItself() {
        Nrlmsise model = new Nrlmsise();
        double sum = 0;
        int trials = 6000;
        for (int trial = 0; trial < trials; trial++) {
            Thermosphere.Case unseen = Thermosphere.Case.number(10_000 + trial);
            Vector3D up = new Vector3D(unseen.hourAngle(), unseen.latitude());
            double time = unseen.date().day() + unseen.date().second() / Epoch.DAY;
            double fit = Thermosphere.get()
                    .along(day -> unseen.activity())
                    .logDensity(time, 1000e3, up.getX(), up.getY(), up.getZ());
            sum += Math.exp(unseen.logDensity(model, 1000e3) - fit);
        }
        assertThat(sum / trials).isCloseTo(1, within(0.005));
    }

    @Test
    void theDensityHasNoJumpAtNoonWhenTheActivityChanges() {
        AirAlongOrbit air = Thermosphere.get().along(day -> Activity.steady(day <= 5000 ? 70 : 200, 10));
        DoubleUnaryOperator at = time -> air.logDensity(time, 400e3, 0.6, 0, 0.8);
        // The activity of each day holds at its noon, and this change makes the air several times as dense.
        assertThat(at.applyAsDouble(5001.5) - at.applyAsDouble(5000.5)).isGreaterThan(1);
        assertThat(at.applyAsDouble(5001.5 - 1e-6)).isCloseTo(at.applyAsDouble(5001.5), within(1e-4));
    }

    @Test
    void aValueDependsOnItsArgumentsAloneAndFallsWithHeight() {
        SpaceWeather.History cycle = new SpaceWeather(null, null).mean();
        AirAlongOrbit used = Thermosphere.get().along(cycle);
        Random random = new Random(4);
        for (int i = 0; i < 500; i++) {
            double time = 5000 + 3 * random.nextDouble();
            double height = 50e3 * Math.pow(1000, random.nextDouble());
            double value = used.logDensity(time, height, 0.6, 0, 0.8);
            assertThat(value).isEqualTo(Thermosphere.get().along(cycle).logDensity(time, height, 0.6, 0, 0.8));
            assertThat(used.logDensity(time, 1.01 * height, 0.6, 0, 0.8)).isLessThan(value);
        }
    }
}
