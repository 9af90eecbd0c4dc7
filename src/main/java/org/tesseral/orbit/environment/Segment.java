package org.tesseral.orbit.environment;

import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.State;

/**
 * The start of a part of a propagation that is integrated without a break. An event that changes the state or the
 * spacecraft, such as a burn, ends one segment and starts the next.
 *
 * @param time seconds from the orbit's epoch
 * @param state on the inertial axes
 */
public record Segment(double time, State state, Spacecraft spacecraft) {
    public static Segment first(InitialState start) {
        return new Segment(0, start.state(), start.spacecraft());
    }

    /** The value throughout this segment of a parameter that a force has declared. */
    public double parameter(SpacecraftParameter name) {

        return switch (name) {
            case MASS -> spacecraft.mass();
            case AREA -> spacecraft.area();
            case CD -> spacecraft.cd();
            case CR -> spacecraft.cr();
        };
    }
}
