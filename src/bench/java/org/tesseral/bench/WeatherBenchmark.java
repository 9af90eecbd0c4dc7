package org.tesseral.bench;

import java.io.IOException;
import org.tesseral.Flight;
import org.tesseral.Model;

/** Ten years of 32 low orbits as the library flies them on one thread, with the activity by date and steady. */
public final class WeatherBenchmark {
    private static final int ROUNDS = 3;

    private WeatherBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Flight steady = Flight.of(Model.loader().degree(8).load())
                .with("forces", "drag,sun,moon,radiation")
                .with("a", "7078km:7171km:3km")
                .with("i", "98")
                .with("epoch", "2026-01-01")
                .with("tolerance", "10")
                .with("sample", "none")
                .with("threads", "1")
                .with("verify", "none");
        Flight dated = steady.with("solar-activity", "cycle");
        seconds(dated, "1y");
        seconds(steady, "1y");
        double[] times = Timing.medians(
                args.length == 0 ? ROUNDS : Integer.parseInt(args[0]),
                () -> seconds(dated, "10y"),
                () -> seconds(steady, "10y"));
        Report.ratio("Ten years of 32 orbits: weather by date / steady", times[0], times[1], "s", "at most 1.3");
    }

    private static double seconds(Flight flight, String duration) {
        long start = System.nanoTime();
        flight.with("duration", duration).orbits();
        return (System.nanoTime() - start) / 1e9;
    }
}
