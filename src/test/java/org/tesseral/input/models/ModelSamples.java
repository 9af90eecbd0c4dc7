package org.tesseral.input.models;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.text.Note;

/** One invented field of degree 2, in every format. */
final class ModelSamples {
    static final double GM = 3.986004e14;
    static final double RADIUS = 6_378_100;

    static final String ICGEM = """
            A made-up field. Its
            radius 300 km from here is prose, not a key.
            begin_of_head
            modelname              Sample
            earth_gravity_constant 0.3986004D+15
            radius                 6378100.0
            max_degree             2
            tide_system            zero_tide
            end_of_head ====
            gfc 0 0  1.0d0    0.0d0   0 0
            gfc 2 0 -.48D-03  0.0     0 0
            gfc 2 1  1.5e-10 -2.5e-9  1e-12 1e-12
            gfc 2 2  2.4e-06 -1.4e-06 1e-12 1e-12
            """;

    static final String ROWS = """
               2   0 -0.48E-03  0.0E+00
               2   1  0.15E-09 -0.25E-08
               2   2  0.24E-05 -0.14E-05
            """;

    static final String GMAT = """
            COMMENT   1
            CCCCC a made-up field
            POTFIELD  2  2  1 3.98600400000000E+14 6.37810000000000E+06 1.00000000000000E+00
            RECOEF    2  0   -4.80000000000000E-04
            RECOEF    2  1    1.50000000000000E-10-2.50000000000000E-09
            RECOEF    2  2    2.40000000000000E-06-1.40000000000000E-06
            END
            """;

    static final String STK = """
            stk.v.9.0
            Model Sample
            Begin Description
            Gm is given below
            End Description
            Degree 2
            Order 2
            Gm 3.986004e14
            RefDistance 6378100
            Normalized Yes
            IncludesPermTide Yes
            BEGIN LoveNumbers
            2 0 0.30190 0.0
            END LoveNumbers
            BEGIN Coefficients
            """ + ROWS + "END Coefficients\n";

    private static final String GRACE_ROWS =
            ROWS.replaceAll("(?m)^ (.*)$", "GRCOF2$1 0.0 0.0 20020405.0000 20020501.0000 nnnn");

    static final String GSM = """
            header:
              dimensions:
                degree : 2
                order  : 2
              non-standard_attributes:
                normalization       : fully normalized
                permanent_tide_flag : inclusive
                earth_gravity_param :
                  units : m3/s2
                  value : 3.986004E+14
                mean_equator_radius :
                  value : 6.3781E+06
            # End of YAML header
            """ + GRACE_ROWS;

    static final String SHM = """
            FIRST  Sample  SHM
            CMMNT a made-up field
            EARTH 0.3986004D+15 0.63781D+07
            SHM     2    2 1.00 fully normalized exclusive permanent tide
            """ + GRACE_ROWS + "GRDOTA 2 0 1.0D-11 0.0 0.0 0.0 20000101 nnnn\n";

    static final String GRGS = """
            FIELD - made up
                     AE                  1/F                 GM                 OMEGA
             .63781000000000E+07 .29825781000000E+03 .39860040000000E+15 .72921151000000E-04
            REFERENCE DATE : 2000.00
            MAXIMAL DEGREE :   2     Sigmas calibration factor : .5000E+01 (already applied)
             L  M DOT         CBAR                SBAR
              2  0DOT  .10000000000000E-10 0.00000000000000E+00
            """ + ROWS;

    static final List<String> WITH_CONSTANTS = List.of(
            ICGEM,
            GMAT,
            STK,
            GSM,
            SHM,
            GRGS,
            " 6.3781E+03, 3.986004E+05, 0.0, 2, 2, 1, 0.0, 0.0\n" + ROWS.replaceAll("(?<=\\S) ", ", "),
            "3.986004E+14 6.3781E+06 2 2\n" + ROWS,
            "6378100.0, 3.986004E+14, 7.29e-5, 2\n" + ROWS);

