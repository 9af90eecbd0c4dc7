package org.tesseral.input.terrain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Optional;
import org.tesseral.io.Member;

/** The formats of rasters, and how each is recognised. */
enum RasterFormat {
    SRTM,
    GEOTIFF,
    CLASSIC_NETCDF,
    NETCDF_4,
    ASCII_GRID;

    private static final int START_BYTES = 400;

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

    Tile read(RasterFile file) throws IOException {
        return switch (this) {
            case SRTM -> SrtmReader.read(file);
            case GEOTIFF -> new GeoTiffReader(file).tile();
            case CLASSIC_NETCDF -> new NetcdfReader(file, ClassicNetcdf.variables(file)).tile();
            case NETCDF_4 -> new NetcdfReader(file, Hdf5Netcdf.variables(file)).tile();
            case ASCII_GRID -> AsciiGridReader.read(file);
        };
    }
}
