package org.tesseral.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Surface;
import org.tesseral.field.grid.Band;
import org.tesseral.field.grid.BandWorker;
import org.tesseral.field.grid.Grid;
import org.tesseral.field.grid.GridSynthesis;
import org.tesseral.field.grid.Registration;
import org.tesseral.field.grid.Section;
import org.tesseral.harmonics.Kernel;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.model.GravityModel;

/**
 * Global grids on one thread, computation only. Arguments choose among {@code libsharp}, {@code legendre},
 * {@code fft} and {@code widths}, which are the default, and {@code paper}, the series of degrees on a 1° grid.
 */
@State(Scope.Thread)
public class GridBenchmark {
    private static final String ONE = "disturbing_potential";
    private static final String TWELVE = "standard";

    @Param("2190")
    public int degree;

    @Param("5")
    public int arcminutes;

    @Param(TWELVE)
    public String quantities;

    @Param("ELLIPSOID")
    public Surface surface;

    private GravityModel model;
    private FieldSpec spec;
    private Grid grid;
    private double[][] map;
    private List<Band> bands;
    private BandWorker reused;

    @Setup
    public void prepare() {
        model = ModelLoader.load(ModelRequest.named("synthetic:" + degree));
        spec = FieldOptions.spec(
                FieldOptions.DEFAULTS
                        .with(FieldOptions.QUANTITIES, quantities)
                        .with(FieldOptions.SURFACE, surface.name()),
                model);
        grid = Grid.of(null, arcminutes / 60.0, Registration.NODE, 0);
        map = new double[grid.rows()][grid.columns()];
        GridSynthesis synthesis = new GridSynthesis(model, spec, grid);
        bands = synthesis.bands(1);
        reused = synthesis.worker(Kernel.best());
    }

    /** From the coefficients to every row, with all tables and memory made anew. One field is kept, as libsharp's is. */
    @Benchmark
    public double[][] synthesis() {
        GridSynthesis synthesis = new GridSynthesis(model, spec, grid);
        BandWorker worker = synthesis.worker(Kernel.best());
        for (Band band : synthesis.bands(1)) {
            worker.load(band, row -> new double[0]);
            for (Section section : band.sections()) {
                for (int row = section.firstRow(); row < section.firstRow() + section.rows(); row++) {
                    System.arraycopy(worker.row(row)[0], 0, map[row], 0, grid.columns());
                }
            }
        }
        return map;
    }

    /** The sums over degree with their tables. Returns the operations of the inner loops alone. */
    @Benchmark
    public long legendre() {
        long operations = 0;
        for (Band band : bands) {
            reused.load(band, row -> new double[0]);
            operations += reused.operations();
        }
        return operations;
    }

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        List<String> chosen = args.length == 0 ? List.of("libsharp", "legendre", "fft", "widths") : List.of(args);
        System.out.println("Grids, on " + Kernel.best().label());
        if (chosen.contains("libsharp")) {
            besideLibsharp("One quantity, sphere", 2190, 5, ONE, Surface.SPHERE, "at most 0.7");
            besideLibsharp("Twelve quantities, ellipsoid", 2190, 5, TWELVE, Surface.ELLIPSOID, "at most 3");
            besideLibsharp("Twelve quantities, sphere", 2000, 60, TWELVE, Surface.SPHERE, "at most 4");
        }
        if (chosen.contains("legendre")) {
            besideThePeak("one quantity", ONE, Surface.SPHERE);
            besideThePeak("twelve quantities", TWELVE, Surface.ELLIPSOID);
        }
        if (chosen.contains("fft")) {
            FftBenchmark.report();
        }
        if (chosen.contains("widths")) {
            besideTheWidest("One quantity, sphere", ONE, Surface.SPHERE);
            besideTheWidest("Twelve quantities, ellipsoid", TWELVE, Surface.ELLIPSOID);
        }
        if (chosen.contains("paper")) {
            for (int degree : new int[] {100, 200, 360, 500, 1000, 1500, 2000}) {
                besideLibsharp("Twelve quantities, sphere", degree, 60, TWELVE, Surface.SPHERE, "");
            }
        }
    }

    private static void besideLibsharp(
            String work, int degree, int arcminutes, String quantities, Surface surface, String target)
            throws IOException, InterruptedException, RunnerException {
        double ours = Timing.jmh(
                GridBenchmark.class,
                "synthesis",
                Map.of("degree", degree, "arcminutes", arcminutes, "quantities", quantities, "surface", surface));
        double theirs = Timing.reported(
                "target/libsharp_time", "" + degree, "" + (10_800 / arcminutes + 1), "" + 21_600 / arcminutes, "7");
        Report.ratio(
                work + ", " + degree + ", " + arcminutes + "' / libsharp's one",
                1e3 * ours,
                1e3 * theirs,
                "ms",
                target);
    }

    /** A processor without AVX-512 has half the width and half the registers. */
    private static void besideTheWidest(String work, String quantities, Surface surface) throws RunnerException {
        Map<String, Object> parameters = Map.of("quantities", quantities, "surface", surface);
        double[] narrow = new double[3];
        double[] wide = new double[narrow.length];
        for (int round = 0; round < narrow.length; round++) {
            narrow[round] = Timing.jmh(GridBenchmark.class, "synthesis", parameters, "-XX:UseAVX=2");
            wide[round] = Timing.jmh(GridBenchmark.class, "synthesis", parameters, "-XX:UseAVX=3");
        }
        Report.ratio(
                work + ", 5': 256-bit vectors over the widest",
                1e3 * Report.median(narrow),
                1e3 * Report.median(wide),
                "ms",
                "at most 2.2");
    }

    private static void besideThePeak(String work, String quantities, Surface surface)
            throws IOException, InterruptedException, RunnerException {
        double seconds =
                Timing.jmh(GridBenchmark.class, "legendre", Map.of("quantities", quantities, "surface", surface));
        double peak = Timing.reported("target/multiply_add_rate");
        GridBenchmark counter = new GridBenchmark();
        counter.degree = 2190;
        counter.arcminutes = 5;
        counter.quantities = quantities;
        counter.surface = surface;
        counter.prepare();
        Report.ratio(
                "Legendre stage, " + work + " / multiply-add rate",
                counter.legendre() / seconds / 1e9,
                peak / 1e9,
                "G/s",
                "at least 0.7");
    }
}
