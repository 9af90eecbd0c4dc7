package org.tesseral.orbit.forces;

import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.lanes.LaneScalar;

/** The air that one thread's orbits meet. Each lane's {@link OrbitContext} has its orbit's date and draw. */
public interface AirDensity {
    /** Takes in the orbit of a new lane. */
    default void admit(int lane) {}

    /**
     * In kg/m³, at the lanes' present times and places, whose heights in metres are given. It should be smooth in time
     * and space: a jump is outside the tolerance.
     */
    LaneScalar at(LaneScalar height);
}
