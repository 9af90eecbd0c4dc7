package org.tesseral.engine;

import java.util.List;
import java.util.Map;
import org.tesseral.export.ExportFormat;
import org.tesseral.field.FieldOptions;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.tables.TableOptions;
import org.tesseral.job.Job;
import org.tesseral.job.points.PointOptions;
import org.tesseral.job.points.PointsJob;
import org.tesseral.job.series.SeriesJob;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.plot.Picture;
import org.tesseral.result.Metadata;
import org.tesseral.result.SeriesLayout;

/** The {@code points} job. */
final class PointsType implements JobType {
    @Override
    public String name() {
        return "points";
    }

    @Override
    public String description() {
        return "Compute a model's quantities at the points of a table.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "--input stations.csv --quantities geoid,gravity --output out/stations",
                "--model EGM2008 --input hdfs:///survey --quantities tensor --output hdfs:///out");
    }

    @Override
    public List<OptionGroup> optionGroups() {
        return List.of(
                PointOptions.GROUP,
                TableOptions.GROUP,
                FieldOptions.GROUP,
                ModelOptions.GROUP,
                ModelOptions.CHANGES,
                ModelOptions.DATES);
    }

    @Override
    public Job<?> prepare(Options options, ModelProvider models) {
        return SeriesJob.around(options, models, each -> PointsJob.of(options, each));
    }

    @Override
    public List<Picture> pictures() {
        return List.of(Picture.POINT_MAPS);
    }

    @Override
    public List<ExportFormat> exports() {
        return List.of(ExportFormat.CSV);
    }

    @Override
    public List<Map.Entry<String, String>> heading(Metadata metadata) {
        return SeriesLayout.of(metadata).heading();
    }
}
