package org.tesseral.store.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.io.Location;
import org.tesseral.result.Metadata;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.text.BadInputException;

/** The commit on a store that has neither renames of directories nor multipart uploads. */
class HadoopCommitTest {
    private static final List<Column> COLUMNS = List.of(Column.of("n", ColumnType.LONG, ""));
    private static final Metadata OLD = StagedResults.metadata(
            List.of(new TableSchema(TableSchema.MAIN, COLUMNS), new TableSchema("more", COLUMNS)));
    private static final Metadata NEW = StagedResults.metadata(List.of(new TableSchema(TableSchema.MAIN, COLUMNS)));

    /** The local disk under a scheme whose renames are not trusted. It refuses a range of the writes. */
    public static final class Bucket extends RawLocalFileSystem {
        static final AtomicInteger WRITES = new AtomicInteger();
        static volatile int firstRefused;
        static volatile int lastRefused;

        static void refuse(int first, int last) {
            WRITES.set(0);
            firstRefused = first;
            lastRefused = last;
        }

        private static void write() throws IOException {
            int number = WRITES.incrementAndGet();
            if (firstRefused <= number && number <= lastRefused) {
                throw new IOException("refused");
            }
        }

        @Override
        public URI getUri() {
            return URI.create("bucket:///");
        }

        @Override
        public FSDataOutputStream create(
                org.apache.hadoop.fs.Path file,
                boolean overwrite,
                int buffer,
                short copies,
                long block,
                Progressable progress)
                throws IOException {
            write();
            return super.create(file, overwrite, buffer, copies, block, progress);
        }

        @Override
        public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to) throws IOException {
            write();
            return super.rename(from, to);
        }

        @Override
        public boolean delete(org.apache.hadoop.fs.Path file, boolean recursive) throws IOException {
            write();
            return super.delete(file, recursive);
        }

        /** Hadoop would start a process for each. */
        @Override
        public void setPermission(org.apache.hadoop.fs.Path file, FsPermission permission) {}
    }

    @BeforeAll
    static void mount() {
        System.setProperty("spark.hadoop.fs.bucket.impl", Bucket.class.getName());
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true"})
    @Tag("slow")
    void afterAFaultAtAnyWriteTheResultIsTheOldOrTheNewAndTheNextJobFinishes(
            boolean killed, boolean resume, @TempDir Path root) throws IOException {
        boolean struck = true;
        for (int write = 1; struck; write++) {
            Path parent = root.resolve("at" + write);
            String address = "bucket://" + parent.resolve("out");
            Bucket.refuse(0, 0);
            run(address, OLD, 0, false);

            Bucket.refuse(write, killed ? Integer.MAX_VALUE : write);
            catchThrowable(() -> run(address, NEW, 10, false));
            struck = Bucket.WRITES.get() >= write;
            Bucket.refuse(0, 0);
            List<List<Object>> found = StagedResults.rows(StoredResult.open(address));
            assertThat(found).isIn(rows(0), rows(10));
            if (!killed && found.equals(rows(0))) {
                assertThat(parent.resolve("out").toFile().list((folder, name) -> name.endsWith(".parquet")))
                        .hasSize(2);
            }

            run(address, NEW, 10, resume);
            assertThat(StagedResults.rows(StoredResult.open(address))).isEqualTo(rows(10));
            assertThat(parent.toFile().list()).containsExactly("out");
            assertThat(parent.resolve("out").toFile().list())
                    .as("two parts and their description")
                    .hasSize(3);
        }
        assertThat(root.toFile().list()).hasSizeGreaterThan(12);
    }

    private static List<List<Object>> rows(long first) {
        return List.of(List.of(first), List.of(first + 1));
    }

    private static void run(String address, Metadata metadata, long first, boolean resume) throws IOException {
        Destination destination = Destination.at(address, true, resume);
        try {
            StagingArea staging = destination.begin(metadata, 2, "");
            List<CommitRecord> records = new ArrayList<>(staging.salvage(metadata.tables()));
            for (int unit : List.of(0, 1)) {
                if (records.stream().noneMatch(record -> record.unit() == unit)) {
                    records.add(StagedResults.writeUnit(
                            staging, metadata, unit, part -> part.column(0).addLong(first + unit)));
                }
            }
            destination.commit(staging, metadata, records);
        } finally {
            destination.release();
        }
    }

    @Test
    void anUnknownSchemeIsBadInput() {
        assertThatThrownBy(() -> Location.absolute("nosuch:///out"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("nosuch", "TESSERAL_JARS");
    }
}
