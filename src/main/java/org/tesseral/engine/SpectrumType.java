package org.tesseral.engine;

import java.util.List;
import org.tesseral.export.ExportFormat;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.job.Job;
import org.tesseral.job.spectrum.SpectrumJob;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.plot.Picture;
import org.tesseral.plot.SpectrumPictures;

/** The {@code spectrum} job. */
final class SpectrumType implements JobType {
    @Override
    public String name() {
        return "spectrum";
    }

    @Override
    public String description() {
        return "Compute the size of a model, of its errors or of a difference, by degree.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "--model GGM05C --output out/spectrum --plot",
                "--model GGM05C --minus EGM96 --output out/difference --plot");
    }

    @Override
    public List<OptionGroup> optionGroups() {
        return List.of(ModelOptions.GROUP, ModelOptions.CHANGES);
    }

    /** A model that is loaded already has lost its standard deviations, so the file is read again. */
    @Override
    public Job<?> prepare(Options options, ModelProvider models) {
        return new SpectrumJob(options);
    }

    @Override
    public List<Picture> pictures() {
        return List.of(SpectrumPictures.BY_DEGREE);
    }

    @Override
    public List<ExportFormat> exports() {
        return List.of(ExportFormat.CSV);
    }
}
