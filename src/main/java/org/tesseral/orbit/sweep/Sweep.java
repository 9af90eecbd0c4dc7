package org.tesseral.orbit.sweep;

import static org.tesseral.orbit.sweep.SweepParameter.A;
import static org.tesseral.orbit.sweep.SweepParameter.APOGEE;
import static org.tesseral.orbit.sweep.SweepParameter.ARGP;
import static org.tesseral.orbit.sweep.SweepParameter.E;
import static org.tesseral.orbit.sweep.SweepParameter.HEIGHT;
import static org.tesseral.orbit.sweep.SweepParameter.I;
import static org.tesseral.orbit.sweep.SweepParameter.LTAN;
import static org.tesseral.orbit.sweep.SweepParameter.MEAN_ANOMALY;
import static org.tesseral.orbit.sweep.SweepParameter.PERIGEE;
import static org.tesseral.orbit.sweep.SweepParameter.RAAN;
import static org.tesseral.orbit.sweep.SweepParameter.TRUE_ANOMALY;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.math.RandomBits;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.Start;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.text.Message;
import org.tesseral.text.Refusal;

/**
 * Every combination of the dates and the parameters' values, each drawn so many times, and each draw one orbit or one
 * constellation. Any one orbit is worked out from its number alone, so a sweep takes the same memory at any size and
 * gives the same orbits however it is split into tasks.
 */
public final class Sweep implements Serializable {
    /** The most orbits in a job. */
    public static final long MAX_SIZE = 100_000_000_000L;

    /** Starts the name of a summary column that holds a parameter as it was given. */
    public static final String GIVEN = "given_";

    private static final long serialVersionUID = 1L;

    private final EnumMap<SweepParameter, SweepValues> parameters = new EnumMap<>(SweepParameter.class);
    private final long draws;
    private final long seed;
    private final SweepDesign design;
    private final @Nullable StartDesigner designer;
    private final long size;

    /** Elements that are left out are zero, and the spacecraft's parameters the job's. See {@link #about} for the designer. */
    public Sweep(
            Map<SweepParameter, SweepValues> given,
            long draws,
            long seed,
            SweepDesign design,
            @Nullable StartDesigner designer) {
        parameters.putAll(given);
        this.draws = draws;
        this.seed = seed;
        this.design = design;
        this.designer = designer;
        if (draws < 1) {
            throw Refusal.BAD_VALUE.of("{--draws} is %s; give 1 or more", draws);
        }
        double repeats = (double) draws * design.satellites() * dates();
        size = checkedSize(
                given.values().stream().mapToDouble(SweepValues::count).reduce(repeats, (a, b) -> a * b));
    }

    /** The same sweep about a central body, which is needed for heights, mean elements, local times and random errors. */
    public Sweep about(StartDesigner body) {
        if (isSunSynchronous() || has(LTAN)) {
            body.requireSun(has(LTAN));
        }
        return new Sweep(parameters, draws, seed, design, body);
    }

    /** Refuses more orbits than a job can number. */
    public static long checkedSize(double orbits) {
        if (orbits > MAX_SIZE) {
            throw Refusal.TOO_LARGE.of(
                    "the sweep has more than 100,000,000,000 orbits; take longer steps, and check their units: a"
                            + " length with none is in metres");
        }
        return (long) orbits;
    }

    public long size() {
        return size;
    }

    public long draws() {
        return draws;
    }

    public SweepDesign design() {
        return design;
    }

    public boolean has(SweepParameter parameter) {
        return parameters.containsKey(parameter);
    }

    /** Whether it gives orbits of its own, rather than only the spacecraft for those of an input. */
    public boolean hasElements() {
        return parameters.keySet().stream().anyMatch(SweepParameter::givesSize);
    }

    /** Whether both the inclination and the node are solved for on the equator of date, so that the frame plays no part. */
    public boolean isOnEquatorOfDate() {
        return isSunSynchronous() && has(LTAN);
    }

    /** Whether its draws differ from each other, whatever the input and the forces. */
    public boolean isRandom() {
        return design.sigma() != null || parameters.values().stream().anyMatch(SweepValues::isRandom);
    }

