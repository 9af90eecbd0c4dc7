package org.tesseral.job.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Model;
import org.tesseral.Months;
import org.tesseral.ReferenceData;
import org.tesseral.Result;
import org.tesseral.Run;
import org.tesseral.Table;
import org.tesseral.engine.JobTypes;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.model.GravityModel;

class SpectrumTest {
    @TempDir
    Path dir;

    @Test
    void amplitudesAreCharms() throws IOException {
        Path file = ReferenceData.path("reference/charm/Earth2014-RET2014-degree4-mtx.txt");
        Run.ok("spectrum", "--model", file, "--output", dir.resolve("out"), "--plot");
        Table table = Result.open(dir.resolve("out").toString()).table();
        List<String> amplitudes = Files.readAllLines(file.resolveSibling("shc_nx4_da.txt"));
        List<String> variances = Files.readAllLines(file.resolveSibling("shc_nx4_dv.txt"));
        assertThat(table.longs("degree")).containsExactly(0, 1, 2, 3, 4);
        for (int n = 0; n <= 4; n++) {
            double amplitude = table.doubles("amplitude")[n];
            assertThat(amplitude).isCloseTo(Double.parseDouble(amplitudes.get(n)), withinPercentage(1e-13));
            assertThat(amplitude * amplitude).isCloseTo(Double.parseDouble(variances.get(n)), withinPercentage(1e-13));
        }
        assertThat(table.nulls("geoid_amplitude")).containsOnly(true);
        assertThat(dir.resolve("out/_plots/spectrum.png")).exists();
    }

    @Test
    void errorsAddInSquaresOverOrdersDegreesAndModels() throws IOException {
        Path first = Files.writeString(dir.resolve("first.gfc"), Months.HEADER + """
                gfc 0 0 1 0 0 0
                gfc 1 0 12e-9 0 12e-12 0
                gfct 2 0 -4.84e-4 0 1e-12 0 20100101
                gfc 2 1 3e-9 4e-9 2e-12 2e-12
                gfc 2 2 0 0 0 0
                """);
        Path second = Files.writeString(
                dir.resolve("second.gfc"), Months.HEADER + "gfc 2 0 -4.84e-4 0 4e-12 0\ngfc 2 1 0 0\ngfc 2 2 0 0\n");
        Table table = Model.loader(first.toString())
                .with("minus", second.toString())
                .load()
                .spectrum()
                .table();
        assertThat(table.doubles("amplitude")).containsExactly(new double[] {0, 12e-9, 5e-9}, within(1e-20));
        assertThat(table.doubles("error_amplitude")).containsExactly(new double[] {0, 12e-12, 5e-12}, within(1e-24));
        assertThat(table.doubles("geoid_amplitude")[2]).isCloseTo(5e-9 * Months.RADIUS, within(1e-12));
        assertThat(table.doubles("cumulative_geoid_amplitude")[2]).isCloseTo(13e-9 * Months.RADIUS, within(1e-12));
        assertThat(table.doubles("cumulative_geoid_error_amplitude")[2])
                .isCloseTo(13e-12 * Months.RADIUS, within(1e-15));
        assertThat(Model.load("synthetic:4").spectrum().table().nulls("error_amplitude"))
                .containsOnly(true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tide-system=mean-tide", "minus=synthetic:20", "gaussian=500km"})
    void whatConvertWritesReadsBackToTheBit(String option) throws IOException {
        Path source = Months.write(dir, 1, 20).resolve("month-2010-01.gfc");
        Path file = dir.resolve("converted.gfc");
        Run.ok("convert", "--model", source, "--" + option, "--output", file);
        GravityModel expected = ModelLoader.load(ModelRequest.of(JobTypes.SPECTRUM
                .options()
                .with("model", source.toString())
                .with(option.split("=", -1)[0], option.split("=", -1)[1])));
        GravityModel read = ModelLoader.load(ModelRequest.named(file.toString()));
        assertThat(List.of(read.gm(), read.radius(), read.tideSystem(), read.notes()))
                .containsExactly(expected.gm(), expected.radius(), expected.tideSystem(), List.of());
        for (int m = 0; m <= 20; m++) {
            assertThat(read.coefficients().cosines(m))
                    .isEqualTo(expected.coefficients().cosines(m));
            assertThat(read.coefficients().sines(m))
                    .isEqualTo(expected.coefficients().sines(m));
        }
        assertThat(Run.ok("info", file)).contains("2010-01-16T12:00:00Z");
        assertThat(Run.refused("convert", source, "--output", file)).contains("--overwrite");
    }
}
