package org.tesseral.store.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.apache.parquet.format.Util;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tesseral.Duck;
import org.tesseral.Run;
import org.tesseral.result.Metadata;
import org.tesseral.result.Totals;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.Compression;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Names;

@Tag("slow")
class DamagedPartTest {
    @TempDir
    Path parent;

    /** A header's spare fields and the indexes are not read, so damage there can only leave the values right. */
    @ParameterizedTest
    @EnumSource(names = {"NONE", "ZSTD"})
    void aFlippedByteIsReportedWithTheFilesName(Compression compression) throws IOException {
        Metadata metadata = StagedResults.metadata(
                        Column.of("lat", ColumnType.DOUBLE, ""),
                        Column.optional("value", ColumnType.FLOAT, ""),
                        Column.of("name", ColumnType.STRING, ""))
                .withOptions(Map.of("compression", Names.of(compression)));
        StoredResult result = StagedResults.write(parent.resolve("out"), metadata, part -> {
            for (int row = 0; row < 20; row++) {
                part.column(0).addDouble(row / 9);
                StagedResults.add(part.column(1), row == 3 ? null : Math.sqrt(row));
                part.column(2).addString(row % 2 == 0 ? "even" : "odd");
            }
        });
        List<List<Object>> rows = StagedResults.rows(result);
        Totals.Part part = result.totals().parts().get(0);
        Path file = parent.resolve("out").resolve(part.file());
        byte[] sound = Files.readAllBytes(file);
        BitSet pages = pageBytes(file, sound);
        assertThat(pages.cardinality()).isGreaterThan(120);

        Random random = new Random(14);
        for (int at = 0; at < sound.length; at += at < pages.length() ? 1 : 23) {
            byte[] damaged = sound.clone();
            damaged[at] ^= (byte) (1 + random.nextInt(255));
            Files.write(file, damaged);
            assertThatThrownBy(result::check)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(part.file());
            if (at < pages.length()) {
                try {
                    assertThat(StagedResults.rows(result)).isEqualTo(rows);
                    assertThat(pages.get(at))
                            .as("byte %d of a page went unnoticed", at)
                            .isFalse();
                } catch (BadInputException reported) {
                    assertThat(reported).hasMessageContaining(part.file());
                }
            }
        }
    }

    /** The bytes of the pages without their headers, which follow the file's four-byte mark without a gap. */
    private static BitSet pageBytes(Path file, byte[] bytes) throws IOException {
        double end = 4
                + Duck.number("SELECT sum(total_compressed_size) FROM parquet_metadata(" + Duck.table(file.getParent())
                        + ")");
        BitSet pages = new BitSet();
        ByteArrayInputStream in = new ByteArrayInputStream(bytes, 4, bytes.length - 4);
        while (bytes.length - in.available() < end) {
            int size = Util.readPageHeader(in).getCompressed_page_size();
            pages.set(bytes.length - in.available(), bytes.length - in.available() + size);
            in.skipNBytes(size);
        }
        return pages;
    }

    @Test
    void noCommandTakesZeroedValuesForTrue() throws IOException {
        Path out = parent.resolve("grid");
        Object[] job = {"grid", "--quantities", "geoid", "--partitions", 1, "--resume", "--output", out};
        Run.ok(job);
        assertThat(Run.ok("info", out, "--check")).contains("every byte as it was written");
        List<List<Object>> rows = Duck.all(out);
        Path file = out.resolve("part-000000000000.parquet");
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + (16 << 10), (byte) 0);
        Files.write(file, bytes);

        assertThat(List.of(
                        Run.refused("export", out, "--output", parent.resolve("g.tif")),
                        Run.refused("plot", out, "--width", 400),
                        Run.refused("info", out, "--check"),
                        Run.refused(job)))
                .allSatisfy(message -> assertThat(message).contains(file.toString(), "checksum"));
        assertThat(parent.resolve("g.tif")).doesNotExist();

        Run.ok(Stream.concat(Stream.of(job), Stream.of("--overwrite")).toArray());
        assertThat(Duck.all(out)).isEqualTo(rows);
    }

    @Test
    void thePartAndTheDescriptionAreOnTheDiskBeforeTheRename() throws IOException {
        Path events = parent.resolve("events.jfr");
        Path real = parent.toRealPath();
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            StagedResults.write(
                    real.resolve("out"),
                    StagedResults.metadata(Column.of("n", ColumnType.LONG, "")),
                    part -> part.column(0).addLong(1));
            recording.dump(events);
        }
        List<String> forced = RecordingFile.readAllEvents(events).stream()
                .sorted(Comparator.comparing(event -> event.getStartTime()))
                .map(event -> Path.of(event.getString("path")))
                .filter(path -> path.startsWith(real))
                .map(path -> path.equals(real)
                        ? "parent"
                        : path.getParent().endsWith("scratch") ? "file" : path.endsWith("tables") ? "tables" : "other")
                .filter(kind -> !kind.equals("other"))
                .toList();
        // The plan, the part, its name, the description, its name, and the name of the result.
        assertThat(forced).containsExactly("file", "file", "tables", "file", "tables", "parent");
    }
}
