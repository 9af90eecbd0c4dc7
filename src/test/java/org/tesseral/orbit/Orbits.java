package org.tesseral.orbit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tesseral.ReferenceData;
import org.tesseral.harmonics.Kernel;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.job.orbits.ForceOptions;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;

/** Models, orbits and flights for the tests. */
final class Orbits {
    static final double GM = 3.986004415e14;
    static final double RADIUS = 6_378_136.3;
    static final double DAY = 86_400;

    private static final Map<Integer, GravityModel> EGM96 = new HashMap<>();

    private Orbits() {}

    static GravityModel bundled(int degree) {
        return ModelLoader.load(ModelRequest.BUNDLED.withDegree(degree));
    }

    static GravityModel synthetic(int degree) {
        return ModelLoader.load(ModelRequest.named("synthetic:" + degree));
    }

    static GravityModel egm96(int degree) {
        String file = ReferenceData.path("models/icgem/egm96.gfc.tar.gz").toString();
        return EGM96.computeIfAbsent(
                degree, n -> ModelLoader.load(ModelRequest.named(file).withDegree(n)));
    }

    static GravityModel pointMass(double gm, double radius) {
        Coefficients central = Coefficients.zeros(0);
        central.set(0, 0, 1, 0);
        return GravityModel.of("point mass", gm, radius, central);
    }

    static Elements elements(double a, double e, double i, double raan, double argp, double trueAnomaly) {
        return new Elements(a, e, i, raan, argp, trueAnomaly, Elements.Anomaly.TRUE);
    }

    static State stateOf(Elements elements) {
        return State.of(Kepler.state(elements, GM));
    }

    static OrbitSummary fly(GravityModel model, TestSettings settings, Start start) {
        return Orbits.propagate(new NumericalPropagator(model, settings.build()), InitialOrbit.of(start), sample -> {});
    }

    static List<OrbitSample> samples(GravityModel model, TestSettings settings, Start start) {
        List<OrbitSample> samples = new ArrayList<>();
        Orbits.propagate(new NumericalPropagator(model, settings.build()), InitialOrbit.of(start), samples::add);
        return samples;
    }

    static State finalState(OrbitSummary summary) {
        return summary.outcome().orElseThrow().last().state();
    }

    /** Perigees from 200 km to geostationary, and eccentricities up to 0.9, with the low and the round ones favoured. */
    static List<Elements> spread(int count, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double height = 200e3 * Math.pow(179, Math.pow(random.nextDouble(), 2));
                    double e = i % 2 == 0 ? 0.02 * random.nextDouble() : 0.9 * random.nextDouble();
                    return elements(
                            (RADIUS + height) / (1 - e),
                            e,
                            180 * random.nextDouble(),
                            360 * random.nextDouble(),
                            360 * random.nextDouble(),
                            360 * random.nextDouble());
                })
                .toList();
    }

    /** The forces' options, as names and values in turn. */
    static Options forceOptions(String... words) {
        Options options = Options.of(List.of(ForceOptions.GROUP));
        for (int i = 0; i < words.length; i += 2) {
            options = options.with(words[i], words[i + 1]);
        }
        return options;
    }

    static GravityModel published(String file, int degree) {
        return ModelLoader.load(
                ModelRequest.named(ReferenceData.path("models/" + file).toString())
                        .withDegree(degree));
    }

    /** Propagates one orbit, and passes on its samples as they come. */
    static OrbitSummary propagate(Propagator propagator, InitialOrbit orbit, Consumer<OrbitSample> samples) {
        return propagate(propagator, List.of(orbit), samples, Kernel.best()).get(0);
    }

    static List<OrbitSummary> propagate(
            Propagator propagator, List<InitialOrbit> orbits, Consumer<OrbitSample> samples, Kernel kernel) {
        List<OrbitSummary> summaries = new ArrayList<>();
        OrbitSink sink = new OrbitSink() {
            @Override
            public void sample(OrbitSample sample) {
                samples.accept(sample);
            }

            @Override
            public void summary(OrbitSummary summary) {
                summaries.add(summary);
            }
        };
        propagator.propagate(orbits.iterator(), id -> false, sink, kernel);
        return summaries;
    }

    /** With every orbit verified. */
    static List<OrbitSummary> verified(Propagator propagator, List<InitialOrbit> orbits) {
        List<OrbitSummary> summaries = new ArrayList<>();

        propagator.propagate(orbits.iterator(), orbit -> true, summaries::add, Kernel.best());
        return summaries;
    }
}
