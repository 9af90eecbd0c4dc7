package org.tesseral.orbit;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.forces.TidalBulge;
import org.tesseral.orbit.frames.Axes;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.EarthOrientation;
import org.tesseral.orbit.frames.EarthPole;
import org.tesseral.orbit.frames.EquinoxFrame;
import org.tesseral.orbit.frames.IersOrientation;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.frames.UniformOrientation;
import org.tesseral.orbit.time.DailySeries;
import org.tesseral.orbit.time.Epoch;
import org.tesseral.orbit.time.LeapSeconds;

/** Everything that depends on the date alone: the body's orientation, the frames, the Sun, the Moon and the tides. */
public final class EnvironmentTables implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The multistep method looks up to a day beyond the end of a flight. */
    private static final int MARGIN_DAYS = 1;

    private static final int UNIX_MJD = 40_587;

    public final DailySeries sun;
    public final DailySeries moon;
    public final DailySeries tides;
    private final Rotation rotation;
    private final Instant meridianEpoch;
    private final DailySeries pole;
    private final EnumMap<ReferenceFrame, DailySeries> frames = new EnumMap<>(ReferenceFrame.class);
    private final ArrayList<DailySeries> inUse = new ArrayList<>();

    EnvironmentTables(GravityModel model, PropagationSettings plan) {
        rotation = Objects.requireNonNullElseGet(plan.rotation(), () -> Rotation.usualFor(model.body()));
        meridianEpoch = plan.epoch();
        pole = new DailySeries(new EarthPole(measured()), EarthPole.SIZE);
        sun = new DailySeries(plan.ephemeris().sun, 3);
        moon = new DailySeries(plan.ephemeris().moon, 3);
        tides = new DailySeries(new TidalBulge(model, pole, sun, moon), TidalBulge.SIZE);
        Map.of(
                        ReferenceFrame.EME2000,
                        EquinoxFrame.EME2000,
                        ReferenceFrame.TOD,
                        EquinoxFrame.TOD,
                        ReferenceFrame.TEME,
                        EquinoxFrame.TEME)
                .forEach((frame, source) -> frames.put(frame, new DailySeries(source, 9)));
        Set<Perturbation> forces = plan.forces();
        use(pole, rotation instanceof Rotation.Iers);
        use(sun, model.body() == Body.EARTH);
        use(moon, forces.contains(Perturbation.MOON) || forces.contains(Perturbation.TIDES));
        use(tides, forces.contains(Perturbation.TIDES));
        if (plan.sample() != null && frames.containsKey(plan.outputFrame())) {
            inUse.add(table(plan.outputFrame()));
        }
    }

    private void use(DailySeries series, boolean needed) {
        if (needed) {
            inUse.add(series);
        }
    }

    public Rotation rotation() {
        return rotation;
    }

    /** Works out now all that a flight between these moments will look up at each step. */
    void tabulate(Epoch from, Epoch to) {
        long first = from.day() + (long) Math.floor(from.second() / Epoch.DAY) - MARGIN_DAYS;
        long last = to.day() + (long) Math.floor(to.second() / Epoch.DAY) + MARGIN_DAYS;
        inUse.forEach(series -> series.tabulate(first, last));
    }

    public BodyOrientation attitude(Instant epoch) {
        if (rotation instanceof Rotation.Uniform uniform) {
            return new UniformOrientation(uniform, LeapSeconds.secondsBetween(meridianEpoch, epoch));
        }
        // Without measured values UT1 is the UTC of the start, and runs on evenly through any leap second.
        boolean unmeasured = measured().days().isEmpty();
        return new IersOrientation(
                pole, Epoch.of(epoch), unmeasured ? -LeapSeconds.offsetAt(epoch.getEpochSecond()) : 0);
    }

    Axes axes(ReferenceFrame frame, Instant epoch) {
        return switch (frame) {
            case GCRF -> Axes.INERTIAL;
            case ITRF -> new Axes.BodyFixed(attitude(epoch));
            case EME2000, TOD, TEME -> new Axes.Tabulated(table(frame).from(Epoch.of(epoch)));
        };
    }

    /** Says so if Earth orientation values were given, and do not reach this date. */
    Optional<String> gapAt(Instant date) {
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
