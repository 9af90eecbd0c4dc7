package org.tesseral.options.cases;

import static org.tesseral.options.cases.OptionCase.of;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Interpolation, and heights from the terrain. */
public final class TerrainCases implements OptionCases {
    @Override
    public List<OptionCase> cases(Path directory) throws IOException {
        Path hills = Files.writeString(
                directory.resolve("hills.txt"), "0 0 900 0\n1 0 0 0\n1 1 700 0\n2 0 400 0\n2 1 0 0\n2 2 90 0\n");
        Path raster = Files.writeString(
                directory.resolve("hemisphere.asc"),
                "ncols 3\nnrows 2\nxllcorner -135\nyllcorner -90\ncellsize 90\n100 2000 -300\n4000 500 600\n");
        return List.of(
                of("grid points", "terrain", raster).with("quantities", "geoid"),
                of("points", "method", "interpolated"),
                of("grid", "method", "direct").with("surface", "terrain").with("terrain", hills),
                of("grid points", "surface", "terrain").with("terrain", hills));
    }
}
