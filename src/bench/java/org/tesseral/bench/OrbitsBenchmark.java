package org.tesseral.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tesseral.bench.OrekitPeer.Attempt;
import org.tesseral.bench.OrekitPeer.Setting;
import org.tesseral.harmonics.Kernel;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.NumericalPropagator;
import org.tesseral.orbit.OrbitSink;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.TestSettings;
import org.tesseral.orbit.events.Passes;
import org.tesseral.orbit.events.Station;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.integration.StepRule;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;

/**
 * Orbit-days on one thread beside Orekit, as medians, with both within 1 cm of a converged run of Orekit after the day.
 *
 * <p>Tesseral runs as a job does: at the default tolerance, with one orbit in a hundred verified. Orekit gets, for each of
 * three orbits, the cheapest setting that a search over its tolerance and its longest step can find. Orekit keeps every
 * degree at every height, so Tesseral is also timed with none dropped.
 *
 * <p>Arguments choose among {@code low}, {@code molniya}, {@code alone}, {@code forces}, {@code widths} and {@code paper};
 * without any, all but the last run. {@code --model=FILE} takes a model of degree 360 or more in place of the synthetic one.
 */
public final class OrbitsBenchmark {
    private static final double ACCURACY = 0.01;

    private static final double EQUATOR = 6_378_137;
    /** Asks a JVM of its own for the time of a low orbit. */
    private static final String LOW_SECONDS = "low-seconds";

    private static final int PROBES = 3;
    private static final int[] PAPER_DEGREES = {70, 100, 120, 240, 360, 500, 720, 1000, 1500, 2000};

    private static final OrbitSink DISCARD = new OrbitSink() {
        @Override
        public void sample(OrbitSample sample) {}

        @Override
        public void summary(OrbitSummary summary) {}
    };

    private final Optional<String> modelFile;

    private OrbitsBenchmark(Optional<String> modelFile) {
        this.modelFile = modelFile;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        OrbitsBenchmark benchmark = new OrbitsBenchmark(Arrays.stream(args)
                .filter(arg -> arg.startsWith("--model="))
                .map(arg -> arg.substring("--model=".length()))
                .findFirst());
        List<String> chosen =
                Arrays.stream(args).filter(arg -> !arg.startsWith("--")).toList();
        if (chosen.equals(List.of(LOW_SECONDS))) {
            System.out.println(secondsPerOrbit(
                    new NumericalPropagator(
                            benchmark.model(70),
                            TestSettings.defaults().noSamples().build()),
                    lowOrbits(256, 400e3)));
            return;
        }
        System.out.println("Orbits, on " + Kernel.best().label());
        for (String name : chosen.isEmpty() ? List.of("low", "molniya", "alone", "forces", "widths") : chosen) {
            switch (name) {
                case "low" -> benchmark.beside("Low orbits, 400 km, 70x70", 70, lowOrbits(256, 400e3), 120);
                case "molniya" -> benchmark.beside("Molniya orbits, 70x70", 70, molniyaOrbits(1024), 100);
                case "alone" -> benchmark.beside("One orbit alone, 250 km, 360x360", 360, lowOrbits(1, 250e3), 20);
                case "forces" -> benchmark.forces();
                case "widths" -> widths();
                case "paper" -> benchmark.paper();
                default ->
                    throw new IllegalArgumentException(name + " is not low, molniya, alone, forces, widths or paper");
            }
        }
    }

