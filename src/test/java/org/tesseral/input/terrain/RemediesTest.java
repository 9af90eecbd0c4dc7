package org.tesseral.input.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.input.terrain.Rasters.open;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Tool;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainSampler;
import org.tesseral.text.BadInputException;

/** Runs each command that a refusal or a warning prints, on a plain of the number 1000 with a gap in its north-west. */
@Tag("slow")
class RemediesTest {
    private static final String PLAIN =
            "ncols 6\nnrows 6\nxllcorner -74.3\nyllcorner 40.4\ncellsize 0.1\nNODATA_value 7\n"
                    + "7 7 1000 1000 1000 1000\n".repeat(2) + "1000 1000 1000 1000 1000 1000\n".repeat(4);

    /** About the same square in the feet of New York's state plane, and in UTM. */
    private static final String STATE_PLANE = "-a_ullr 901000 304000 1067000 85000";

    private static final String UTM = "-a_ullr 559000 4539000 610000 4473000";

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.tif | -a_srs EPSG:2263+6360 STATE_PLANE                | is projected        | 304.8006
            a.nc  | -a_srs EPSG:2263+8228 STATE_PLANE                | is projected        | 304.8
            a.tif | -a_srs EPSG:32618+5773 UTM                       | is projected        | 1000
            a.tif | -a_srs EPSG:32618+5715 UTM -a_scale 0.5 -a_offset 3 | is projected     | -503
            a.asc | -a_srs EPSG:32618+8051 UTM -of AAIGrid -a_scale 2 | is projected       | -609.6
            a.asc | UTM -of AAIGrid                                  | seems to be projected | 1000
            a.tif | -a_srs EPSG:4267+5702                            | geocentric datum    | 304.8006
            a.tif | -a_srs EPSG:4214 -a_scale 0.1                    | another datum       | 100
            a.tif | -a_srs EPSG:4326 -gcp 0 0 -74.3 41 -gcp 6 0 -73.7 41 -gcp 0 6 -74.3 40.4 | control points | 1000
            a.tif | -b 1 -b 1 -a_scale 0.1                           | several bands       | 100
            a.tif | -ot UInt16 -a_nodata none -b 1 -b mask -colorinterp gray,alpha -co ALPHA=YES | several bands | 1000
            a.tif | -co PROFILE=BASELINE -co TFW=YES --config GDAL_PAM_ENABLED NO GAP=-32768 | world file | 1000
            a.tif | -co COMPRESS=LERC -a_srs EPSG:4326+5715          | compressed in a way | -1000
            a.tif | -ot Float32 -co NBITS=16                         | 16 bits             | 1000
            a.tif | GAP=-500000                                     | no height above     | 1000
            a.vrt | -a_scale 0.45                                    | GeoTIFF, netCDF     | 450
            a.bil | -of EHdr -ot Int16                               | GeoTIFF, netCDF     | 1000
            a.bil | -of EHdr -ot Int16 -a_srs EPSG:4269+6360         | GeoTIFF, netCDF     | 304.8006
            a.img | -of HFA                                          | GeoTIFF, netCDF     | 1000
            """)
    void theRemedyKeepsTheHeightsAndTheGap(String name, String options, String cause, double metres) throws Exception {
        Path file = write(name, options.replace("STATE_PLANE", STATE_PLANE).replace("UTM", UTM));
        TerrainSampler mended = mend(file, cause);
        assertThat(mended.height(40.6, -73.9)).isCloseTo(metres, within(1e-4));
        assertThat(mended.height(40.95, -74.25)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"-a_srs EPSG:4979 -a_scale 0.1 -a_offset 5, '', 105", "-a_srs EPSG:6319, ft, 304.8"})
    void heightsAboveTheEllipsoidLoseTheGeoid(String options, String unit, double metres) throws Exception {
        Path file = write("terrain.tif", options);
        Rasters.python(
                "-c",
                "import sys; from osgeo import gdal; d = gdal.Open(sys.argv[1], 1); d.GetRasterBand(1).SetUnitType(sys.argv[2]); d = None",
                file,
                unit);
        String[] aboveGeoid = Tool.feed("40.65 -73.95 " + metres, "cs2cs", "-d", 4, "EPSG:4979", "EPSG:4326+5773")
                .strip()
                .split("\\s+");
        double expected = Double.parseDouble(aboveGeoid[2]);
        assertThat(expected - metres).isBetween(30.0, 35.0);
        TerrainSampler mended = mend(file, "above the ellipsoid");
        assertThat(mended.height(40.65, -73.95)).isCloseTo(expected, within(0.01));
        assertThat(mended.height(40.95, -74.25)).isNaN();
    }

    @Test
    void anUnknownVerticalCodeIsNeverTakenForMetresUpward() throws Exception {
        Path file = write("a.tif", "-a_srs EPSG:4326+5773");
        Rasters.replaceKey(file, 4096, 5773, 31000);
        assertThat(mend(file, "vertical system or unit that is not known").height(40.6, -73.9))
                .isEqualTo(1000);
    }

    @Test
    void aMaskBesideNetcdfGoesIntoTheGeoTiff() throws Exception {
        Path file = write("a.nc", "-a_srs EPSG:4326 GAP=0");
        write("a.nc.msk", "-of GTiff -b mask -a_nodata none -ot Byte -mo INTERNAL_MASK_FLAGS_1=2");
        TerrainSampler mended = mend(file, "with a mask");
        assertThat(mended.height(40.6, -73.9)).isEqualTo(1000);
        assertThat(mended.height(40.95, -74.25)).isNaN();
    }

    /** Options that end in GAP=N fill the gap with N, and declare no no-data value. */
    private Path write(String name, String options) throws Exception {
        String[] parts = options.split("GAP=", -1);
        String grid = parts.length == 1
                ? PLAIN
                : PLAIN.replace("NODATA_value 7\n", "").replace("7 7", parts[1] + " " + parts[1]);
        return Rasters.translate(
                Files.writeString(directory.resolve("plain.txt"), grid),
                ("-q " + parts[0]).strip(),
                directory.resolve(name));
    }

    private TerrainSampler mend(Path file, String cause) throws Exception {
        String message;
        try {
            message = open(file).notes().get(0).toString();
        } catch (BadInputException refusal) {
            message = refusal.getMessage();
        }
        assertThat(message).contains(cause);
        String command = message.substring(message.indexOf("with: gdal") + "with: ".length())
                .replace("EPSG:CODE", "EPSG:32618")
                .replace(":NAME", ":Band2");
        Tool.run("sh", "-c", "cd \"$0\" && " + command, directory);
        TerrainRaster mended = open(directory.resolve(command.substring(command.lastIndexOf(' ') + 1)));
        assertThat(mended.notes()).isEmpty();
        return new TerrainSampler(mended);
    }
}
