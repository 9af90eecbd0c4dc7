package org.tesseral.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tesseral.input.orbits.OrbitFiles;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.model.Names;
import org.tesseral.orbit.FlightPlan;
import org.tesseral.orbit.Integrator;
import org.tesseral.orbit.Perturbation;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.Rotation;
import org.tesseral.orbit.Spacecraft;
import org.tesseral.orbit.SpacecraftParameter;
import org.tesseral.orbit.Sweep;
import org.tesseral.orbit.SweepParameter;
import org.tesseral.store.Metadata;
import org.tesseral.store.OrbitLayout;
import org.tesseral.store.PartWriter;
import org.tesseral.store.Place;
import org.tesseral.store.Table;

/** Flies a sweep or the orbits of a file, in batches of equal cost, and writes their states and their summary. */
public final class OrbitJob implements Job<OrbitJob.Shared> {
    /** The kernel's two tables hold 15 doubles for each pair of coefficients. */
    private static final double TABLES_PER_MODEL = 7.5;

    /** The samples that orbits hold while they wait for their turn to be written: twice 2¹⁸, at 80 bytes. */
    private static final long HELD_SAMPLE_BYTES = 42_000_000;

    /** Radians of the lowest orbit in a step. With more, rk4 is kilometres off after a day. */
    private static final double LONGEST_RK4_ANGLE = 0.075;

    private final Propagator propagator;
    private final Sweep sweep;
    private final Optional<OrbitFiles> input;
    private final Map<String, String> checksums;
    private final OrbitSurvey survey;

    /** What each executor gets. */
    public static final class Shared implements Serializable {
        private static final long serialVersionUID = 1L;

        private final Propagator propagator;
        private final OrbitSource source;

        private Shared(Propagator propagator, OrbitSource source) {
            this.propagator = propagator;
            this.source = source;
        }
    }

    private record Unit(long first, long end, double cost) implements WorkUnit<Shared> {
        @Override
        public void run(Shared shared, UnitContext context) throws IOException {
            OrbitWriter writer =
                    new OrbitWriter(context, first, shared.propagator.plan().sample() != null);
            shared.propagator.fly(shared.source.orbits(first, end), writer, context.kernel());
        }
    }

    /**
     * Looks the orbits over, and refuses a file that cannot be understood.
     *
     * @param sweep the orbits, or with an input the spacecraft that each of its orbits is flown with
     * @param checksums of the files that the job reads beside the model, by the option that names them
     */
    public OrbitJob(Propagator propagator, Sweep sweep, Optional<OrbitFiles> input, Map<String, String> checksums) {
        this.propagator = propagator;
        this.sweep = sweep;
        this.input = input;
        this.checksums = Map.copyOf(checksums);
        survey = input.map(file -> OrbitSurvey.of(file, sweep, propagator))
                .orElseGet(() -> OrbitSurvey.of(sweep, propagator));
    }

    @Override
    public Metadata metadata() {
        FlightPlan plan = propagator.plan();
        OrbitLayout layout = new OrbitLayout(
                Names.of(plan.outputFrame()),
                sweep.swept().stream().map(SweepParameter::column).toList(),
                Names.of(plan.frame()),
                plan.epoch().toString(),
                plan.duration(),
                propagator.rotation() instanceof Rotation.Iers ? "iers" : "uniform",
                plan.forces().stream().sorted().map(Names::of).toList());
        List<Table> tables = plan.sample() == null
                ? List.of(OrbitColumns.SUMMARY)
                : List.of(OrbitColumns.STATES, OrbitColumns.SUMMARY);
        Metadata metadata =
                Metadata.of("orbits", propagator.model(), layout, tables).withNotes(notes());
        for (Map.Entry<String, String> checksum : checksums.entrySet()) {
            metadata = metadata.withInput(checksum.getKey(), checksum.getValue());
        }
        return metadata;
    }