    static final String VARYING = ICGEM.replace("gfc 2 2  2.4e-06 -1.4e-06 1e-12 1e-12\n", """
            gfct 2 2 2.4e-06 -1.4e-06 0 0 20100101
            trnd 2 2 1e-10 2e-10 0 0
            acos 2 2 3e-10 0 0 0 1.0
            asin 2 2 0 4e-10 0 0 0.5
            """);

    static final String PIECEWISE = ICGEM.replace("gfc 2 0 -.48D-03  0.0     0 0\n", """
            gfct 2 0 -4.8e-4 0 0 0 20000101.0000 20100101.1200
            trnd 2 0 1e-10 0 0 0 20000101.0000 20100101.1200
            gfct 2 0 -4.9e-4 0 0 0 20100101.1200 20200101.0000
            trnd 2 0 2e-10 0 0 0 20100101.1200 20200101.0000
            acos 2 0 5e-10 0 0 0 20100101.1200 20200101.0000 2.0
            """);

    static final String EGM = """
            EGMF-1
            Name sample # a made-up field
            ModelRadius 6378100
            ModelMass 3986004e8
            HeightOffset -0.5
            CorrectionMultiplier 0.01
            ID SAMPLE01
            """;

    private ModelSamples() {}

    /** The coefficients for {@link #EGM}, with a correction set of degree 1 and order 0. */
    static byte[] egmCoefficients() {
        ByteBuffer bytes = ByteBuffer.allocate(8 + 16 + 11 * 8).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("SAMPLE01".getBytes(US_ASCII)).putInt(2).putInt(2);
        for (double value : new double[] {0, 0, -4.8e-4, 0, 1.5e-10, 2.4e-6, 0, -2.5e-9, -1.4e-6}) {
            bytes.putDouble(value);
        }
        return bytes.putInt(1).putInt(0).putDouble(-25).putDouble(50).array();
    }

    /** A terrain of degree 1. */
    static byte[] bshc() {
        ByteBuffer bytes = ByteBuffer.allocate(8 * 8).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(new double[] {0, 1, -2400, 650, 600, 0, 0, 400});
        return bytes.array();
    }

    /** Loads a model with options that are given as names and values in turn. */
    static GravityModel load(String model, Object... options) {
        return ModelLoader.load(request(
                Stream.concat(Stream.of("model", model), Stream.of(options)).toArray()));
    }

    static GravityModel bundled(Object... options) {
        return ModelLoader.load(request(options));
    }

    static ModelRequest request(Object... namesAndValues) {
        Options options = Options.of(List.of(ModelOptions.GROUP, ModelOptions.CHANGES, ModelOptions.DATES));
        for (int i = 0; i < namesAndValues.length; i += 2) {
            options = options.with(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
        }
        return ModelRequest.of(options);
    }

    static List<String> notes(GravityModel model) {
        return model.notes().stream().map(Note::toString).toList();
    }

    static List<String> warnings(GravityModel model) {
        return model.notes().stream()
                .filter(note -> note.level() == Note.Level.WARNING)
                .map(Note::toString)
                .toList();
    }

    static void assertIsTheSample(GravityModel model, String description) {
        assertThat(List.of(model.gm(), model.radius())).as(description).containsExactly(GM, RADIUS);
        assertThat(flat(model.coefficients()))
                .as(description)
                .containsExactly(1, 0, 0, 0, 0, 0, -4.8e-4, 0, 1.5e-10, -2.5e-9, 2.4e-6, -1.4e-6);
    }

    /** C and S in turn, by degree and then order. */
    static double[] flat(Coefficients coefficients) {
        double[] values = new double[(coefficients.degree() + 1) * (coefficients.degree() + 2)];
        for (int n = 0, i = 0; n <= coefficients.degree(); n++) {
            for (int m = 0; m <= n; m++) {
                values[i++] = coefficients.c(n, m) + 0.0;
                values[i++] = coefficients.s(n, m) + 0.0;
            }
        }
        return values;
    }
}
