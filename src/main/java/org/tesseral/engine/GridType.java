package org.tesseral.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tesseral.export.ExportFormat;
import org.tesseral.field.FieldOptions;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.series.BasinFile;
import org.tesseral.job.Job;
import org.tesseral.job.grid.GridJob;
import org.tesseral.job.grid.GridOptions;
import org.tesseral.job.series.MeansJob;
import org.tesseral.job.series.SeriesJob;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.plot.Picture;
import org.tesseral.result.GridLayout;
import org.tesseral.result.Metadata;
import org.tesseral.result.SeriesLayout;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;

/** The {@code grid} job. */
final class GridType implements JobType {
    @Override
    public String name() {
        return "grid";
    }

    @Override
    public String description() {
        return "Compute a model's potential, derivatives and anomalies on a grid.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "--output out/first --plot",
                "--model EGM2008 --step 5arcmin --quantities geoid --output out/geoid",
                "--model moon.gfc --region 170/-170/-10/10 --step 0.1 --height 50km --output out/far",
                "--series months --minus mean --gaussian 300km --quantities water_height --output out/water");
    }

    @Override
    public List<OptionGroup> optionGroups() {
        return List.of(
                GridOptions.GROUP,
                FieldOptions.GROUP,
                ModelOptions.GROUP,
                ModelOptions.CHANGES,
                ModelOptions.DATES,
                MeansJob.OPTIONS);
    }

    @Override
    public Job<?> prepare(Options options, ModelProvider models) {
        Optional<BasinFile> regions = MeansJob.regions(options);
        return regions.isEmpty()
                ? SeriesJob.around(options, models, each -> GridJob.of(options, each))
                : SeriesJob.around(options, models, each -> new MeansJob(GridJob.of(options, each), regions.get()));
    }

    @Override
    public List<Picture> pictures() {
        return List.of(Picture.GRID_MAPS);
    }

    @Override
    public List<ExportFormat> exports() {
        return List.of(ExportFormat.GEOTIFF, ExportFormat.NETCDF, ExportFormat.GDF, ExportFormat.CSV, ExportFormat.GTX);
    }

    @Override
    public List<Map.Entry<String, String>> heading(Metadata metadata) {
        GridLayout grid = metadata.details(GridLayout.class);
        Message size = Message.of("%,d x %,d %ss", grid.latitudes(), grid.longitudes(), grid.registration());
        String text = size + ", " + Messages.plain(grid.step()) + " deg apart, " + Messages.plain(grid.height())
                + " m above the " + (grid.onTerrain() ? "terrain" : grid.surface()) + "; reference " + grid.reference();
        return Stream.concat(Stream.of(Map.entry("Grid", text)), SeriesLayout.of(metadata).heading().stream())
                .toList();
    }
}
