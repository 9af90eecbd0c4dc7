package org.tesseral.job.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Flight;
import org.tesseral.Model;
import org.tesseral.Result;
import org.tesseral.input.Samples;

class StationColumnsTest {
    private static final String ELEMENTS = """
            1 90003U 24001A   25060.00000000  .00000000  00000-0  00000-0 0  9992
            2 90003  97.8000 190.0000 0007000 108.0000 252.0000 14.90000000    18
            """;

    @TempDir
    Path directory;

    @Test
    void aMaskIsFoundUnderItsUsualHeadingsAndInItsUnit() {
        assertTenPasses(passes("name,lat_deg,lon_deg,alt_m,min_elevation_deg\nNorth,69.3,16.1,380,10"));
        assertTenPasses(passes("name,lat,lon,height,Elevation mask [rad]\nNorth,69.3,16.1,380,0.174533"));
    }

    @Test
    void columnsThatLookLikeAMaskOrAHeightAreNamedWithAdviceThatWorks() {
        assertThat(passes("name,lat,lon,elevation,horizon_limit\nNorth,69.3,16.1,380,10")
                        .notes())
                .anyMatch(note -> note.contains("If 'elevation' holds the heights, rename it to height."))
                .anyMatch(note -> note.contains("'horizon_limit' is not used") && note.contains("rename it to mask."));
        assertTenPasses(passes("name,lat,lon,height,mask\nNorth,69.3,16.1,380,10"));
    }

    /** python-sgp4, sampled every second, gives 10 passes of 4025 s in all. Without a mask they last twice as long. */
    private static void assertTenPasses(Result result) {
        double[] durations = result.table("passes").doubles("duration");
        assertThat(durations).hasSize(10);
        assertThat(Arrays.stream(durations).sum()).isCloseTo(4025, within(5.0));
        assertThat(result.notes()).noneMatch(note -> note.contains("rename"));
    }

    private Result passes(String stations) {
        return Flight.of(Model.loader().degree(4).load())
                .with("input", Samples.write(directory.resolve("set.tle"), ELEMENTS))
                .with("stations", Samples.write(directory.resolve("stations.csv"), stations))
                .with("sample", "none")
                .with("verify", "none")
                .orbits();
    }
}