    /** The summary's columns that take more than one value. */
    public List<String> sweptColumns() {
        Stream<String> swept = parameters.entrySet().stream()
                .filter(entry ->
                        entry.getValue().count() > 1 || entry.getValue().isRandom())
                .map(entry -> (isLabelled(entry.getKey()) ? GIVEN : "")
                        + entry.getKey().column());
        return Stream.concat(dates() > 1 ? Stream.of("epoch") : Stream.empty(), swept)
                .toList();
    }

    /** The columns of its orbits' {@link InitialOrbit#labels}. */
    public List<Column> labelColumns() {
        List<Column> columns = new ArrayList<>();
        if (design.walker() != null) {
            Stream.of("constellation", "plane", "slot")
                    .forEach(name -> columns.add(Column.of(name, ColumnType.LONG, "")));
        }
        if (draws > 1) {
            columns.add(Column.of("draw", ColumnType.LONG, ""));
        }
        parameters.keySet().stream()
                .filter(this::isLabelled)
                .forEach(given -> columns.add(Column.of(GIVEN + given.column(), ColumnType.DOUBLE, given.unit)));
        return columns;
    }

    /** Whether the summary would not otherwise show the value as it was given. */
    private boolean isLabelled(SweepParameter parameter) {
        boolean element = parameter.ofSpacecraft().isEmpty() && !(parameter == I && isSunSynchronous());
        return parameter.isHeight() || parameter == LTAN || (element && design.changesElements());
    }

    /** An orbit's elements as they were given; empty if they are invalid, or if its inclination is solved for. */
    public Optional<Elements> givenElements(long index) {
        return !isSunSynchronous() && elements(values(index), index) instanceof Elements given
                ? Optional.of(given)
                : Optional.empty();
    }

    /** The orbit with a number from 0 to below {@link #size}. */
    public InitialOrbit orbit(long index) {
        Map<SweepParameter, Double> values = values(index);
        InitialOrbit orbit = equipped(InitialOrbit.of(elements(values, index)), values, index);
        if (orbit.start() instanceof Elements && (isSunSynchronous() || has(LTAN))) {
            OptionalDouble localTime = has(LTAN)
                    ? OptionalDouble.of(values.getOrDefault(LTAN, 0.0) + nodeShift(index) / 15)
                    : OptionalDouble.empty();
            orbit = designer().facingTheSun(orbit, isSunSynchronous(), localTime, design.meanElements());
        }
        return finished(orbit, index);
    }

    /**
     * An orbit from a file, with the swept date and spacecraft for what it does not state itself.
     *
     * @param index its number in the job, where each of the file's orbits comes {@link #size} times in a row
     */
    public InitialOrbit equip(InitialOrbit orbit, long index) {
        return finished(equipped(orbit, values(index), index), index);
    }

    private Start elements(Map<SweepParameter, Double> values, long index) {
        double e = values.getOrDefault(E, 0.0);
        double a = values.getOrDefault(A, 0.0);
        if (has(HEIGHT)) {
            a = distance(values, HEIGHT);
        } else if (has(PERIGEE) && has(APOGEE)) {
            double nearest = distance(values, PERIGEE);
            double farthest = distance(values, APOGEE);
            if (nearest > farthest) {
                return new Start.Invalid(Message.of("{--perigee} is above {--apogee}"));
            }
            a = (nearest + farthest) / 2;
            e = (farthest - nearest) / (farthest + nearest);
        } else if (has(PERIGEE) || has(APOGEE)) {
            a = has(PERIGEE) ? distance(values, PERIGEE) / (1 - e) : distance(values, APOGEE) / (1 + e);
        }
        Elements first = new Elements(
                a,
                e,
                values.getOrDefault(I, 0.0),
                values.getOrDefault(RAAN, 0.0),
                values.getOrDefault(ARGP, 0.0),
                values.getOrDefault(has(MEAN_ANOMALY) ? MEAN_ANOMALY : TRUE_ANOMALY, 0.0),
                has(MEAN_ANOMALY) ? Elements.Anomaly.MEAN : Elements.Anomaly.TRUE);
        Walker walker = design.walker();
        if (walker == null || Kepler.fault(first).isPresent()) {
            return first;
        }
        if (e > 1) {
            return new Start.Invalid(Message.of("{--walker} needs closed orbits, and this one is a hyperbola"));
        }
        return new Elements(
                a,
                e,
                first.i(),
                Trig.wrapped(first.raan() + nodeShift(index), 360),
                first.argp(),
                Trig.wrapped(first.meanAnomaly() + walker.anomalyShift(index % walker.satellites()), 360),
                Elements.Anomaly.MEAN);
    }

