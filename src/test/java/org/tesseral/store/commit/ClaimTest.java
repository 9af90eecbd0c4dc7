package org.tesseral.store.commit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.io.IoWork;
import org.tesseral.io.Location;
import org.tesseral.job.Threads;
import org.tesseral.options.Caller;
import org.tesseral.result.Json;

class ClaimTest {
    private static final long BEAT_MILLIS = 50;

    @TempDir
    Path directory;

    private Location areas() {
        return Location.absolute(directory.toString());
    }

    private void write(Claim.Holder holder) throws IOException {
        Path whole = Files.writeString(directory.resolve("next"), Json.GSON.toJson(holder));
        Files.move(whole, directory.resolve(Claim.PREFIX + "other"), StandardCopyOption.ATOMIC_MOVE);
    }

    @Test
    void aJobOnAnotherMachineRunsWhileItsFileChanges() throws Exception {
        write(new Claim.Holder("elsewhere", 1, 0, System.currentTimeMillis(), 20 * BEAT_MILLIS));
        CompletableFuture<Boolean> taken =
                CompletableFuture.supplyAsync(() -> Caller.JAVA.call(() -> Claim.isTaken(areas(), true)));
        while (!taken.isDone()) {
            Thread.sleep(BEAT_MILLIS);
            write(new Claim.Holder("elsewhere", 1, 0, System.currentTimeMillis(), 20 * BEAT_MILLIS));
        }
        assertThat(taken.get()).isTrue();

        write(new Claim.Holder("elsewhere", 1, 0, System.currentTimeMillis(), BEAT_MILLIS));
        assertThat(Claim.isTaken(areas(), false)).isTrue();
        assertThat(Claim.isTaken(areas(), true)).isFalse();
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void aJobOnThisMachineRunsAsLongAsItsProcessDoesEvenIfThatIsSilent() throws Exception {
        Process process = new ProcessBuilder("sleep", "60").start();
        try {
            long started = process.info().startInstant().orElseThrow().toEpochMilli();
            write(new Claim.Holder(Claim.Holder.now().machine(), process.pid(), started, 0, BEAT_MILLIS));
            assertThat(Claim.take(areas(), false)).isEmpty();
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(Claim.isTaken(areas(), false)).isFalse();
    }

    @Test
    @Tag("slow")
    void ofJobsThatStartTogetherAtMostOneGetsTheClaim() throws IOException {
        for (int round = 0; round < 3; round++) {
            List<IoWork<Optional<Claim>>> jobs = Collections.nCopies(4, () -> Claim.take(areas().child("d"), false));
            List<Claim> winners =
                    Threads.runAll(4, jobs).stream().flatMap(Optional::stream).toList();
            assertThat(winners).hasSizeLessThanOrEqualTo(1);
            winners.forEach(Claim::release);
        }
    }

    @Test
    void aJobThatWasTakenForDeadFindsOut() throws IOException {
        Claim first = Claim.take(areas(), false).orElseThrow();
        Claim second = Claim.take(areas(), true).orElseThrow();
        assertThat(first.isHeld()).isFalse();
        first.release();
        assertThat(second.isHeld()).isTrue();
        second.release();
    }
}
