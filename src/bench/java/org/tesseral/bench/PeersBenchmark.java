package org.tesseral.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tesseral.Field;
import org.tesseral.Flight;
import org.tesseral.Model;
import org.tesseral.harmonics.Kernel;

/**
 * The library beside heyoka and ducc0, each on one thread and at equal accuracy. The peers run in Python, from the scripts
 * in src/bench/python, and say which vector instructions they have. The arguments choose among the two names.
 */
public final class PeersBenchmark {
    private static final String PYTHON = System.getProperty("tesseral.python", "python3");
    private static final int ROUNDS = 3;
    private static final int ORBITS = 4000;
    private static final int POINTS = 1_000_000;

    private PeersBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> chosen = args.length == 0 ? List.of("heyoka", "ducc0") : List.of(args);
        System.out.println("Peers, with Tesseral on " + Kernel.best().label());
        if (chosen.contains("heyoka")) {
            besideHeyoka("J2 alone", 2, 0);
            besideHeyoka("8x8", 8, 8);
        }
        if (chosen.contains("ducc0")) {
            besideDucc0();
        }
    }

    /** Both keep to 1 cm after a day. The library's time includes its summary of each orbit, and verifying. */
    private static void besideHeyoka(String field, int degree, int order) throws IOException, InterruptedException {
        Flight flight = Flight.of(Model.loader().degree(degree).load())
                .with("order", Integer.toString(order))
                .with("a", "6778137")
                .with("i", "uniform(51.6,98.6)")
                .with("raan", "uniform(0,360)")
                .with("draws", Integer.toString(ORBITS))
                .with("sample", "none")
                .with("threads", "1");
        double ours = warm(flight::orbits) / ORBITS;
        double theirs = peer("heyoka_time.py", Integer.toString(degree), Integer.toString(order));
        Report.ratio(
                "An orbit-day at 400 km, " + field + " / heyoka in batch mode", 1e3 * ours, 1e3 * theirs, "ms", "");
    }

    private static void besideDucc0() throws IOException, InterruptedException {
        Field field = Field.of(Model.load("synthetic:2190"), "disturbing_potential")
                .withSphere(6_378_137)
                .with("threads", "1");
        double grid = warm(field.with("step", "5arcmin")::grid);
        Report.ratio("One field at degree 2190, 5' / ducc0", grid, peer("ducc0_time.py", "grid"), "s", "");

        Random random = new Random(1);
        double[] latitudes = random.doubles(POINTS, -1, 1)
                .map(x -> Math.toDegrees(Math.asin(x)))
                .toArray();
        double[] longitudes = random.doubles(POINTS, -180, 180).toArray();
        // A new field for each run, so that none finds the tables of the one before.
        double points = warm(() -> field.with("threads", "1").at(latitudes, longitudes, new double[POINTS]));
        Report.ratio("A million points on a sphere / ducc0", points, peer("ducc0_time.py", "points"), "s", "");
    }

    private static double warm(Runnable work) throws IOException, InterruptedException {
        Timing.medians(2, Timing.of(work));
        return Timing.medians(ROUNDS, Timing.of(work))[0];
    }

    private static double peer(String script, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(PYTHON, "src/bench/python/" + script));
        command.addAll(List.of(arguments));
        return Timing.reported(command.toArray(String[]::new));
    }
}