    private double distance(Map<SweepParameter, Double> values, SweepParameter height) {
        return designer().equatorialRadius() + values.getOrDefault(height, 0.0);
    }

    private double nodeShift(long index) {
        Walker walker = design.walker();
        return walker == null ? 0 : walker.nodeShift(index % walker.satellites());
    }

    private InitialOrbit equipped(InitialOrbit orbit, Map<SweepParameter, Double> values, long index) {
        Map<SpacecraftParameter, Double> spacecraft = new EnumMap<>(SpacecraftParameter.class);
        Map<String, Object> labels = new HashMap<>(orbit.labels());
        values.forEach((parameter, value) -> {
            parameter.ofSpacecraft().ifPresent(key -> spacecraft.put(key, value));
            if (isLabelled(parameter)) {
                labels.put(GIVEN + parameter.column(), value);
            }
        });
        spacecraft.putAll(orbit.spacecraft());
        if (orbit.dragTerm() == InitialOrbit.DragTerm.FITTED && has(SweepParameter.CD)) {
            double factor =
                    spacecraft.getOrDefault(SpacecraftParameter.CD, Spacecraft.DEFAULT.cd()) / Spacecraft.DEFAULT.cd();
            spacecraft.put(SpacecraftParameter.CD, factor * values.getOrDefault(SweepParameter.CD, 0.0));
        }
        long pattern = index / design.satellites();
        if (draws > 1) {
            labels.put("draw", pattern % draws);
        }
        Walker walker = design.walker();
        if (walker != null) {
            long satellite = index % walker.satellites();
            labels.putAll(
                    Map.of("constellation", pattern, "plane", walker.plane(satellite), "slot", walker.slot(satellite)));
        }
        Instant epoch = orbit.epoch() != null || design.epochs().isEmpty()
                ? orbit.epoch()
                : design.epochs().get((int) (index % size / (size / dates())));
        return new InitialOrbit(
                orbit.name(),
                orbit.start(),
                epoch,
                orbit.frame(),
                spacecraft,
                Draw.of(seed, pattern % draws),
                orbit.dispersion(),
                labels,
                orbit.dragTerm());
    }

    /** Converts mean elements to an osculating state, and adds the random error of this draw. */
    private InitialOrbit finished(InitialOrbit orbit, long index) {
        InitialOrbit osculating = design.meanElements() ? designer().osculating(orbit) : orbit;
        Dispersion errors = design.sigma() != null || draws == 1 ? design.sigma() : orbit.dispersion();
        return errors == null ? osculating : designer().scattered(osculating, errors, key(index, "dispersion"));
    }

    /** The satellites of a constellation share their values. */
    private Map<SweepParameter, Double> values(long index) {
        Map<SweepParameter, Double> values = new EnumMap<>(SweepParameter.class);
        long pattern = index / design.satellites();
        long stride = size / design.satellites() / dates();
        for (Map.Entry<SweepParameter, SweepValues> entry : parameters.entrySet()) {
            long count = entry.getValue().count();
            stride /= count;
            values.put(
                    entry.getKey(),
                    entry.getValue()
                            .value(
                                    pattern / stride % count,
                                    key(pattern, entry.getKey().column())));
        }
        return values;
    }

    private long key(long number, String purpose) {
        return RandomBits.scramble(RandomBits.scramble(RandomBits.scramble(seed) + number) + purpose.hashCode());
    }

    private long dates() {
        return Math.max(1, design.epochs().size());
    }

    private boolean isSunSynchronous() {
        return parameters.get(I) instanceof SweepValues.SunSynchronous;
    }

    private StartDesigner designer() {
        return Objects.requireNonNull(designer, "the sweep is about no body yet");
    }
}
