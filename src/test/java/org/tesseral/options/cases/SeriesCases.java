package org.tesseral.options.cases;

import static org.tesseral.options.cases.OptionCase.of;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tesseral.Months;

/** A model's kind, the geoid's level, and many models. */
public final class SeriesCases implements OptionCases {
    private static final String FIELDS = "grid points";

    @Override
    public List<OptionCase> cases(Path directory) throws IOException {
        Path months = Months.write(directory.resolve("months"), 3, 12);
        Path january = months.resolve("month-2010-01.gfc");
        Path march = months.resolve("month-2010-03.gfc");
        Path drifting = Files.writeString(directory.resolve("drifting.gfc"), Months.DRIFTING);
        Path correction = Files.writeString(directory.resolve("correction.txt"), "0 0 -5 0\n1 0 0.4 0\n1 1 -1 -2\n");
        Path rates = Files.writeString(directory.resolve("rates.txt"), "2 0 1e-11 0\n2 1 0 0\n2 2 0 0\n");
        Path zonals = Files.writeString(directory.resolve("zonals.txt"), Months.ZONALS);
        Path regions = Files.writeString(
                directory.resolve("regions.geojson"),
                "{\"type\": \"Polygon\", \"coordinates\": [[[10, 10], [80, 10], [80, 70], [10, 10]]]}");
        return List.of(
                of("grid points orbits", "model-kind", "whole")
                        .with(
                                "model",
                                Files.writeString(
                                        directory.resolve("slight.gfc"), Months.HEADER + "gfc 2 0 1e-11 0\n")),
                of(FIELDS, "geoid-offset", -0.53).with("quantities", "geoid"),
                of(FIELDS, "w0", 62_636_853.4).with("quantities", "geoid"),
                of(FIELDS, "geoid-correction", correction).with("quantities", "geoid"),
                of(FIELDS, "series", months),
                of(FIELDS, "epochs", "2010-01-01/2012-01-01/1y").with("model", drifting),
                of(FIELDS, "minus-epoch", "2001-01-01").with("model", january).with("minus", drifting),
                of(FIELDS, "minus-kind", "residual").with("model", march).with("minus", january),
                of(FIELDS, "replace", zonals).with("model", january),
                of(FIELDS, "minus-trend", rates).with("model", march).with("minus", january),
                of(FIELDS, "destripe", "P2M3").with("model", march).with("minus", january),
                of("grid", "mean-over", regions));
    }
}
