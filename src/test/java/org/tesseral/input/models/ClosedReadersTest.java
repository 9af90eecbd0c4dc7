package org.tesseral.input.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.input.Samples.refusal;
import static org.tesseral.input.models.ModelSamples.GMAT;
import static org.tesseral.input.models.ModelSamples.GSM;
import static org.tesseral.input.models.ModelSamples.ICGEM;
import static org.tesseral.input.models.ModelSamples.ROWS;
import static org.tesseral.input.models.ModelSamples.STK;
import static org.tesseral.input.models.ModelSamples.assertIsTheSample;
import static org.tesseral.input.models.ModelSamples.load;
import static org.tesseral.input.models.ModelSamples.notes;
import static org.tesseral.input.models.ModelSamples.warnings;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.input.Samples;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;

/** Whatever in a model's file can change a value is used, or is named in a warning or a refusal. */
class ClosedReadersTest {
    private static final String SHADR = "6.3781E+03, 3.986004E+05, 0.0, 2, 2, 1, 0.0, 0.0\n" + ROWS;
    private static final String TABLE = "3.986004E+14 6.3781E+06\n" + ROWS;

    @TempDir
    Path dir;

    private int files;

    private String file(String text) {
        return Samples.write(dir.resolve("model" + files++), text);
    }

    private String egm(String text) {
        Samples.write(dir.resolve("a.egm.cof"), ModelSamples.egmCoefficients());
        return Samples.write(dir.resolve("a.egm"), text);
    }

    private static String icgemWith(String line) {
        return ICGEM.replace("end_of_head", line + "\nend_of_head");
    }

    private static String stkWith(String lines) {
        return STK.replace("Degree 2", lines + "\nDegree 2");
    }

    @Test
    void ordinaryFilesGetNoWarning() {
        ModelSamples.WITH_CONSTANTS.forEach(
                text -> assertThat(warnings(load(file(text)))).as(text).isEmpty());
        for (String text : List.of(
                icgemWith("product_type gravity_field\nformat icgem1.0\nerrors formal\nbody earth\nany remark"),
                ICGEM.replace("zero_tide", "unknown"),
                stkWith("CentralBody Earth\n# a remark\nBEGIN TideFreeValues\n2 0 -4.7e-4 0\nEND TideFreeValues"),
                "n m C S sigmaC sigmaS\n" + TABLE)) {
            assertThat(warnings(load(file(text)))).as(text).isEmpty();
        }
        String wgs84 = "ReferenceRadius 6378137\nReferenceMass 3986004.418e8\nFlattening 1/298.257223563\n";
        assertThat(warnings(load(egm(ModelSamples.EGM + wgs84)))).isEmpty();
    }

    @Test
    void whatIsNotUsedIsNamedInAWarning() {
        Map.of(
                        icgemWith("product_type gravity_anomaly"),
                        "gravity_anomaly",
                        icgemWith("format icgem3.0"),
                        "icgem3.0",
                        icgemWith("normalization schmidt"),
                        "schmidt",
                        ICGEM.replace("zero_tide", "conventional"),
                        "conventional",
                        stkWith("Scale 1e-6"),
                        "Scale",
                        stkWith("ReferenceFrame MeanEarth"),
                        "MeanEarth",
                        stkWith("BEGIN Mascons\n1 2 3\nEND Mascons"),
                        "Mascons",
                        GMAT.replace("E+06 1.00000000000000E+00", "E+06 1.0E-06"),
                        "1.0E-6",
                        SHADR.replace("1, 0.0, 0.0", "1, 180.0, 0.0"),
                        "reference longitude",
                        "Unnormalized coefficients\n" + TABLE,
                        "Unnormalized")
                .forEach((text, word) -> assertThat(warnings(load(file(text))))
                        .as(text)
                        .singleElement()
                        .asString()
                        .contains(word));
        assertThat(warnings(load(egm(ModelSamples.EGM + "ReferenceRadius 6378136\n"))))
                .singleElement()
                .asString()
                .contains("referenceradius", "--reference");
    }

    @Test
    void secularVariationsOfStkMatterOnlyWithAnEpoch() {
        String path = file(stkWith("Begin SecularVariations\nLinearRate Cos 2 0 1e-11\nEnd SecularVariations"));
        assertThat(warnings(load(path))).isEmpty();
        assertThat(warnings(load(path, "epoch", "2020-01-01"))).anyMatch(note -> note.contains("secular"));
    }

    @Test
    void anEpochThatNoModelUsesGetsAWarning() {
        String fixed = file(ICGEM);
        String varying = file(ModelSamples.VARYING);
        assertThat(warnings(load(fixed, "epoch", "2020-01-01")))
                .singleElement()
                .asString()
                .startsWith("--epoch has no effect");
        assertThat(warnings(load(varying, "epoch", "2020-01-01"))).isEmpty();
        assertThat(warnings(load(fixed, "epoch", "2020-01-01", "minus", varying)))
                .isEmpty();
        ModelRequest ofOrbits =
                ModelSamples.request("model", fixed, "epoch", "2020-01-01").at(Instant.EPOCH);
        assertThat(warnings(ModelLoader.load(ofOrbits))).isEmpty();
    }

