package org.tesseral.input.models;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Field;
import org.tesseral.Model;
import org.tesseral.Months;
import org.tesseral.ReferenceData;
import org.tesseral.Run;
import org.tesseral.input.Samples;
import org.tesseral.input.series.DataSpan;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;

/** What a reader must guess, it checks against physics and says. */
class ModelGuessesTest {
    private static final String ZERO_ROWS = "2,0,0,0\n2,1,0,0\n2,2,0,0\n";

    @TempDir
    Path dir;

    private int files;

    private String file(String text) {
        return Samples.write(dir.resolve("model" + files++), text);
    }

    private static String reference(String path) {
        return ReferenceData.path(path).toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.2E+06, 0.1E+11, 0, 2, 2, 1, 0, 0   | 1e10         | 2e5
            200.0, 10.0, 0, 2, 2, 1, 0, 0        | 1e10         | 2e5
            0.1E+11, 0.2E+06, 0, 2, 2, 1, 0, 0   | 1e10         | 2e5
            16.0, 4.4627E-04, 0, 2, 2, 1, 0, 0   | 4.4627e5     | 16000
            71492.0, 1.26686E+08, 0, 2, 2, 1     | 1.26686e17   | 71492000
            1738000.0, 4902.8, 0, 2, 2, 1        | 4.9028e12    | 1738000
            4.4627E+05 16000.0 2 2               | 4.4627e5     | 16000
            2 4.4627E+05 16000.5                 | 4.4627e5     | 16000.5
            42828.0 5500.5 2 2                   | 42828        | 5500.5
            """)
    void aBareHeaderIsReadInTheUnitsThatGiveARealBody(String header, double gm, double radius) {
        GravityModel model = ModelSamples.load(file(header + "\n" + ZERO_ROWS));
        assertThat(model.gm()).isCloseTo(gm, withinPercentage(1e-12));
        assertThat(model.radius()).isCloseTo(radius, withinPercentage(1e-12));
        assertThat(model.isDifference()).isFalse();
    }

    @Test
    void aGuessedUnitIsSaidAndCanBeOverruled() {
        String small = file("250.0, 4.9, 0, 2, 2, 1\n" + ZERO_ROWS);
        assertThat(Model.load(small).notes()).singleElement().asString().contains("radius of 250 km", "model-radius");
        assertThat(Model.loader(small).constants(4.9, 250).load().notes()).isEmpty();
        Model body = Model.load(file("0.2E+06, 0.1E+11, 0, 2, 2, 1, 0, 0\n" + ZERO_ROWS));
        assertThat(Field.of(body, "gravitation").at(0, 0, 0)[0]).isCloseTo(25_000, within(1e-9));
        assertThat(Model.loader(reference("models/pds/VESTA20H.txt"))
                        .with("model-gm", "1.72882449693e10")
                        .load()
                        .radius())
                .isEqualTo(265_000);
    }

    @Test
    void degreeTwoTellsAResidualFieldFromAWholeOne() {
        String residual = file(Months.HEADER + "gfc 2 0 1.3e-11 0\ngfc 2 1 0 0\ngfc 2 2 0 0\n");
        Field geoid = Field.of(Model.load(residual), "geoid");
        assertThat(geoid.at(0, 0, 0)[0]).isCloseTo(-0.093e-3, within(1e-6));
        assertThat(geoid.notes()).singleElement().asString().contains("residual field", "model-kind");
        assertThat(geoid.with("model-kind", "whole").at(0, 0, 0)[0]).isLessThan(-3000);

        String rows = "2 0 -0.484165371736e-3 0\n2 1 0 0\n2 2 0.243914352398e-5 -0.140016683654e-5\n";
        Field afterZeros = Field.of(Model.load(file("0 0 0 0\n" + rows)), "geoid");
        assertThat(afterZeros.at(0, 0, 0))
                .isEqualTo(Field.of(Model.load(file(rows)), "geoid").at(0, 0, 0));
        assertThat(afterZeros.notes()).anyMatch(note -> note.toString().contains("taken as a whole field"));
        assertThat(ModelSamples.load(file("0 0 0 0\n" + rows), "degree", 0).isDifference())
                .isFalse();
    }

    @Test
    void aTableWithNoHeaderIsSubtractedInTheFirstModelsConstants() {
        GravityModel difference = ModelSamples.load(file(ModelSamples.ICGEM), "minus", file(ModelSamples.ROWS));
        assertThat(ModelSamples.flat(difference.coefficients())).containsOnly(0);
        assertThat(difference.notes()).anyMatch(note -> note.toString().contains("those of Sample are taken"));
        assertThatThrownBy(() -> ModelSamples.bundled("minus", file("2 0 -9e-5 0\n2 1 0 0\n2 2 0 0\n")))
                .hasMessageContaining("not that of the body");
    }

    @Test
    void coefficientsThatAreNotNormalisedAreSuspected() {
        assertThat(ModelSamples.load(file(ModelSamples.ICGEM.replace("-.48D-03", "-1.0826e-3")))
                        .notes())
                .singleElement()
                .asString()
                .contains("not normalised");
    }

    @ParameterizedTest
    @CsvSource({
        "models/grgs/grim5_C1.dat, 8, 6378136.46, 3, 0.95857491635129E-06",
        "models/charm/EGM96-degree10-tbl.txt, 10, 6378136.3, 2, -4.84165371736e-4",
        "models/csr-geo/WGS84.GEO.zip, 18, 6378137, 2, -4.8416685e-4",
        "models/grace/GSM-2_2008122-2008153_0030_EIGEN_G---_0004in.gz, 120, 6378136.3, 2, 0.17852300003953E-09"
    })
    void moreProducersFilesAreRead(String path, int degree, double radius, int n, double zonal) {
        GravityModel model = ModelSamples.load(reference(path));
        assertThat(List.of(model.degree(), model.radius(), model.coefficients().c(n, 0)))
                .containsExactly(degree, radius, zonal);
    }

    @ParameterizedTest
    @CsvSource({
        "model, models/grace/TN-13_GEOC_CSR_RL0602.txt, TN-13, --replace",
        "minus, models/grace/TN-14_C30_C20_GSFC_SLR.txt, TN-14, --replace",
        "model, terrain/Rome-30m-DEM.tif, raster, --terrain",
        "model, orbits/stations.tle, two-line element, --input",
        "model, models/nga/CORRCOEF.txt.gz, correction set, --geoid-correction",
        "terrain, models/nga/CORRCOEF.txt.gz, NGA's correction, --geoid-correction",
        "geoid-correction, terrain/srtmp300.msl.gz, terrain model, --terrain",
        "geoid-correction, models/nga/EGM-08norm100.txt, gravity model, --model",
        "replace, models/icgem/JGM3.gfc, gravity model, --model",
        "model, models/grace/csr-rl06, directory, --series"
    })
    void aFileOfAnotherKindIsNamedWithItsOption(String option, String path, String kind, String right) {
        assertThat(Run.refused("info", "--" + option, reference(path))).contains(kind, right);
    }

    @Test
    void aCorrectionSetIsCutAndSmoothedWithItsModel() {
        String path = reference("models/geographiclib/egm96.egm");
        Coefficients whole = ModelSamples.load(path).geoidCorrection().series();
        GravityModel smooth = ModelSamples.load(path, "degree", 30, "gaussian", 1000e3);
        assertThat(smooth.geoidCorrection().series().degree()).isEqualTo(30);
        assertThat(smooth.geoidCorrection().series().s(10, 3) / whole.s(10, 3)).isCloseTo(0.377, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "GSM-2_2008122-2008152_GRAC_JPLEM_BB01_0600.gz, 2008-05-16T12:00:00Z",
        "ITSG-Grace2018_n96_2004-02.gfc, 2004-02-15T12:00:00Z",
        "kfilter_20040201-20040210.gfc, 2004-02-06T00:00:00Z",
        "EGM2008_201203.txt, 2012-03-16T12:00:00Z",
        "daily_2004-02-03.gfc, 2004-02-03T00:00:00Z",
        "EGM2008_120.gfc,",
        "XGM2019e_2159.gfc,"
    })
    void aNameTellsADateOnlyWithAMonth(String name, @Nullable Instant middle) {
        assertThat(DataSpan.inName(name).map(DataSpan::middle)).isEqualTo(Optional.ofNullable(middle));
    }

    @Test
    void aMetaTableIsSmoothedAsShxarrayDoesIt() throws IOException {
        GravityModel smooth = ModelSamples.load(
                reference("models/grace/GSM-2_2008122-2008153_0030_EIGEN_G---_0004in.gz"),
                "model-radius",
                6_378_136.46,
                "gaussian",
                300e3);
        try (InputStream bytes = new GZIPInputStream(
                Files.newInputStream(ReferenceData.path("reference/gaussian/gauss300testoutsub.sh.gz")))) {
            assertThat(new String(bytes.readAllBytes(), ISO_8859_1)
                            .lines()
                            .map(line -> line.strip().split(" +", -1)))
                    .hasSize(33)
                    .allSatisfy(row -> assertThat(
                                    smooth.coefficients().c(Integer.parseInt(row[0]), Integer.parseInt(row[1])))
                            .isCloseTo(Double.parseDouble(row[2]), withinPercentage(1e-4)));
        }
    }
}
