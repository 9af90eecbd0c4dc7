package org.tesseral.input.terrain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.input.Samples.refusal;
import static org.tesseral.input.terrain.Rasters.assertRelief;
import static org.tesseral.input.terrain.Rasters.open;
import static org.tesseral.input.terrain.Rasters.translate;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.ReferenceData;
import org.tesseral.Tool;
import org.tesseral.input.Samples;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainSampler;

class TerrainFilesTest {
    @TempDir
    Path directory;

    private Path ascii;

    @BeforeEach
    void writeTheRelief() throws IOException {
        ascii = Files.writeString(directory.resolve("relief.asc"), Rasters.asciiGrid());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            N43E007.hgt.zip,          1400000
            Rome-30m-DEM.tif,         129600
            fairbanks_tile_0.tif,     76581
            fairbanks_predictor3.tif, 76581
            luxembourg_elev.tif,      4000
            SRTMGL3_40.09_-105.56_40.209999999999994_-105.44.asc, 20736
            gebco2014_scotland.nc,    29341
            Iceland.nc,               50941
            etopo60.cdf,              64800
            """)
    @Tag("slow")
    void publishedRastersGiveGdalsHeightsAtEveryNode(String name, int atLeast) throws Exception {
        Path file = ReferenceData.path("terrain/" + name);
        String forGdal = name.endsWith(".zip") ? "/vsizip/" + file + "/N43E007.hgt" : file.toString();
        assertThat(Rasters.assertAsGdal(forGdal, file, directory)).isGreaterThanOrEqualTo(atLeast);
    }

    @Test
    void theLineInTheRefusalOfAProjectedRasterMendsIt() throws Exception {
        Path file =
                Files.copy(ReferenceData.path("terrain/elev_vinschgau_utm32.tif"), directory.resolve("it's UTM.tif"));
        String message = refusal(() -> open(file));
        assertThat(message).contains("is projected (EPSG:32632)");
        Tool.run("sh", "-c", "cd \"$0\" && " + message.substring(message.indexOf("gdalwarp")), directory);
        // Schlanders lies at 720 m, on the valley's floor.
        assertThat(new TerrainSampler(open(directory.resolve("terrain.tif"))).height(46.625, 10.775))
                .isBetween(650.0, 850.0);
        assertThat(TerrainFiles.open(
                        ReferenceData.path("terrain/srtmp300.msl.gz").toString()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            a.tif, 1,   -ot Int16
            a.tif, 1,   -ot Float64 -co COMPRESS=LZW -co BLOCKYSIZE=64
            a.tif, 1,   -ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG
            a.tif, 1,   -ot Int32 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=16
            a.tif, 1,   -ot Float32 -co COMPRESS=ZSTD -co PREDICTOR=3 -co BIGTIFF=YES -mo AREA_OR_POINT=Point
            a.tif, 1,   -ot Float64 -co COMPRESS=LZMA -co TILED=YES
            a.tif, 1,   -ot Float32 -co COMPRESS=PACKBITS
            a.tif, 1,   -ot Float32 -of COG -co PREDICTOR=YES
            a.tif, 0.5, -ot Int16 -a_scale 0.5
            a.tif, 0.30480060960121924, -ot Int16 -a_srs EPSG:4269+6360
            a.nc,  1,   -ot Int16 -co FORMAT=NC
            a.nc,  1,   -ot Float64 -co FORMAT=NC2 -co WRITE_BOTTOMUP=NO
            a.nc,  1,   -ot Float32 -co FORMAT=NC4
            a.nc,  0.5, -ot Int16 -a_scale 0.5 -co FORMAT=NC4C -co COMPRESS=DEFLATE
            """)
    @Tag("slow")
    void everyFormThatGdalWritesHasTheSameHeights(String name, double factor, String options) throws Exception {
        assertRelief(translate(ascii, "-a_srs EPSG:4326 " + options, directory.resolve(name)), factor);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.nc  | -a_srs EPSG:32632                       | is projected
            a.asc | -a_srs EPSG:32632 -of AAIGrid           | is projected (WGS_1984_UTM_Zone_32N)
            a.asc | -a_ullr 5e5 5e6 509000 4993000 -of AAIGrid | -s_srs EPSG:CODE -t_srs EPSG:4326
            a.tif | -a_srs EPSG:4301                        | geocentric datum
            a.tif | -a_srs EPSG:4979                        | heights above the ellipsoid
            a.tif | -b 1 -b 1 -b 1                          | gdal_translate -b 1
            a.tif | -co PROFILE=BASELINE --config GDAL_PAM_ENABLED NO | does not say where it lies
            a.tif | -co COMPRESS=LERC                       | compressed in a way that is not read
            a.tif | -a_offset 1737400                       | no height above sea level
            """)
    void whatWouldBeMisreadIsRefusedWithTheRemedy(String name, String options, String message) throws Exception {
        Path file = translate(ascii, options, directory.resolve(name));
        assertThat(refusal(() -> open(file))).contains(file.toString(), message);
    }

    @Test
    void anAsciiGridReadsTheSameHoweverItIsSaved() throws IOException {
        String clean = Rasters.asciiGrid();
        Map<String, byte[]> forms = Samples.savedForms(clean);
        for (byte[] bytes : forms.values()) {
            assertRelief(Files.write(ascii, bytes), 1);
        }
        String corner = clean.replace("xllcenter 175", "XLLCORNER\t174,9375").replace("cellsize", "dy 0.125\ndx");
        assertRelief(Files.writeString(ascii, corner), 1);
        assertRelief(
                Files.writeString(
                        ascii, clean.replace("NODATA_value -4000\n", "").replace("-4000", "-9999")),
                1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nrows 70 | nrows 71      | has 6,300 of its 6,390 heights
            nrows 70 | nrows 69      | more heights than ncols and nrows say
            nrows 70 | nrows 2000000 | the limit is 1,300,000 a side
            cellsize | cell          | with no cellsize
            ' 867 '  | ' 8?7 '       | line 7: expected a number but found '8?7'
            """)
    void aDamagedAsciiGridIsRefused(String part, String replacement, String message) throws IOException {
        Files.writeString(ascii, Rasters.asciiGrid().replace(part, replacement));
        assertThat(refusal(() -> open(ascii))).contains(message);
    }

