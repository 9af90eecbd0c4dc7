package org.tesseral.input.models;

import java.util.Optional;
import org.tesseral.input.models.formats.ModelFile;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.input.models.formats.ReadSettings;
import org.tesseral.input.terrain.TerrainFiles;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TerrainRaster;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Gives a model what its geoid needs besides the field: a terrain, NGA's correction set, and a level. */
final class GeoidInputs {
    /** Metres. This is far more than any zero-degree term, and less than one in centimetres that is typed as metres. */
    private static final double LARGEST_EARTH_OFFSET = 10;

    private GeoidInputs() {}

    static GravityModel attach(GravityModel given, ModelRequest.GeoidChoice geoid, ModelSources sources) {
        if (given.isDifference()
                && (geoid.correction().isPresent() || geoid.level().isPresent())) {
            throw Refusal.CONFLICT.of(
                    "the geoid's level and correction cancel in the difference of two models; leave out"
                            + " {--geoid-offset}, {--w0} and {--geoid-correction}");
        }
        if (given.body() == Body.EARTH
                && geoid.level().orElse(null) instanceof GeoidLevel.Offset offset
                && !(Math.abs(offset.metres()) < LARGEST_EARTH_OFFSET)) {
            throw Refusal.BAD_VALUE.of(
                    "{--geoid-offset} is %s m, but a zero-degree term is a metre or two at most; give it in metres,"
                            + " as in -0.53",
                    offset.metres());
        }
        GravityModel model =
                geoid.terrain().map(path -> withTerrain(given, path, sources)).orElse(given);
        if (geoid.correction().isPresent()) {
            if (model.geoidCorrection() instanceof GeoidCorrection.Terrain) {
                throw Refusal.CONFLICT.of(
                        "{--geoid-correction} and a {--terrain} of spherical harmonics both correct the geoid over"
                                + " land; give only one of them, or the terrain as a raster");
            }
            model = withCorrection(model, geoid.correction().get(), sources);
        }
        return geoid.level().map(model::withGeoidLevel).orElse(model);
    }

    private static GravityModel withTerrain(GravityModel model, String terrain, ModelSources sources) {
        if (model.body() != Body.EARTH) {
            throw Refusal.CONFLICT.of(
                    "the terrain correction is for the Earth's crust, but %s is of another body; leave out {--terrain}",
                    model.name());
        }
        Optional<TerrainRaster> raster = TerrainFiles.open(terrain);
        if (raster.isPresent()) {
            GravityModel noted = model;
            for (Note note : raster.get().notes()) {
                noted = noted.withNote(note);
            }
            return noted.withRaster(raster.get())
                    .withInput("terrain", raster.get().checksum());
        }
        if (model.isDifference()) {
            throw Refusal.CONFLICT.of(
                    "a terrain correction cancels in the difference of two models; leave out {--terrain}, or give a"
                            + " raster for {--surface} terrain");
        }
        Coefficients.requireRoom("The model with its terrain", model.degree(), 2);
        ModelFiles.Parsed read = sources.read(terrain, ReadSettings.upTo(model.degree()));
        Coefficients heights = read.file().coefficients();
        // The Earth's relief has terms of hundreds of metres in degrees 0 and 2, and none of ten kilometres.
        double size = Math.abs(heights.c(0, 0)) + Math.abs(heights.c(2, 0)) + Math.abs(heights.c(2, 2));
        if (resemblesCorrection(heights)) {
            throw Refusal.UNSUPPORTED.of(
                    "%s is NGA's correction from height anomaly to geoid, not a terrain model; it goes to"
                            + " {--geoid-correction}",
                    terrain);
        }
        if (size < 10 || size > 1e5) {
            throw Refusal.BAD_VALUE.of(
                    "%s does not hold heights above sea level in metres: its coefficient of degree 0 is %s; give"
                            + " another {--terrain}",
                    terrain, heights.c(0, 0));
        }
        return model.withGeoidCorrection(new GeoidCorrection.Terrain(heights))
                .withGeoidLevel(null)
                .withInput("terrain", read.checksum())
                .withNotes(read.file().notes())
                .withNote(Note.of(
                        "geoid-correction",
                        "The terrain model %s is read to degree %s.",
                        read.file().header().name(),
                        heights.degree()));
    }

    /** NGA's sets state no unit, so it is told from their root mean square, which should be about 0.2 m. */
    private static GravityModel withCorrection(GravityModel model, String path, ModelSources sources) {
        if (model.body() != Body.EARTH) {
            throw Refusal.CONFLICT.of(
                    "{--geoid-correction} is for the Earth, but %s is of another body; leave it out", model.name());
        }
        Coefficients.requireRoom("The model with its correction set", model.degree(), 2);
        ModelFiles.Parsed read = sources.read(path, ReadSettings.upTo(model.degree()));
        ModelFile file = read.file();
        Coefficients set = file.coefficients();
        double size = set.rootMeanSquare(set.degree());
        boolean gravity = file.header().gm().isPresent() && !file.isTopography() && Math.abs(set.c(0, 0) - 1) < 1e-3;
        if (gravity || size < 1e-3 || size > 100 || Body.EARTH.hasFlattening(set.c(2, 0))) {
            Message kind = size > 100
                    ? Message.of("a terrain model; it goes to {--terrain}")
                    : Message.of("a gravity model; it goes to {--model}");
            throw Refusal.UNSUPPORTED.of("%s is not a correction from height anomaly to geoid, but %s", path, kind);
        }
        boolean centimetres = size > 1;
        set.scaleDegrees(n -> centimetres ? 0.01 : 1);
        Coefficients cut = set.degree() > model.degree() ? set.resized(model.degree()) : set;
        Note note = Note.of(
                "geoid-correction",
                "The correction set %s is read to degree %s, and by its size is in %s.",
                file.header().name(),
                cut.degree(),
                centimetres ? "centimetres" : "metres");
        return model.withGeoidCorrection(new GeoidCorrection.Published(cut))
                .withInput("correction", read.checksum())
                .withNotes(file.notes())
                .withNote(note);
    }

    /** Whether the mean and the term of degree 2 are the −5 cm and −3 cm of the Earth's land, in centimetres or metres. */
    static boolean resemblesCorrection(Coefficients set) {
        double mean = set.c(0, 0);
        double centimetres = mean > -1 ? 100 * mean : mean;
        return centimetres > -8 && centimetres < -3 && set.c(2, 0) <= 0;
    }
}
