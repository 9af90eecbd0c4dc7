package org.tesseral.cli;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Grid;
import org.tesseral.field.Region;
import org.tesseral.field.Registration;
import org.tesseral.input.Units;
import org.tesseral.model.BadInputException;
import org.tesseral.model.GravityModel;
import org.tesseral.model.Spelling;
import org.tesseral.spark.GridJob;
import org.tesseral.store.ColumnType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "grid",
        description = "Compute a model's potential, derivatives and anomalies on a grid.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  tesseral grid --output out/first --plot",
            "  tesseral grid --model EGM2008 --step 5arcmin --quantities geoid --output out/geoid",
            "  tesseral grid --model moon.gfc --region 170/-170/-10/10 --step 0.1 --height 50km --output out/far"
        })
final class GridCommand extends JobCommand {
    @Mixin
    private final FieldModelOptions model = new FieldModelOptions();

    @Mixin
    private final FieldOptions field = new FieldOptions();

    @Option(
            names = "--step",
            paramLabel = "ANGLE",
            defaultValue = "1",
            description = "The spacing: degrees, or 5arcmin, 30arcsec, 5m, 30s. Default: 1.")
    private String step = "";

    @Option(
            names = "--region",
            paramLabel = "W/E/S/N",
            description = "The edges, which may cross the date line. Default: the globe from -180.")
    private @Nullable String region;

    @Option(
            names = "--registration",
            paramLabel = "KIND",
            defaultValue = "node",
            description = "node (edges and poles included) or cell (centres). Default: node.")
    private String registration = "";

    @Override
    GridJob prepare() {
        Grid grid = Grid.of(
                ModelOptions.parsed("--region", region, GridCommand::region).orElse(null),
                ModelOptions.parsed("--step", step, Units::step).orElseThrow(),
                Spelling.choice("--registration", registration, Registration.values()),
                field.height());
        FieldSpec.Builder spec = field.spec();
        ColumnType precision = field.precision();
        GravityModel loaded = model.load();
        return new GridJob(loaded, spec.build(loaded), grid, precision);
    }

    private static Region region(String text) {
        String[] edges = text.split("/", -1);
        if (edges.length != 4) {
            throw new BadInputException("'" + text + "' is not four edges; write W/E/S/N, such as 14/24/49/55");
        }
        double[] degrees = Arrays.stream(edges).mapToDouble(Units::angle).toArray();
        return new Region(degrees[0], degrees[1], degrees[2], degrees[3]);
    }
}
