package org.tesseral.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tesseral.io.WholeFile;

/** The formats: the endings of the files of each, and its writer. A job declares those that can hold its result. */
@SuppressWarnings("ImmutableEnumChecker") // The lists and the constructors never change.
public enum ExportFormat {
    GEOTIFF(List.of(".tif", ".tiff"), GeoTiff::new),
    NETCDF(List.of(".nc"), NetCdf::new),
    GDF(List.of(".gdf"), Gdf::new),
    GTX(List.of(".gtx"), Gtx::new),
    CSV(List.of(".csv"), Csv::new),
    OEM(List.of(".oem"), Oem::new),
    GEOJSON(List.of(".geojson"), GeoJson::new);

    /** Makes a format's writer, which checks the request before any file is touched. */
    @FunctionalInterface
    interface Factory {
        WholeFile.Content prepare(Export export) throws IOException;
    }

    private final List<String> endings;
    final Factory writer;

    ExportFormat(List<String> endings, Factory factory) {

        this.endings = endings;
        writer = factory;
    }

    /** The format that a file's name stands for. */
    static Optional<ExportFormat> ofFile(String name) {
        return Arrays.stream(values())
                .filter(format -> format.endings.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
                .findFirst();
    }
}
