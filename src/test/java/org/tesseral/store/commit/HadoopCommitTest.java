package org.tesseral.store.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.io.Location;
import org.tesseral.job.Metadata;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.text.BadInputException;

class HadoopCommitTest {
    /** The local disk under a scheme whose renames are not trusted, like an object store's. */
    public static final class Bucket extends RawLocalFileSystem {
        @Override
        public URI getUri() {
            return URI.create("bucket:///");
        }

        @Override
        public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to) throws IOException {
            if (from.getName().equals("tables")) {
                assertThat(new File(pathToFile(from), "_tesseral.json")).doesNotExist();
            }
            return super.rename(from, to);
        }
    }

    @Test
    void onAnObjectStoreTheDescriptionArrivesLast(@TempDir Path parent) throws IOException {
        System.setProperty("spark.hadoop.fs.bucket.impl", Bucket.class.getName());
        String address = "bucket://" + parent.resolve("out");
        Metadata metadata = StagedResults.metadata(Column.of("n", ColumnType.LONG, ""));

        for (long value : List.of(1L, 2L)) {
            Destination destination = Destination.at(address, true, false);
            StagingArea staging = destination.begin(metadata, 1, "");
            CommitRecord receipt = StagedResults.writeUnit(
                    staging, metadata, 0, part -> part.column(0).addLong(value));
            destination.commit(staging, metadata, List.of(receipt));
        }

        assertThat(Duck.all(parent.resolve("out"))).containsExactly(List.of(2L));
        assertThat(StoredResult.open(address).totals().rows(TableSchema.MAIN)).isOne();
        assertThat(parent.toFile().list()).containsExactly("out");
    }

    @Test
    void anUnknownSchemeIsBadInput() {
        assertThatThrownBy(() -> Location.absolute("nosuch:///out"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nosuch");
    }
}
