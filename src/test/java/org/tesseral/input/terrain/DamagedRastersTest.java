package org.tesseral.input.terrain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.input.Damage;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainRaster.Lattice;
import org.tesseral.text.BadInputException;

/** Seeded damage ends in heights or in a refusal of one line. The property {@code fuzz.tries} makes the run longer. */
class DamagedRastersTest {
    private static final int TRIES = Integer.getInteger("fuzz.tries", 60);

    @TempDir
    Path directory;

    /** Deflate has a checksum, so with it damage to the heights themselves must not pass. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            a.tif, false, -ot Int16
            a.tif, false, -ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co BIGTIFF=YES
            a.tif, false, -ot Float32 -co COMPRESS=PACKBITS
            a.tif, false, -ot Float32 -co COMPRESS=ZSTD -co PREDICTOR=3
            a.tif, true,  -ot Float32 -co COMPRESS=DEFLATE -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=32
            a.nc,  false, -ot Int16 -co FORMAT=NC
            a.nc,  true,  -ot Int16 -co FORMAT=NC4 -co COMPRESS=DEFLATE
            """)
    void binaryFiles(String name, boolean checked, String options) throws Exception {
        Path ascii = Files.writeString(directory.resolve("relief.asc"), Rasters.asciiGrid());
        Path file = Rasters.translate(ascii, "-a_srs EPSG:4326 " + options, directory.resolve(name));
        byte[] whole = Files.readAllBytes(file);
        float[] right = read(file.toString());
        for (int seed = 0; seed < TRIES; seed++) {
            Random random = new Random(seed);
            boolean late = seed % 3 == 0;
            Files.write(file, damaged(whole, late, random));
            String trial = "seed " + seed;
            assertTimeoutPreemptively(
                    Duration.ofMinutes(1),
                    () -> {
                        try {
                            float[] found = read(file.toString());
                            for (int i = 0; checked && late && i < right.length; i++) {
                                assertThat(Float.isNaN(found[i]) || found[i] == right[i])
                                        .as(trial)
                                        .isTrue();
                            }
                        } catch (BadInputException refused) {
                            assertThat(refused.getMessage())
                                    .contains(file.toString())
                                    .doesNotContain("\n");
                        }
                    },
                    trial);
        }
    }

    @Test
    void asciiGrids() throws IOException {
        byte[] grid =
                "ncols 3\nnrows 2\nxllcorner 7.5\nyllcorner -4\ncellsize 0.25\nNODATA_value -9999\n1 2.5 3\n4 -9999 6e2\n"
                        .getBytes(UTF_8);
        for (int seed = 0; seed < 5 * TRIES; seed++) {
            Damage.readDamaged(grid, seed, DamagedRastersTest::read);
        }
    }

    /** The headers, where the sizes are, lie in the first part. */
    private static byte[] damaged(byte[] whole, boolean late, Random random) {
        byte[] bytes = whole.clone();
        for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
            int at = late
                    ? bytes.length / 2 + random.nextInt(bytes.length / 2)
                    : random.nextInt(random.nextBoolean() ? 500 : bytes.length / 2);
            int end = Math.min(bytes.length, at + (1 << random.nextInt(4)));
            switch (random.nextInt(4)) {
                case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
                case 1 -> bytes[at] = (byte) random.nextInt();
                case 2 -> Arrays.fill(bytes, at, end, (byte) 0);
                default -> Arrays.fill(bytes, at, end, (byte) (random.nextBoolean() ? 0xff : 0x7f));
            }
        }
        return random.nextInt(12) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    /** The north-west corner, which is all of an undamaged file. */
    private static float[] read(String path) {
        TerrainRaster.Sheet sheet = TerrainFiles.open(path)
                .orElseThrow(() -> new BadInputException(path + " is no raster"))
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
