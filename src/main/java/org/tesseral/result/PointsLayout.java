package org.tesseral.result;

/** The details of a points result: the number of its points, and what the same names mean in a {@link GridLayout}. */
public record PointsLayout(
        long points, String surface, double semiMajorAxis, double flattening, String reference, String method) {}
