package org.tesseral.store.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.engine.JobTypes;
import org.tesseral.result.Metadata;
import org.tesseral.result.Totals;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;

class DestinationTest {
    private static final Metadata METADATA = StagedResults.metadata(Column.of("n", ColumnType.LONG, ""))
            .withOptions(Map.of("step", "1", "partitions", "2"))
            .withInput("input", "abc");

    @TempDir
    Path parent;

    private Path out;

    @BeforeEach
    void chooseOutput() {
        out = parent.resolve("out");
    }

    @Test
    void anUnfinishedResultCannotBeMistakenForOne() throws IOException {
        write(stopped(false, 2), 0, 1);

        assertThat(out).doesNotExist();
        assertThatThrownBy(() -> StoredResult.open(out.toString())).hasMessageContainingAll("unfinished", "--resume");
    }

    @Test
    void overwriteReplacesOnlyWhatTesseralWrote() throws IOException {
        Path notes = Files.writeString(Files.createDirectory(out).resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> at(true, false)).hasMessageContaining("is not a Tesseral result");
        Files.delete(notes);
        assertThatThrownBy(() -> at(false, false)).hasMessageContaining("exists; add --overwrite");

        finish(1);
        Files.writeString(notes, "mine");
        assertThatThrownBy(() -> at(true, false)).hasMessageContaining("would delete");
        assertThat(notes).hasContent("mine");

        Files.move(notes, Files.createDirectory(out.resolve("_plots")).resolve("map.png"));
        finish(2);
        assertThat(numbers()).containsExactly(2L);
        assertThat(out.resolve("_plots")).doesNotExist();
    }

    @Test
    void aLinkedOutputIsReplacedWhereItLies() throws IOException {
        Path real = Files.createDirectory(parent.resolve("real"));
        Files.createSymbolicLink(out, real);

        finish(1);

        assertThat(out).isSymbolicLink();
        assertThat(real.resolve("_tesseral.json")).exists();
    }

    @Test
    void ofTwoJobsThatStartTogetherOnlyOneBegins() throws IOException {
        Destination first = at(false, false);
        Destination second = at(false, true);
        Destination third = at(false, false);
        StagingArea area = first.begin(METADATA, 1, "");
        assertThatThrownBy(() -> second.begin(METADATA, 1, "")).hasMessageContaining("another job is writing");

        first.commit(area, METADATA, List.of(write(area, 0, 10)));
        assertThatThrownBy(() -> third.begin(METADATA, 1, "")).hasMessageContaining("holds a result");
        assertThat(numbers()).containsExactly(10L);
        assertThat(parent.toFile().list()).containsExactly("out");
    }

    @Test
    void resumingBesideARunningJobTouchesNothingOfIt() throws IOException {
        finish(1);
        Destination running = at(true, false);
        StagingArea staging = running.begin(METADATA, 1, "");
        try (UnitOutput output = new UnitOutput(staging, METADATA, () -> {})) {
            output.openPart(TableSchema.MAIN, 0).column(0).addLong(2);
            for (boolean overwrite : List.of(false, true)) {
                assertThatThrownBy(() -> at(overwrite, true)).hasMessageContainingAll("another job is writing", "wait");
            }
            running.commit(staging, METADATA, List.of(output.commit(0, Optional.empty())));
        }
        assertThat(numbers()).containsExactly(2L);
    }

    @Test
    void theTablesThatOverwriteMayDeleteAreThoseOfTheOldResult() throws IOException {
        List<Column> columns = METADATA.tables().get(0).columns();
        Metadata two = StagedResults.metadata(
                List.of(new TableSchema(TableSchema.MAIN, columns), new TableSchema("eclipses", columns)));
        StagedResults.write(out, two, part -> part.column(0).addLong(1));
        Path copy = Files.move(out.resolve("eclipses"), out.resolve("states"));
        assertThatThrownBy(() -> at(true, false)).hasMessageContaining("would delete " + copy);

        Files.move(copy, out.resolve("eclipses"));
        finish(2);
        assertThat(out.resolve("eclipses")).doesNotExist();

        StagedResults.write(out, two, part -> part.column(0).addLong(3));
        Files.writeString(out.resolve("_tesseral.json"), "{");
        finish(4);
        assertThat(numbers()).containsExactly(4L);
    }

    @Test
    void aStagingAreaOfTheFirstReleaseIsNeverResumed() throws IOException {
        Path plan = Path.of(stopped(false, 1).plan().toString());
        Files.writeString(plan, Files.readString(plan).replaceFirst("\"protocol\": \\d+,", ""));
        assertThatThrownBy(() -> at(false, true).resumedPlan(METADATA, JobTypes.GRID.options()))
                .hasMessageContainingAll("another release", "--overwrite");
        finish(1);
        assertThat(parent.toFile().list()).containsExactly("out");
    }