    private void beside(String name, int degree, List<InitialOrbit> orbits, int target) {
        GravityModel model = model(degree);
        List<State> starts = finalStates(model, TestSettings.defaults().duration(0), orbits);
        TestSettings settings = TestSettings.defaults().noSamples();
        Propagator usual = new NumericalPropagator(model, settings.build());
        StepRule rule = StepRule.FITTED;
        StepRule allDegrees = new StepRule(
                1e-200,
                rule.coupledPhase(),
                rule.forcedPhase(),
                rule.aliasedPhase(),
                rule.circleAngle(),
                rule.eccentricShare());
        double seconds = secondsPerOrbit(usual, orbits);
        double undropped = secondsPerOrbit(
                new NumericalPropagator(
                        model,
                        settings.integrator(new Integrator.Auto(allDegrees)).build()),
                orbits);
        OrekitPeer peer = new OrekitPeer(model);
        double[] peerSeconds = new double[Math.min(PROBES, orbits.size())];
        for (int i = 0; i < peerSeconds.length; i++) {
            State truth = peer.converged(starts.get(i));
            OrbitSummary ours = usual.propagate(List.of(orbits.get(i))).get(0);
            double error = finalState(ours).distanceTo(truth);
            if (error > ACCURACY) {
                throw new IllegalStateException("Tesseral is " + error + " m off, so no ratio counts");
            }
            Attempt attempt = cheapest(peer, starts.get(i), truth, degree);
            peerSeconds[i] = attempt.seconds();
            System.out.printf(
                    Locale.ROOT,
                    "    Tesseral: %d evaluations, %.1f mm off. Orekit: %d, %.1f mm (tolerance %.1g m, steps up to %.0f s)%n",
                    ours.outcome().orElseThrow().evaluations(),
                    1e3 * error,
                    attempt.evaluations(),
                    1e3 * attempt.error(),
                    attempt.setting().tolerance(),
                    attempt.setting().longestStep());
        }
        double theirs = 1e3 * Report.median(peerSeconds);
        Report.ratio(name + ": Orekit over Tesseral", theirs, 1e3 * seconds, "ms", "at least " + target);
        Report.ratio("    the same, with no degree dropped", theirs, 1e3 * undropped, "ms", "");
    }

    /** A processor without AVX-512 has half the width and half the registers. */
    private static void widths() throws IOException, InterruptedException {
        Report.ratio(
                "Low orbits, 70x70: 256-bit vectors over the widest",
                1e3 * lowSeconds("-XX:UseAVX=2"),
                1e3 * lowSeconds("-XX:UseAVX=3"),
                "ms",
                "at most 2.2");
    }

