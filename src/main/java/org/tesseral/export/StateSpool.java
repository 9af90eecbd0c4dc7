package org.tesseral.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The states of one orbit, however many, in a temporary file from which they can be read in any order. */
final class StateSpool implements Closeable {
    private final ByteBuffer bytes;
    private final RandomAccessFile file;
    private final Path path = Files.createTempFile("tesseral-", ".states");
    private long rows;

    /** Each row has {@code width} numbers. */
    StateSpool(int width) throws IOException {
        bytes = ByteBuffer.allocate(width * Double.BYTES);
        file = new RandomAccessFile(path.toFile(), "rw");
    }

    void clear() throws IOException {
        rows = 0;
        file.seek(0);
    }

    long rows() {
        return rows;
    }

    /** All rows are added before any is read. */
    void add(double[] row) throws IOException {
        bytes.asDoubleBuffer().put(row);
        file.write(bytes.array());
        rows++;
    }

    double[] get(long index) throws IOException {
        file.seek(index * bytes.capacity());
        file.readFully(bytes.array());
        double[] row = new double[bytes.capacity() / Double.BYTES];
        bytes.asDoubleBuffer().get(row);
        return row;
    }

    @Override
    public void close() throws IOException {
        file.close();
        Files.delete(path);
    }
}
