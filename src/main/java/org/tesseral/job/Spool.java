package org.tesseral.job;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;

/** Blocks of input that the driver has read and the executors fetch, so that they need no access to the user's own file. */
public record Spool<T extends Serializable>(Scratch.Blocks blocks, Class<T> type) implements Serializable {
    /** Any number of threads may read at once. */
    public T read(int block) {
        try {
            return Serialised.valueOf(blocks.read(block), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes blocks in order. Its failures are unchecked, so that no reader takes them for a fault of the input. */
    public static final class Writer<T extends Serializable> implements Closeable {
        private final Scratch.Writer out;
        private final Class<T> type;

        public Writer(Scratch scratch, Class<T> type) throws IOException {
            this.out = scratch.open();
            this.type = type;
        }

        public void add(T block) {
            try {
                out.add(Serialised.bytesOf(block));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** The spool, which can be read once this writer is closed. */
        public Spool<T> finish() {
            return new Spool<>(out.finish(), type);
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}
