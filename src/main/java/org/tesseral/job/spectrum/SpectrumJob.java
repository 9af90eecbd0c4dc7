package org.tesseral.job.spectrum;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.Scratch;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.result.Metadata;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;
import org.tesseral.text.Note;

/** A row for each degree of a model: the size of its coefficients and of their errors. It runs on the driver. */
public final class SpectrumJob implements Job<SpectrumJob.Amplitudes> {
    private static final List<Column> COLUMNS = List.of(
            Column.of("degree", ColumnType.LONG, ""),
            Column.of("amplitude", ColumnType.DOUBLE, ""),
            Column.optional("error_amplitude", ColumnType.DOUBLE, ""),
            Column.optional("geoid_amplitude", ColumnType.DOUBLE, "m"),
            Column.optional("geoid_error_amplitude", ColumnType.DOUBLE, "m"),
            Column.optional("cumulative_geoid_amplitude", ColumnType.DOUBLE, "m"),
            Column.optional("cumulative_geoid_error_amplitude", ColumnType.DOUBLE, "m"));

    private final Metadata metadata;
    private final Amplitudes amplitudes;

    /**
     * What a spectrum's result records.
     *
     * @param relief whether the coefficients are heights or the like, and no gravity field
     */
    public record Details(boolean relief) {}

    /**
     * The degree variances. NaN stands for what is not known.
     *
     * @param radius metres
     */
    public record Amplitudes(List<Double> signal, List<Double> errors, double radius) implements Serializable {}

    public SpectrumJob(Options options) {
        ModelLoader.Described read = ModelLoader.loadWithErrors(ModelRequest.of(options.without(ModelOptions.GEOID)));
        GravityModel model = read.model();
        List<Double> signal = new ArrayList<>();
        List<Double> errors = new ArrayList<>();
        for (int n = 0; n <= model.degree(); n++) {
            signal.add(model.coefficients().degreeVariance(n));
            errors.add(read.errors().isPresent() ? read.errors().get().variance(n) : Double.NaN);
        }
        amplitudes = new Amplitudes(signal, errors, read.topography() ? Double.NaN : model.radius());
        if (read.topography()) {
            model = model.withNote(
                    Note.of("no-geoid", "%s is no gravity field, so the geoid's columns are null.", model.name()));
        }
        TableSchema table = new TableSchema(TableSchema.MAIN, COLUMNS);
        metadata = Metadata.of("spectrum", model, new Details(read.topography()), List.of(table));
    }

    @Override
    public Metadata metadata() {
        return metadata;
    }

    @Override
    public Estimate estimate(int threads) {
        long rows = amplitudes.signal().size();
        long bytes = rows * COLUMNS.size() * Double.BYTES;
        return new Estimate(rows, bytes, bytes, 2 * bytes, true);
    }

    @Override
    public List<? extends WorkUnit<Amplitudes>> units(int pieces) {
        return List.of(new AllDegrees());
    }

    @Override
    public Amplitudes share(Scratch scratch) {
        return amplitudes;
    }

    private record AllDegrees() implements WorkUnit<Amplitudes> {
        @Override
        public double cost() {
            return SHORTEST_TASK_SECONDS;
        }

        @Override
        public void run(Amplitudes shared, UnitContext context) throws IOException {
            TableSink part = context.openPart(TableSchema.MAIN, 0);
            double signalSoFar = 0;
            double errorSoFar = 0;
            for (int n = 0; n < shared.signal().size(); n++) {
                double signal = shared.signal().get(n);
                double error = shared.errors().get(n);
                // Degree 0 is the radius itself, and no part of the geoid's undulation.
                signalSoFar += Math.min(n, 1) * signal;
                errorSoFar += Math.min(n, 1) * error;
                double[] variances = {signal, error, signal, error, signalSoFar, errorSoFar};
                part.column(0).addLong(n);
                for (int i = 0; i < variances.length; i++) {
                    double value = Math.sqrt(variances[i]) * (i < 2 ? 1 : shared.radius());
                    if (Double.isNaN(value)) {
                        part.column(1 + i).addNull();
                    } else {
                        part.column(1 + i).addDouble(value);
                    }
                }
                part.endRows();
            }
        }
    }
}
