package org.tesseral.job.series;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.DocPage;
import org.tesseral.Duck;
import org.tesseral.Field;
import org.tesseral.Figures;
import org.tesseral.Model;
import org.tesseral.ReferenceData;
import org.tesseral.Run;
import org.tesseral.Table;

/** CSR's 36 months against a plain sum that shares no code with the product, and the manual's recipe on them. */
class GraceSeriesTest {
    private static final int DEGREE = 96;
    private static final double RADIUS = 6_378_136.3;
    private static final String DEGREE_ONE = "models/grace/TN-13_GEOC_CSR_RL0602.txt";
    private static final String ZONALS = "models/grace/TN-14_C30_C20_GSFC_SLR.txt";

    /** Wahr, Molenaar and Bryan (1998), table 1. */
    private static final UnivariateFunction LOVE = new LinearInterpolator()
            .interpolate(
                    new double[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 30, 40, 50, 70, 100}, new double[] {
                        0, .021, -.303, -.194, -.132, -.104, -.089, -.081, -.076, -.072, -.069, -.064, -.058, -.051,
                        -.040, -.033, -.027, -.020, -.014
                    });

    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void waterHeightsAreThoseOfATermByTermSum(boolean destriped) throws IOException {
        Model.Loader loader = Model.loader()
                .with("series", ReferenceData.path("models/grace") + "/csr-*")
                .with("replace", ReferenceData.path(DEGREE_ONE).toString())
                .with("replace", ReferenceData.path(ZONALS).toString())
                .with("minus", "mean")
                .with("gaussian", "300km");
        Table table = Field.of((destriped ? loader.with("destripe", "P4M6") : loader).load(), "water_height")
                .with("surface", "sphere")
                .with("step", "45")
                .grid()
                .table();
        List<double[][][]> months = anomalies();
        assertThat(table.rows()).isEqualTo(36 * 40);
        double[] weights = gaussianWeights();
        double[] lat = table.doubles("lat");
        double[] lon = table.doubles("lon");
        double[] water = table.doubles("water_height");
        if (destriped) {
            months.forEach(GraceSeriesTest::destripe);
        }
        double worst = IntStream.range(0, water.length)
                .mapToDouble(row -> Math.abs(water[row] - sum(months.get(row / 40), weights, lat[row], lon[row])))
                .max()
                .orElseThrow();
        Figures.report("36 months", worst, "m of water");
        assertThat(worst).isLessThan(1e-9);
    }

    @Test
    void theRecipeGivesTheAmazonsSeasons() throws IOException {
        String command = DocPage.blocks("series.md", "## The Amazon", "sh")
                .get(0)
                .lines()
                .findFirst()
                .orElseThrow();
        String job = Files.readString(Path.of(command.substring(command.indexOf('@') + 1)))
                .replace(
                        "grace/months",
                        ReferenceData.path("models/grace/csr-rl06").toString())
                .replace("grace/TN-13.txt", ReferenceData.path(DEGREE_ONE).toString())
                .replace("grace/TN-14.txt", ReferenceData.path(ZONALS).toString())
                .replace(
                        "grace/GIA.txt",
                        ReferenceData.path("models/grace/GIA.ICE-6G_D.txt.gz").toString())
                .replace(
                        "grace/basins.geojson",
                        ReferenceData.path("reference/basins.geojson").toString())
                .replace("out/", dir + "/");
        assertThat(Run.ok("@" + Files.writeString(dir.resolve("job.args"), job)))
                .contains("water_height.png", "Dates:    24");
        List<List<Object>> rows = Duck.rows(
                DocPage.blocks("series.md", "## The Amazon", "sql").get(0).replace("out/", dir + "/"));
        // The river's flood peaks in April or May and is lowest about October, some 2,000 km³ of water apart.
        List<Double> volumes = rows.stream().map(row -> (Double) row.get(1)).toList();
        assertThat(volumes).hasSize(24);
        assertThat(volumes.indexOf(Collections.max(volumes)) % 12 + 1).isBetween(4, 5);
        assertThat(volumes.indexOf(Collections.min(volumes)) % 12 + 1).isBetween(9, 11);
        assertThat(Collections.max(volumes) - Collections.min(volumes)).isBetween(1500.0, 3000.0);
    }

    /** By month, cosine or sine, degree and order. */
    private static List<double[][][]> anomalies() throws IOException {
        List<String[]> degreeOne = rows(Files.readString(ReferenceData.path(DEGREE_ONE)), "GRCOF2 .*");
        List<String[]> zonals = rows(Files.readString(ReferenceData.path(ZONALS)), "\\d{5}\\.\\d .*");
        List<double[][][]> months = new ArrayList<>();
        try (Stream<Path> files = Files.walk(ReferenceData.path("models/grace"))) {
            for (Path file : files.filter(
                            path -> path.getParent().getFileName().toString().startsWith("csr-"))
                    .sorted(Comparator.comparing(Path::getFileName))
                    .toList()) {
                try (InputStream bytes = new GZIPInputStream(Files.newInputStream(file))) {
                    months.add(
                            month(rows(new String(bytes.readAllBytes(), ISO_8859_1), "GRCOF2 .*"), degreeOne, zonals));
                }
            }
        }
        for (int part = 0; part < 2; part++) {
            for (int n = 0; n <= DEGREE; n++) {
                for (int m = 0; m <= n; m++) {
                    double first = months.get(0)[part][n][m];
                    double mean = 0;
                    for (double[][][] month : months) {
                        month[part][n][m] -= first;
                        mean += month[part][n][m] / months.size();
                    }
                    for (double[][][] month : months) {
                        month[part][n][m] -= mean;
                    }
                }
            }
        }
        return months;
    }

