package org.tesseral.job.grid;

import java.util.Arrays;
import java.util.List;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.grid.Grid;
import org.tesseral.field.grid.Region;
import org.tesseral.field.grid.Registration;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;

/** The options that lay out a grid. */
public final class GridOptions {
    public static final Option<Double> STEP = Option.of(
                    "step", "ANGLE", "The spacing: degrees, or 5arcmin, 30arcsec, 5m, 30s.", Units::step)
            .withDefault("1");
    public static final Option<Region> REGION = Option.of(
            "region",
            "W/E/S/N",
            "The edges, which may cross the date line. Default: the globe from -180.",
            GridOptions::region);
    static final Option<Registration> REGISTRATION = Option.choice(
                    "registration",
                    "KIND",
                    "node (edges and poles included) or cell (centres).",
                    List.of(Registration.values()))
            .withDefault("node");

    public static final OptionGroup GROUP = OptionGroup.of("Grid", STEP, REGION, REGISTRATION);

    private GridOptions() {}

    public static Grid grid(Options options) {
        return Grid.of(
                options.find(REGION).orElse(null),
                options.get(STEP),
                options.get(REGISTRATION),
                options.get(FieldOptions.HEIGHT));
    }

    private static Region region(String text) {
        String[] edges = text.split("/", -1);
        if (edges.length != 4) {
            throw Refusal.BAD_VALUE.of("'%s' is not four edges; write W/E/S/N, such as 14/24/49/55", text);
        }
        double[] degrees = Arrays.stream(edges).mapToDouble(Units::angle).toArray();
        return new Region(degrees[0], degrees[1], degrees[2], degrees[3]);
    }
}
