package org.tesseral.bench;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.FieldSpec;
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
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainRaster.Lattice;
import org.tesseral.model.TerrainRaster.Sheet;
import org.tesseral.model.TerrainSampler;
import org.tesseral.options.Options;

/**
 * A global 5′ grid at degree 2190 on terrain and on the ellipsoid: on one thread, computation only, with the sampling of
 * the raster. The arguments are the quantities to try.
 */
public final class TerrainBenchmark {
    private static final int ROUNDS = 3;
    private static final Grid GRID = Grid.of(null, 5 / 60.0, Registration.NODE, 0);

    /** Metres: about the Earth's highest land in each 10° of latitude from the north pole. */
    private static final int[] SUMMITS = {
        2600, 3300, 6200, 5000, 7400, 8600, 8850, 5600, 5400, 6800, 6800, 6900, 7000, 4100, 2900, 3200, 4900, 4500
    };

    private TerrainBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println("Grids on terrain, on " + Kernel.best().label());
        GravityModel model = ModelLoader.load(ModelRequest.named("synthetic:2190"));
        TerrainRaster raster = madeUp();
        for (String quantities : args.length == 0 ? List.of("gravity_anomaly_sa", "standard") : List.of(args)) {
            Options asked = FieldOptions.DEFAULTS.with(FieldOptions.QUANTITIES, quantities);
            FieldSpec level = FieldOptions.spec(asked, model);
            FieldSpec onTerrain =
                    FieldOptions.spec(asked.with(FieldOptions.SURFACE, "terrain"), model.withRaster(raster));
            Timing.Trial[] trials = {
                Timing.of(() -> synthesise(model, onTerrain, raster)), Timing.of(() -> synthesise(model, level, raster))
            };
            Timing.medians(1, trials);
            double[] times = Timing.medians(ROUNDS, trials);
            Report.ratio(quantities + " on terrain / on the ellipsoid", times[0], times[1], "s", "at most 14");
        }
    }

    /** Nodes 5′ apart, where every row has sea and reaches the summit of its latitude. */
    private static TerrainRaster madeUp() {
        Lattice lattice = new Lattice(90, -180, GRID.step(), GRID.step(), GRID.rows(), GRID.columns());
        float[] heights = new float[GRID.rows() * GRID.columns()];
        Random random = new Random(1);
        for (int node = 0; node < heights.length; node++) {
            heights[node] = random.nextFloat(-6000, SUMMITS[node / GRID.columns() * SUMMITS.length / GRID.rows()]);
        }
        return new TerrainRaster("made up", "", List.of(Sheet.of(lattice, heights)));
    }

    private static double synthesise(GravityModel model, FieldSpec spec, TerrainRaster raster) {
        TerrainSampler.Meridians sampler = new TerrainSampler(raster)
                .along(IntStream.range(0, GRID.columns())
                        .mapToDouble(GRID::longitude)
                        .toArray());
        GridSynthesis synthesis = new GridSynthesis(model, spec, GRID);
        BandWorker worker = synthesis.worker(Kernel.best());
        double sum = 0;
        for (Band band : synthesis.bands(1)) {
            Map<Integer, double[]> sampled = new HashMap<>();
            worker.load(
                    band,
                    row -> spec.readsRaster()
                            ? sampled.computeIfAbsent(row, absent -> sampler.heights(GRID.latitude(row)))
                            : new double[0]);
            for (Section section : band.sections()) {
                for (int row = section.firstRow(); row < section.firstRow() + section.rows(); row++) {
                    sum += worker.row(row)[0][0];
                }
            }
        }
        return sum;
    }
}
