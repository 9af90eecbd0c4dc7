package org.tesseral.input.models;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.model.TimeDependence;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Names;

/** Reads the model of a request, and then converts, subtracts and filters as the request says. */
public final class ModelLoader {
    /** Metres; no body that is known by its GM is near this small. */
    private static final double SMALLEST_PLANET = 1e5;

    private final ModelSources sources;

    ModelLoader(ModelSources sources) {
        this.sources = sources;
    }

    /** Loads with the user's cache; a download reports its progress on standard error. */
    public static GravityModel load(ModelRequest request) {
        Path cache = CacheFiles.defaultDirectory();
        Downloads downloads = new Downloads(
                PublishedModel.ALL,
                Downloads.ICGEM,
                cache.resolve("models"),
                Duration.ofSeconds(1),
                System.err::println);
        ParsedCache parsed = new ParsedCache(cache.resolve("parsed"), ParsedCache.SMALLEST_FILE);
        return new ModelLoader(new ModelSources(parsed, downloads)).read(request);
    }

    GravityModel read(ModelRequest request) {
        GravityModel model = readOne(request);
        if (request.tideSystem().isPresent()) {
            model = Adjustments.convert(model, request.tideSystem().get());
        }
        if (request.minus().isPresent()) {
            Heap.require("The difference", model.degree(), 2);
            ModelRequest.Builder other = ModelRequest.of(request.minus().get()).degreeAtMost(model.degree());
            if (request.degree().exact()) {
                other.degree(model.degree());
            }
            request.epoch().ifPresent(other::epoch);
            model = Adjustments.subtract(model, readOne(other.build()));
        }
        if (request.gaussian().isPresent()) {
            model = GaussianFilter.apply(model, request.gaussian().getAsDouble());
        }
        return request.terrain().isPresent()
                ? TerrainLoader.attach(model, request.terrain().get(), sources)
                : model;
    }

    private GravityModel readOne(ModelRequest request) {
        ModelFiles.Checked read = request.model()
                .map(model -> sources.read(model, request.degree(), request.epoch()))
                .orElseGet(() -> ModelSources.bundled(request.degree()));
        ModelFile file = read.file();
        ModelFile.Header header = file.header();
        String label = request.model().orElse("the bundled EGM96");
        Coefficients coefficients = file.coefficients();
        if (!file.listsDegreeZero()) {
            coefficients.set(0, 0, 1, 0);
        }
        if (header.topography() || Math.abs(coefficients.c(0, 0)) > 2) {
            throw new BadInputException(label + " is not a gravity model, whose coefficient of degree 0 would be 1;"
                    + " a terrain model goes to --terrain");
        }
        if ((header.gm().isEmpty() && request.gm().isEmpty())
                || (header.radius().isEmpty() && request.radius().isEmpty())) {
            throw new BadInputException(label + " does not state GM and the reference radius, and is not a known NGA"
                    + " table; give them with --model-gm (m^3/s^2) and --model-radius, or in a header");
        }
        double gm = constant(header.gm(), request.gm(), label, "--model-gm");
        double radius = constant(header.radius(), request.radius(), label, "--model-radius");
        checkUnits(gm, radius, request.gm().isPresent(), label);
        TideSystem tideSystem = tideSystem(header.tideSystem(), request.modelTideSystem(), label);

        List<String> notes = new ArrayList<>(file.notes());
        if (request.model().isEmpty()) {
            notes.add("This is the bundled EGM96, which ends at degree 36; choose another model with --model.");
        }
        if (file.timeVariable()) {
            notes.add(ModelTime.note(header.name(), request.epoch()));
        }
        if (tideSystem == TideSystem.UNKNOWN && Body.withGm(gm) == Body.EARTH) {
            notes.add(header.name() + " does not state its tide system.");
        }
        GeoidCorrection correction = file.geoid()
                .map(geoid -> new GeoidCorrection.Published(geoid.correction()))
                .orElse(null);
        GeoidLevel level =
                file.geoid().map(geoid -> new GeoidLevel.Offset(geoid.offset())).orElse(null);
        TimeDependence timeDependence =
                file.timeVariable() ? new TimeDependence(true, request.epoch().orElse(null)) : TimeDependence.STATIC;
        return new GravityModel(
                        header.name(),
                        read.checksum(),
                        gm,
                        radius,
                        tideSystem,
                        coefficients,
                        correction,
                        notes,
                        level,
                        timeDependence)
                .truncated(request.degree().within(file.degree(), label));
    }

    private static double constant(OptionalDouble stated, OptionalDouble given, String label, String option) {
        if (stated.isPresent() && given.isPresent() && !stated.equals(given)) {
            throw new BadInputException(option + " is " + given.getAsDouble() + ", but the coefficients of " + label
                    + " belong to " + stated.getAsDouble() + "; leave the option out");
        }
        return stated.orElseGet(given::getAsDouble);
    }

    private static void checkUnits(double gm, double radius, boolean gmIsGiven, String label) {
        if (!(gm > 0 && radius > 0 && Double.isFinite(gm) && Double.isFinite(radius))) {
            throw new BadInputException(
                    label + " has GM " + gm + " and radius " + radius + ", but both must be above zero");
        }
        if (gmIsGiven && Body.withGm(gm * 1e9) != Body.OTHER) {
            throw new BadInputException(
                    "--model-gm " + gm + " looks like km^3/s^2; give it in m^3/s^2, as " + gm * 1e9);
        }
        if (Body.withGm(gm) != Body.OTHER && radius < SMALLEST_PLANET) {
            throw new BadInputException(
                    "the radius of " + label + " is " + radius + " m, which looks like kilometres; give it in metres");
        }
    }

    private static TideSystem tideSystem(TideSystem stated, Optional<TideSystem> given, String label) {
        if (stated != TideSystem.UNKNOWN && given.isPresent() && given.get() != stated) {
            throw new BadInputException("--model-tide-system is " + Names.of(given.get()) + ", but " + label + " is "
                    + Names.of(stated) + "; to convert it, use --tide-system");
        }
        return given.orElse(stated);
    }
}
