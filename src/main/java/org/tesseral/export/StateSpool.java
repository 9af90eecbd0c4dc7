package org.tesseral.export;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** The states of one orbit, however many, for reading in any order. All but one block are in a temporary file. */
final class StateSpool implements Closeable {
    private static final int BLOCK_ROWS = 4096;

    private final int width;
    private final ByteBuffer block;
    private final FileChannel file;
    private long blockIndex;
    private boolean unsaved;
    private long rows;

    /** Each row has {@code width} numbers. */
    StateSpool(int width) throws IOException {
        this.width = width;
        block = ByteBuffer.allocate(BLOCK_ROWS * width * Double.BYTES);
        file = FileChannel.open(
                Files.createTempFile("tesseral-", ".states"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    void clear() {
        rows = 0;
        blockIndex = 0;
    }

    long rows() {
        return rows;
    }

    /** All rows are added before any is read. */
    void add(double[] row) throws IOException {
        if (rows > 0 && rows % BLOCK_ROWS == 0) {
            save();
            blockIndex++;
        }
        block.clear().asDoubleBuffer().put((int) (rows++ % BLOCK_ROWS) * width, row);
        unsaved = true;
    }

    double[] get(long index) throws IOException {
        if (index / BLOCK_ROWS != blockIndex) {
            save();
            blockIndex = index / BLOCK_ROWS;
            for (block.clear(); block.hasRemaining(); ) {
                if (file.read(block, blockIndex * block.capacity() + block.position()) < 0) {
                    throw new IOException("the temporary file of states was cut short");
                }
            }
        }
        double[] row = new double[width];
        block.clear().asDoubleBuffer().get((int) (index % BLOCK_ROWS) * width, row);
        return row;
    }

    private void save() throws IOException {
        for (block.clear(); unsaved && block.hasRemaining(); ) {
            file.write(block, blockIndex * block.capacity() + block.position());
        }
        unsaved = false;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
