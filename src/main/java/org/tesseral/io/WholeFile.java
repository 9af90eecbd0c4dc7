package org.tesseral.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.tesseral.text.Refusal;

/** Writes a single file, such as a picture or an export, so that it appears whole or not at all. */
public final class WholeFile {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final String STOPPED = "the program is being stopped";

    /** Gives the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /** Creates the file and its directory. A file that is there is replaced only once the new one is complete. */
    public static void write(Location file, Content content) throws IOException {
        boolean special =
                file instanceof LocalLocation && file.exists() && !Files.isRegularFile(Path.of(file.toString()));
        if (special || file.isDirectory()) {
            throw Refusal.BAD_VALUE.of("%s is a directory, a device or a pipe; name an ordinary file", file);
        }
        if (PendingUpload.suits(file)) {
            upload(file, content);
            return;
        }
        StagedFile staged = new StagedFile(file);
        Thread onInterrupt = new Thread(staged::discard);
        try {
            watch(onInterrupt);
            try (OutputStream out = new BufferedOutputStream(staged.create(), BUFFER_BYTES)) {
                content.writeTo(out);
            }
            staged.publish();
        } catch (IOException e) {
            throw new IOException("cannot write " + file + " (" + Failures.describe(e) + ")", e);
        } finally {
            staged.discard();
            forget(onInterrupt);
        }
    }

    private static void watch(Thread hook) throws IOException {
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            throw new IOException(STOPPED, exiting);
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The JVM is shutting down, and the hook will find nothing left to remove.
        }
    }

    private static void upload(Location file, Content content) throws IOException {
        PendingUpload.Sender sender = new PendingUpload.Sender(file);
        try {
            content.writeTo(sender);
            sender.close();
            sender.upload().complete(file);
        } catch (IOException e) {
            sender.abandon();
            throw new IOException("cannot write " + file + " (" + Failures.describe(e) + ")", e);
        } catch (RuntimeException e) {
            sender.abandon();
            throw e;
        }
    }

    /**
     * The file while it is written under a hidden name. Its methods are synchronized, so that a shutdown cannot
     * interrupt the swap with the old file.
     */
    private static final class StagedFile {
        private final Location file;
        private final Location directory;
        private final Location hidden;
        private boolean created;
        private boolean discarded;

        StagedFile(Location file) {
            this.file = file;
            directory = file.parent().orElseThrow();
            hidden = directory.child(".tesseral-" + UUID.randomUUID() + ".unfinished");
        }

        synchronized OutputStream create() throws IOException {
            checkWanted();
            try {
                directory.createDirectories();
                OutputStream stream = hidden.createDurable();
                created = true;
                return stream;
            } catch (IOException e) {
                throw Refusal.NO_ACCESS.of(
                        e, "cannot write in %s (%s); choose another {--output}", directory, Failures.describe(e));
            }
        }

        synchronized void publish() throws IOException {
            checkWanted();
            Location aside = directory.child(hidden.name() + ".replaced");
            boolean hadFile = file.exists() && file.moveTo(aside);
            try {
                if (!hidden.moveTo(file)) {
                    throw new IOException("another program wrote it at the same time");
                }
            } catch (IOException e) {
                if (hadFile) {
                    aside.moveTo(file);
                }
                throw e;
            }
            aside.delete();
            directory.syncDirectory();
        }

        synchronized void discard() {
            discarded = true;
            try {
                if (created) {
                    hidden.delete();
                }
            } catch (IOException e) {
                System.err.println("Could not remove " + hidden + ": " + Failures.describe(e));
            }
        }

        private void checkWanted() throws IOException {
            if (discarded) {
                throw new IOException(STOPPED);
            }
        }
    }
}
