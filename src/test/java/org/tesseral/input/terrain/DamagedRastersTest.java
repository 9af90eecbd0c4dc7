package org.tesseral.input.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.input.Damage;
import org.tesseral.input.Samples;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainRaster.Lattice;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Refusal;

@Tag("slow")
class DamagedRastersTest {
    private static final String TILED =
            "-ot Float32 -co COMPRESS=DEFLATE -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=32";
    private static final String CHUNKED = "-ot Int16 -co FORMAT=NC4 -co COMPRESS=DEFLATE";

    @TempDir
    Path directory;

    @Test
    void binaryFilesEndInHeightsOrAClearError() throws Exception {
        Damage.toBytes(List.of(
                        written("a.tif", "-ot Int16"),
                        written("b.tif", "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co BIGTIFF=YES"),
                        written("c.tif", "-ot Float32 -co COMPRESS=PACKBITS"),
                        written("d.tif", "-ot Float32 -co COMPRESS=ZSTD -co PREDICTOR=3"),
                        written("e.tif", TILED),
                        written("f.nc", "-ot Int16 -co FORMAT=NC"),
                        written("g.nc", CHUNKED)))
                .readBy(420, DamagedRastersTest::read);
    }

    @Test
    void publishedFilesDoToo() throws IOException {
        Damage.toPublished(
                        "terrain/luxembourg_elev.tif",
                        "terrain/Rome-30m-DEM.tif",
                        "terrain/Iceland.nc",
                        "terrain/gebco2014_scotland.nc")
                .readBy(40, DamagedRastersTest::read);
    }

    /** Deflate has a checksum, and the second half of each of these files holds the heights. */
    @Test
    void deflatedHeightsAreRightOrRefused() throws Exception {
        for (byte[] whole : List.of(written("a.tif", TILED), written("b.nc", CHUNKED))) {
            float[] right = read(Samples.write(directory.resolve("whole"), whole));
            int half = whole.length / 2;
            Damage.toBytes(List.of(Arrays.copyOfRange(whole, half, whole.length)))
                    .readBy(20, path -> {
                        byte[] late = Samples.bytes(path);
                        byte[] joined = Arrays.copyOf(whole, half + late.length);
                        System.arraycopy(late, 0, joined, half, late.length);
                        float[] found = read(Samples.write(Path.of(path), joined));
                        assertThat(IntStream.range(0, right.length))
                                .allMatch(i -> Float.isNaN(found[i]) || found[i] == right[i]);
                    });
        }
    }

    @Test
    void asciiGridsEndInHeightsOrAClearError() throws IOException {
        Damage.toText(
                        List.of(
                                "ncols 3\nnrows 2\nxllcorner 7.5\nyllcorner -4\ncellsize 0.25\nNODATA_value -9999\n1 2.5 3\n4 -9999 6e2\n"))
                .readBy(300, DamagedRastersTest::read);
    }

    @Test
    void sidecarsEndInHeightsOrAClearError() throws IOException {
        Path grid = Files.writeString(
                directory.resolve("grid.asc"), "ncols 2\nnrows 1\nxllcorner 7\nyllcorner 4\ncellsize 1\n1 2\n");
        Map<String, String> sidecars = Map.of(
                "grid.prj",
                        "GEOGCS[\"W\",DATUM[\"D\",SPHEROID[\"S\",6378137,298.257]],PRIMEM[\"G\",0],UNIT[\"Degree\",0.01745329]],\nVERTCS[\"V\",PARAMETER[\"Direction\",-1.0],UNIT[\"Foot\",0.3048]]\n",
                "grid.asc.aux.xml",
                        "<PAMDataset>\n<PAMRasterBand band=\"1\">\n<NoDataValue>2</NoDataValue>\n<Scale>0.5</Scale>\n</PAMRasterBand>\n</PAMDataset>\n");
        for (Map.Entry<String, String> sidecar : sidecars.entrySet()) {
            Path beside = directory.resolve(sidecar.getKey());
            Damage.toText(List.of(sidecar.getValue())).readBy(100, path -> {
                Samples.write(beside, Samples.bytes(path));
                try {
                    read(grid.toString());
                } catch (BadInputException refusal) {
                    // The damaged copy has another name than the sidecar, and a refusal must name the copy.
                    assertThat(refusal).hasMessageContaining(directory.toString());
                    throw refusal.code().of("%s: %s", path, refusal);
                }
            });
            Files.deleteIfExists(beside);
        }
    }

    private byte[] written(String name, String options) throws Exception {
        Path ascii = Files.writeString(directory.resolve("relief.asc"), Rasters.asciiGrid());
        return Files.readAllBytes(Rasters.translate(ascii, "-a_srs EPSG:4326 " + options, directory.resolve(name)));
    }

    /** The north-west corner, which is all of an undamaged file. */
    private static float[] read(String path) {
        TerrainRaster.Sheet sheet = TerrainFiles.open(path)
                .orElseThrow(() -> Refusal.UNSUPPORTED.of("%s is no raster", path))
                .sheets()
                .get(0);
        Lattice lattice = sheet.lattice();
        assertThat(lattice.north()).isBetween(-91.0, 91.0);
        float[] heights = sheet.source().read(0, 0, Math.min(256, lattice.rows()), Math.min(256, lattice.columns()));
        for (float height : heights) {
            if (Math.abs(height) > 1e5) {
                throw new AssertionError(height + " m in " + path);
            }
        }
        return heights;
    }
}
