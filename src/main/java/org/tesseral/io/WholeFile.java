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
        Draft draft = new Draft(file);
        Thread onInterrupt = new Thread(draft::discard);
        try {
            watch(onInterrupt);
            try (OutputStream out = new BufferedOutputStream(draft.create(), BUFFER_BYTES)) {
                content.writeTo(out);
            }
            draft.publish();
        } catch (IOException e) {
            throw new IOException("cannot write " + file + " (" + Failures.describe(e) + ")", e);
        } finally {
            draft.discard();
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
            // Java is on its way out, and the hook finds nothing left to remove.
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

    /** The file under a hidden name. Its steps take turns, so that an exit waits while the old file stands aside. */
    private static final class Draft {
        private final Location file;
        private final Location directory;
        private final Location hidden;
        private boolean created;
        private boolean discarded;

        Draft(Location file) {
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
