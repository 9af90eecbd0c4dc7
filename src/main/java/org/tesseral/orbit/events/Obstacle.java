package org.tesseral.orbit.events;

import org.jspecify.annotations.Nullable;
import org.tesseral.time.DailySeries;

/**
 * Another body, which ends a propagation that reaches its surface.
 *
 * @param name such as "the Moon"
 * @param gm m³/s²
 * @param radius metres
 * @param clearHeight a spacecraft lower than this over the central body, in metres, is nowhere near it
 * @param axes the matrix from the inertial axes to its own, if it is known
 */
public record Obstacle(
        String name,
        double gm,
        double radius,
        double clearHeight,
        DailySeries position,
        DailySeries.@Nullable Source axes)
        implements DetectorModel {
    @Override
    public Screen addTo(StepEnds ends) {
        double clearRadius = clearHeight + ends.orbits.environment.shape.semiMajorAxis();
        StepEnds.Trace beyond = ends.trace(ends.position.normSquared().minus(clearRadius * clearRadius));
        return Screen.acting(
                beyond.atStart().max(beyond.atEnd()).isBelow(0),
                step -> new ImpactDetector(step, this, beyond.atEnd()));
    }
}
