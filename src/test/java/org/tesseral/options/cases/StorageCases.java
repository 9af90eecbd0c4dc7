package org.tesseral.options.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** How a result is stored. */
public final class StorageCases implements OptionCases {
    @Override
    public List<OptionCase> cases(Path directory) {
        return Stream.of("grid", "points", "orbits")
                .map(job -> OptionCase.of(job, "compression", "zstd")
                        .with("output", directory.resolve(job + "-compression"))
                        .withoutEffect())
                .toList();
    }
}
