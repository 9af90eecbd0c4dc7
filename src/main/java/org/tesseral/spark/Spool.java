package org.tesseral.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.UUID;
import java.util.stream.LongStream;
import org.apache.parquet.io.SeekableInputStream;
import org.tesseral.store.Place;

/**
 * Blocks of input on their way from the driver to the executors, in one file beside the result. The driver holds one
 * block at a time, and the executors need no access to the user's own file.
 */
final class Spool<T extends Serializable> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Place file;
    private final Class<T> type;
    private final long[] starts;

    private Spool(Place file, Class<T> type, long[] starts) {
        this.file = file;
        this.type = type;
        this.starts = starts;
    }

    int blocks() {
        return starts.length - 1;
    }

    /** Any number of threads may read at once. */
    T read(int block) {
        byte[] bytes = new byte[Math.toIntExact(starts[block + 1] - starts[block])];
        try (SeekableInputStream in = file.parquetFile().newStream()) {
            in.seek(starts[block]);
            in.readFully(bytes);
            return type.cast(new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the executor runs another jar than the driver", e);
        }
    }

    /** Writes blocks in order. Its failures are unchecked, so that no reader takes them for a fault of the input. */
    static final class Writer<T extends Serializable> implements Closeable {
        private final Place file;
        private final Class<T> type;
        private final OutputStream out;
        private final LongStream.Builder starts = LongStream.builder().add(0);
        private long written;

        Writer(Place scratch, Class<T> type) throws IOException {
            scratch.createDirectories();
            this.file = scratch.child("input-" + UUID.randomUUID());
            this.type = type;
            this.out = file.create();
        }

        void add(T block) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
                objects.writeObject(block);
                objects.flush();
                bytes.writeTo(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            written += bytes.size();
            starts.add(written);
        }

        /** The spool, which can be read once this writer is closed. */
        Spool<T> finish() {
            return new Spool<>(file, type, starts.build().toArray());
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}
