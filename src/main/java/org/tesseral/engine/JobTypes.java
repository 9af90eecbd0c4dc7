package org.tesseral.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tesseral.export.ExportFormat;
import org.tesseral.field.FieldOptions;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.series.BasinFile;
import org.tesseral.input.tables.TableOptions;
import org.tesseral.job.Job;
import org.tesseral.job.grid.GridJob;
import org.tesseral.job.grid.GridOptions;
import org.tesseral.job.orbits.ForceOptions;
import org.tesseral.job.orbits.OrbitJob;
import org.tesseral.job.orbits.OrbitJobs;
import org.tesseral.job.orbits.PropagationOptions;
import org.tesseral.job.orbits.RotationOptions;
import org.tesseral.job.orbits.SweepOptions;
import org.tesseral.job.points.PointOptions;
import org.tesseral.job.points.PointsJob;
import org.tesseral.job.series.MeansJob;
import org.tesseral.job.series.SeriesJob;
import org.tesseral.job.spectrum.SpectrumJob;
import org.tesseral.options.Options;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.plot.OrbitPictures;
import org.tesseral.plot.Picture;
import org.tesseral.plot.SpectrumPictures;
import org.tesseral.result.GridLayout;
import org.tesseral.result.Metadata;
import org.tesseral.result.OrbitLayout;
import org.tesseral.result.SeriesLayout;
import org.tesseral.store.StoredResult;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Names;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;

/** Every kind of job. Each is a command, and a value of the data source's {@code job}. */
public final class JobTypes {
    public static final JobType GRID = new JobType(
            "grid",
            "Compute a model's potential, derivatives and anomalies on a grid.",
            List.of(
                    "--output out/first --plot",
                    "--model EGM2008 --step 5arcmin --quantities geoid --output out/geoid",
                    "--model moon.gfc --region 170/-170/-10/10 --step 0.1 --height 50km --output out/far",
                    "--series months --minus mean --gaussian 300km --quantities water_height --output out/water"),
            List.of(
                    GridOptions.GROUP,
                    FieldOptions.GROUP,
                    ModelOptions.GROUP,
                    ModelOptions.CHANGES,
                    ModelOptions.DATES,
                    MeansJob.OPTIONS),
            JobTypes::prepareGrid,
            List.of(Picture.GRID_MAPS),
            List.of(ExportFormat.GEOTIFF, ExportFormat.NETCDF, ExportFormat.GDF, ExportFormat.CSV, ExportFormat.GTX),
            JobTypes::gridHeading,
            result -> List.of());

    public static final JobType POINTS = new JobType(
            "points",
            "Compute a model's quantities at the points of a table.",
            List.of(
                    "--input stations.csv --quantities geoid,gravity --output out/stations",
                    "--model EGM2008 --input hdfs:///survey --quantities tensor --output hdfs:///out"),
            List.of(
                    PointOptions.GROUP,
                    TableOptions.GROUP,
                    FieldOptions.GROUP,
                    ModelOptions.GROUP,
                    ModelOptions.CHANGES,
                    ModelOptions.DATES),
            (options, models) -> SeriesJob.around(options, models, each -> PointsJob.of(options, each)),
            List.of(Picture.POINT_MAPS),
            List.of(ExportFormat.CSV),
            metadata -> SeriesLayout.of(metadata).heading(),
            result -> List.of());

    public static final JobType ORBITS = new JobType(
            "orbits",
            "Propagate a sweep, a table or a catalogue of orbits.",
            List.of(
                    "--a 6800km:7800km:10km --e 0,0.01 --i 0:100:1 --sample none --output out/leo",
                    "--a 26600km --e 0.74 --i 63.4 --argp 270 --output out/molniya --plot",
                    "--input stations.tle --forces all --duration 7d --sample 5min --output out/stations"),
            List.of(
                    SweepOptions.GROUP,
                    OrbitJobs.OPTIONS,
                    TableOptions.GROUP,
                    PropagationOptions.GROUP,
                    ForceOptions.GROUP,
                    PropagationOptions.DETECTORS,
                    ModelOptions.GROUP,
                    RotationOptions.GROUP),
            OrbitJobs::of,
            OrbitPictures.ALL,
            List.of(ExportFormat.CSV, ExportFormat.OEM, ExportFormat.GEOJSON),
            metadata -> List.of(),
            JobTypes::orbitsOutcome);

    public static final JobType SPECTRUM = new JobType(
            "spectrum",
            "Compute the size of a model, of its errors or of a difference, by degree.",
            List.of(
                    "--model GGM05C --output out/spectrum --plot",
                    "--model GGM05C --minus EGM96 --output out/difference --plot"),
            List.of(ModelOptions.GROUP, ModelOptions.CHANGES),
            // A model that is loaded already has lost its standard deviations, so the file is read again.
            (options, models) -> new SpectrumJob(options),
            List.of(SpectrumPictures.BY_DEGREE),
            List.of(ExportFormat.CSV),
            metadata -> List.of(),
            result -> List.of());

    public static final List<JobType> ALL = List.of(GRID, POINTS, ORBITS, SPECTRUM);

    private JobTypes() {}

    public static JobType named(String name) {
        List<String> names = ALL.stream().map(JobType::name).toList();
        return ALL.stream()
                .filter(type -> type.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> Refusal.BAD_VALUE.of(
                        "there is no job %s; the jobs are %s.%s",
                        Messages.quote(name), String.join(", ", names), Spelling.hint(name, names)));
    }

    /** The kind of job that made a result. */
    public static JobType of(StoredResult result) {
        return named(result.metadata().command());
    }

    private static Job<?> prepareGrid(Options options, ModelProvider models) {
        Optional<BasinFile> regions = MeansJob.regions(options);
        return regions.isEmpty()
                ? SeriesJob.around(options, models, each -> GridJob.of(options, each))
                : SeriesJob.around(
                        options,
                        models,
                        each -> new MeansJob(
                                GridJob.of(options, each),
                                regions.get(),
                                options.find(ModelOptions.GAUSSIAN).orElse(0.0)));
    }

    private static List<Map.Entry<String, String>> gridHeading(Metadata metadata) {
        GridLayout grid = metadata.details(GridLayout.class);
        Message size = Message.of("%,d x %,d %ss", grid.latitudes(), grid.longitudes(), grid.registration());
        String text = size + ", " + Messages.plain(grid.step()) + " deg apart, " + Messages.plain(grid.height())
                + " m above the " + (grid.onTerrain() ? "terrain" : grid.surface()) + "; reference " + grid.reference();
        return Stream.concat(Stream.of(Map.entry("Grid", text)), SeriesLayout.of(metadata).heading().stream())
                .toList();
    }

    private static List<Map.Entry<String, String>> orbitsOutcome(StoredResult result) {
        OrbitLayout layout = result.metadata().details(OrbitLayout.class);
        String statuses = Arrays.stream(OrbitSummary.Status.values())
                .map(Names::of)
                .map(name -> Messages.count(result.totals().counts().getOrDefault(name, 0L)) + " " + name)
                .collect(Collectors.joining(", "));
        String forces = layout.forces().isEmpty() ? "gravity alone" : "gravity, " + String.join(", ", layout.forces());
        List<Map.Entry<String, String>> lines = new ArrayList<>(List.of(
                Map.entry("Forces", forces + "; " + layout.rotation() + " rotation; states in " + layout.frame()),
                Map.entry("Orbits", statuses)));
        OrbitJob.verification(result.totals().counts(), result.totals().peaks())
                .ifPresent(line -> lines.add(Map.entry("Verified", line)));
        return lines;
    }
}
