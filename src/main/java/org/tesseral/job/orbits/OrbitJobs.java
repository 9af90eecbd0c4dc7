package org.tesseral.job.orbits;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.input.orbits.OrbitFiles;
import org.tesseral.input.orbits.OrbitInput;
import org.tesseral.input.tables.TableOptions;
import org.tesseral.io.Checksums;
import org.tesseral.job.RunOptions;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.frames.EarthOrientation;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.orbit.sweep.SweepParameter;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.time.Dates;
import org.tesseral.time.TimeSystem;

/** Makes the job that the options of {@code orbits} ask for. */
public final class OrbitJobs {
    /** The degree at which a model is cut when no option says otherwise. */
    static final int USUAL_DEGREE = 70;

    static final Option<String> INPUT = Option.path(
            "input",
            "FILE",
            "Orbits from a CSV or Parquet table of elements or states; a TLE, OMM, OPM, OEM, CDM, ITC or SP3 file; or an earlier"
                    + " result's directory, whose orbits go on from their last states.");

    public static final OptionGroup OPTIONS = OptionGroup.of("Orbits from a file", INPUT);

    private OrbitJobs() {}

    public static OrbitJob of(Options options, ModelProvider models) throws IOException {
        SweepOptions.checkAgainst(options, options.has(INPUT));
        if (!options.has(INPUT)
                && options.has(TableOptions.COLUMNS)
                && options.named("stations").filter(options::has).isEmpty()) {
            throw Refusal.CONFLICT.of("{--columns} is for a table, and none is given; add {--input}, or leave it out");
        }
        Optional<OrbitFiles> files = options.find(INPUT).map(path -> OrbitFiles.at(path, TableOptions.format(options)));
        GravityModel model = model(options, models, files);
        Optional<Continuation> continuation =
                files.flatMap(OrbitFiles::earlierResult).map(earlier -> new Continuation(earlier, options, model));
        Propagator propagator = PropagationOptions.propagator(
                continuation
                        .map(Continuation::options)
                        .orElseGet(() -> SweepOptions.withImplied(options, model.body())),
                model);
        Sweep sweep = SweepOptions.sweep(options, propagator);
        Map<String, String> checksums = new TreeMap<>(options.checksums());
        files.ifPresent(file -> checksums.put(INPUT.name(), file.checksum()));
        boolean ownSpacecraft = sweep.has(SweepParameter.MASS) || sweep.has(SweepParameter.AREA);
        Optional<OrbitInput> input = files.map(file -> new CheckedInput(
                (ownSpacecraft ? file.withoutBallisticGuess() : file).propagatedBy(propagator),
                options,
                sweep,
                continuation.map(next -> next.notes(propagator)).orElse(List.of())));
        return new OrbitJob(options, propagator, sweep, input, checksums);
    }

    /** For a program that gives its own starts, and keeps the propagator for any number of them. */
    public static Propagator propagator(Options options, ModelProvider models) {
        return PropagationOptions.propagator(options, model(options, models, Optional.empty()));
    }

    /** The same job for starts that a program gives, with the {@link #propagator} of these options. */
    public static OrbitJob of(Options options, Propagator propagator, List<Start> starts) throws IOException {
        if (options.has(INPUT)) {
            throw Refusal.CONFLICT.of("{--input} cannot go with starts of your own; leave one of them out");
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
        Sweep sweep = SweepOptions.sweep(options, propagator);
        return new OrbitJob(
                options,
                propagator,
                sweep,
                Optional.of(new CheckedInput(listed, options, sweep, List.of())),
                checksums);
    }

    /** Loads the model. One that varies with time is evaluated at the orbits' median date, which means reading the file. */
    private static GravityModel model(Options options, ModelProvider models, Optional<OrbitFiles> files) {
        Function<Instant, GravityModel> modelAt = date -> models.model(
                ModelRequest.of(options).withDegreeAtMost(USUAL_DEGREE).at(date));
        Instant usual = options.find(ModelOptions.EPOCH).orElse(PropagationSettings.DEFAULT_EPOCH);
        StartDates dates = new StartDates();
        options.find(SweepOptions.EPOCHS).ifPresent(epochs -> epochs.forEach(dates::add));
        GravityModel model;
        if (files.isEmpty() || options.has(ModelOptions.EPOCH) || options.has(SweepOptions.EPOCHS)) {
            model = modelAt.apply(dates.median().orElse(usual));
        } else {
            model = atDatesOf(files.get(), modelAt, dates);
        }
        if (options.text(ModelOptions.EPOCH)
                .filter(text -> Dates.parse(text, TimeSystem.UTC).early() > 0)
                .isPresent()) {
            model = model.withNote(Note.of(
                    "leap-second",
                    "A timestamp cannot hold a leap second, so {--epoch} is taken as the midnight that ends it."));
        }
        if (model.timeDependence().varies() && dates.spreadWidely()) {
            model = model.withNote(Note.of(
                    "model-of-one-date",
                    "The orbits start from %s, and all are propagated in the model of one date.",
                    dates));
        }
        for (Note note :
                options.find(RotationOptions.EOP).map(EarthOrientation::notes).orElse(List.of())) {
            model = model.withNote(note);
        }
        return model.directTideC20() == 0
                ? model
                : model.withoutDirectTide()
                        .withNote(Note.of(
                                "zero-tide-field",
                                "Orbits are propagated in the zero-tide field: the mean pull of Sun and Moon comes with {--forces}"
                                        + " sun,moon."));
    }

    private static GravityModel atDatesOf(OrbitFiles files, Function<Instant, GravityModel> modelAt, StartDates dates) {
        GravityModel first;
        try {
            first = modelAt.apply(PropagationSettings.DEFAULT_EPOCH);
        } catch (BadInputException refusal) {
            // Some models hold only between certain dates, and the orbits' may well be among them.
            try {
                dates.addAll(files);
            } catch (BadInputException ofOrbits) {
                refusal.addSuppressed(ofOrbits);
            }
            return modelAt.apply(dates.median().orElseThrow(() -> refusal));
        }
        if (!first.timeDependence().varies()) {
            return first;
        }
        dates.addAll(files.about(first.body(), Optional.empty()));
        return dates.median().map(modelAt).orElse(first);
    }
}
