package org.tesseral.store.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.engine.JobTypes;
import org.tesseral.job.Metadata;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.text.BadInputException;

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
        write(at(false, false).begin(METADATA, 2, ""), 0, 1);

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
    void ofTwoJobsThatStartTogetherOnlyTheFirstToFinishCommits() throws IOException {
        Destination first = at(false, false);
        Destination second = at(false, false);
        StagingArea firstDraft = first.begin(METADATA, 1, "");
        StagingArea secondDraft = second.begin(METADATA, 1, "");
        List<CommitRecord> secondReceipts = List.of(write(secondDraft, 0, 20), write(secondDraft, 1, 21));

        first.commit(firstDraft, METADATA, List.of(write(firstDraft, 0, 10)));

        assertThatThrownBy(() -> second.commit(secondDraft, METADATA, secondReceipts))
                .isInstanceOf(BadInputException.class);
        assertThat(numbers()).containsExactly(10L);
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
        assertThat(numbers()).containsExactly(20L);
        assertThat(parent.toFile().list()).containsExactly("out");
    }

    @Test
    void aCrashBetweenTheTwoRenamesLosesNeitherResult() throws IOException {
        finish(1);
        StagingArea staging = at(true, false).begin(METADATA, 1, "");
        write(staging, 0, 2);
        Files.move(out, Path.of(staging.directory().toString(), "replaced"));

        Destination resumed = at(false, true);
        assertThat(numbers()).containsExactly(1L);
        StagingArea same = resumed.begin(METADATA, 1, "");
        resumed.commit(same, METADATA, same.salvage(METADATA.tables()));
        assertThat(numbers()).containsExactly(2L);
    }

    @Test
    void resumingKeepsIntactUnitsAndDropsThoseCutShort() throws IOException {
        StagingArea staging = at(false, false).begin(METADATA, 3, "");
        CommitRecord intact = write(staging, 0, 0);
        Path cut = Path.of(write(staging, 1, 1)
                .totals()
                .parts()
                .get(0)
                .in(staging.tables())
                .toString());
        Files.write(cut, new byte[3]);
        write(staging, 2, 2);
        Files.write(Path.of(staging.receipt(2).toString()), new byte[0]);

        assertThat(staging.salvage(METADATA.tables())).containsExactly(intact);
        assertThat(staging.tables().list()).containsExactly("part-000000000000.parquet");
    }

    @Test
    void resumingRefusesOtherOptionsOrInput() throws IOException {
        at(false, false).begin(METADATA, 2, "cut");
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
        assertThatThrownBy(() -> resumed.begin(METADATA, 2, "other")).hasMessageContaining("cut differently");
    }

    @Test
    void aDamagedOrNewerDescriptionIsReported() throws IOException {
        finish(1);
        Path file = out.resolve("_tesseral.json");
        String json = Files.readString(file);

        Files.writeString(file, json.replace("\"format_version\": 1", "\"format_version\": 2"));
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
