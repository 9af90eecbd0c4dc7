package org.tesseral.export;

import java.time.Instant;
import java.util.List;
import org.tesseral.field.Quantity;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.io.Location;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.text.CommaList;
import org.tesseral.text.Refusal;

/** The options of {@code export}. */
public final class ExportOptions {
    static final Option<ExportFormat> FORMAT = Option.choice(
            "format",
            "F",
            "For grids geotiff, netcdf, gdf, gtx or csv; for points and spectra csv; for orbits oem, geojson or csv."
                    + " Default: from the file's name.",
            List.of(ExportFormat.values()));
    static final Option<String> OUTPUT = Option.path("output", "FILE", "The file to write. Required.");
    static final Option<Boolean> OVERWRITE =
            Option.flag("overwrite", "Replace the file, once the new one is complete.");
    static final Option<List<String>> QUANTITIES = Option.of(
                    "quantities",
                    "NAMES",
                    "Quantities or groups; for orbits as CSV, columns. Default: all.",
                    CommaList::names)
            .withChoices(Quantity.names());
    static final Option<List<String>> ORBITS =
            Option.of("orbits", "LIST", "Ids, ranges FROM:TO, or names. Default: all.", CommaList::items);
    static final Option<String> TABLE = Option.of(
                    "table",
                    "NAME",
                    "For orbits as CSV: which of its tables. Default: states, or else summary.",
                    name -> name)
            .withChoices(List.of("states", "summary", "passes"));
    static final Option<Instant> EPOCH =
            Option.of("epoch", "DATE", "Of a series, only the date nearest to this one.", ModelOptions.EPOCH::parse);

    public static final OptionGroup GROUP =
            OptionGroup.of("Export", FORMAT, OUTPUT, OVERWRITE, QUANTITIES, ORBITS, TABLE, EPOCH);
    public static final Options DEFAULTS = Options.of(List.of(GROUP));

    private ExportOptions() {}

    public static Location file(Options options) {
        return Location.absolute(options.find(OUTPUT)
                .orElseThrow(() -> Refusal.MISSING.of("{--output} is missing; name the file to write")));
    }
}
