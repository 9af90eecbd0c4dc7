package org.tesseral.time;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataContext;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;

/**
 * Orekit's time scales and frames with the leap seconds built in, so that nothing is downloaded. Orekit's default
 * context belongs to the user's program and is left alone: pass this one to every Orekit call that takes one.
 */
public final class OrekitData {
    private static final DataContext CONTEXT = create();

    private OrekitData() {}

    /** A context with no Earth orientation values and no planetary ephemeris. */
    public static DataContext context() {
        return CONTEXT;
    }

    public static AbsoluteDate date(Instant utc) {
        return new AbsoluteDate(utc, CONTEXT.getTimeScales().getUTC());
    }

    public static Instant instant(AbsoluteDate date) {
        return date.toInstant(CONTEXT.getTimeScales());
    }

    private static DataContext create() {
        List<OffsetModel> leapSeconds = IntStream.range(0, LeapSeconds.STEPS.size())
                .mapToObj(step -> {
                    LocalDate day = LeapSeconds.STEPS.get(step);
                    return new OffsetModel(
                            new DateComponents(day.getYear(), day.getMonthValue(), 1), LeapSeconds.FIRST_OFFSET + step);
                })
                .toList();
        TimeScales scales = TimeScales.of(leapSeconds, (conventions, unused) -> List.of());
        LazyLoadedDataContext empty = new LazyLoadedDataContext();
        return new CompositeDataContext(
                scales,
                Frames.of(scales, Frame::getRoot),
                empty.getCelestialBodies(),
                empty.getGravityFields(),
                empty.getGeoMagneticFields());
    }
}
