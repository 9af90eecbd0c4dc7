package org.tesseral.job.orbits;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.orbits.OrbitFiles;
import org.tesseral.input.orbits.OrbitInput;
import org.tesseral.input.tables.TableOptions;
import org.tesseral.io.Checksums;
import org.tesseral.job.RunOptions;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.orbit.sweep.SweepParameter;
import org.tesseral.text.BadInputException;

/** Makes the job that the options of {@code orbits} ask for. */
public final class OrbitJobs {
    private static final int USUAL_DEGREE = 70;

    static final Option<String> INPUT = Option.path(
            "input", "FILE", "Orbits from a CSV or Parquet table of elements or states, or a TLE, OMM or OPM file.");

    public static final OptionGroup OPTIONS = OptionGroup.of("Orbits from a file", INPUT);

    private OrbitJobs() {}

    public static OrbitJob of(Options options, ModelProvider models) throws IOException {
        SweepOptions.checkAgainst(options, options.has(INPUT));
        GravityModel model = models.model(ModelOptions.request(options)
                .degreeAtMost(USUAL_DEGREE)
                .epoch(FlightOptions.settings(options).build().epoch())
                .build());
        Sweep sweep = SweepOptions.sweep(options, model.radius());
        Propagator propagator = FlightOptions.propagator(options, model);
        Optional<OrbitFiles> files = options.find(INPUT).map(path -> open(path, options, model, sweep));
        Map<String, String> checksums = new TreeMap<>(options.checksums());
        files.ifPresent(file -> checksums.put(INPUT.name(), file.checksum()));
        return new OrbitJob(propagator, sweep, files.map(OrbitInput.class::cast), checksums);
    }

    /** The same for starts that a program gives, with a propagator that it keeps for these options. */
    public static OrbitJob of(Options options, Propagator propagator, List<Start> starts) throws IOException {
        if (options.has(INPUT)) {
            throw new BadInputException("--input cannot go with starts of your own; leave one of them out");
        }
        SweepOptions.checkAgainst(options, true);
        OrbitInput listed = action -> {
            starts.forEach(start -> action.accept(InitialOrbit.of(start)));
            return new OrbitInput.Summary(starts.size(), List.of());
        };
        Map<String, String> checksums = new TreeMap<>();
        if (options.has(RunOptions.OUTPUT)) {
            checksums.putAll(options.checksums());
            checksums.put(INPUT.name(), Checksums.ofText(starts.toString()));
        }
        return new OrbitJob(
                propagator, SweepOptions.sweep(options, propagator.model().radius()), Optional.of(listed), checksums);
    }

    private static OrbitFiles open(String path, Options options, GravityModel model, Sweep sweep) {
        OrbitFiles files = OrbitFiles.at(
                path, options.find(TableOptions.ENCODING), model.body(), options.find(ModelOptions.EPOCH));
        return sweep.has(SweepParameter.MASS) || sweep.has(SweepParameter.AREA) ? files.withoutBallisticGuess() : files;
    }
}
