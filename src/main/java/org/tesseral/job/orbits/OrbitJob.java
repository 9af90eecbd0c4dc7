package org.tesseral.job.orbits;

import java.io.IOException;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tesseral.input.orbits.OrbitInput;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.Pushdown;
import org.tesseral.job.RunOptions;
import org.tesseral.job.Scratch;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.model.Coefficients;
import org.tesseral.options.Options;
import org.tesseral.orbit.Distances;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.result.Metadata;
import org.tesseral.result.OrbitLayout;
import org.tesseral.result.StoredNames;
import org.tesseral.table.Column;
import org.tesseral.table.TableSink;
import org.tesseral.table.Tallies;
import org.tesseral.text.Messages;
import org.tesseral.text.Names;
import org.tesseral.text.Note;

/** Propagates a sweep or the orbits of a file, in batches of equal cost, and writes their states and their summary. */
public final class OrbitJob implements Job<OrbitJob.Shared> {
    /** The kernel's two tables hold 15 doubles for each pair of coefficients. */
    private static final double TABLES_PER_MODEL = 7.5;

    /** The samples that orbits hold while they wait for their turn to be written: twice 2¹⁸, at 80 bytes. */
    private static final long HELD_SAMPLE_BYTES = 42_000_000;

    private final Propagator propagator;
    private final Options options;
    private final StateQuantities quantities;
    private final Sweep sweep;
    private final Optional<OrbitInput> input;
    private final Map<String, String> checksums;
    private final OrbitSurvey survey;
    private final Pushdown.Range ids;

    /** What each executor gets. */
    record Shared(
            Propagator propagator,
            OrbitSource source,
            List<Column> labels,
            VerifiedOrbits verified,
            Omissions omissions,
            StateQuantities quantities)
            implements Serializable {}

    private record Unit(long first, long end, double cost) implements WorkUnit<Shared> {
        @Override
        public void run(Shared shared, UnitContext context) throws IOException {
            OrbitWriter writer = new OrbitWriter(context, first, shared);
            shared.propagator.propagate(
                    shared.source.orbits(first, end).peek(writer::expect).iterator(),
                    place -> shared.verified.has(first + place),
                    writer,
                    context.kernel());
        }
    }

    /**
     * Looks the orbits over, and refuses a file that cannot be understood.
     *
     * @param sweep the orbits, or with an input the spacecraft that each of its orbits is propagated with
     * @param checksums of the files that the job reads beside the model, by the option that names them
     */
    public OrbitJob(
            Options options,
            Propagator propagator,
            Sweep sweep,
            Optional<OrbitInput> input,
            Map<String, String> checksums) {
        this.options = options;
        quantities = StateQuantities.of(options, propagator);
        this.sweep = sweep;
        this.input = input;
        this.checksums = Map.copyOf(checksums);
        OrbitSurvey found = input.map(file -> OrbitSurvey.of(file, sweep, propagator))
                .orElseGet(() -> OrbitSurvey.of(sweep, propagator));
        this.propagator = propagator.forOrbits(found.sample(), found.count());
        survey = found.rescaled(propagator, this.propagator);
        ids = Pushdown.Range.ALL;
    }

    private OrbitJob(OrbitJob whole, Options options, Propagator propagator, Pushdown.Range ids) {
        this.options = options;
        quantities = StateQuantities.of(options, propagator);
        this.propagator = propagator;
        this.sweep = whole.sweep;
        this.input = whole.input;
        this.checksums = whole.checksums;
        this.survey = whole.survey;
        this.ids = ids;
    }

    @Override
    public OrbitJob narrowed(Pushdown demand) {
        boolean states = demand.table().equals(StoredNames.STATES);
        Options needed =
                demand.table().equals(StoredNames.SUMMARY) ? options : options.with(PropagationOptions.VERIFY, "none");
        return new OrbitJob(
                this,
                states ? needed : needed.with(StateQuantities.OPTION, "none"),
                states ? propagator : propagator.withoutSamples(),
                demand.range(StoredNames.ORBIT_ID));
    }

