package org.tesseral.options.cases;

import static org.tesseral.options.cases.OptionCase.of;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

final class FlightCases implements OptionCases {
    @Override
    public List<OptionCase> cases(Path directory) throws IOException {
        Path stations = Files.writeString(
                directory.resolve("stations.csv"), "name,lat,lon\nNull Island,0,0\nSingapore,1.3,103.8\n");
        return List.of(
                of("orbits", "verify", "none"),
                of("orbits", "quantities", "elements,t_rr"),
                of("orbits", "stations", stations),
                of("orbits", "mask", "-80").with("stations", stations));
    }
}
