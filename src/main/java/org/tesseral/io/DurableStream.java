package org.tesseral.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A local file whose bytes are on the disk when it is closed. They are sent there in the background as they come, so
 * the disk works while the caller computes, and little is left to wait for at the end.
 */
final class DurableStream extends OutputStream {
    private static final int BYTES_BETWEEN_SYNCS = 8 << 20;

    /** Java copies what it writes out of the heap first, and a slice of this size is still in the cache after that. */
    private static final int SLICE_BYTES = 1 << 18;

    private static final ExecutorService BACKGROUND = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "disk-sync");
        thread.setDaemon(true);
        return thread;
    });

    private final FileChannel channel;
    private CompletableFuture<Boolean> lastSync = CompletableFuture.completedFuture(true);
    private long unsynced;

    DurableStream(Path file) throws IOException {
        channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        for (int done = 0; done < count; ) {
            done += channel.write(ByteBuffer.wrap(bytes, from + done, Math.min(SLICE_BYTES, count - done)));
        }
        unsynced += count;
        if (unsynced >= BYTES_BETWEEN_SYNCS && lastSync.isDone()) {
            awaitLastSync();
            unsynced = 0;
            lastSync = CompletableFuture.supplyAsync(this::sync, BACKGROUND);
        }
    }

    private boolean sync() {
        try {
            channel.force(false);
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The system reports a failed write only once, so none may be passed over. */
    private void awaitLastSync() throws IOException {
        try {
            lastSync.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof UncheckedIOException failure ? failure.getCause() : new IOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        if (channel.isOpen()) {
            try (channel) {
                channel.force(false);
                awaitLastSync();
            }
        }
    }
}
