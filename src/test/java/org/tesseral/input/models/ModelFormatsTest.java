package org.tesseral.input.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tesseral.input.Samples.refusal;
import static org.tesseral.input.models.ModelSamples.ICGEM;
import static org.tesseral.input.models.ModelSamples.ROWS;
import static org.tesseral.input.models.ModelSamples.assertIsTheSample;
import static org.tesseral.input.models.ModelSamples.flat;
import static org.tesseral.input.models.ModelSamples.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.input.Samples;
import org.tesseral.io.Checksums;
import org.tesseral.model.Body;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Note;

class ModelFormatsTest {
    @TempDir
    Path directory;

    @Test
    void everyFormatIsKnownByContentInEverySavedForm() {
        for (String text : ModelSamples.WITH_CONSTANTS) {
            Samples.savedForms(text)
                    .forEach((form, bytes) ->
                            assertIsTheSample(load(Samples.write(directory.resolve("model"), bytes)), form + text));
        }
    }

    @Test
    void aBareTableIsReadAsSpreadsheetsAndScriptsSaveIt() {
        String commas = ROWS.replaceAll("(?m)^ +", "").replaceAll(" +", ",");
        for (String text : List.of(
                ROWS,
                commas,
                "My field\nn,m,C,S\n-,-,-,-\n" + commas + ",,,\n",
                commas.replace(',', ';').replace('.', ','),
                commas.replace(',', '\t').replace('.', ','),
                ROWS.replaceAll("(?m)^ +(\\d) +(\\d)", "$1.000e+00 $2.000e+00"))) {
            assertIsTheSample(load(file(text), "model-gm", ModelSamples.GM, "model-radius", ModelSamples.RADIUS), text);
        }
    }

    @Test
    void tideSystemsAreTakenOnlyFromTheFile() {
        assertThat(load(file(ICGEM)).tideSystem()).isEqualTo(TideSystem.ZERO_TIDE);
        assertThat(load(file(ModelSamples.STK)).tideSystem()).isEqualTo(TideSystem.ZERO_TIDE);
        assertThat(load(file(ModelSamples.GSM)).tideSystem()).isEqualTo(TideSystem.ZERO_TIDE);
        assertThat(load(file(ModelSamples.SHM)).tideSystem()).isEqualTo(TideSystem.TIDE_FREE);
        GravityModel unstated = load(file(ModelSamples.GMAT));
        assertThat(unstated.tideSystem()).isEqualTo(TideSystem.UNKNOWN);
        assertThat(unstated.notes()).map(Note::toString).containsExactly("model does not state its tide system.");
    }

    @Test
    void unnormalisedCoefficientsAreConverted() {
        GravityModel model = load(file(ModelSamples.STK.replace("Normalized Yes", "Normalized No")));
        assertThat(model.coefficients().c(2, 0)).isCloseTo(-4.8e-4 / Math.sqrt(5), withinPercentage(1e-13));
        assertThat(model.coefficients().s(2, 1)).isCloseTo(-2.5e-9 / Math.sqrt(5 / 3.0), withinPercentage(1e-13));
        assertThat(model.coefficients().c(2, 2)).isCloseTo(2.4e-6 / Math.sqrt(5 / 12.0), withinPercentage(1e-13));
    }

    @Test
    void aZonalUnnormalisedModelOfHighDegreeStaysFinite() {
        StringBuilder text = new StringBuilder(
                "stk.v.4.0\nDegree 200\nOrder 0\nGm 4.9028e12\nRefDistance 1738000\nNormalized No\nBEGIN Coefficients\n");
        for (int n = 2; n <= 200; n++) {
            text.append(n).append(" 0 1e-7\n");
        }
        GravityModel model = load(file(text + "END Coefficients\n"));
        assertThat(model.coefficients().c(200, 0)).isCloseTo(1e-7 / Math.sqrt(401), withinPercentage(1e-13));
        assertThat(model.coefficients().c(200, 200)).isZero();
        assertThat(model.body()).isEqualTo(Body.MOON);
        assertThat(model.notes()).isEmpty();
    }

    @Test
    void fixedColumnsMayRunTogether() {
        GravityModel model =
                load(file("POTFIELD120110  0 4.9028E+12 1.738E+06 1.0\nRECOEF  120110   -1.0E-09-2.0E-09\nEND\n"));
        assertThat(model.degree()).isEqualTo(120);
        assertThat(model.coefficients().s(120, 110)).isEqualTo(-2e-9);
    }