    private static double[][][] month(List<String[]> rows, List<String[]> degreeOne, List<String[]> zonals) {
        double middle = middle(rows.get(0));
        double[][][] month = new double[2][DEGREE + 1][DEGREE + 1];
        Stream.concat(
                        rows.stream(),
                        degreeOne.stream()
                                .sorted(Comparator.comparing(row -> Math.abs(middle(row) - middle)))
                                .limit(2))
                .forEach(row -> {
                    month[0][Integer.parseInt(row[1])][Integer.parseInt(row[2])] = Double.parseDouble(row[3]);
                    month[1][Integer.parseInt(row[1])][Integer.parseInt(row[2])] = Double.parseDouble(row[4]);
                });
        String[] zonal = Collections.min(
                zonals,
                Comparator.comparing(
                        row -> Math.abs((Double.parseDouble(row[0]) + Double.parseDouble(row[8])) / 2 - middle)));
        month[0][2][0] = Double.parseDouble(zonal[2]);
        month[0][3][0] = zonal[5].equals("NaN") ? month[0][3][0] : Double.parseDouble(zonal[5]);
        return month;
    }

    /** As a modified Julian date. */
    private static double middle(String[] row) {
        return 40_587
                + Stream.of(row[7], row[8])
                                .mapToLong(
                                        text -> LocalDate.parse(text.substring(0, 8), DateTimeFormatter.BASIC_ISO_DATE)
                                                .toEpochDay())
                                .sum()
                        / 2.0;
    }

    private static List<String[]> rows(String text, String pattern) {
        return text.lines()
                .filter(Pattern.compile(pattern).asMatchPredicate())
                .map(line -> line.split(" +", -1))
                .toList();
    }

    private static void destripe(double[][][] month) {
        for (int m = 6; m <= DEGREE; m++) {
            for (int first = m; first <= Math.min(m + 1, DEGREE); first++) {
                int count = (DEGREE - first) / 2 + 1;
                RealMatrix powers = MatrixUtils.createRealMatrix(count, Math.min(5, count));
                for (int i = 0; i < count; i++) {
                    for (int k = 0; k < powers.getColumnDimension(); k++) {
                        powers.setEntry(i, k, Math.pow(2.0 * i / count - 1, k));
                    }
                }
                for (double[][] part : month) {
                    RealVector values = MatrixUtils.createRealVector(count);
                    for (int i = 0; i < count; i++) {
                        values.setEntry(i, part[first + 2 * i][m]);
                    }
                    RealVector fit = powers.operate(
                            new QRDecomposition(powers).getSolver().solve(values));
                    for (int i = 0; i < count; i++) {
                        part[first + 2 * i][m] -= fit.getEntry(i);
                    }
                }
            }
        }
    }

    /** Jekeli's recursion, upwards, which at this radius is sound to degree 96. */
    private static double[] gaussianWeights() {
        double b = Math.log(2) / (1 - Math.cos(300e3 / RADIUS));
        double[] weights = new double[DEGREE + 1];
        weights[0] = 1;
        weights[1] = 1 - 1 / b;
        for (int n = 1; n < DEGREE; n++) {
            weights[n + 1] = weights[n - 1] - (2 * n + 1) / b * weights[n];
        }
        return weights;
    }

    private static double sum(double[][][] month, double[] weights, double latitude, double longitude) {
        double x = Math.sin(Math.toRadians(latitude));
        double u = Math.cos(Math.toRadians(latitude));
        double[] load = IntStream.rangeClosed(0, DEGREE)
                .mapToDouble(n -> weights[n] * (2 * n + 1) / (1 + LOVE.value(n)))
                .toArray();
        double sum = 0;
        double sectoral = 1;
        for (int m = 0; m <= DEGREE; m++) {
            sectoral *= m == 0 ? 1 : u * Math.sqrt((m == 1 ? 2 : 1) * (2 * m + 1) / (2.0 * m));
            double cos = Math.cos(m * Math.toRadians(longitude));
            double sin = Math.sin(m * Math.toRadians(longitude));
            double before = 0;
            double legendre = sectoral;
            for (int n = m; n <= DEGREE; n++) {
                sum += load[n] * legendre * (month[0][n][m] * cos + month[1][n][m] * sin);
                double next = Math.sqrt((2 * n + 3.0) / ((n + 1 - m) * (n + 1 + m)))
                        * (Math.sqrt(2 * n + 1) * x * legendre
                                - Math.sqrt((double) (n * n - m * m) / Math.abs(2 * n - 1)) * before);
                before = legendre;
                legendre = next;
            }
        }
        return sum * 3.986004415e14 / 6.6743e-11 / (4 * Math.PI * RADIUS * RADIUS * 1000);
    }
}
