package org.tesseral.orbit.environment;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.tesseral.model.Body;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.ephemeris.Ephemeris;
import org.tesseral.orbit.frames.Axes;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.BodyPole;
import org.tesseral.orbit.frames.EarthOrientation;
import org.tesseral.orbit.frames.EarthPole;
import org.tesseral.orbit.frames.EquinoxFrame;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;
import org.tesseral.time.LeapSeconds;

/** Everything that depends on the date alone: the body's orientation, the frames, and where the other bodies are. */
public final class EnvironmentTables implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The multistep method looks up to a day beyond the end of a propagation. */
    private static final int MARGIN_DAYS = 1;

    private static final int UNIX_MJD = 40_587;

    public final GravityModel model;

    /** The surface from which heights are measured. */
    public final Ellipsoid shape;

    /** The central term's GM, in m³/s². */
    public final double gm;

    /** What {@link BodyOrientation} follows. */
    public final DailySeries pole;

    public final Ephemeris ephemeris;

    private final Rotation rotation;
    private final Instant meridianEpoch;
    private final ConcurrentHashMap<String, DailySeries> named = new ConcurrentHashMap<>();
    private final EnumMap<ReferenceFrame, DailySeries> frames = new EnumMap<>(ReferenceFrame.class);
    private final LinkedHashSet<DailySeries> inUse = new LinkedHashSet<>();

    /** A uniform rotation's prime meridian refers to the given date. */
    public EnvironmentTables(GravityModel model, Rotation rotation, Instant meridianEpoch, Ephemeris ephemeris) {
        this.model = model;
        this.rotation = rotation;
        this.meridianEpoch = meridianEpoch;
        this.ephemeris = ephemeris;
        shape = GeodeticConverter.shapeOf(model);
        gm = model.gm() * model.coefficients().c(0, 0);
        pole = new DailySeries(poleSource(), BodyOrientation.SIZE);
        frames.put(ReferenceFrame.EME2000, new DailySeries(EquinoxFrame.EME2000, 9));
        frames.put(ReferenceFrame.TOD, new DailySeries(EquinoxFrame.TOD, 9));
        frames.put(ReferenceFrame.TEME, new DailySeries(EquinoxFrame.TEME, 9));
        inUse.add(pole);
        if (hasSky()) {
            sun();
        }
    }

    private DailySeries.Source poleSource() {
        if (rotation instanceof Rotation.Iau) {
            return new BodyPole(iau(), model.body() == Body.MOON ? ephemeris.lunarAxes : iau());
        }
        return rotation instanceof Rotation.Iers
                ? new EarthPole(measured())
                : new DailySeries.Constant(new double[BodyOrientation.SIZE]);
    }

    /** Whether the inertial axes have a known orientation in the ICRF, so that the Sun and the planets can be placed. */
    public boolean hasSky() {
        return aboutEarth() || rotation instanceof Rotation.Iau;
    }

    public boolean aboutEarth() {
        return model.body() == Body.EARTH;
    }

    /** The Sun's position, where there {@link #hasSky is a sky}. */
    public DailySeries sun() {
        return position("sun", ephemeris.sun);
    }

    public DailySeries position(Body body) {
        return position(body.name(), ephemeris.of(body));
    }

    private DailySeries position(String name, DailySeries.Source fromEarth) {
        return table(
                name, () -> new DailySeries(aboutEarth() ? fromEarth : ephemeris.seenFrom(model.body(), fromEarth), 3));
    }

    /** A table that propagations look up at each step. It is made once, and is tabulated before they are sent out. */
    public synchronized DailySeries table(String name, Supplier<DailySeries> maker) {
        DailySeries table = named.get(name);
        if (table == null) {
            table = maker.get();
            named.put(name, table);
            inUse.add(table);
        }
        return table;
    }

    /** Says that propagations look up the axes of a frame at each sample. */
    public synchronized void use(ReferenceFrame frame) {
        if (frames.containsKey(frame)) {
            inUse.add(frames.get(frame));
        }
    }

    public Rotation rotation() {
        return rotation;
    }

    /** The steady part of the body's spin. */
    public double turnsPerSecond() {
        if (rotation instanceof Rotation.Uniform uniform) {
            return uniform.rate() / 360;
        }
        return rotation instanceof Rotation.Iau ? iau().turnsPerSecond() : EarthPole.TURNS_PER_SECOND;
    }

    public boolean hasPolarMotion() {
        return !measured().days().isEmpty();
    }

    /** Works out now all that a propagation between these dates will look up at each step. */
    public synchronized void tabulate(Epoch from, Epoch to) {
        long first = from.day() + (long) Math.floor(from.second() / Epoch.DAY) - MARGIN_DAYS;
        long last = to.day() + (long) Math.floor(to.second() / Epoch.DAY) + MARGIN_DAYS;
        inUse.forEach(series -> series.tabulate(first, last));
    }

    public BodyOrientation orientation(Instant start) {
        Epoch epoch = Epoch.of(start);
        if (rotation instanceof Rotation.Iers) {
            // Without measured values UT1 is the UTC of the start, and runs on evenly through any leap second.
            return EarthPole.orientation(
                    pole, epoch, hasPolarMotion() ? 0 : -LeapSeconds.offsetAt(start.getEpochSecond()));
        }
        double turns = rotation instanceof Rotation.Uniform uniform
                ? Trig.wrapped(
                        uniform.primeMeridian() / 360
                                + turnsPerSecond() * LeapSeconds.secondsBetween(meridianEpoch, start),
                        1)
                : iau().steadyTurns(epoch);
        return new BodyOrientation(pole.from(epoch), turns, turnsPerSecond());
    }

    public Axes axes(ReferenceFrame frame, Instant epoch) {
        return switch (frame) {
            case GCRF -> Axes.INERTIAL;
            case ICRF -> aboutEarth() ? Axes.INERTIAL : Axes.fixed(Vectors.transposed(iau().toInertial()));
            case ITRF -> new Axes.BodyFixed(orientation(epoch));
            case EME2000, TOD, TEME -> Objects.requireNonNull(frames.get(frame)).from(Epoch.of(epoch))::at;
        };
    }

    /** Says so if Earth orientation values were given, and do not reach this date. */
    public Optional<String> gapAt(Instant date) {
        List<EarthOrientation.Day> days = measured().days();
        if (days.isEmpty()) {
            return Optional.empty();
        }
        int first = days.get(0).mjd() - UNIX_MJD;
        int last = days.get(days.size() - 1).mjd() - UNIX_MJD;
        double day = (double) date.getEpochSecond() / Epoch.DAY;
        return day >= first && day <= last
                ? Optional.empty()
                : Optional.of(date + " is outside " + measured().name() + ", which covers "
                        + LocalDate.ofEpochDay(first) + " to " + LocalDate.ofEpochDay(last));
    }

    private IauAxes iau() {
        return IauAxes.of(model.body()).orElseThrow();
    }

    private EarthOrientation measured() {
        return rotation instanceof Rotation.Iers iers ? iers.values() : EarthOrientation.NONE;
    }
}
