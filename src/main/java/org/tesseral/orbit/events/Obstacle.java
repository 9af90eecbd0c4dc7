package org.tesseral.orbit.events;

import java.util.Optional;
import org.tesseral.time.DailySeries;

/**
 * Another body, which ends a flight that reaches its surface.
 *
 * @param name such as "the Moon"
 * @param gm m³/s²
 * @param radius metres
 * @param clearRadius an arc that ends closer than this to the central body, in metres, is nowhere near it
 * @param axes the matrix from the inertial axes to its own, if it is known
 */
public record Obstacle(
        String name,
        double gm,
        double radius,
        double clearRadius,
        DailySeries position,
        Optional<DailySeries.Source> axes) {}
