package org.tesseral.input.models;

import org.tesseral.input.models.formats.ModelFile;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.input.models.formats.ReadSettings;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GravityModel;
import org.tesseral.model.Heap;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** NGA's sets of coefficients that turn the height anomaly into the geoid. They state no unit, and do not agree on one. */
final class NgaCorrection {
    private NgaCorrection() {}

    /** Attaches a file's set to a model. Its unit is told from its root mean square, which should be about 0.2 m. */
    static GravityModel attach(GravityModel model, String path, ModelSources sources) {
        if (model.body() != Body.EARTH) {
            throw Refusal.CONFLICT.of(
                    "{--geoid-correction} is for the Earth, but %s is of another body; leave it out", model.name());
        }
        Heap.require("The model with its correction set", model.degree(), 2);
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
                "The geoid uses the correction set %s to degree %s, which by its size is in %s.",
                file.header().name(),
                cut.degree(),
                centimetres ? "centimetres" : "metres");
        return model.withGeoidCorrection(new GeoidCorrection.Published(cut))
                .withInput("correction", read.checksum())
                .withNote(note);
    }

    /** Whether the mean and the term of degree 2 are the −5 cm and −3 cm of the Earth's land, in centimetres or metres. */
    static boolean resembles(Coefficients set) {
        double mean = set.c(0, 0);
        double centimetres = mean > -1 ? 100 * mean : mean;
        return centimetres > -8 && centimetres < -3 && set.c(2, 0) <= 0;
    }
}