    @Override
    public Estimate estimate(int threads) {
        double samples = (double) survey.count() * propagator.plan().samplesPerOrbit();
        double stateBytes =
                samples * Double.BYTES * OrbitColumns.STATES.columns().size();
        double summaryBytes = (double) survey.count()
                * Double.BYTES
                * OrbitColumns.SUMMARY.columns().size();
        // Buffers grow by doubling, up to a row group.
        double parts =
                Math.min(PartWriter.HEAP_BYTES, 3 * stateBytes) + Math.min(PartWriter.HEAP_BYTES, 3 * summaryBytes);
        return new Estimate(
                (long) (samples + survey.count()),
                (long) (stateBytes + summaryBytes),
                (long) ((1 + TABLES_PER_MODEL)
                        * Coefficients.bytes(propagator.model().degree())),
                (long) (threads * (parts + Math.min(HELD_SAMPLE_BYTES, stateBytes))),
                false);
    }

    @Override
    public boolean runsUnitsSideBySide() {
        return true;
    }

    @Override
    public List<? extends WorkUnit<Shared>> units(int pieces) {
        return survey.costs().cutFinely(pieces).stream()
                .map(batch -> new Unit(batch.first(), batch.end(), batch.cost()))
                .toList();
    }

    @Override
    public Shared share(Place scratch) throws IOException {
        return new Shared(
                propagator,
                input.isPresent()
                        ? OrbitSource.Spooled.write(input.get(), sweep, scratch)
                        : new OrbitSource.Generated(sweep));
    }

    private List<String> notes() {
        FlightPlan plan = propagator.plan();
        List<String> notes = new ArrayList<>(survey.notes());
        if (propagator.rotation() instanceof Rotation.Iers iers
                && iers.values().days().isEmpty()) {
            notes.add("Without --eop, UT1 is taken as UTC and the pole as fixed: ground tracks may be off by 400 m, and"
                    + " a low orbit by some metres after a day.");
        }
        GravityModel model = propagator.model();
        if (propagator.rotation() instanceof Rotation.Uniform turn) {
            notes.add(
                    "The body turns about the inertial z axis by " + (float) (turn.rate() * 86_400) + " degrees a day; "
                            + (model.body() == Body.EARTH
                                    ? "longitudes are geographic only if --prime-meridian is the Earth's real angle at --epoch."
                                    : "heights are above the sphere of the model's radius."));
        }
        double radiansPerSecond = Math.sqrt(model.gm() / model.radius()) / model.radius();
        if (plan.integrator() instanceof Integrator.Rk4 rk4 && rk4.step() * radiansPerSecond > LONGEST_RK4_ANGLE) {
            notes.add(
                    "This --step is too long for a low orbit, and rk4 does not check its error; compare with half the step, or use --integrator auto.");
        }
        boolean drag = plan.forces().contains(Perturbation.DRAG);
        boolean radiation = plan.forces().contains(Perturbation.RADIATION);
        String assumed = survey.assumed().stream()
                .filter(p -> p == SpacecraftParameter.CD
                        ? drag
                        : p == SpacecraftParameter.CR ? radiation : drag || radiation)
                .map(p -> assumption(p, plan.spacecraft()))
                .collect(Collectors.joining(" "));
        if (!assumed.isEmpty()) {
            notes.add("Where nothing else is stated, the spacecraft is taken as " + assumed + ".");
        }
        if (!drag && !radiation && (sweep.has(SweepParameter.MASS) || sweep.has(SweepParameter.AREA))) {
            notes.add("The spacecraft changes nothing unless --forces has drag or radiation.");
        }
        return notes;
    }

    private static String assumption(SpacecraftParameter parameter, Spacecraft spacecraft) {
        double value = switch (parameter) {
            case MASS -> spacecraft.mass();
            case AREA -> spacecraft.area();
            case CD -> spacecraft.cd();
            case CR -> spacecraft.cr();
        };
        return "--" + Names.of(parameter) + " " + value;
    }
}
