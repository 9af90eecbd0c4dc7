package org.tesseral.options.cases;

import java.nio.file.Path;
import java.util.List;

/** How a result is stored. */
public final class StorageCases implements OptionCases {
    @Override
    public List<OptionCase> cases(Path directory) {
        return List.of(
                OptionCase.of("grid points orbits", "compression", "zstd").withoutEffect());
    }
}