    @Test
    void whatWouldBeMisreadIsRefused() {
        Map.of(
                        GSM.replace("fully normalized", "Schmidt"),
                        "normalization",
                        GSM.replace("units : m3/s2", "units : ft3/s2"),
                        "ft3/s2",
                        "n m C sigmaC S sigmaS\n" + TABLE,
                        "sigmaC",
                        "degree,order,Snm,Cnm\n" + TABLE,
                        "Snm")
                .forEach((text, word) ->
                        assertThat(refusal(() -> load(file(text)))).as(text).contains(word));
        assertThat(refusal(() -> load(egm(ModelSamples.EGM + "ByteOrder middle\n"))))
                .contains("middle");
        assertThat(refusal(() -> load(egm(ModelSamples.EGM.replace("EGMF-1", "EGMF-2")))))
                .contains("EGMF-2");
    }

    @Test
    void otherSpellingsAndUnitsAreUsed() {
        assertIsTheSample(load(file(ICGEM.replace("earth_gravity", "planet_gravity"))), "any gravity_constant");
        String kilometres = GSM.replace("m3/s2", "km^3/s^2")
                .replace("3.986004E+14", "398600.4")
                .replace("value : 6.3781E+06", "units : km\n      value : 6378.1");
        assertIsTheSample(load(file(kilometres)), "in kilometres");
        String inBlock = STK.replace("IncludesPermTide Yes", "Begin SimpleTideModel\nIncludesPermTide No\nEnd");
        assertThat(load(file(inBlock)).tideSystem()).isEqualTo(TideSystem.TIDE_FREE);
    }

    @Test
    void aCsrFileIsReadByTheFormatsThatItStates() {
        GravityModel model = load(file("""
                 (2A10,3E20.10)
                GIF 48 (dtu10+sel) 2    398600.40000E+09          6378100.00              2007.0
                 (A6,2I3,2D20.14,2D11.4,F4.0)
                GEM10B  2  0-.48000000000000D-030.00000000000000D+00 7.0550D-11 0.0000D+00 -1.
                RECOEF  2  10.15000000000000D-09-.25000000000000D-08 7.0550D-11 0.0000D+00 -1.
                RECOEF  2  20.24000000000000D-05-.14000000000000D-05
                        0  0
                """));
        assertIsTheSample(model, "in fixed columns");
        assertThat(model.name()).isEqualTo("GIF 48 (dtu10+sel) 2");
        assertIsTheSample(load(file("(2A10,3E20.10)\nGIF48 (a) 3.986004E+14 6378100.0 2007.0\n" + ROWS)), "free");
    }

    @Test
    void aBshcFileMayStartAboveDegreeZero() {
        ByteBuffer bytes = ByteBuffer.allocate(8 * 8).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(new double[] {2, 2, -4.8e-4, 1.5e-10, 2.4e-6, 0, -2.5e-9, -1.4e-6});
        String path = Samples.write(dir.resolve("a.bshc"), bytes.array());
        assertIsTheSample(load(path, "model-gm", ModelSamples.GM, "model-radius", ModelSamples.RADIUS), "from 2");
    }

    @Test
    void adviceAboutTheSubtractedModelWorksForThatModel() {
        String doubtful = file(ICGEM.replace("gfc 0 0  1.0d0", "gfc 0 0  0.0d0"));
        assertThat(notes(load(file(ICGEM), "minus", doubtful)))
                .anyMatch(note -> note.contains("give --minus-kind residual"))
                .noneMatch(note -> note.contains("--model-kind"));
        GravityModel followed = load(file(ICGEM), "minus", doubtful, "minus-kind", "residual");
        assertThat(followed.coefficients().c(0, 0)).isEqualTo(1);
        assertThat(notes(followed)).isEmpty();

        // An asteroid of 250 m, whose constants in SHADR's kilometres would suit one of 250 km.
        String small = file("250.0, 6.6, 0.0, 2, 2, 1, 0.0, 0.0\n" + ROWS);
        GravityModel difference = load(small, "model-gm", 6.6, "model-radius", 250, "minus", small);
        assertThat(ModelSamples.flat(difference.coefficients())).containsExactly(new double[12], within(1e-15));
        assertThat(notes(difference)).isEmpty();
    }

    @Test
    void theNotesOfEveryFileAreKept() {
        String sparse = file("0 0 -2400 0\n2 0 500 0\n2 2 -400 80\n");
        assertThat(notes(load("synthetic:2", "terrain", sparse))).anyMatch(note -> note.contains("leaves out 1"));
    }
}
