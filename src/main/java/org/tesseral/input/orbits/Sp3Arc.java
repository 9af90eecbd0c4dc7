package org.tesseral.input.orbits;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.utils.Constants;
import org.tesseral.input.orbits.EphemerisArc.Row;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.time.UtcDate;

/**
 * Finds a satellite's state in the rows of an SP3 file. The file's velocities are first checked against its positions, since
 * some producers write them in another unit than the format's dm/s.
 */
final class Sp3Arc {
    private static final int FEWEST_POSITIONS = 7;

    /** Radians of the orbit from one position to the next. With more, the polynomial is off by centimetres a second. */
    private static final double WIDEST_STEP = 0.35;

    /** Over a wider step than this, in radians, two positions say too little about the velocities. */
    private static final double WIDEST_CHECKED_STEP = 1.5;

    private final EphemerisArc arc;
    private final List<Row> rows;
    private final Entries entries;

    /** The rate at which the file's axes rotate, in rad/s. */
    private final double spin;

    Sp3Arc(EphemerisArc arc, boolean earthFixed, Entries entries) {
        this.arc = arc;
        this.rows = arc.rows();
        this.entries = entries;
        spin = earthFixed ? Constants.WGS84_EARTH_ANGULAR_VELOCITY : 0;
    }

    /** The position and the velocity at the wanted date, or at the nearest row if they cannot be found there. */
    Row start() {
        if (arc.nearestFirst().get(0).values().length < 6) {
            Row derived = fromPositions()
                    .orElseThrow(() -> Refusal.MISSING.of("the file has no velocity of this satellite, and too few"
                            + " positions close together at its start to work one out"));
            entries.note(Note.of(
                    "sp3-no-velocities",
                    "The SP3 file has no velocities, so they come from its positions. An error of 0.1 mm/s, as is"
                            + " usual for that, grows to 25 m in a day."));
            return derived;
        }
        List<Row> states = rows.stream().filter(row -> row.values().length == 6).toList();
        Optional<Double> factor = velocityFactor(states);
        if (factor.isEmpty()) {
            Optional<Row> derived = fromPositions();
            entries.note(Note.warning(
                    "sp3-velocities-disagree",
                    derived.isPresent()
                            ? "The SP3 file's velocities do not fit its positions, so they are worked out from those."
                            : "The SP3 file's velocities do not fit its positions, which are too few to work out better"
                                    + " ones; the velocities are used as they stand."));
            if (derived.isPresent()) {
                return derived.get();
            }
        }
        double scale = factor.orElse(1.0);
        if (scale != 1) {
            entries.note(Note.warning(
                    "sp3-velocity-unit",
                    "The SP3 file's positions show that its velocities are in units of %s m/s, and not in dm/s as the"
                            + " format has them. They are read in that unit.",
                    Messages.plain(scale / 10)));
        }
        EphemerisArc scaled = new EphemerisArc(arc.wanted());
        for (Row row : states) {
            double[] values = row.values().clone();
            Arrays.setAll(values, i -> i < 3 ? values[i] : scale * values[i]);
            scaled.add(new Row(row.date(), values));
        }
        return scaled.start();
    }

    /**
     * The power of ten that makes the velocities carry each position to the next; empty if none does. The trapezoidal
     * rule that is used for this is short by a twelfth of the square of the step's angle.
     */
    private static Optional<Double> velocityFactor(List<Row> states) {
        double chords = 0;
        double products = 0;
        double travels = 0;
        double widest = 0;
        for (int i = 1; i < states.size(); i++) {
            Row from = states.get(i - 1);
            Row to = states.get(i);
            if (angle(from, to) < WIDEST_CHECKED_STEP) {
                Vector3D chord = position(to).subtract(position(from));
                Vector3D travel = velocity(from)
                        .add(velocity(to))
                        .scalarMultiply(to.date().secondsAfter(from.date()) / 2);
                chords += chord.getNormSq();
                products += chord.dotProduct(travel);
                travels += travel.getNormSq();
                widest = Math.max(widest, angle(from, to));
            }
        }
        if (chords == 0) {
            return Optional.of(1.0);
        }
        double factor = StrictMath.pow(10, Math.rint(Math.log10(chords / travels) / 2));
        double misfit = Math.sqrt(Math.abs(chords - 2 * factor * products + factor * factor * travels) / chords);
        return misfit < 0.01 + widest * widest / 2 ? Optional.of(factor) : Optional.empty();
    }

