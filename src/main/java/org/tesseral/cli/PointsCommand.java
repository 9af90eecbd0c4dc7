package org.tesseral.cli;

import org.jspecify.annotations.Nullable;
import org.tesseral.field.FieldSpec;
import org.tesseral.input.TextFile;
import org.tesseral.model.BadInputException;
import org.tesseral.model.GravityModel;
import org.tesseral.spark.PointsJob;
import org.tesseral.store.ColumnType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "points",
        description = "Compute a model's quantities at the points of a table.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  tesseral points --input stations.csv --quantities geoid,gravity --output out/stations",
            "  tesseral points --model EGM2008 --input hdfs:///survey --quantities tensor --output hdfs:///out"
        })
final class PointsCommand extends JobCommand {
    @Option(
            names = "--input",
            paramLabel = "TABLE",
            description = "CSV or Parquet, a file or a directory, with lat, lon and optionally height."
                    + " Other columns are carried through. Required.")
    private @Nullable String input;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of a text table that is not Unicode. Default: windows-1252.")
    private @Nullable String encoding;

    @Mixin
    private final FieldModelOptions model = new FieldModelOptions();

    @Mixin
    private final FieldOptions field = new FieldOptions();

    @Override
    PointsJob prepare() {
        if (input == null) {
            throw new BadInputException("--input is missing; name a CSV or Parquet table with columns lat and lon");
        }
        PointsJob.Input points = new PointsJob.Input(
                input, ModelOptions.parsed("--encoding", encoding, TextFile::charset), field.height());
        FieldSpec.Builder spec = field.spec();
        ColumnType precision = field.precision();
        GravityModel loaded = model.load();
        return new PointsJob(loaded, spec.build(loaded), points, precision);
    }
}
