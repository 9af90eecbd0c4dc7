package org.tesseral.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tesseral.bench.OrekitPeer.Attempt;
import org.tesseral.bench.OrekitPeer.Setting;
import org.tesseral.harmonics.Kernel;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;

/**
 * Orbit-days on one thread beside Orekit, with both within 1 cm of a converged run after the day.
 *
 * <p>Tesseral gets the loosest tolerance that holds every orbit within the centimetre, and is also timed at its default.
 * Orekit gets, for each orbit, the cheapest setting that a search over its tolerance and its longest step can find.
 *
 * <p>Arguments choose among {@code low}, {@code molniya}, {@code alone}, {@code forces} and {@code paper}; without any,
 * all but the last run. {@code --model=FILE} takes a model of degree 360 or more in place of the synthetic one.
 */
public final class OrbitsBenchmark {
    private static final double ACCURACY = 0.01;
    private static final double CONVERGED = 1e-5;
    private static final double[] TOLERANCES = {0.2, 0.1, 0.05, 0.02, ACCURACY};
    private static final double EQUATOR = 6_378_137;
    private static final int PROBES = 3;
    private static final int[] PAPER_DEGREES = {70, 100, 120, 240, 360, 500, 720, 1000, 1500, 2000};

    private final Optional<String> modelFile;

    private OrbitsBenchmark(Optional<String> modelFile) {
        this.modelFile = modelFile;
    }

    public static void main(String[] args) {
        OrbitsBenchmark benchmark = new OrbitsBenchmark(Arrays.stream(args)
                .filter(arg -> arg.startsWith("--model="))
                .map(arg -> arg.substring("--model=".length()))
                .findFirst());
        List<String> chosen =
                Arrays.stream(args).filter(arg -> !arg.startsWith("--")).toList();
        System.out.println("Orbits, on " + Kernel.best().label());
        for (String name : chosen.isEmpty() ? List.of("low", "molniya", "alone", "forces") : chosen) {
            switch (name) {
                case "low" -> benchmark.beside("Low orbits, 400 km, 70x70", 70, lowOrbits(256, 400e3), 100);
                case "molniya" -> benchmark.beside("Molniya orbits, 70x70", 70, molniyaOrbits(1024), 100);
                case "alone" -> benchmark.beside("One orbit alone, 250 km, 360x360", 360, lowOrbits(1, 250e3), 20);
                case "forces" -> benchmark.forces();
                case "paper" -> benchmark.paper();
                default -> throw new IllegalArgumentException(name + " is not low, molniya, alone, forces or paper");
            }
        }
    }

