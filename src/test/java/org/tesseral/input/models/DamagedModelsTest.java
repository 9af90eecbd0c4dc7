package org.tesseral.input.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.input.Damage;
import org.tesseral.input.Samples;
import org.tesseral.model.ErrorSpectrum;
import org.tesseral.model.GravityModel;
import org.tesseral.text.BadInputException;

@Tag("slow")
class DamagedModelsTest {
    @Test
    void textEndsInAModelOrAClearError() throws IOException {
        List<String> texts = new ArrayList<>(ModelSamples.WITH_CONSTANTS);
        texts.addAll(List.of(
                ModelSamples.VARYING,
                ModelSamples.PIECEWISE,
                "META 2 2008.33 2008.37 2008.41\n" + ModelSamples.ROWS,
                "(2A10,2E20.10)\nSAMPLE 3.986004E+14 6378100.0\n(A6,2I3,2D21.14)\n" + ModelSamples.ROWS,
                "2 3.986004e14 6378100\n1.0 0.0 -2.5e-9\n0.0 0.0 -1.4e-6\n-4.8e-4 1.5e-10 2.4e-6\n"));
        Damage.toText(texts).readBy(2000, DamagedModelsTest::read);
    }

    @Test
    void publishedFilesDoToo() throws IOException {
        Damage.toPublished(
                        "models/charm/EGM96-degree10-tbl.txt",
                        "models/grgs/grim5_C1.dat",
                        "models/stk/GMA_1gcm3.grv",
                        "models/pds/sha.grgm1200b_sigma_truncated_5x5",
                        "models/pds/VESTA20H.txt",
                        "models/csr-geo/WGS84.GEO.zip",
                        "models/icgem-timevar/g007_eigen_05c_coef",
                        "models/icgem-timevar/ITSG-Grace2018s.gfc",
                        "models/icgem-timevar/EIGEN-6S4-v2-truncated",
                        "models/icgem/jgm85f01.truncated")
                .readBy(100, DamagedModelsTest::read);
    }

    @Test
    void binaryCoefficientsDoToo() throws IOException {
        Damage.toBytes(List.of(ModelSamples.egmCoefficients(), ModelSamples.bshc()))
                .readBy(300, path -> {
                    byte[] damaged = Samples.bytes(path);
                    if (damaged.length > ModelSamples.bshc().length) {
                        Samples.write(
                                Path.of(path),
                                Samples.tar(Map.of("a.egm", ModelSamples.EGM.getBytes(UTF_8), "a.egm.cof", damaged)));
                    }
                    read(path);
                });
    }

    @Test
    void aPackedModelIsRightOrRefused() throws IOException {
        Map<String, byte[]> forms = Samples.savedForms(ModelSamples.ICGEM);
        Damage.toBytes(Stream.of("gzip", "bzip2", "zip", "tar.gz")
                        .map(forms::get)
                        .toList())
                .keepsTheValue(
                        400,
                        path -> Arrays.toString(ModelSamples.flat(read(path).coefficients())));
    }

    @Test
    void aModelThatIsCutAnywhereIsRightOrRefused(@TempDir Path directory) {
        for (String whole : ModelSamples.WITH_CONSTANTS) {
            for (int length = 0; length < whole.length(); length++) {
                String cut = whole.substring(0, length);
                try {
                    GravityModel model = ModelSamples.load(Samples.write(directory.resolve("cut"), cut));
                    // What ends after C̄₂₀ may be a zonal field of degree 2, and gets a note.
                    if (model.notes().stream()
                            .noneMatch(note -> note.toString().contains("leaves out 2 of its coefficients"))) {
                        ModelSamples.assertIsTheSample(model, cut);
                    }
                } catch (BadInputException refused) {
                    assertThat(refused).hasMessageContaining("cut");
                }
            }
        }
    }

    @Test
    void aLostExponentIsNotedOrRefused(@TempDir Path directory) {
        Function<String, GravityModel> load =
                text -> ModelSamples.load(Samples.write(directory.resolve("model"), text));
        assertThat(load.apply(ModelSamples.ICGEM.replace("2.4e-06", "2.4")).notes())
                .singleElement()
                .asString()
                .contains("degree 2, order 2", "far too large");
        assertThat(Samples.refusal(() -> load.apply(ModelSamples.ICGEM.replace("2.4e-06", "2.4e206"))))
                .contains("degree 2, order 2");
        assertThat(Samples.refusal(() -> load.apply("3.986004E+14 6.3781E+06\n2 0 -4.8e-4 0\n3 0 9.57")))
                .contains("cut off");
        assertThat(load.apply("3.986004E+14 6.3781E+06\n2 0 -4.8e-4 0\n3 0 9.57e-7")
                        .coefficients()
                        .c(3, 0))
                .isEqualTo(9.57e-7);
    }

    @Test
    void aRadiusThatOverflowsInMetresIsRefused(@TempDir Path directory) {
        String file =
                Samples.write(directory.resolve("model"), "1.0e308, 0.0, 2, 2, 1, 0.0, 0.0\n" + ModelSamples.ROWS);
        assertThat(Samples.refusal(() -> read(file))).startsWith(file);
    }

    @Test
    void aLineBreakInAMembersNameStaysOutOfTheMessage(@TempDir Path directory) {
        String file = Samples.write(
                directory.resolve("a.tar"),
                Samples.tar(Map.of(
                        "a\nb", ModelSamples.ICGEM.replace("2.4e-06", "x").getBytes(UTF_8))));
        assertThat(Samples.refusal(() -> read(file))).contains("a.tar#a b, line 13");
    }

    /** As a spectrum reads it, with the errors. */
    private static GravityModel read(String path) {
        ModelLoader.Described read =
                ModelLoader.loadWithErrors(ModelRequest.named(path).at(Instant.parse("2012-01-01T00:00:00Z")));
        GravityModel model = read.model();
        for (int n = 0; n <= model.degree(); n++) {
            assertThat(model.coefficients().degreeVariance(n)).isFinite();
            assertThat(read.errors().orElse(new ErrorSpectrum(List.of())).variance(n))
                    .isFinite();
        }
        assertThat(model.gm()).isPositive().isFinite();
        assertThat(model.radius()).isPositive().isFinite();
        return model;
    }
}
