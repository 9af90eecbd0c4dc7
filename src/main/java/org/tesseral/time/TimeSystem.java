package org.tesseral.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** The clocks by which a date may be given. Before 1972, TAI − UTC is held at its first value. */
public enum TimeSystem {
    UTC(0),
    TAI(0),
    TT(32.184),
    TDB(32.184),
    /** Galileo, QZSS and NavIC keep the same time. */
    GPS(-19),
    /** BeiDou's. */
    BDT(-33);

    /** TAI − UTC on the first of {@link #LEAP_STEPS}; each later one adds a second. */
    public static final int FIRST_LEAP_OFFSET = 10;

    /** The days on which TAI − UTC took a new value, from the IERS's Bulletin C. */
    public static final List<LocalDate> LEAP_STEPS = Stream.of(("1972-01 1972-07 1973-01 1974-01 1975-01 1976-01"
                            + " 1977-01 1978-01 1979-01 1980-01 1981-07 1982-07 1983-07 1985-07 1988-01 1990-01 1991-01"
                            + " 1992-07 1993-07 1994-07 1996-01 1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01")
                    .split(" "))
            .map(month -> YearMonth.parse(month).atDay(1))
            .toList();

    private static final long J2000 = Instant.parse("2000-01-01T12:00:00Z").getEpochSecond();

    /** Seconds ahead of TAI. */
    private final double lead;

    TimeSystem(double lead) {
        this.lead = lead;
    }

    /** By any of its usual names, in any letter case. */
    private static Optional<TimeSystem> named(String name) {
        return Optional.ofNullable(
                switch (name.strip().toUpperCase(Locale.ROOT)) {
                    case "UTC", "UTCG", "GMT", "Z" -> UTC;
                    case "TAI" -> TAI;
                    case "TT", "TDT" -> TT;
                    case "TDB" -> TDB;
                    case "GPS", "GPST", "GAL", "QZS", "IRN" -> GPS;
                    case "BDT" -> BDT;
                    default -> null;
                });
    }

    /** The same, or a refusal that lists the names. */
    public static TimeSystem parse(String name) {
        return named(name)
                .orElseThrow(() -> Refusal.BAD_VALUE.of(
                        "the time system %s is not known; use UTC, TAI, TT, GPS or TDB", Messages.quote(name)));
    }

    /** When this clock shows what a UTC clock shows at {@code reading}. */
    UtcDate toUtc(Instant reading) {
        if (this == UTC) {
            return new UtcDate(reading, 0);
        }
        Instant tai = reading.minusNanos(Math.round(1e9 * (lead + (this == TDB ? periodicTerms(reading) : 0))));
        for (int step = LEAP_STEPS.size() - 1; step > 0; step--) {
            Instant midnight = LEAP_STEPS.get(step).atStartOfDay().toInstant(ZoneOffset.UTC);
            Instant utc = tai.minusSeconds(FIRST_LEAP_OFFSET + step);
            if (!utc.isBefore(midnight)) {
                return new UtcDate(utc, 0);
            }
            if (!utc.plusSeconds(1).isBefore(midnight)) {
                return new UtcDate(midnight, 1 - utc.get(ChronoField.NANO_OF_SECOND) / 1e9);
            }
        }
        return new UtcDate(tai.minusSeconds(FIRST_LEAP_OFFSET), 0);
    }

    /** TDB − TT in seconds, to 30 µs, from the Earth's mean anomaly. */
    private static double periodicTerms(Instant date) {
        double anomaly = Math.toRadians(357.53 + 0.9856003 * (date.getEpochSecond() - J2000) / 86_400);
        return 0.001658 * StrictMath.sin(anomaly) + 0.000014 * StrictMath.sin(2 * anomaly);
    }
}
