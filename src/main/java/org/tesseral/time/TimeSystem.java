package org.tesseral.time;

import java.time.Instant;
import java.util.Locale;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** The time scales in which a date may be given. */
public enum TimeSystem {
    UTC(0),
    TAI(0),
    TT(32.184),
    TDB(32.184),
    /** Galileo, QZSS and NavIC keep the same time. */
    GPS(-19),
    /** BeiDou's. */
    BDT(-33);

    private static final long J2000 = Instant.parse("2000-01-01T12:00:00Z").getEpochSecond();

    /** Seconds ahead of TAI. */
    private final double lead;

    TimeSystem(double lead) {
        this.lead = lead;
    }

    /** By any of its usual names, in any letter case. */
    public static TimeSystem parse(String name) {
        return switch (name.strip().toUpperCase(Locale.ROOT)) {
            case "UTC", "UTCG", "GMT", "Z" -> UTC;
            case "TAI" -> TAI;
            case "TT", "TDT" -> TT;
            case "TDB" -> TDB;
            case "GPS", "GPST", "GAL", "QZS", "IRN" -> GPS;
            case "BDT" -> BDT;
            default ->
                throw Refusal.UNSUPPORTED.of(
                        "the time system %s is not known; use UTC, TAI, TT, GPS or TDB", Messages.quote(name));
        };
    }

    /** Converts a date of this time scale, whose calendar fields are held in an {@link Instant}, to UTC. */
    UtcDate toUtc(Instant reading) {
        if (this == UTC) {
            return new UtcDate(reading, 0);
        }
        Instant tai = reading.minusNanos(Math.round(
                1e9 * (lead + (this == TDB ? Epoch.tdbMinusTt((double) (reading.getEpochSecond() - J2000)) : 0))));
        return LeapSeconds.utcOf(tai);
    }
}
