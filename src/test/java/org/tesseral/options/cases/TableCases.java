package org.tesseral.options.cases;

import static org.tesseral.options.cases.OptionCase.of;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How input tables are read. */
public final class TableCases implements OptionCases {
    @Override
    public List<OptionCase> cases(Path directory) throws IOException {
        Path bare = Files.writeString(directory.resolve("bare.txt"), "A 8.5 47.4 408\nB -68.1 -16.5 3640\n");
        return List.of(
                of("points", "columns", "lat=3,lon=2,height=4").with("input", bare),
                of("points", "heights", "sea-level"));
    }
}
