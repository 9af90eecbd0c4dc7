package org.tesseral.orbit.environment;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
import org.tesseral.orbit.frames.EarthOrientation;
import org.tesseral.orbit.frames.EarthPole;
import org.tesseral.orbit.frames.EquinoxFrame;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.frames.IersOrientation;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.frames.UniformOrientation;
import org.tesseral.orbit.time.DailySeries;
import org.tesseral.orbit.time.Epoch;
import org.tesseral.orbit.time.LeapSeconds;

/** Everything that depends on the date alone: the body's orientation, the frames, the Sun and the Moon. */
public final class EnvironmentTables implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The multistep method looks up to a day beyond the end of a flight. */
    private static final int MARGIN_DAYS = 1;

    private static final int UNIX_MJD = 40_587;

    public final DailySeries sun;
    public final DailySeries moon;
    public final GravityModel model;
    /** The surface from which heights are measured. */
    public final Ellipsoid shape;
    /** The central term's GM, in m³/s². */
    public final double gm;

    private final ConcurrentHashMap<String, DailySeries> added = new ConcurrentHashMap<>();
    private final Rotation rotation;
    private final Instant meridianEpoch;
    public final DailySeries pole;
    private final EnumMap<ReferenceFrame, DailySeries> frames = new EnumMap<>(ReferenceFrame.class);
    private final LinkedHashSet<DailySeries> inUse = new LinkedHashSet<>();

    /** A uniform rotation's prime meridian refers to the given date. */
    public EnvironmentTables(GravityModel model, Rotation rotation, Instant meridianEpoch, Ephemeris ephemeris) {
        this.model = model;
        this.rotation = rotation;
        this.meridianEpoch = meridianEpoch;
        shape = GeodeticConverter.shapeOf(model);
        gm = model.gm() * model.coefficients().c(0, 0);
        pole = new DailySeries(new EarthPole(measured()), EarthPole.SIZE);
        sun = new DailySeries(ephemeris.sun, 3);
        moon = new DailySeries(ephemeris.moon, 3);

        Map.of(
                        ReferenceFrame.EME2000,
                        EquinoxFrame.EME2000,
                        ReferenceFrame.TOD,
                        EquinoxFrame.TOD,
                        ReferenceFrame.TEME,
                        EquinoxFrame.TEME)
                .forEach((frame, source) -> frames.put(frame, new DailySeries(source, 9)));
        if (rotation instanceof Rotation.Iers) {
            use(pole);
        }
        if (model.body() == Body.EARTH) {
            use(sun);
        }
    }

    /** Says that flights look a table up at each step, so that it is tabulated before they are sent out. */
    public synchronized void use(DailySeries table) {
        inUse.add(table);
    }

    /** The same for the axes of a frame. */
    public void use(ReferenceFrame frame) {
        if (frames.containsKey(frame)) {
            use(table(frame));
        }
    }

    /** A table that a force brings; it is made once, and is then in {@link #use}. */
    public DailySeries table(String name, Supplier<DailySeries> maker) {
        return added.computeIfAbsent(name, absent -> {
            DailySeries table = maker.get();
            use(table);
            return table;
        });
    }

    public Rotation rotation() {
        return rotation;
    }

    /** Works out now all that a flight between these moments will look up at each step. */
    public synchronized void tabulate(Epoch from, Epoch to) {
        long first = from.day() + (long) Math.floor(from.second() / Epoch.DAY) - MARGIN_DAYS;
        long last = to.day() + (long) Math.floor(to.second() / Epoch.DAY) + MARGIN_DAYS;
        inUse.forEach(series -> series.tabulate(first, last));
    }

    public BodyOrientation orientation(Instant epoch) {
        if (rotation instanceof Rotation.Uniform uniform) {
            return new UniformOrientation(uniform, LeapSeconds.secondsBetween(meridianEpoch, epoch));
        }
        // Without measured values UT1 is the UTC of the start, and runs on evenly through any leap second.
        boolean unmeasured = measured().days().isEmpty();
        return new IersOrientation(
                pole, Epoch.of(epoch), unmeasured ? -LeapSeconds.offsetAt(epoch.getEpochSecond()) : 0);
    }

    public Axes axes(ReferenceFrame frame, Instant epoch) {
        return switch (frame) {
            case GCRF -> Axes.INERTIAL;
            case ITRF -> new Axes.BodyFixed(orientation(epoch));
            case EME2000, TOD, TEME -> new Axes.Tabulated(table(frame).from(Epoch.of(epoch)));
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

    private DailySeries table(ReferenceFrame frame) {
        return Objects.requireNonNull(frames.get(frame));
    }

    private EarthOrientation measured() {
        return rotation instanceof Rotation.Iers iers ? iers.values() : EarthOrientation.NONE;
    }
}
