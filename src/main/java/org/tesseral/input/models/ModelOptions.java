package org.tesseral.input.models;

import java.time.Instant;
import java.util.List;
import org.tesseral.model.TideSystem;
import org.tesseral.model.processing.Destriping;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Usage;
import org.tesseral.text.Message;
import org.tesseral.text.Units;
import org.tesseral.time.DateLists;
import org.tesseral.time.Dates;

/** The options that choose a model and change it. */
public final class ModelOptions {
    private static final List<TideSystem> SYSTEMS =
            List.of(TideSystem.TIDE_FREE, TideSystem.ZERO_TIDE, TideSystem.MEAN_TIDE);

    public static final Option<String> MODEL = Option.path(
            "model",
            "MODEL",
            "A model file, a published model such as EGM2008, EIGEN-6C4, XGM2019e_2159, GGM05C, GOCO06s or EGM96,"
                    + " or synthetic:N. Default: the bundled EGM96 to degree 36.");
    public static final Option<Integer> DEGREE = Option.of(
            "degree", "N", "The highest degree used. Default: all of the model; for orbits at most 70.", Units::whole);
    static final Option<Double> GM =
            Option.of("model-gm", "GM", "GM in m^3/s^2, for a table without a header.", Units::number);
    static final Option<Double> RADIUS =
            Option.of("model-radius", "LENGTH", "The reference radius, for a table without a header.", Units::length);
    static final Option<TideSystem> OWN_TIDE_SYSTEM =
            Option.choice("model-tide-system", "SYSTEM", "The tide system of a model that does not state it.", SYSTEMS);
    static final Option<ModelKind> KIND = Option.choice(
            "model-kind",
            "KIND",
            "whole, or residual for a field that another has been taken from. Default: as C00 and C20 tell.",
            List.of(ModelKind.values()));
    static final Option<TideSystem> TIDE_SYSTEM = Option.choice(
            "tide-system",
            "SYSTEM",
            "Convert the model to tide-free, zero-tide or mean-tide. Default: the model's own.",
            SYSTEMS);
    public static final Option<Instant> EPOCH = Option.of(
            "epoch",
            "DATE",
            "The date of a time-variable model, and of the orbits' initial state (ISO 8601, UTC).",
            Dates::utc);

    static final Option<String> MINUS = Option.path(
            "minus",
            "MODEL",
            "Subtract this model, rescaled to the first one's constants and tide system; or mean, that of a series.");
    static final Option<Instant> MINUS_EPOCH = Option.of(
            "minus-epoch", "DATE", "When a time-variable --minus is evaluated. Default: as the model.", Dates::utc);
    static final Option<ModelKind> MINUS_KIND = Option.choice(
            "minus-kind", "KIND", "What --model-kind is to the model, for --minus.", List.of(ModelKind.values()));
    static final Option<List<String>> REPLACE = Option.paths(
            "replace",
            "FILE",
            "Take low degrees from a table by month, such as GRACE's TN-13 and TN-14. May be repeated.");
    static final Option<String> MINUS_TREND = Option.path(
            "minus-trend",
            "FILE",
            "Subtract these rates a year, such as glacial isostatic adjustment, about the series' mean date.");
    static final Option<Destriping> DESTRIPE = Option.of(
            "destripe",
            "P4M6",
            "From order 6, remove a polynomial of degree 4 in n from the even and from the odd degrees.",
            Destriping::parse);
    public static final Option<Double> GAUSSIAN = Option.of(
            "gaussian",
            "LENGTH",
            "Smooth with a Gaussian filter whose weight is a half at this distance, such as 300km.",
            Units::length);
    static final Option<String> TERRAIN = Option.path(
                    "terrain",
                    "FILE",
                    "Heights above sea level: a raster (GeoTIFF, SRTM, ESRI ASCII, netCDF), a directory of tiles,"
                            + " or spherical harmonics.")
            .mattersOnly(
                    Message.of(
                            "for terrain_height, bouguer_anomaly, {--surface} terrain, or a geoid without {--geoid-correction}"),
                    ModelOptions::needsTerrain);

    static final Option<String> GEOID_CORRECTION = Option.path(
                    "geoid-correction", "FILE", "NGA's coefficients from height anomaly to geoid, such as CORRCOEF.")
            .mattersOnly(
                    Message.of("for the quantity geoid, {--surface} terrain or {--heights} sea-level"),
                    ModelOptions::needsGeoid);
    static final Option<Double> GEOID_OFFSET = Option.of(
                    "geoid-offset",
                    "LENGTH",
                    "A constant in place of the geoid's zero-degree term; NGA has -0.53 for EGM96 and -0.41 for EGM2008.",
                    Units::length)
            .mattersOnly(
                    Message.of("for the quantity geoid, {--surface} terrain or {--heights} sea-level"),
                    ModelOptions::needsGeoid);
    static final Option<Double> W0 = Option.of(
                    "w0",
                    "VALUE",
                    "The geoid's potential in m^2/s^2, such as 62636853.4. Default: the ellipsoid's, or the mean on the sphere.",
                    Units::number)
            .mattersOnly(
                    Message.of("for the quantity geoid, {--surface} terrain or {--heights} sea-level"),
                    ModelOptions::needsGeoid);
    static final Option<String> SERIES = Option.path(
            "series",
            "PATH",
            "In place of --model, a directory, glob or archive of models, each dated by its header or its name.");
    static final Option<List<Instant>> EPOCHS = Option.of(
            "epochs",
            "LIST",
            "Dates of a time-variable model, or FROM/TO/STEP such as 2005-01-01/2010-01-01/1mo.",
            DateLists::parse);

    public static final OptionGroup GROUP =
            OptionGroup.of("Model", MODEL, DEGREE, EPOCH, TIDE_SYSTEM, OWN_TIDE_SYSTEM, GM, RADIUS, KIND);

    /** The options that grids and points take, but orbits do not. */
    public static final OptionGroup CHANGES = OptionGroup.of(
            "Changes to the model",
            REPLACE,
            MINUS,
            MINUS_EPOCH,
            MINUS_KIND,
            MINUS_TREND,
            DESTRIPE,
            GAUSSIAN,
            TERRAIN,
            GEOID_CORRECTION,
            GEOID_OFFSET,
            W0);

    /** The options that shape the geoid alone, and leave the coefficients as they are. */
    public static final OptionGroup GEOID = OptionGroup.of("Geoid", TERRAIN, GEOID_CORRECTION, GEOID_OFFSET, W0);

    /** The options that turn a job into a series, with rows for each date. */
    public static final OptionGroup DATES = OptionGroup.of("Many dates", SERIES, EPOCHS);

    private ModelOptions() {}

    private static boolean needsGeoid(Usage job) {
        return job.hasColumn("geoid") || job.is("surface", "terrain") || job.is("heights", "sea-level");
    }

    /** With a correction set, the geoid does not use the terrain. */
    private static boolean needsTerrain(Usage job) {
        return job.hasColumn("terrain_height", "bouguer_anomaly")
                || job.is("surface", "terrain")
                || (needsGeoid(job) && !job.has("geoid-correction"));
    }
}