    @Test
    void shadrOfAnUnknownBodyIsInKilometres() {
        GravityModel model = load(file("16.0, 4.5E-04, 0.0, 2, 2, 1, 0.0, 0.0\n" + ROWS));
        assertThat(List.of(model.gm(), model.radius())).containsExactly(450_000.0, 16_000.0);
    }

    @Test
    void geographicLibBringsItsCorrectionSet() {
        byte[] metadata = ModelSamples.EGM.getBytes(UTF_8);
        byte[] coefficients = ModelSamples.egmCoefficients();
        byte[] archive = Samples.tar(Map.of("gravity/a.egm", metadata, "gravity/a.egm.cof", coefficients));
        for (String path : List.of(
                Samples.write(directory.resolve("a.egm"), metadata),
                Samples.write(directory.resolve("a.egm.cof"), coefficients),
                Samples.write(directory.resolve("a.tgz"), Samples.gzip(archive)))) {
            GravityModel model = load(path);
            assertIsTheSample(model, path);
            assertThat(model.geoidCorrection()).isInstanceOf(GeoidCorrection.Published.class);
            assertThat(flat(model.geoidCorrection().series())).containsExactly(-0.25, 0, 0.5, 0, 0, 0);
            assertThat(model.geoidLevel()).isEqualTo(new GeoidLevel.Offset(-0.5));
        }
        String other = Samples.write(directory.resolve("a.egm"), ModelSamples.EGM.replace("SAMPLE01", "SAMPLE02"));
        assertThat(refusal(() -> load(other))).contains("line 7", "SAMPLE01", "a.egm.cof");
        assertThat(refusal(() -> load(file(ModelSamples.EGM)))).contains("model.cof: no such file");
    }

    @Test
    void oneOfSeveralModelsInAnArchiveMustBeChosen() {
        String zip = Samples.write(
                directory.resolve("two.zip"),
                Samples.zip(Map.of("a.gfc", ICGEM.getBytes(UTF_8), "d/b.cof", ModelSamples.GMAT.getBytes(UTF_8))));
        assertThat(refusal(() -> load(zip))).contains("two.zip#a.gfc", "two.zip#d/b.cof");
        assertThat(load(zip + "#b.cof").name()).isEqualTo("b");
        assertThat(load(zip + "#b.cof").checksum())
                .isNotEqualTo(load(zip + "#a.gfc").checksum());
        assertThat(refusal(() -> load(zip + "#c"))).contains("no file named 'c'");
    }

    @Test
    void theChecksumIsTheFilesWhateverTheDegree() {
        GravityModel model = load(file(ICGEM), "degree", 0);
        assertThat(model.degree()).isZero();
        assertThat(model.checksum()).isEqualTo(Checksums.ofText(ICGEM));
    }

    @Test
    void theBundledModelIsEgm96() {
        GravityModel model = ModelLoader.load(ModelRequest.BUNDLED.withDegreeAtMost(70));
        assertThat(model.degree()).isEqualTo(36);
        // EGM96's published J2.
        assertThat(-Math.sqrt(5) * model.coefficients().c(2, 0)).isCloseTo(1.08262668355e-3, withinPercentage(1e-8));
        assertThat(model.notes()).singleElement().asString().contains("bundled EGM96");
    }

    @Test
    void aSyntheticModelFollowsKaulaAndStartsEveryLargerOne() {
        GravityModel model = load("synthetic:600");
        assertThat(flat(model.coefficients()))
                .startsWith(flat(load("synthetic:40").coefficients()));
        assertThat(model.body()).isEqualTo(Body.EARTH);
        assertThat(model.coefficients().c(2, 0)).isCloseTo(-4.84165e-4, withinPercentage(1e-3));
        double sum = 0;
        for (int m = 0; m <= 600; m++) {
            sum += Math.pow(model.coefficients().c(600, m), 2)
                    + Math.pow(model.coefficients().s(600, m), 2);
        }
        assertThat(Math.sqrt(sum / 1201)).isCloseTo(1e-5 / 600 / 600, withinPercentage(5));
    }

    private String file(String text) {
        return Samples.write(directory.resolve("model"), text);
    }
}
