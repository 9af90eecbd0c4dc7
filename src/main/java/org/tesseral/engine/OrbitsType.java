package org.tesseral.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tesseral.export.ExportFormat;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.tables.TableOptions;
import org.tesseral.job.Job;
import org.tesseral.job.orbits.ForceOptions;
import org.tesseral.job.orbits.OrbitJob;
import org.tesseral.job.orbits.OrbitJobs;
import org.tesseral.job.orbits.PropagationOptions;
import org.tesseral.job.orbits.RotationOptions;
import org.tesseral.job.orbits.SweepOptions;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.plot.OrbitPictures;
import org.tesseral.plot.Picture;
import org.tesseral.result.OrbitLayout;
import org.tesseral.store.StoredResult;
import org.tesseral.text.Messages;
import org.tesseral.text.Names;

/** The {@code orbits} job. */
final class OrbitsType implements JobType {
    @Override
    public String name() {
        return "orbits";
    }

    @Override
    public String description() {
        return "Propagate a sweep, a table or a catalogue of orbits.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "--a 6800km:7800km:10km --e 0,0.01 --i 0:100:1 --sample none --output out/leo",
                "--a 26600km --e 0.74 --i 63.4 --argp 270 --output out/molniya --plot",
                "--input stations.tle --forces all --duration 7d --sample 5min --output out/stations");
    }

    @Override
    public List<OptionGroup> optionGroups() {
        return List.of(
                SweepOptions.GROUP,
                OrbitJobs.OPTIONS,
                TableOptions.GROUP,
                PropagationOptions.GROUP,
                ForceOptions.GROUP,
                PropagationOptions.DETECTORS,
                ModelOptions.GROUP,
                RotationOptions.GROUP);
    }

    @Override
    public Job<?> prepare(Options options, ModelProvider models) throws IOException {
        return OrbitJobs.of(options, models);
    }

    @Override
    public List<Picture> pictures() {
        return OrbitPictures.ALL;
    }

    @Override
    public List<ExportFormat> exports() {
        return List.of(ExportFormat.CSV, ExportFormat.OEM, ExportFormat.GEOJSON);
    }

    @Override
    public List<Map.Entry<String, String>> outcome(StoredResult result) {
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
