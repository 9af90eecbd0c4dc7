package org.tesseral.input.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tesseral.input.Samples.refusal;
import static org.tesseral.input.models.ModelSamples.flat;
import static org.tesseral.input.models.ModelSamples.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.forces.gravity.potential.GRGSFormatReader;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.forces.gravity.potential.PotentialCoefficientsReader;
import org.orekit.forces.gravity.potential.SHMFormatReader;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.tesseral.ReferenceData;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.time.OrekitData;

class PublishedFilesTest {
    private static final Instant EPOCH = Instant.parse("2009-08-20T06:00:00Z");

    /** The figures are those in each file's header. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            geographiclib/egm96.egm,                             360, EARTH, 3.986004418e14,       6378137,    UNKNOWN
            gmat/EGM96.cof,                                      360, EARTH, 3.986004415e14,       6378136.3,  UNKNOWN
            gmat/JGM3.cof,                                       70,  EARTH, 3.986004415e14,       6378136.3,  UNKNOWN
            gmat/LP165P.cof,                                     165, MOON,  4.902801056e12,       1738000,    UNKNOWN
            gmat/Mars50c.cof,                                    50,  MARS,  4.2828370371e13,      3394200,    UNKNOWN
            grace/GSM-2_2002095-2002120_GRAC_UTCSR_BB01_0600.gz, 96,  EARTH, 3.986004415e14,       6378136.3,  ZERO_TIDE
            grace/GSM-2_2008122-2008152_GRAC_JPLEM_BB01_0600.gz, 96,  EARTH, 3.986004415e14,       6378136.3,  ZERO_TIDE
            icgem-timevar/ITSG-Grace2018s.gfc,                   10,  EARTH, 3.986004415e14,       6378136.3,  ZERO_TIDE
            icgem-timevar/eigen-6s.gfc,                          240, EARTH, 3.986004415e14,       6378136.46, TIDE_FREE
            icgem/EGM2008_120.gfc,                               120, EARTH, 3.986004415e14,       6378136.3,  TIDE_FREE
            icgem/GGM05C.gfc.zip,                                360, EARTH, 3.986004415e14,       6378136.3,  ZERO_TIDE
            icgem/GGM05S.gfc,                                    180, EARTH, 3.986004415e14,       6378136.3,  ZERO_TIDE
            icgem/GRGM660PRIM_to150.gfc,                         150, MOON,  4.90279980693169e12,  1738000,    TIDE_FREE
            icgem/JGM3.gfc,                                      70,  EARTH, 3.986004415e14,       6378136.3,  UNKNOWN
            nga/EGM-08norm100.txt,                               100, EARTH, 3.986004415e14,       6378136.3,  TIDE_FREE
            pds/gmm3_120_sha.tab,                                120, MARS,  4.282837285418775e13, 3396000,    UNKNOWN
            pds/jgmro_110b_sha.tab,                              110, MARS,  4.2828374526e13,      3396000,    UNKNOWN
            pds/sha.grgm1200b_sigma_truncated_5x5,               5,   MOON,  4.9028001224453e12,   1738000,    UNKNOWN
            stk/GMA_1gcm3.grv,                                   15,  OTHER, 6.6249,               250,        UNKNOWN
            """)
    void aPublishedFileIsReadWhole(String file, int degree, Body body, double gm, double radius, TideSystem tides) {
        GravityModel model = load(path(file));
        assertThat(List.of(model.degree(), model.body(), model.gm(), model.radius(), model.tideSystem()))
                .containsExactly(degree, body, gm, radius, tides);
        assertThat(model.coefficients().c(0, 0)).isEqualTo(1);
        assertThat(model.coefficients().s(degree, degree)).isNotZero();
        assertThat(model.notes()).noneMatch(note -> note.toString().contains("leaves out"));
    }

    @Test
    void egm96IsOneFieldInEveryFormat() {
        GravityModel icgem = load(path("icgem/egm96.gfc.tar.gz"));
        for (String file : List.of("nga/egm96_to360.ascii.gz", "gmat/EGM96.cof", "geographiclib/egm96.egm")) {
            assertThat(flat(load(path(file)).coefficients())).as(file).isEqualTo(flat(icgem.coefficients()));
        }
        GravityModel nga = load(path("nga/egm96_to360.ascii.gz"));
        assertThat(List.of(nga.name(), nga.gm(), nga.radius(), nga.tideSystem()))
                .containsExactly(icgem.name(), icgem.gm(), icgem.radius(), icgem.tideSystem());
        assertThat(flat(icgem.coefficients()))
                .startsWith(flat(ModelSamples.bundled().coefficients()));
    }

    @Test
    void theTableCutInMidDegreeIsReportedAndItsNameNotBelieved() {
        String path = path("nga/EGM2008_to2190_TideFree.TRUNCATED.ascii.gz");
        assertThat(refusal(() -> load(path))).contains("cut off after degree 7, order 4", "--degree 6");
        assertThat(load(path, "degree", 6).tideSystem()).isEqualTo(TideSystem.ZERO_TIDE);
    }

    /** Orekit puts a reference date without a time at noon, so it is asked for that many hours later. */
    @ParameterizedTest
    @CsvSource({
        "icgem-timevar/EIGEN-6S4-v2-truncated, 0",
        "icgem-timevar/eigen-6s-truncated, 12",
        "icgem-timevar/g007_eigen_05c_coef, 12",
        "icgem/GrazLGM300c.truncated, 0",
        "icgem/jgm85f01.truncated, 0",
        "grace/eigen_cg03c_coef.gz, 12",
        "grgs/grim4s4_gr, 12"
    })
    void everyCoefficientAgreesWithOrekitAtAnEpoch(String file, int hours) throws IOException, ParseException {
        TimeScale scale = OrekitData.context().getTimeScales().getTT();
        PotentialCoefficientsReader reader = switch (file.substring(0, 4)) {
            case "grac" -> new SHMFormatReader(".*", true, scale);
            case "grgs" -> new GRGSFormatReader(".*", true, scale);
            default -> new ICGEMFormatReader(".*", true, scale);
        };
        try (InputStream bytes = Files.newInputStream(Path.of(path(file)))) {
            reader.loadData(file.endsWith(".gz") ? new GZIPInputStream(bytes) : bytes, file);
        }
        GravityModel model = load(path(file), "epoch", EPOCH);
        var provider = reader.getProvider(true, model.degree(), model.degree());
        var expected = provider.onDate(new AbsoluteDate(2009, 8, 20, 6 + hours, 0, 0.0, scale));
        assertThat(List.of(model.gm(), model.radius())).containsExactly(provider.getMu(), provider.getAe());
        for (int n = 0; n <= model.degree(); n++) {
            for (int m = 0; m <= n; m++) {
                assertEquals(expected.getRawCnm(n, m), model.coefficients().c(n, m), 1e-18, n + " " + m);
                assertEquals(expected.getRawSnm(n, m), model.coefficients().s(n, m), 1e-18, n + " " + m);
            }
        }
    }

    private static String path(String file) {
        return ReferenceData.path("models/" + file).toString();
    }
}
