package org.tesseral.orbit.state;

import java.time.Instant;
import org.tesseral.time.Dates;

/**
 * An orbit at one instant.
 *
 * @param utcMicros microseconds from 1970, as in a timestamp
 * @param elapsed SI seconds from the orbit's start
 * @param state in the job's output frame
 * @param lat degrees: geodetic on WGS 84 for the Earth, planetocentric elsewhere
 * @param lon degrees east, from −180 to 180
 * @param height metres above WGS 84, or above the sphere of the model's radius
 */
public record OrbitSample(long utcMicros, double elapsed, State state, double lat, double lon, double height) {
    public Instant time() {
        return Dates.ofMicros(utcMicros);
    }
}
