package org.tesseral.store.commit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tesseral.job.Metadata;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;

/** Writes results without Spark. */
final class StagedResults {
    interface Filler {
        void fill(TableSink part) throws IOException;
    }

    record NoDetails() {}

    private StagedResults() {}

    static Metadata metadata(Column... columns) {
        GravityModel model = GravityModel.of("test", 1, 1, Coefficients.zeros(0));
        return Metadata.of("test", model, new NoDetails(), List.of(new TableSchema(TableSchema.MAIN, List.of(columns))))
                .withKernel("scalar");
    }

    static CommitRecord writeUnit(StagingArea staging, Metadata metadata, int unit, Filler filler) throws IOException {
        try (UnitOutput output = new UnitOutput(staging, metadata, () -> {})) {
            filler.fill(output.openPart(TableSchema.MAIN, unit));
            return output.commit(unit);
        }
    }

    static StoredResult write(Path directory, Metadata metadata, Filler filler) throws IOException {
        Destination destination = Destination.at(directory.toString(), true, false);
        StagingArea staging = destination.begin(metadata, 1, "");
        return destination.commit(staging, metadata, List.of(writeUnit(staging, metadata, 0, filler)));
    }
}
