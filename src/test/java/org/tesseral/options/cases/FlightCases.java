package org.tesseral.options.cases;

import static org.tesseral.options.cases.OptionCase.of;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

final class FlightCases implements OptionCases {
    @Override
    public List<OptionCase> cases(Path directory) throws IOException {
        return List.of(of("orbits", "verify", "none"));
    }
}
