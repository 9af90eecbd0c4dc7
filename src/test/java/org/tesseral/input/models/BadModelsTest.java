package org.tesseral.input.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.tesseral.input.Samples.refusal;
import static org.tesseral.input.models.ModelSamples.ICGEM;
import static org.tesseral.input.models.ModelSamples.ROWS;
import static org.tesseral.input.models.ModelSamples.load;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.input.Samples;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;

class BadModelsTest {
    private static final String CONSTANTS = "3.986004e14 6378100.0\n";

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5e-10       | 1.5x-10          | line 12: expected the coefficient C but found '1.5x-10'
            gfc 2 1       | gfc 1 2          | line 12: order 2 is above degree 1
            gfc 2 1       | gfc 2 0          | line 12: degree 2, order 0 is listed a second time
            gfc 2 1       | gfc 3 1          | line 12: degree 3 is beyond the header's 2
            gfc 2 1       | trnd 2 1         | line 12: degree 2, order 1 has no reference date
            gfc 2 1       | gcf 2 1          | line 12: the line does not start with gfc
            6378100.0     | about            | line 6: radius should be a number
            6378100.0     | 6378.1           | looks like kilometres
            0.3986004D+15 | -1               | must be above zero
            end_of_head   | end              | has no end_of_head line
            max_degree    | max_degree 50000 | beyond the limit of 43200
            max_degree    | max_degree 360   | cut off after degree 2, order 2, though its header promises degree 360
            1.0d0         | -2400            | a terrain model goes to --terrain
            """)
    void aFaultIsNamedWithItsPlace(String good, String bad, String message) {
        String path = file(ICGEM.replace(good, bad));
        assertThat(refusal(() -> load(path))).contains(path, message);
    }

    @Test
    void aTableCutInMidDegreeIsUsableOnlyBelowTheCut() {
        String path = file(CONSTANTS + ROWS + "3 0 1e-6 0\n3 1 2e-6 2e-7\n");
        assertThat(refusal(() -> load(path))).contains("cut off after degree 3, order 1", "--degree 2");
        assertThat(load(path, "degree", 2).notes())
                .anyMatch(note -> note.toString().contains("cut off"));
    }

    @Test
    void aTableSortedByOrderAndCutAfterAWholeOrderIsRefused() {
        String path = file(CONSTANTS + "2 0 1e-4 0\n3 0 1e-6 0\n2 1 0 0\n3 1 1e-6 0\n");
        assertThat(refusal(() -> load(path))).contains("cut off after degree 3, order 1");
    }

    @Test
    void aCutWithinTheLastNumberIsNoticed() {
        String whole = CONSTANTS + ROWS.stripTrailing();
        for (int lost = 1; lost <= 5; lost++) {
            String path = file(whole.substring(0, whole.length() - lost));
            assertThat(refusal(() -> load(path))).contains("line 4");
        }
    }

    @Test
    void aSparseModelIsReadWithANote() {
        GravityModel model = load(file(CONSTANTS + "2 0 -4.8e-4 0\n2 2 2e-6 1e-6\n4 0 5e-7 0\n"));
        assertThat(model.coefficients().c(4, 0)).isEqualTo(5e-7);
        assertThat(model.notes())
                .anyMatch(note -> note.toString().contains("leaves out 9 of its coefficients, from degree 2, order 1"));
    }

    @Test
    void anEmptyCellDoesNotShiftTheColumns() {
        String path = file(CONSTANTS + "2,0,-4.8e-4,,1e-11,\n2,1,,2e-9,1e-11,1e-11\n");
        assertThat(refusal(() -> load(path))).contains("line 3", "is empty");
    }

    @Test
    void aDamagedFirstRowIsNotTakenForATitle() {
        String path = file("x 0 -4.8e-4 0\n2 1 0 0\n2 2 0 0\n");
        assertThat(refusal(() -> load(path, "model-gm", 4e14, "model-radius", 6e6)))
                .contains("line 1", "'x'");
    }

    @Test
    void constantsMustBeGivenOnceAndInSiUnits() {
        String bare = file(ROWS);
        assertThat(refusal(() -> load(bare))).contains("--model-gm", "--model-radius");
        assertThat(refusal(() -> load(bare, "model-gm", 398_600.4, "model-radius", 6378)))
                .contains("km^3/s^2");
        assertThat(refusal(() -> load(file(ICGEM), "model-radius", 6_378_137))).contains("leave the option out");
    }

    @Test
    void whatIsNoModelIsRefused() {
        assertThat(refusal(() -> load(directory.resolve("none.gfc").toString())))
                .contains("no such file");
        assertThat(refusal(() -> load(directory.toString()))).contains("is a directory");
        assertThat(refusal(() -> load(file("")))).contains("no spherical-harmonic model");
        assertThat(refusal(() -> load("synthetic:many"))).contains("synthetic:2190");
        assertThat(refusal(() -> ModelSamples.bundled("degree", 37))).contains("ends at degree 36");
        assertThat(refusal(() -> load(file(new byte[] {(byte) 0xfd, '7', 'z', 'X', 'Z', 0}))))
                .contains("packed with xz");
    }

    @Test
    void damagedCompressionIsFoundEvenPastTheModelsEnd() {
        byte[] gzip = Samples.gzip(ModelSamples.GMAT.getBytes(UTF_8));
        assertThat(refusal(() -> load(file(Arrays.copyOf(gzip, gzip.length - 4)))))
                .contains("cut off");
        gzip[gzip.length - 6] ^= 1;
        assertThat(refusal(() -> load(file(gzip)))).contains("damaged");
    }

    @Test
    void aDecompressionBombIsRefused() {
        String bomb = file(Samples.zip(Map.of("zeros", new byte[70 << 20])));
        assertThat(refusal(() -> load(bomb))).contains("more than 300 times its size");
    }

    @Test
    void aModelTooLargeForTheHeapIsRefusedBeforeItIsRead() {
        assumeTrue(Runtime.getRuntime().maxMemory() < Coefficients.bytes(43_200));
        assertThat(refusal(() -> load("synthetic:43200"))).contains("heap", "--degree");
        assertThat(refusal(() -> load(file(ICGEM.replace("max_degree", "max_degree 43200")))))
                .contains("heap");
        assertThat(refusal(() -> load(file(CONSTANTS + ROWS + "43200 0 1e-15 0\n"))))
                .contains("heap");
        assertThatCode(() -> load("synthetic:43200", "degree", 10)).doesNotThrowAnyException();
    }

    private String file(String text) {
        return file(text.getBytes(UTF_8));
    }

    private String file(byte[] bytes) {
        return Samples.write(directory.resolve("model"), bytes);
    }
}