    @Override
    public Metadata metadata() {
        PropagationSettings settings = propagator.settings();
        OrbitLayout layout = new OrbitLayout(
                Names.of(settings.frames().output()),
                sweep.sweptColumns(),
                Names.of(settings.frames().initial()),
                settings.span().epoch().toString(),
                settings.span().duration(),
                propagator.rotation().kind(),
                settings.perturbations().chosen().stream()
                        .sorted()
                        .map(Names::of)
                        .toList(),
                propagator.rotation() instanceof Rotation.Uniform turn ? turn.rate() : null,
                propagator.rotation() instanceof Rotation.Uniform turn ? turn.primeMeridian() : null,
                Names.of(propagator.method()));
        Map<String, String> inputs = new TreeMap<>(checksums);
        settings.detectors().forEach(detector -> inputs.putAll(detector.checksums()));
        Metadata metadata = Metadata.of(
                        "orbits", propagator.model(), layout, OrbitColumns.tables(settings, quantities, labels()))
                .withNotes(PropagationNotes.of(options, propagator, sweep, survey))
                .withNotes(ForceOptions.notes(options, settings.perturbations()));
        for (Map.Entry<String, String> checksum : inputs.entrySet()) {
            metadata = metadata.withInput(checksum.getKey(), checksum.getValue());
        }
        return metadata;
    }

    @Override
    public Estimate estimate(int threads) {
        double samples = (double) survey.count() * propagator.settings().span().samplesPerOrbit();
        double stateBytes = samples * rowBytes(StoredNames.STATES);
        double summaryBytes = survey.count() * rowBytes(StoredNames.SUMMARY);
        // Buffers grow by doubling, up to a row group.
        double parts =
                Math.min(TableSink.HEAP_BYTES, 3 * stateBytes) + Math.min(TableSink.HEAP_BYTES, 3 * summaryBytes);
        return new Estimate(
                (long) (samples + survey.count()),
                (long) (stateBytes + summaryBytes),
                (long) ((1 + TABLES_PER_MODEL)
                                * Coefficients.bytes(propagator.model().degree()))
                        + propagator.tableBytes(threads),
                (long) (threads * (parts + Math.min(HELD_SAMPLE_BYTES, stateBytes))),
                false);
    }

    @Override
    public boolean runsUnitsSideBySide() {
        return true;
    }

    @Override
    public List<? extends WorkUnit<Shared>> units(int pieces) {
        long first = (long) Math.max(0, Math.ceil(ids.least()));
        long end = (long) Math.min((double) survey.count(), Math.floor(ids.greatest()) + 1);
        if (first >= end) {
            return List.of();
        }
        // All the orbits are cut so finely that the wanted ones alone make as many pieces as were asked for.
        double finer =
                Math.min(Math.max(pieces, RunOptions.MOST_TASKS), (double) pieces * survey.count() / (end - first));
        return survey.costs().cutFinely((int) Math.round(finer)).stream()
                .filter(batch -> batch.first() < end && first < batch.end())
                .map(batch -> new Unit(Math.max(first, batch.first()), Math.min(end, batch.end()), batch.cost()))
                .toList();
    }

    @Override
    public Shared share(Scratch scratch) throws IOException {
        OrbitSource source = input.isPresent()
                ? OrbitSource.Spooled.write(input.get(), sweep, scratch)
                : new OrbitSource.Generated(sweep);
        VerifiedOrbits verified = VerifiedOrbits.of(
                options.get(PropagationOptions.VERIFY),
                options.get(SweepOptions.SEED),
                survey.count(),
                source,
                propagator);
        return new Shared(propagator, source, labels(), verified, new Omissions(propagator, options), quantities);
    }

    @Override
    public List<Note> notesOn(Tallies tallies) {
        return Stream.concat(
                        Stream.of(
                                        VerifiedOrbits.warning(tallies),
                                        Escapes.warning(propagator.model().body(), tallies))
                                .flatMap(Optional::stream),
                        new Omissions(propagator, options).notes(tallies).stream())
                .toList();
    }

    /** How many orbits a job verified and the worst that it found, from its tallies. */
    public static Optional<String> verification(Map<String, Long> counts, Map<String, Double> peaks) {
        return Optional.ofNullable(peaks.get(VerifiedOrbits.COLUMN))
                .map(worst -> Messages.count(counts.getOrDefault(VerifiedOrbits.VERIFIED, 0L))
                        + " propagated again more finely; the worst position_error is " + Distances.text(worst));
    }

    private double rowBytes(String table) {
        return OrbitColumns.tables(propagator.settings(), quantities, labels()).stream()
                .filter(schema -> schema.name().equals(table))
                .mapToInt(schema -> Double.BYTES * schema.columns().size())
                .sum();
    }

    /** The columns that tell where each orbit came from: its catalogue number, the sweep's, and the input's. */
    private List<Column> labels() {
        Map<String, Column> columns = new LinkedHashMap<>();
        columns.put(InitialOrbit.NORAD_ID, InitialOrbit.labelColumn(InitialOrbit.NORAD_ID));
        sweep.labelColumns().forEach(column -> columns.put(column.name(), column));
        survey.labels().forEach(name -> columns.computeIfAbsent(name, InitialOrbit::labelColumn));
        return List.copyOf(columns.values());
    }
}
