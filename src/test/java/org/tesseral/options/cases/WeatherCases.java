package org.tesseral.options.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The activity by date. */
public final class WeatherCases implements OptionCases {
    @Override
    public List<OptionCase> cases(Path directory) throws IOException {
        Path forecast = Files.writeString(
                directory.resolve("forecast.txt"),
                " 1999.9170 DEC 190 180 170 12 11 10\n 2000.0003 JAN 190 180 170 12 11 10\n");
        return Stream.of(
                        OptionCase.of("orbits", "space-weather", forecast),
                        OptionCase.of("orbits", "ap", 80),
                        OptionCase.of("orbits", "solar-activity", "cycle"))
                .map(use -> use.with("forces", "drag"))
                .toList();
    }
}
