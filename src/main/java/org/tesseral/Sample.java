package org.tesseral;

import java.io.Serializable;
import java.time.Instant;

/**
 * An orbit at one instant, as in a row of the {@code states} table: the position in metres and the velocity in metres
 * per second, both in the propagation's frame, and the ground track.
 *
 * @param time UTC
 * @param elapsed seconds from the start
 * @param lat degrees; geodetic for the Earth
 * @param lon degrees east, from −180 to 180
 * @param height metres above the WGS84 ellipsoid, or above another body's sphere
 */
public record Sample(
        Instant time,
        double elapsed,
        double x,
        double y,
        double z,
        double vx,
        double vy,
        double vz,
        double lat,
        double lon,
        double height)
        implements Serializable {}
