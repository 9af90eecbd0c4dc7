package org.tesseral.orbit.sweep;

import java.io.Serializable;
import org.tesseral.text.Refusal;

/**
 * A Walker delta pattern T/P/F: T satellites in P evenly spaced planes, each plane's ahead of those of the plane before
 * by F/T of a turn. Planes and slots count from 0, and satellite k is in plane ⌊k P/T⌋.
 */
public record Walker(int satellites, int planes, int phasing) implements Serializable {
    public Walker {
        if (satellites < 1 || planes < 1 || satellites % planes != 0) {
            throw Refusal.BAD_VALUE.of(
                    "%s satellites do not divide evenly into %s planes; in T/P/F, T must be a multiple of P, as in"
                            + " 24/3/1",
                    satellites, planes);
        }
        if (phasing < 0 || phasing >= planes) {
            throw Refusal.BAD_VALUE.of(
                    "the phasing F of T/P/F is from 0 to P - 1, which is %s here, and not %s", planes - 1, phasing);
        }
    }

    long plane(long satellite) {
        return satellite / (satellites / planes);
    }

    long slot(long satellite) {
        return satellite % (satellites / planes);
    }

    /** Degrees east of the first plane's node. */
    double nodeShift(long satellite) {
        return 360.0 * plane(satellite) / planes;
    }

    /** Degrees of mean anomaly ahead of the first satellite. */
    double anomalyShift(long satellite) {
        return 360.0 * ((slot(satellite) * planes + phasing * plane(satellite)) % satellites) / satellites;
    }
}
