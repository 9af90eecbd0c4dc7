package org.tesseral.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;

/** Writes results without Spark. */
final class Drafts {
    interface Filler {
        void fill(PartWriter part) throws IOException;
    }

    record NoDetails() {}

    private Drafts() {}

    static Metadata metadata(Column... columns) {
        GravityModel model = GravityModel.of("test", 1, 1, Coefficients.zeros(0));
        return Metadata.of("test", model, new NoDetails(), List.of(new Table(Table.MAIN, List.of(columns))))
                .withKernel("scalar");
    }

    static Receipt writeUnit(Draft draft, Metadata metadata, int unit, Filler filler) throws IOException {
        try (UnitOutput output = new UnitOutput(draft, metadata, () -> {})) {
            filler.fill(output.openPart(Table.MAIN, unit));
            return output.commit(unit);
        }
    }

    static Result write(Path directory, Metadata metadata, Filler filler) throws IOException {
        Destination destination = Destination.at(directory.toString(), true, false);
        Draft draft = destination.begin(metadata, 1, "");
        return destination.commit(draft, metadata, List.of(writeUnit(draft, metadata, 0, filler)));
    }
}
