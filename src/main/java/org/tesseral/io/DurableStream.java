package org.tesseral.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A local file whose bytes are on the disk when it is closed.
 *
 * <p>Full blocks go there in the background, past the system's cache where the file system allows. So the disk works
 * while the caller computes, little is left to wait for at the end, and no time goes on filling the cache.
 */
final class DurableStream extends OutputStream {
    private static final int BLOCK_BYTES = 2 << 20;

    /** Enough to queue a whole Parquet row group, so that its writer need not wait for the disk. */
    private static final int BLOCKS_UNDER_WAY = 6;

    /** Direct I/O needs memory that is aligned to the disk's own blocks. */
    private static final int ALIGNMENT = 1 << 16;

    /** Buffers outside the heap are freed late, so they are reused. */
    private static final Queue<ByteBuffer> SPARE = new ConcurrentLinkedQueue<>();

    private static final ExecutorService BACKGROUND = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "disk-writer");
        thread.setDaemon(true);
        return thread;
    });

    private final Path file;
    private final FileChannel cached;
    private Optional<FileChannel> direct = Optional.empty();
    private final Deque<CompletableFuture<?>> underWay = new ArrayDeque<>();
    private ByteBuffer block;
    private long position;
    private boolean closed;

    DurableStream(Path file) throws IOException {
        this.file = file;
        cached = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);
        block = emptyBlock();
    }

    private static ByteBuffer emptyBlock() {
        ByteBuffer spare = SPARE.poll();
        return spare != null
                ? spare.clear()
                : ByteBuffer.allocateDirect(BLOCK_BYTES + ALIGNMENT)
                        .alignedSlice(ALIGNMENT)
                        .slice(0, BLOCK_BYTES);
    }

    @Override
    public void write(int value) throws IOException {
        makeRoom();
        block.put((byte) value);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        for (int done = 0; done < count; ) {
            makeRoom();
            int length = Math.min(block.remaining(), count - done);
            block.put(bytes, from + done, length);
            done += length;
        }
    }

    private void makeRoom() throws IOException {
        if (closed) {
            throw new IOException(file + " is closed");
        }
        if (!block.hasRemaining()) {
            awaitAllBut(BLOCKS_UNDER_WAY - 1);
            if (position == 0) {
                direct = openDirect();
            }
            ByteBuffer full = block.flip();
            long at = position;
            // Each write waits for the one before it, so that none is still running after one has failed.
            CompletableFuture<?> before =
                    underWay.isEmpty() ? CompletableFuture.completedFuture(true) : underWay.getLast();
            underWay.add(before.thenRunAsync(() -> send(full, at), BACKGROUND));
            position += BLOCK_BYTES;
            block = emptyBlock();
        }
    }

    /** Opens the file for direct I/O. That option is not standard Java, so it is looked up by reflection. */
    private Optional<FileChannel> openDirect() {
        try {
            Object pastTheCache = Class.forName("com.sun.nio.file.ExtendedOpenOption")
                    .getField("DIRECT")
                    .get(null);
            return Optional.of(FileChannel.open(file, StandardOpenOption.WRITE, (OpenOption) pastTheCache));
        } catch (IOException | ReflectiveOperationException | UnsupportedOperationException notOffered) {
            return Optional.empty();
        }
    }

    private void send(ByteBuffer full, long at) {
        try {
            try {
                writeAll(direct.orElse(cached), full, at);
            } catch (IOException perhapsNotOffered) {
                // Some file systems reject direct I/O only here. A real fault, such as a full disk, recurs below.
                writeAll(cached, full.rewind(), at);
            }
            SPARE.add(full);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void writeAll(FileChannel channel, ByteBuffer bytes, long at) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, at + bytes.position());
        }
    }

    private void awaitAllBut(int blocks) throws IOException {
        try {
            for (; underWay.size() > blocks; underWay.removeFirst()) {
                underWay.getFirst().join();
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof UncheckedIOException failure ? failure.getCause() : new IOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        FileChannel second = direct.orElse(cached);
        try (cached;
                second) {
            awaitAllBut(0);
            writeAll(cached, block.flip(), position);
            cached.force(false);
        } finally {
            SPARE.add(block);
        }
    }
}