    @Test
    void filesThatAreCutOffAreRefusedAtOnce() throws Exception {
        for (String form : new String[] {"-of GTiff", "-of netCDF", "-of netCDF -co FORMAT=NC4 -co COMPRESS=DEFLATE"}) {
            Path file =
                    translate(ascii, "-ot Int16 -a_srs EPSG:4326 " + form, directory.resolve(form.length() + ".grd"));
            byte[] whole = Files.readAllBytes(file);
            Files.write(file, Arrays.copyOf(whole, whole.length - 100));
            assertThat(refusal(() -> open(file))).contains("cut off");
        }
        Path page = Files.writeString(directory.resolve("dem.tif"), "<html>Please log in</html>");
        assertThat(refusal(() -> open(page))).contains("is named as a raster");
    }

    @Test
    void tilesOfAnyFormatJoinIntoOneSheet() throws Exception {
        Path tiles = Files.createDirectories(directory.resolve("tiles/south"));
        translate(ascii, "-srcwin 0 0 40 33 -a_srs EPSG:4326", tiles.resolveSibling("nw.tif"));
        translate(
                ascii,
                "-srcwin 40 0 50 33 -a_ullr -180.0625 -9.9375 -173.8125 -14.0625",
                tiles.resolveSibling("ne.tif"));
        Path south = translate(ascii, "-srcwin 0 30 90 40 -a_srs EPSG:4326", directory.resolve("s.nc"));
        Files.write(
                tiles.resolve("s.zip"), Samples.zip(Map.of("s.nc", Files.readAllBytes(south), "a.pdf", new byte[9])));
        Files.writeString(tiles.resolve("readme.txt"), "Heights in metres");
        translate(ascii, "-srcwin 0 0 40 33 -a_scale 7", tiles.resolveSibling("aa_num.tif"));
        assertThat(open(tiles.getParent()).sheets()).hasSize(1);
        assertRelief(tiles.getParent(), 1);

        Files.copy(tiles.resolveSibling("nw.tif"), tiles.resolve("slope.tif"));
        assertThat(refusal(() -> open(tiles.getParent()))).contains("has the same nodes as");
    }

    @Test
    void srtmTilesArePlacedByTheirNames() throws IOException {
        Path tiles = Files.createDirectory(directory.resolve("srtm"));
        Files.write(tiles.resolve("S01W001.hgt"), srtm(-1, -1));
        Files.write(tiles.resolve("s01e000.hgt.gz"), Samples.gzip(srtm(-1, 0)));
        Files.write(tiles.resolve("N00E000.SRTMGL3.hgt.zip"), Samples.zip(Map.of("N00E000.hgt", srtm(0, 0))));
        TerrainRaster raster = open(tiles);
        TerrainSampler sampler = new TerrainSampler(raster);
        for (double[] place : new double[][] {{-0.75, -0.5}, {-0.5, 0}, {0, 0.25}, {1, 1}, {-0.0625, 0.0625}}) {
            assertThat(sampler.height(place[0], place[1])).isEqualTo(1200 * place[0] + 3600 * place[1]);
        }
        assertThat(sampler.height(0.5, -0.5)).isNaN();

        Files.move(tiles.resolve("S01W001.hgt"), tiles.resolve("S01W002.hgt"));
        assertThat(open(tiles).checksum()).isNotEqualTo(raster.checksum());
        assertThat(refusal(() -> open(Files.write(tiles.resolve("alps.hgt"), srtm(0, 0)))))
                .contains("south-west corner");
        assertThat(refusal(() -> open(Files.write(tiles.resolve("N10E010.hgt"), "short".getBytes(UTF_8)))))
                .contains("it has 5 bytes");
    }

    /** A plane that rises by a metre a row northward, and by three a column. */
    private static byte[] srtm(int south, int west) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * 1201 * 1201);
        for (int i = 0; i < 1201 * 1201; i++) {
            bytes.putShort((short) (1200 * (south + 1) - i / 1201 + 3 * (1200 * west + i % 1201)));
        }
        return bytes.array();
    }
}
