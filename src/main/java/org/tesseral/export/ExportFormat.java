package org.tesseral.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tesseral.store.Result;

/** The formats: the results that each takes, the endings of its files, and its writer. */
public enum ExportFormat {
    GEOTIFF(List.of("grid"), List.of(".tif", ".tiff"), GeoTiff::new),
    NETCDF(List.of("grid"), List.of(".nc"), NetCdf::new),
    GDF(List.of("grid"), List.of(".gdf"), Gdf::new),
    CSV(List.of("grid", "points", "orbits"), List.of(".csv"), Csv::new),
    OEM(List.of("orbits"), List.of(".oem"), Oem::new),
    GEOJSON(List.of("orbits"), List.of(".geojson"), GeoJson::new);

    /** Checks a selection, before any file is touched. */
    @FunctionalInterface
    interface Factory {
        FormatWriter prepare(Result result, Selection selection) throws IOException;
    }

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> commands;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> endings;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Factory factory;

    ExportFormat(List<String> commands, List<String> endings, Factory factory) {
        this.commands = commands;
        this.endings = endings;
        this.factory = factory;
    }

    /** The format that a file's name stands for. */
    static Optional<ExportFormat> ofFile(String name) {
        return Arrays.stream(values())
                .filter(format -> format.endings.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
                .findFirst();
    }

    boolean takes(Result result) {
        return commands.contains(result.metadata().command());
    }

    FormatWriter prepare(Result result, Selection selection) throws IOException {
        return factory.prepare(result, selection);
    }
}
