package org.tesseral.store;

import java.util.List;

/**
 * The details of an orbits result.
 *
 * @param frame of the stored states, such as {@code gcrf}
 * @param swept the summary columns that take more than one value
 */
public record OrbitLayout(String frame, List<String> swept) {}
