package org.tesseral.result;

import org.jspecify.annotations.Nullable;

/**
 * The details of a grid result. Its rows run from north to south, and within a latitude from west to east.
 *
 * @param north the latitude of the first stored value, in degrees; for cells, that of the centre
 * @param west the longitude of the first stored value, in degrees; longitudes grow from it, past 180 if need be
 * @param step degrees
 * @param registration {@code node} or {@code cell}
 * @param surface {@code ellipsoid} (geodetic latitudes) or {@code sphere}
 * @param semiMajorAxis of the surface, in metres
 * @param height above the surface, in metres
 * @param reference what was taken from the potential, such as {@code wgs84}
 * @param onTerrain whether that height is above the terrain, and each node's own is in the column {@code height}
 * @param method {@code direct} or {@code interpolated}; null in older results, which are direct
 */
public record GridLayout(
        double north,
        double west,
        double step,
        int latitudes,
        int longitudes,
        String registration,
        String surface,
        double semiMajorAxis,
        double flattening,
        double height,
        String reference,
        boolean onTerrain,
        @Nullable String method) {}
