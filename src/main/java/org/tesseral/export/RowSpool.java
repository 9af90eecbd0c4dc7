package org.tesseral.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Any number of rows of equal length, in a temporary file from which they can be read in any order. */
final class RowSpool implements Closeable {
    private final Path path = Files.createTempFile("tesseral-", ".rows");
    private final RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
    private final ByteBuffer bytes;

    /** Each row has {@code width} numbers. */
    RowSpool(int width) throws IOException {
        bytes = ByteBuffer.allocate(width * Double.BYTES);
    }

    /** Stores the first {@code width} of these numbers. */
    void put(long index, double[] row) throws IOException {
        bytes.asDoubleBuffer().put(row, 0, bytes.capacity() / Double.BYTES);
        file.seek(index * bytes.capacity());
        file.write(bytes.array());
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
