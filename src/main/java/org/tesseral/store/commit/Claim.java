package org.tesseral.store.commit;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.tesseral.io.Location;
import org.tesseral.result.Json;

/**
 * A lock file with a heartbeat, beside a job's staging area. It lets another job tell a running job from a killed one.
 *
 * <p>On the job's own machine the process can be looked for. From elsewhere the file is watched: the job rewrites it
 * every few seconds, so no two clocks need agree. A job that was taken for dead finds its file gone, and stops.
 */
final class Claim {
    static final String PREFIX = "running-";

    private static final long BEAT_MILLIS = 5000;
    private static final int BEATS_MISSED = 6;
    private static final int LOOKS_PER_BEAT = 10;

    /** A file this old by another machine's clock is not watched. */
    private static final Duration LONG_AGO = Duration.ofHours(1);

    /** Two programs may work out the start of one process a little differently. */
    private static final long START_SLACK_MILLIS = 5000;

    private static final Set<String> HELD_IN_THIS_JVM = ConcurrentHashMap.newKeySet();

    /**
     * What the file holds; the times are in milliseconds, since 1970 where they are dates.
     *
     * @param machine the same for two processes only if they can see each other
     */
    record Holder(String machine, long pid, long started, long written, long beat) {
        static Holder now() {
            ProcessHandle self = ProcessHandle.current();
            return new Holder(thisMachine(), self.pid(), startOf(self), System.currentTimeMillis(), BEAT_MILLIS);
        }
    }

    private enum Life {
        RUNNING,
        ENDED,
        UNKNOWN
    }

    private final Location file;
    private final CountDownLatch released = new CountDownLatch(1);
    private volatile boolean lost;

    private Claim(Location file) {
        this.file = file;
    }

    /**
     * Claims a directory of staging areas, unless another job runs there.
     *
     * @param evict whether to take it from such a job
     */
    static Optional<Claim> take(Location areas, boolean evict) throws IOException {
        Claim claim = new Claim(areas.child(PREFIX + UUID.randomUUID()));
        HELD_IN_THIS_JVM.add(claim.file.name());
        boolean taken = false;
        try {
            try {
                claim.create(areas);
            } catch (NoSuchFileException | FileNotFoundException emptyDirectoryWasDeleted) {
                claim.create(areas);
            }
            Thread pulse = new Thread(claim::beat, "heartbeat");
            pulse.setDaemon(true);
            pulse.start();
            taken = claim.prevails(areas, evict);
            return taken ? Optional.of(claim) : Optional.empty();
        } finally {
            if (!taken) {
                claim.release();
            }
        }
    }

    private void create(Location areas) throws IOException {
        if (areas.movesAtomically()) {
            areas.createDirectories();
        }
        file.writeText(Json.GSON.toJson(Holder.now()));
    }

    /**
     * Each job writes its file before it looks for others, so of two that start together at least one sees the other.
     * If both do, the one with the later name gives way at once, and the other gives it a moment to.
     */
    private boolean prevails(Location areas, boolean evict) throws IOException {
        for (Location other : filesIn(areas)) {
            if (other.equals(file)) {
                continue;
            }
            boolean running = !evict && isRunning(other, true);
            if (running && file.name().compareTo(other.name()) < 0) {
                pause(BEAT_MILLIS / LOOKS_PER_BEAT);
                running = other.exists();
            }
            if (running) {
                return false;
            }
            other.delete();
        }
        return true;
    }

    /**
     * Whether a job runs in a directory of staging areas, which without {@code watch} is assumed of one on another machine. The files of ended jobs are deleted. */
    static boolean isTaken(Location areas, boolean watch) throws IOException {
        for (Location file : filesIn(areas)) {
            if (isRunning(file, watch)) {
                return true;
            }
            file.delete();
        }
        return false;
    }

    private static List<Location> filesIn(Location areas) throws IOException {
        return areas.isDirectory()
                ? areas.children().stream()
                        .filter(file -> file.name().startsWith(PREFIX))
                        .toList()
                : List.of();
    }

    private static boolean isRunning(Location file, boolean watch) throws IOException {
        Optional<String> first = read(file);
        if (first.isEmpty()) {
            return false;
        }
        Optional<Holder> holder = StagingArea.parse(first.get(), Holder.class);
        Life life = HELD_IN_THIS_JVM.contains(file.name())
                ? Life.RUNNING
                : holder.map(Claim::lifeOf).orElse(Life.UNKNOWN);
        if (life != Life.UNKNOWN || !watch) {
            return life != Life.ENDED;
        }
        long beat = holder.map(Holder::beat).filter(millis -> millis > 0).orElse(BEAT_MILLIS);
        for (int look = 0; look < BEATS_MISSED * LOOKS_PER_BEAT; look++) {
            pause(beat / LOOKS_PER_BEAT);
            Optional<String> now = read(file);
            if (!now.equals(first)) {
                return now.isPresent();
            }
        }
        return false;
    }

    private static Life lifeOf(Holder holder) {
        if (!thisMachine().equals(holder.machine())) {
            return System.currentTimeMillis() - holder.written() > LONG_AGO.toMillis() ? Life.ENDED : Life.UNKNOWN;
        }
        Optional<ProcessHandle> process = ProcessHandle.of(holder.pid());
        if (process.isEmpty() || process.get().equals(ProcessHandle.current())) {
            return Life.ENDED;
        }
        // A process that has ended keeps its number, without a command, until its parent asks for it.
        boolean same = process.get().info().command().isPresent()
                && Math.abs(startOf(process.get()) - holder.started()) < START_SLACK_MILLIS;
        return same ? Life.RUNNING : Life.UNKNOWN;
    }

    private static long startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    }

    /** On Linux, this boot and this container's set of processes, as one user sees them. */
    private static String thisMachine() {
        String user = " " + System.getProperty("user.name");
        try {
            Path boot = Path.of("/proc/sys/kernel/random/boot_id");
            return Files.exists(boot)
                    ? Files.readString(boot).strip() + " " + Files.readSymbolicLink(Path.of("/proc/self/ns/pid")) + user
                    : InetAddress.getLocalHost().getHostName() + user;
        } catch (IOException unknown) {
            return UUID.randomUUID().toString();
        }
    }

    private static Optional<String> read(Location file) throws IOException {
        try {
            return Optional.of(file.readText());
        } catch (FileNotFoundException | NoSuchFileException released) {
            return Optional.empty();
        } catch (IOException e) {
            // A file that is replaced while it is read fails on HDFS and S3, and then reads the second time.
            return file.exists() ? Optional.of(file.readText()) : Optional.empty();
        }
    }

    private static void pause(long millis) throws InterruptedIOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private void beat() {
        try {
            while (!lost && !released.await(BEAT_MILLIS, TimeUnit.MILLISECONDS)) {
                renew();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void renew() {
        try {
            if (isHeld()) {
                file.writeText(Json.GSON.toJson(Holder.now()));
            }
        } catch (IOException e) {
            // The next beat may get through, and storage that stays broken fails the job by itself.
        }
    }

    /** Asks the file system whether another job has taken this one's place. */
    synchronized boolean isHeld() throws IOException {
        lost = lost || released.getCount() == 0 || !file.exists();
        return !lost;
    }

    /** Whether the last heartbeat found that another job has taken this one's place. */
    boolean isLost() {
        return lost;
    }

    synchronized void release() {
        released.countDown();
        HELD_IN_THIS_JVM.remove(file.name());
        try {
            file.delete();
            file.parent().orElseThrow().deleteIfEmpty();
        } catch (IOException e) {
            // The next job finds that this one has ended.
        }
    }
}
