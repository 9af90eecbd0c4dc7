package org.tesseral.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.TextFile;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.orbits.OrbitFiles;
import org.tesseral.model.GravityModel;
import org.tesseral.model.Names;
import org.tesseral.orbit.FlightPlan;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.Sweep;
import org.tesseral.orbit.SweepParameter;
import org.tesseral.spark.OrbitJob;
import org.tesseral.store.OrbitLayout;
import org.tesseral.store.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "orbits",
        description = "Fly a sweep, a table or a catalogue of orbits.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  tesseral orbits --a 6800km:7800km:10km --e 0,0.01 --i 0:100:1 --sample none --output out/leo",
            "  tesseral orbits --a 26600km --e 0.74 --i 63.4 --argp 270 --output out/molniya --plot",
            "  tesseral orbits --input stations.tle --forces all --duration 7d --sample 5min --output out/stations"
        })
final class OrbitsCommand extends JobCommand {
    private static final int USUAL_DEGREE = 70;

    @Mixin
    private final SweepOptions sweepOptions = new SweepOptions();

    @Option(
            names = "--input",
            paramLabel = "FILE",
            description = "Orbits from a CSV or Parquet table of elements or states, or a TLE, OMM or OPM file.")
    private @Nullable String input;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Of an input in a legacy code page.")
    private @Nullable String encoding;

    @Mixin
    private final FlightOptions flight = new FlightOptions();

    @Mixin
    private final ModelOptions modelOptions = new ModelOptions();

    @Override
    OrbitJob prepare() throws IOException {
        sweepOptions.checkAgainst(input != null);
        FlightPlan.Builder plan = flight.plan();
        modelOptions.epoch().ifPresent(plan::epoch);
        GravityModel model = ModelLoader.load(modelOptions
                .request()
                .degreeAtMost(USUAL_DEGREE)
                .epoch(plan.build().epoch())
                .build());
        flight.checkOrder(model.degree());
        Sweep sweep = sweepOptions.sweep(model.radius());
        Propagator propagator = new Propagator(
                model, plan.rotation(flight.rotation(model.body())).build());
        Optional<OrbitFiles> files = Optional.ofNullable(input).map(path -> open(path, model, sweep));
        Map<String, String> checksums = flight.checksums();
        files.ifPresent(file -> checksums.put("input", file.checksum()));
        return new OrbitJob(propagator, sweep, files, checksums);
    }

    private OrbitFiles open(String path, GravityModel model, Sweep sweep) {
        OrbitFiles files = OrbitFiles.at(
                path,
                ModelOptions.parsed("--encoding", encoding, TextFile::charset),
                model.body(),
                modelOptions.epoch());
        return sweep.has(SweepParameter.MASS) || sweep.has(SweepParameter.AREA) ? files.withoutBallisticGuess() : files;
    }

    @Override
    List<String> summary(Result result) {
        OrbitLayout layout = result.metadata().details(OrbitLayout.class);
        String statuses = Arrays.stream(OrbitSummary.Status.values())
                .map(Names::of)
                .map(name -> String.format(
                        Locale.ROOT, "%,d %s", result.totals().counts().getOrDefault(name, 0L), name))
                .collect(Collectors.joining(", "));
        String forces = layout.forces().isEmpty() ? "gravity alone" : "gravity, " + String.join(", ", layout.forces());
        return List.of(
                ResultDescription.line(
                        "Forces", forces + "; " + layout.rotation() + " rotation; states in " + layout.frame()),
                ResultDescription.line("Orbits", statuses));
    }
}
