package org.tesseral.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.tesseral.ReferenceData;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.Names;

/**
 * A random body, a tolerance, and some orbits of like perigees that fly a day about it. The planets have their real
 * fields where the reference data is at hand, and otherwise random ones of the same roughness.
 */
public record ToleranceCase(
        String name, GravityModel model, Rotation rotation, double tolerance, List<InitialOrbit> orbits) {
    private static final double DAY = 86_400;
    private static final double FARTHEST = 20;
    private static final Map<String, GravityModel> FIELDS = new HashMap<>();

    /** An orbit is regular if it magnifies a small change of its start by less than this many times what Kepler's does. */
    private static final double MOST_MAGNIFICATION = 5;

    /** Multiples of five are the Earth; the Moon, Venus, Mars and an asteroid follow. */
    public static ToleranceCase draw(int number, int orbitCount) {
        SplittableRandom random = new SplittableRandom(number);
        GravityModel model = switch (number % 5) {
            case 0 -> planet("icgem/egm96.gfc.tar.gz", 3.986004415e14, 6_378_136.3, 1e-5, 360, random);
            case 1 -> planet("icgem/GRGM660PRIM_to150.gfc", 4.9028e12, 1_738_000, 3e-4, 150, random);
            case 2 -> planet("pds/shgj180u.a01.gz", 3.248586e14, 6_051_000, 1.2e-5, 180, random);
            case 3 -> planet("pds/gmm3_120_sha.tab", 4.282837e13, 3_396_000, 1.3e-4, 120, random);
            default -> asteroid(random);
        };
        Rotation rotation = switch (model.body()) {
            case EARTH -> Rotation.usualFor(Body.EARTH);
            case OTHER -> new Rotation.Uniform(360 / (3600 * between(3, 30, random)), 0);
            default -> random.nextBoolean() ? new Rotation.Iau() : Rotation.usualFor(model.body());
        };
        double tolerance = between(0.001, 10, random);
        double lowest = model.body() == Body.EARTH ? 160e3 / model.radius() : 0.02;
        double height = between(lowest, (FARTHEST - 1) / 1.3, random);
        List<InitialOrbit> orbits = Stream.generate(
                        () -> orbit(model.radius(), 1 + height * between(1, 1.3, random), random))
                .limit(orbitCount)
                .toList();
        return new ToleranceCase(
                "case " + number + ", " + Names.of(model.body()) + " to degree " + model.degree(),
                model,
                rotation,
                tolerance,
                orbits);
    }

    private static InitialOrbit orbit(double radius, double perigee, SplittableRandom random) {
        double apogee = Math.min(
                FARTHEST,
                perigee * (random.nextBoolean() ? between(1, 1.05, random) : between(1, FARTHEST / perigee, random)));
        double inclination = random.nextInt(4) == 0 ? 90 * random.nextInt(3) : random.nextDouble(180);
        return InitialOrbit.of(Orbits.elements(
                radius * (perigee + apogee) / 2,
                (apogee - perigee) / (apogee + perigee),
                inclination,
                random.nextDouble(360),
                random.nextDouble(360),
                random.nextDouble(360)));
    }

    /** Evenly in the logarithm. */
    private static double between(double low, double high, SplittableRandom random) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private static GravityModel planet(
            String file, double gm, double radius, double kaula, int degree, SplittableRandom random) {
        GravityModel whole = FIELDS.computeIfAbsent(
                file,
                absent -> System.getenv("TESSERAL_REFERENCE_DATA") == null && System.getenv("CI") == null
                        ? GravityModel.of(file, gm, radius, rough(degree, kaula, new SplittableRandom(degree)))
                        : ModelLoader.load(ModelRequest.named(
                                ReferenceData.path("models/" + file).toString())));
        return whole.truncated(random.nextBoolean() ? degree : (int) between(4, degree, random));
    }

    /** As elongated as Eros or less, with the density of rock or rubble. */
    private static GravityModel asteroid(SplittableRandom random) {
        double radius = between(250, 250e3, random);
        double gm = 6.674e-11 * between(500, 3000, random) * 4.19 * radius * radius * radius;
        Coefficients lumps = rough(2 + random.nextInt(15), between(0.005, 0.1, random), random);
        lumps.set(2, 0, -between(0.005, 0.06, random), 0);
        lumps.set(2, 2, between(0.005, 0.09, random), 0);
        return GravityModel.of("asteroid", gm, radius, lumps);
    }

    /** By Kaula's rule. */
    private static Coefficients rough(int degree, double kaula, SplittableRandom random) {
        Coefficients field = Coefficients.zeros(degree);
        field.set(0, 0, 1, 0);
        for (int n = 2; n <= degree; n++) {
            for (int m = 0; m <= n; m++) {
                field.set(
                        n,
                        m,
                        kaula / (n * n) * random.nextGaussian(),
                        m == 0 ? 0 : kaula / (n * n) * random.nextGaussian());
            }
        }
        return field;
    }

    public Propagator propagator(Integrator integrator, double metres) {
        return propagator(TestSettings.defaults().integrator(integrator).tolerance(metres));
    }

    /** With a table of the field that is laid out for these orbits. */
    public Propagator interpolating() {
        return propagator(TestSettings.defaults()
                        .method(GravityMethod.INTERPOLATED)
                        .tolerance(tolerance))
                .forOrbits(orbits, orbits.size());
    }

    private Propagator propagator(TestSettings settings) {
        return new NumericalPropagator(
                model, settings.noSamples().rotation(rotation).build());
    }

    /** With the orbits alone that stay up all day and are regular. */
    public ToleranceCase regular() {
        Propagator propagator = propagator(new Integrator.Auto(), 1e-8 * model.radius() + 1e-5);
        List<InitialOrbit> trials = orbits.stream()
                .flatMap(orbit -> Stream.of(orbit, nudged(orbit, 0), nudged(orbit, 1)))
                .toList();
        List<OrbitSummary> flown = propagator.propagate(trials);
        List<InitialOrbit> kept = new ArrayList<>();
        for (int i = 0; i < orbits.size(); i++) {
            List<OrbitSummary> three = flown.subList(3 * i, 3 * i + 3);
            if (three.stream().allMatch(summary -> summary.status() == OrbitSummary.Status.COMPLETED)) {
                Elements k = (Elements) orbits.get(i).start();
                double kepler =
                        NUDGE * (2 * k.a() + 1.5 * DAY * Math.sqrt(model.gm() / k.a() * (1 + k.e()) / (1 - k.e())));
                State end = Orbits.finalState(three.get(0));
                if (three.stream()
                        .allMatch(other -> Orbits.finalState(other).distanceTo(end) < MOST_MAGNIFICATION * kepler)) {
                    kept.add(orbits.get(i));
                }
            }
        }
        return new ToleranceCase(name, model, rotation, tolerance, kept);
    }

    private static final double NUDGE = 1e-6;

    /** Larger by a millionth, or turned by that many radians. */
    private static InitialOrbit nudged(InitialOrbit orbit, int turned) {
        Elements k = (Elements) orbit.start();
        return InitialOrbit.of(Orbits.elements(
                k.a() * (1 + NUDGE * (1 - turned)),
                k.e(),
                k.i(),
                k.raan(),
                k.argp() + Math.toDegrees(NUDGE * turned),
                k.anomaly()));
    }

    public List<State> ends(Integrator integrator, double metres) {
        return propagator(integrator, metres).propagate(orbits).stream()
                .map(Orbits::finalState)
                .toList();
    }

    /**
     * The ends by Runge–Kutta steps with degrees a thousand times weaker than the tolerance keeps. The step is halved
     * until that changes no end by more than five tolerances. The finer run is then within a third of one, and
     * Richardson's extrapolation takes out nearly all of that.
     */
    public List<State> truths() {
        double perigee = orbits.stream()
                .map(orbit -> (Elements) orbit.start())
                .mapToDouble(k -> k.a() * (1 - k.e()))
                .min()
                .orElseThrow();
        double rate = Math.sqrt(2 * model.gm() / perigee) / perigee
                + Math.toRadians(rotation instanceof Rotation.Uniform turn ? Math.abs(turn.rate()) : 0.0042);
        double degree = Math.min(model.degree(), 25 / Math.log(perigee / model.radius()));
        double step =
                Math.min(600, Math.min(2.5 / degree, 3 * Math.pow(tolerance / (perigee * rate * DAY), 0.25)) / rate);
        double fine = Math.max(1e-5, tolerance / 1000);
        List<State> finer = ends(new Integrator.Rk4(step), fine);
        while (true) {
            List<State> coarse = finer;
            step /= 2;
            finer = ends(new Integrator.Rk4(step), fine);
            List<State> truths = new ArrayList<>();
            double change = 0;
            for (int i = 0; i < finer.size(); i++) {
                double[] a = finer.get(i).toArray();
                double[] b = coarse.get(i).toArray();
                Arrays.setAll(b, axis -> a[axis] + (a[axis] - b[axis]) / 15);
                truths.add(State.of(b));
                change = Math.max(change, finer.get(i).distanceTo(coarse.get(i)));
            }
            if (change < 5 * tolerance) {
                return truths;
            }
        }
    }
}