    private static double lowSeconds(String flag) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Timing.java(
                        List.of(flag),
                        System.getProperty("java.class.path"),
                        OrbitsBenchmark.class.getName(),
                        LOW_SECONDS))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return Double.parseDouble(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip());
    }

    /** The median of three timings at the cheapest accurate setting. */
    private static Attempt cheapest(OrekitPeer peer, State start, State truth, int degree) {
        List<Attempt> accurate = new ArrayList<>();
        // Twelve evaluations go into a step, so it may span three of the field's shortest waves at the very most.
        double longest = 3 * 5400.0 / degree;
        search(peer, start, truth, rung -> new Setting(1e-3, longest * Math.pow(0.85, rung)), Integer.MAX_VALUE)
                .ifPresent(accurate::add);
        int budget = accurate.stream().mapToInt(Attempt::evaluations).min().orElse(Integer.MAX_VALUE);
        search(peer, start, truth, rung -> new Setting(1e-3 * Math.pow(0.3, rung), 86_400), budget)
                .ifPresent(accurate::add);
        Attempt best = accurate.stream()
                .min(Comparator.comparingInt(Attempt::evaluations))
                .orElseThrow();
        double seconds = Report.median(
                best.seconds(),
                peer.fly(start, truth, best.setting()).seconds(),
                peer.fly(start, truth, best.setting()).seconds());
        return new Attempt(best.setting(), best.error(), best.evaluations(), seconds);
    }

    /** Tightens a setting until it is accurate, or costs more evaluations than the budget. */
    private static Optional<Attempt> search(
            OrekitPeer peer, State start, State truth, IntFunction<Setting> ladder, int budget) {
        for (int rung = 0; rung < 10; rung++) {
            Attempt attempt = peer.fly(start, truth, ladder.apply(rung));
            if (attempt.error() <= ACCURACY) {
                return Optional.of(attempt);
            }
            if (attempt.evaluations() > budget) {
                break;
            }
        }
        return Optional.empty();
    }

    private void forces() {
        GravityModel model = model(70);
        List<InitialOrbit> orbits = lowOrbits(256, 400e3);
        TestSettings settings = TestSettings.defaults().noSamples();
        double alone = secondsPerOrbit(new NumericalPropagator(model, settings.build()), orbits);
        double sampled = secondsPerOrbit(
                new NumericalPropagator(model, TestSettings.defaults().build()), orbits);
        double all = secondsPerOrbit(
                new NumericalPropagator(
                        model,
                        settings.forces(EnumSet.allOf(Perturbation.class)).build()),
                orbits);
        List<Station> stations = IntStream.range(0, 10)
                .mapToObj(i -> new Station("", Ellipsoid.WGS84, 78 - 15 * i, 137.5 * i % 360, 0, 0))
                .toList();
        double passes = secondsPerOrbit(
                new NumericalPropagator(
                        model,
                        TestSettings.defaults()
                                .noSamples()
                                .addDetector(new Passes(stations, List.of(), Map.of()))
                                .build()),
                orbits);
        Report.ratio("Low orbits: passes over ten stations over none", 1e3 * passes, 1e3 * alone, "ms", "at most 1.3");
        Report.ratio("Low orbits: all forces over gravity alone", 1e3 * all, 1e3 * alone, "ms", "at most 3");
        Report.ratio("Low orbits: a sample a minute over none", 1e3 * sampled, 1e3 * alone, "ms", "");
    }

    /** One orbit for a day at each degree of the paper's series, by its method and by the default one. */
    private void paper() {
        List<InitialOrbit> high =
                List.of(InitialOrbit.of(new Elements(1e7, 0.02, 50, 60, 90, 0, Elements.Anomaly.TRUE)));
        PropagationSettings auto = TestSettings.defaults().build();
        PropagationSettings rk4 =
                TestSettings.defaults().integrator(new Integrator.Rk4(1)).build();
        System.out.println("Milliseconds for a day of one orbit:");
        System.out.println("degree   a = 10,000 km, rk4 at 1 s   the same, auto   250 km high, auto");
        for (int degree : PAPER_DEGREES) {
            GravityModel model = load(ModelRequest.named("synthetic:" + degree));
            System.out.printf(
                    Locale.ROOT,
                    "%6d %27.1f %16.2f %19.1f%n",
                    degree,
                    1e3 * secondsPerOrbit(new NumericalPropagator(model, rk4), high),
                    1e3 * secondsPerOrbit(new NumericalPropagator(model, auto), high),
                    1e3 * secondsPerOrbit(new NumericalPropagator(model, auto), lowOrbits(1, 250e3)));
        }
    }

    /** The median of the later half of the runs that fit in three seconds, and of at least six. */
    private static double secondsPerOrbit(Propagator propagator, List<InitialOrbit> orbits) {
        List<Double> runs = new ArrayList<>();
        for (double total = 0; total < 3 || runs.size() < 6; total += runs.get(runs.size() - 1)) {
            long start = System.nanoTime();
            propagator.propagate(
                    orbits.iterator(), place -> place % 100 == Math.min(50, orbits.size() / 2), DISCARD, Kernel.best());
            runs.add((System.nanoTime() - start) / 1e9);
        }
        return Report.median(runs.stream()
                        .skip(runs.size() / 2)
                        .mapToDouble(run -> run)
                        .toArray())
                / orbits.size();
    }

    private static List<InitialOrbit> lowOrbits(int count, double height) {
        return spread(
                count,
                i -> new Elements(
                        EQUATOR + height,
                        0.001,
                        51.6 + 47 * scatter(i, 2),
                        360 * scatter(i, 3),
                        0,
                        360 * scatter(i, 5),
                        Elements.Anomaly.MEAN));
    }

    private static List<InitialOrbit> molniyaOrbits(int count) {
        return spread(
                count,
                i -> new Elements(
                        26_600e3, 0.74, 63.4, 360 * scatter(i, 3), 270, 360 * scatter(i, 5), Elements.Anomaly.MEAN));
    }

    private static List<InitialOrbit> spread(int count, IntFunction<Elements> elements) {
        return IntStream.range(0, count)
                .mapToObj(elements)
                .map(InitialOrbit::of)
                .toList();
    }

    /** Evenly scattered from 0 to 1, differently for each prime. */
    private static double scatter(int index, int prime) {
        return index * Math.sqrt(prime) % 1;
    }

    private static List<State> finalStates(GravityModel model, TestSettings settings, List<InitialOrbit> orbits) {
        return new NumericalPropagator(model, settings.noSamples().build())
                .propagate(orbits).stream().map(OrbitsBenchmark::finalState).toList();
    }

    private static State finalState(OrbitSummary summary) {
        return summary.outcome().orElseThrow().last().state();
    }

    private GravityModel model(int degree) {
        return load(modelFile
                .map(file -> ModelRequest.named(file).withDegree(degree))
                .orElseGet(() -> ModelRequest.named("synthetic:" + degree)));
    }

    private static GravityModel load(ModelRequest request) {
        return ModelLoader.load(request);
    }
}
