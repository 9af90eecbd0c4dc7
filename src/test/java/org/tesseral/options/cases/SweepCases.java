package org.tesseral.options.cases;

import static org.tesseral.options.cases.OptionCase.of;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The options that design a sweep. */
final class SweepCases implements OptionCases {
    @Override
    public List<OptionCase> cases(Path directory) throws IOException {
        Path table = Files.writeString(directory.resolve("bare.csv"), "7000,0.01,51\n7100,0.02,98\n");
        return List.of(
                of("orbits", "height", "500km,600km").with("a", ""),
                of("orbits", "perigee", "300km").with("a", "").with("apogee", "900km"),
                of("orbits", "apogee", "900km").with("a", "").with("perigee", "300km"),
                of("orbits", "ltan", "10:30").with("i", "sun-synchronous"),
                of("orbits", "elements", "mean"),
                of("orbits", "epochs", "2024-01-01/2024-03-01/1mo"),
                of("orbits", "walker", "6/3/1").with("i", 55),
                of("orbits", "sigma", "10,100,10,0.01,0.01,0.01").with("draws", 3),
                of("orbits", "columns", "a_km=1,e=2,i=3").with("input", table));
    }
}
