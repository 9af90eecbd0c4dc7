package org.tesseral.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The details of an orbits result.
 *
 * @param frame of the stored states, such as {@code gcrf}
 * @param swept the summary columns that take more than one value
 * @param initialFrame of the summary's initial elements
 * @param epoch of the orbits that have none of their own, in ISO 8601
 * @param duration seconds
 * @param rotation {@code iers} or {@code uniform}
 * @param forces beside gravity
 * @param rotationRate of a uniform rotation, in degrees per second
 * @param primeMeridian of a uniform rotation, in degrees at the epoch
 * @param method how gravity was evaluated: {@code direct} or {@code interpolated}; null in the results of earlier releases
 */
public record OrbitLayout(
        String frame,
        List<String> swept,
        String initialFrame,
        String epoch,
        double duration,
        String rotation,
        List<String> forces,
        @Nullable Double rotationRate,
        @Nullable Double primeMeridian,
        @Nullable String method) {}
