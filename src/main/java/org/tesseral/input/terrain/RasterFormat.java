package org.tesseral.input.terrain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tesseral.io.Member;

/** The formats of rasters, and how each is recognised. */
enum RasterFormat {
    SRTM,
    GEOTIFF,
    CLASSIC_NETCDF,
    NETCDF_4,
    ASCII_GRID;

    private static final int START_BYTES = 400;

    /** ESRI's and ENVI's binary grids, DTED, USGS DEM, SAGA, Idrisi, ER Mapper, lists of x, y and z, and others. */
    private static final Pattern FOREIGN_NAME = Pattern.compile(
            "(?i).*\\.(vrt|bil|bip|bsq|flt|adf|img|dt[0-2]|dem|sdat|rst|ers|xyz|gpkg|jp2|gtx|bt|ter|hgts|cub|grib2?|grb2?)(\\.gz)?");

    /** GDAL's VRT, Erdas, Surfer, GRASS, DTED, HDF4, PNG, JPEG, JPEG 2000 and GRIB. */
    private static final Pattern FOREIGN_START = Pattern.compile(
            "(?s)\\s*(<\\?xml[^>]*>\\s*)?<VRTDataset|EHFA_HEADER|DS(AA|BB|RB)|north:|UHL1|\\x0e\\x03\\x13\\x01|\\x89PNG|\\xff\\xd8\\xff|....jP  |GRIB");

    /** A table of coefficients may have any name. */
    private static final Pattern HARMONICS = Pattern.compile(
            "(?s)\\s*[012][ \t,]+0[ \t,].*\n\\s*[12][ \t,]+[01][ \t,]|.*(_of_head|product_type|modelname)");

    /** Looks at the member's first bytes without consuming them. */
    static Optional<RasterFormat> of(Member member) throws IOException {
        String start = new String(Member.peek(member.bytes(), START_BYTES), ISO_8859_1);
        if (start.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
            return Optional.of(GEOTIFF);
        }
        if (start.matches("(?s)CDF[\1\2\5].*")) {
            return Optional.of(CLASSIC_NETCDF);
        }
        if (start.startsWith("\u0089HDF\r\n")) {
            return Optional.of(NETCDF_4);
        }
        if (AsciiGridReader.recognises(start)) {
            return Optional.of(ASCII_GRID);
        }
        return SrtmReader.isNamed(member.fileName()) ? Optional.of(SRTM) : Optional.empty();
    }

    /** Whether this is a raster in a format that only GDAL reads. */
    static boolean isForeign(Member member) throws IOException {
        String start = new String(Member.peek(member.bytes(), START_BYTES), ISO_8859_1);
        return FOREIGN_START.matcher(start).lookingAt()
                || (FOREIGN_NAME.matcher(member.fileName()).matches()
                        && !HARMONICS.matcher(start).lookingAt());
    }

    Tile read(RasterBand band) throws IOException {
        Tile tile = switch (this) {
            case SRTM -> SrtmReader.read(band);
            case GEOTIFF -> new GeoTiffReader(band).tile();
            case CLASSIC_NETCDF -> new NetcdfReader(band, ClassicNetcdf.variables(band.file)).tile();
            case NETCDF_4 -> new NetcdfReader(band, Hdf5Netcdf.variables(band.file)).tile();
            case ASCII_GRID -> AsciiGridReader.read(band);
        };
        // As in GDAL, a GeoTIFF's own mask comes before one in a sidecar.
        Optional<RasterFile> mask = tile.mask() == null ? band.sidecars.find(".msk", false) : Optional.empty();
        if (mask.isEmpty()) {
            return tile;
        }
        // GDAL may turn a netCDF grid over as it reads it, and the mask's rows would follow.
        if (this == CLASSIC_NETCDF || this == NETCDF_4) {
            throw band.file.unsupported(
                    "marks its gaps with a mask in %s; %s", mask.get().name(), band.file.retiling());
        }
        return GeoTiffReader.masked(tile, mask.get(), TiffTags.first(mask.get()));
    }
}
