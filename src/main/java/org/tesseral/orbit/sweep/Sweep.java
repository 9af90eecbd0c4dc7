package org.tesseral.orbit.sweep;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.text.BadInputException;

/**
 * Every combination of the parameters' values, each drawn so many times. Any one orbit is worked out from its number
 * alone, so a sweep takes the same memory at any size and gives the same orbits however it is cut.
 */
public final class Sweep implements Serializable {
    /** The most orbits in a job. */
    public static final long MAX_SIZE = 100_000_000_000L;

    private static final long serialVersionUID = 1L;

    private final EnumMap<SweepParameter, SweepValues> parameters = new EnumMap<>(SweepParameter.class);
    private final long draws;
    private final long seed;
    private final long size;

    /** Elements that are left out are zero, and the spacecraft's parameters the plan's. */
    public Sweep(Map<SweepParameter, SweepValues> given, long draws, long seed) {
        parameters.putAll(given);
        this.draws = draws;
        this.seed = seed;
        if (has(SweepParameter.TRUE_ANOMALY) && has(SweepParameter.MEAN_ANOMALY)) {
            throw new BadInputException("--true-anomaly and --mean-anomaly say the same thing; give one of them");
        }
        if (draws < 1) {
            throw new BadInputException("--draws is " + draws + "; give 1 or more");
        }
        double product =
                given.values().stream().mapToDouble(SweepValues::count).reduce((double) draws, (a, b) -> a * b);
        size = checkedSize(product);
    }

    /** Refuses more orbits than a job can number. */
    public static long checkedSize(double orbits) {
        if (orbits > MAX_SIZE) {
            throw new BadInputException("the sweep has more than 100,000,000,000 orbits; take longer steps, and check"
                    + " their units: a length with none is in metres");
        }
        return (long) orbits;
    }

    public long size() {
        return size;
    }

    public boolean has(SweepParameter parameter) {
        return parameters.containsKey(parameter);
    }

    public long draws() {
        return draws;
    }

    /** Whether any parameter is drawn at random. */
    public boolean isRandom() {
        return !parameters.values().stream().allMatch(SweepValues.Listed.class::isInstance);
    }

    /** The parameters that take more than one value. */
    public List<SweepParameter> swept() {
        return parameters.entrySet().stream()
                .filter(entry -> entry.getValue().count() > 1 || !(entry.getValue() instanceof SweepValues.Listed))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The orbit with a number from 0 to below {@link #size}. */
    public InitialOrbit orbit(long index) {
        Map<SweepParameter, Double> values = values(index);
        boolean mean = has(SweepParameter.MEAN_ANOMALY);
        Elements elements = new Elements(
                values.getOrDefault(SweepParameter.A, 0.0),
                values.getOrDefault(SweepParameter.E, 0.0),
                values.getOrDefault(SweepParameter.I, 0.0),
                values.getOrDefault(SweepParameter.RAAN, 0.0),
                values.getOrDefault(SweepParameter.ARGP, 0.0),
                values.getOrDefault(mean ? SweepParameter.MEAN_ANOMALY : SweepParameter.TRUE_ANOMALY, 0.0),
                mean ? Elements.Anomaly.MEAN : Elements.Anomaly.TRUE);
        return equipped(InitialOrbit.of(elements), values, index);
    }

    /**
     * An orbit from a file, with the swept spacecraft for what it does not state itself.
     *
     * @param index its number in the job, where each of the file's orbits comes {@link #size} times in a row
     */
    public InitialOrbit equip(InitialOrbit orbit, long index) {
        return equipped(orbit, values(index), index);
    }

    private InitialOrbit equipped(InitialOrbit orbit, Map<SweepParameter, Double> values, long index) {
        Map<SpacecraftParameter, Double> spacecraft = new EnumMap<>(SpacecraftParameter.class);
        values.forEach((parameter, value) -> parameter.ofSpacecraft().ifPresent(key -> spacecraft.put(key, value)));
        spacecraft.putAll(orbit.spacecraft());
        return new InitialOrbit(
                orbit.name(), orbit.start(), orbit.epoch(), orbit.frame(), spacecraft, Draw.of(seed, index % draws));
    }

    private Map<SweepParameter, Double> values(long index) {
        Map<SweepParameter, Double> values = new EnumMap<>(SweepParameter.class);
        long orbitKey = RandomBits.scramble(RandomBits.scramble(seed) + index);
        long stride = size;
        for (Map.Entry<SweepParameter, SweepValues> entry : parameters.entrySet()) {
            long count = entry.getValue().count();
            stride /= count;
            long key = RandomBits.scramble(orbitKey + entry.getKey().column().hashCode());
            values.put(entry.getKey(), entry.getValue().value(index / stride % count, key));
        }
        return values;
    }
}