    /** The staging area of a job that has ended. */
    private StagingArea stopped(boolean overwrite, int pieces) throws IOException {
        Destination destination = at(overwrite, false);
        StagingArea staging = destination.begin(METADATA, pieces, "cut");
        destination.release();
        return staging;
    }

    @Test
    void aJobThatIsOverwrittenWhileItRunsAddsNothing() throws IOException {
        Destination first = at(false, false);
        StagingArea staging = first.begin(METADATA, 1, "");
        CommitRecord early = write(staging, 5, 10);

        finish(20);

        assertThatThrownBy(() -> write(staging, 6, 11)).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> first.commit(staging, METADATA, List.of(early)))
                .hasMessageContaining("took over");
        first.release();
        assertThat(numbers()).containsExactly(20L);
        assertThat(parent.toFile().list()).containsExactly("out");
    }

    @Test
    void aCrashBetweenTheTwoRenamesLosesNeitherResult() throws IOException {
        finish(1);
        StagingArea staging = stopped(true, 1);
        write(staging, 0, 2);
        Files.move(out, Path.of(staging.directory().toString(), "replaced"));

        Destination resumed = at(false, true);
        assertThat(numbers()).containsExactly(1L);
        StagingArea same = resumed.begin(METADATA, 1, "cut");
        resumed.commit(same, METADATA, same.salvage(METADATA.tables()));
        assertThat(numbers()).containsExactly(2L);
    }

    @Test
    void resumingKeepsIntactUnitsAndDropsThoseCutShortOrZeroed() throws IOException {
        StagingArea staging = stopped(false, 4);
        CommitRecord intact = write(staging, 0, 0);
        Path cut = Path.of(write(staging, 1, 1)
                .totals()
                .parts()
                .get(0)
                .in(staging.tables())
                .toString());
        Files.write(cut, new byte[3]);
        Totals.Part zeroed = write(staging, 3, 3).totals().parts().get(0);
        Files.write(Path.of(zeroed.in(staging.tables()).toString()), new byte[(int) zeroed.bytes()]);
        write(staging, 2, 2);
        Files.write(Path.of(staging.record(2).toString()), new byte[0]);

        assertThat(staging.salvage(METADATA.tables())).containsExactly(intact);
        assertThat(staging.tables().list()).containsExactly("part-000000000000.parquet");
    }

    @Test
    void resumingRefusesOtherOptionsOrInput() throws IOException {
        stopped(false, 2);
        Destination resumed = at(false, true);

        assertThat(resumed.resumedPlan(
                        METADATA,
                        JobTypes.GRID.options().with("step", "60arcmin").with("partitions", "9")))
                .map(CommitPlan::pieces)
                .contains(2);
        assertThatThrownBy(() ->
                        resumed.resumedPlan(METADATA, JobTypes.GRID.options().with("step", "2")))
                .hasMessageContaining("--step was 1 and is now 2");
        assertThatThrownBy(() -> resumed.resumedPlan(METADATA.withInput("input", "abd"), JobTypes.GRID.options()))
                .hasMessageContaining("inputs have changed");
        assertThatThrownBy(() -> resumed.begin(METADATA, 2, "other")).hasMessageContaining("divided differently");
    }

    @Test
    void aDamagedOrNewerDescriptionIsReported() throws IOException {
        finish(1);
        Path file = out.resolve("_tesseral.json");
        String json = Files.readString(file);

        Files.writeString(file, json.replace("\"format_version\": 2", "\"format_version\": 3"));
        assertThatThrownBy(() -> StoredResult.open(out.toString())).hasMessageContaining("newer Tesseral");
        for (String damaged : List.of("", "[]", "{\"format_version\": 1}", json.substring(0, 200))) {
            Files.writeString(file, damaged);
            assertThatThrownBy(() -> StoredResult.open(out.toString())).hasMessageContaining("is damaged");
        }
    }

    private Destination at(boolean overwrite, boolean resume) throws IOException {
        return Destination.at(out.toString(), overwrite, resume);
    }

    private static CommitRecord write(StagingArea staging, int unit, long value) throws IOException {
        return StagedResults.writeUnit(
                staging, METADATA, unit, part -> part.column(0).addLong(value));
    }

    private void finish(long value) throws IOException {
        StagedResults.write(out, METADATA, part -> part.column(0).addLong(value));
    }

    private List<Object> numbers() {
        return Duck.all(out).stream().map(row -> row.get(0)).toList();
    }
}
