package org.tesseral.input.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tesseral.input.Damage;
import org.tesseral.input.Samples;
import org.tesseral.model.GravityModel;

class DamagedModelsTest {
    private static final List<byte[]> FILES = files();

    @Property(tries = 2000, seed = "4")
    void aDamagedFileEndsInAModelOrAClearError(@ForAll long seed) throws IOException {
        Damage.readDamaged(FILES.get(Math.floorMod(seed, FILES.size())), seed, path -> {
            GravityModel model = ModelSamples.load(
                    ModelRequest.of(path).degreeAtMost(100).epoch(Instant.parse("2012-01-01T00:00:00Z")));
            assertThat(Arrays.stream(ModelSamples.flat(model.coefficients())).allMatch(Double::isFinite))
                    .isTrue();
            assertThat(model.gm()).isPositive().isFinite();
            assertThat(model.radius()).isPositive().isFinite();
        });
    }

    @Property(tries = 300, seed = "5")
    void damagedBinaryCoefficientsDoToo(@ForAll long seed) throws IOException {
        Damage.readDamaged(ModelSamples.egmCoefficients(), seed, path -> {
            byte[] metadata = ModelSamples.EGM.getBytes(UTF_8);
            try {
                byte[] damaged = Files.readAllBytes(Path.of(path));
                Samples.write(Path.of(path), Samples.tar(Map.of("a.egm", metadata, "a.egm.cof", damaged)));
            } catch (IOException e) {
                throw new AssertionError(e);
            }
            GravityModel model = ModelSamples.load(ModelRequest.of(path).degreeAtMost(100));
            assertThat(Arrays.stream(ModelSamples.flat(model.coefficients())).allMatch(Double::isFinite))
                    .isTrue();
        });
    }

    private static List<byte[]> files() {
        List<byte[]> files =
                new ArrayList<>(Samples.savedForms(ModelSamples.ICGEM).values());
        Stream.concat(ModelSamples.WITH_CONSTANTS.stream(), Stream.of(ModelSamples.VARYING, ModelSamples.PIECEWISE))
                .forEach(text -> files.add(text.getBytes(UTF_8)));
        files.add(ModelSamples.bshc());
        return files;
    }
}