    private void beside(String name, int degree, List<InitialOrbit> orbits, int target) {
        GravityModel model = model(degree);
        List<State> truths = finalStates(model, PropagationSettings.builder().tolerance(CONVERGED), orbits);
        List<State> starts = finalStates(model, PropagationSettings.builder().duration(0), orbits);
        Flown tuned = Arrays.stream(TOLERANCES)
                .mapToObj(tolerance -> Flown.at(tolerance, model, orbits, truths))
                .filter(flown -> flown.worstError() <= ACCURACY)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("Tesseral missed the accuracy, so no ratio counts"));
        Flown usual = Flown.at(ACCURACY, model, orbits, truths);
        double tunedSeconds = secondsPerOrbit(tuned.propagator(), orbits);
        double usualSeconds = secondsPerOrbit(usual.propagator(), orbits);
        OrekitPeer peer = new OrekitPeer(model);
        List<Attempt> attempts = IntStream.range(0, Math.min(PROBES, orbits.size()))
                .mapToObj(i -> cheapest(peer, starts.get(i), truths.get(i), degree))
                .toList();
        double peerSeconds =
                attempts.stream().mapToDouble(Attempt::seconds).average().orElseThrow();
        Report.ratio(
                name + ": Orekit over Tesseral", 1e3 * peerSeconds, 1e3 * tunedSeconds, "ms", "at least " + target);
        Report.ratio("    the same, at the default tolerance", 1e3 * peerSeconds, 1e3 * usualSeconds, "ms", "");
        for (Flown flown : List.of(tuned, usual)) {
            System.out.printf(
                    Locale.ROOT,
                    "    Tesseral: %.0f evaluations, worst error %.1f mm (tolerance %s m)%n",
                    flown.evaluations(),
                    1e3 * flown.worstError(),
                    flown.propagator().settings().tolerance());
        }
        for (Attempt attempt : attempts) {
            System.out.printf(
                    Locale.ROOT,
                    "    Orekit:   %d evaluations, error %.1f mm (tolerance %.1g m, steps up to %.0f s)%n",
                    attempt.evaluations(),
                    1e3 * attempt.error(),
                    attempt.setting().tolerance(),
                    attempt.setting().longestStep());
        }
    }

    /** Tesseral's orbits at one tolerance: the largest final error in metres, and the mean number of evaluations. */
    private record Flown(Propagator propagator, double worstError, double evaluations) {
        static Flown at(double tolerance, GravityModel model, List<InitialOrbit> orbits, List<State> truths) {
            Propagator propagator = new Propagator(
                    model,
                    PropagationSettings.builder()
                            .tolerance(tolerance)
                            .noSamples()
                            .build());
            List<OrbitSummary> flown = propagator.fly(orbits);
            double worst = 0;
            double evaluations = 0;
            for (int i = 0; i < flown.size(); i++) {
                worst = Math.max(worst, finalState(flown.get(i)).distanceTo(truths.get(i)));
                evaluations += flown.get(i).outcome().orElseThrow().evaluations();
            }
            return new Flown(propagator, worst, evaluations / flown.size());
        }
    }

    /** The faster of two timings at the cheapest accurate setting. */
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
        Attempt again = peer.fly(start, truth, best.setting());
        return again.seconds() < best.seconds() ? again : best;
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
        PropagationSettings.Builder settings = PropagationSettings.builder().noSamples();
        double alone = secondsPerOrbit(new Propagator(model, settings.build()), orbits);
        double sampled = secondsPerOrbit(
                new Propagator(model, PropagationSettings.builder().build()), orbits);
        double all = secondsPerOrbit(
                new Propagator(
                        model,
                        settings.forces(EnumSet.allOf(Perturbation.class)).build()),
                orbits);
        Report.ratio("Low orbits: all forces over gravity alone", 1e3 * all, 1e3 * alone, "ms", "at most 3");
        Report.ratio("Low orbits: a sample a minute over none", 1e3 * sampled, 1e3 * alone, "ms", "");
    }

    /** One orbit for a day at each degree of the paper's series, by its method and by the default one. */
    private void paper() {
        List<InitialOrbit> high =
                List.of(InitialOrbit.of(new Elements(1e7, 0.02, 50, 60, 90, 0, Elements.Anomaly.TRUE)));
        PropagationSettings auto = PropagationSettings.builder().build();
        PropagationSettings rk4 =
                PropagationSettings.builder().integrator(new Integrator.Rk4(1)).build();
        System.out.println("Milliseconds for a day of one orbit:");
        System.out.println("degree   a = 10,000 km, rk4 at 1 s   the same, auto   250 km high, auto");
        for (int degree : PAPER_DEGREES) {
            GravityModel model = load(ModelRequest.of("synthetic:" + degree));
            System.out.printf(
                    Locale.ROOT,
                    "%6d %27.1f %16.2f %19.1f%n",
                    degree,
                    1e3 * secondsPerOrbit(new Propagator(model, rk4), high),
                    1e3 * secondsPerOrbit(new Propagator(model, auto), high),
                    1e3 * secondsPerOrbit(new Propagator(model, auto), lowOrbits(1, 250e3)));
        }
    }

    /** The median of the later half of the runs that fit in a second, and of at least four. */
    private static double secondsPerOrbit(Propagator propagator, List<InitialOrbit> orbits) {
        List<Double> runs = new ArrayList<>();
        for (double total = 0; total < 1 || runs.size() < 4; total += runs.get(runs.size() - 1)) {
            long start = System.nanoTime();
            propagator.fly(orbits);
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

    private static List<State> finalStates(
            GravityModel model, PropagationSettings.Builder settings, List<InitialOrbit> orbits) {
        return new Propagator(model, settings.noSamples().build())
                .fly(orbits).stream().map(OrbitsBenchmark::finalState).toList();
    }

    private static State finalState(OrbitSummary summary) {
        return summary.outcome().orElseThrow().last().state();
    }

    private GravityModel model(int degree) {
        return load(modelFile
                .map(file -> ModelRequest.of(file).degree(degree))
                .orElseGet(() -> ModelRequest.of("synthetic:" + degree)));
    }

    private static GravityModel load(ModelRequest.Builder request) {
        return ModelLoader.load(request.build());
    }
}
