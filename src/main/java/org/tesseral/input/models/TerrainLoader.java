package org.tesseral.input.models;

import java.util.Optional;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.input.models.formats.ReadSettings;
import org.tesseral.input.terrain.TerrainFiles;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GravityModel;
import org.tesseral.model.Heap;
import org.tesseral.model.TerrainRaster;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Gives a model the heights that {@code --terrain} names. */
final class TerrainLoader {
    private TerrainLoader() {}

    static GravityModel attach(GravityModel model, String terrain, ModelSources sources) {
        if (model.body() != Body.EARTH) {
            throw Refusal.CONFLICT.of(
                    "the terrain correction is for the Earth's crust, but %s is of another body; leave out {--terrain}",
                    model.name());
        }
        Optional<TerrainRaster> raster = TerrainFiles.open(terrain);
        if (raster.isPresent()) {
            return model.withRaster(raster.get())
                    .withInput("terrain", raster.get().checksum());
        }
        if (model.isDifference()) {
            throw Refusal.CONFLICT.of(
                    "a terrain correction cancels in the difference of two models; leave out {--terrain}, or give a"
                            + " raster for {--surface} terrain");
        }
        Heap.require("The model with its terrain", model.degree(), 2);
        ModelFiles.Parsed read = sources.read(terrain, ReadSettings.upTo(model.degree()));
        Coefficients heights = read.file().coefficients();
        // The Earth's relief has terms of hundreds of metres in degrees 0 and 2, and none of ten kilometres.
        double size = Math.abs(heights.c(0, 0)) + Math.abs(heights.c(2, 0)) + Math.abs(heights.c(2, 2));
        if (NgaCorrection.resembles(heights)) {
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
                .withNote(Note.of(
                        "geoid-correction",
                        "The geoid uses the terrain model %s to degree %s.",
                        read.file().header().name(),
                        heights.degree()));
    }
}
