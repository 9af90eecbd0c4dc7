package org.tesseral.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.UUID;
import java.util.stream.LongStream;
import org.tesseral.io.Location;

/** Blocks in a file that the executors can reach, so that the driver holds one block at a time. */
public record FileScratch(Location directory) implements Scratch {
    @Override
    public Writer open() throws IOException {
        if (directory.movesAtomically()) {
            directory.createDirectories();
        }
        Location file = directory.child("input-" + UUID.randomUUID());
        OutputStream out = file.create();
        return new Writer() {
            private final LongStream.Builder starts = LongStream.builder().add(0);
            private long written;

            @Override
            public void add(byte[] block) throws IOException {
                out.write(block);
                written += block.length;
                starts.add(written);
            }

            @Override
            public Blocks finish() {
                return blocksOf(file, starts.build().toArray());
            }

            @Override
            public void close() throws IOException {
                out.close();
            }
        };
    }

    private static Blocks blocksOf(Location file, long[] starts) {
        return block -> {
            try (InputStream in = file.openAt(starts[block])) {
                return in.readNBytes(Math.toIntExact(starts[block + 1] - starts[block]));
            }
        };
    }
}