    /** The polynomial through the positions and its slope, on axes that do not rotate, where the path is smoother. */
    private Optional<Row> fromPositions() {
        Row nearest = arc.nearestFirst().get(0);
        int first = rows.indexOf(nearest);
        int last = first;
        while (first > 0 && angle(rows.get(first - 1), rows.get(first)) <= WIDEST_STEP) {
            first--;
        }
        while (last + 1 < rows.size() && angle(rows.get(last), rows.get(last + 1)) <= WIDEST_STEP) {
            last++;
        }
        if (last - first + 1 < FEWEST_POSITIONS) {
            return Optional.empty();
        }
        boolean between = arc.secondsTo(rows.get(first)) < 0
                && arc.secondsTo(rows.get(last)) > 0
                && Math.abs(arc.secondsTo(nearest)) >= EphemerisArc.SAME_TIME;
        UtcDate date = between ? arc.wanted() : nearest.date();
        HermiteInterpolator path = new HermiteInterpolator();
        for (Row row : rows.subList(first, last + 1)) {
            path.addSamplePoint(
                    row.date().secondsAfter(date), onStillAxes(row, date).toArray());
        }
        Vector3D r = between ? new Vector3D(path.value(0)) : position(nearest);
        Vector3D v = new Vector3D(path.derivatives(0, 1)[1]).subtract(spin, Vector3D.PLUS_K.crossProduct(r));
        return Optional.of(new Row(date, new double[] {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()}));
    }

    /**
     * Whether the first three positions follow the Earth's attraction to 1%, by Numerov's formula. On the wrong axes the
     * Coriolis force is left over, which is usually more than 10% of the attraction.
     */
    boolean followsGravity() {
        if (rows.size() < 3) {
            return false;
        }
        UtcDate middle = rows.get(1).date();
        double before = middle.secondsAfter(rows.get(0).date());
        double after = rows.get(2).date().secondsAfter(middle);
        Vector3D[] r =
                rows.stream().limit(3).map(row -> onStillAxes(row, middle)).toArray(Vector3D[]::new);
        Vector3D found = new Vector3D(1 / after, r[2].subtract(r[1]), -1 / before, r[1].subtract(r[0]))
                .scalarMultiply(2 / (before + after));
        Vector3D expected = new Vector3D(1.0 / 12, gravity(r[0]), 10.0 / 12, gravity(r[1]), 1.0 / 12, gravity(r[2]));
        return found.distance(expected) < 0.01 * expected.getNorm();
    }

    private static Vector3D gravity(Vector3D r) {
        return r.scalarMultiply(-Constants.WGS84_EARTH_MU / (r.getNormSq() * r.getNorm()));
    }

    /** A row's position on the axes that the file's own have at this date. */
    private Vector3D onStillAxes(Row row, UtcDate date) {
        double turned = spin * row.date().secondsAfter(date);
        Vector3D east = Vector3D.PLUS_K.crossProduct(position(row));
        Vector3D inward = Vector3D.PLUS_K.crossProduct(east);
        return new Vector3D(1, position(row), FastMath.sin(turned), east, 1 - FastMath.cos(turned), inward);
    }

    /** The radians that a circular orbit travels between two rows. */
    private static double angle(Row from, Row to) {
        double r = position(to).getNorm();
        return to.date().secondsAfter(from.date()) * Math.sqrt(Constants.WGS84_EARTH_MU / r) / r;
    }

    private static Vector3D position(Row row) {
        return new Vector3D(Arrays.copyOf(row.values(), 3));
    }

    private static Vector3D velocity(Row row) {
        return new Vector3D(Arrays.copyOfRange(row.values(), 3, 6));
    }
}
