package org.tesseral.store.parquet;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;

/** Adapts an open stream to the interfaces that Parquet's writer needs. */
final class StreamFile extends PositionOutputStream implements OutputFile {
    private final OutputStream stream;
    private long position;

    StreamFile(OutputStream stream) {
        this.stream = stream;
    }

    @Override
    public PositionOutputStream create(long blockSizeHint) {
        return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
        return this;
    }

    @Override
    public boolean supportsBlockSize() {
        return false;
    }

    @Override
    public long defaultBlockSize() {
        return 0;
    }

    @Override
    public long getPos() {
        return position;
    }

    @Override
    public void write(int value) throws IOException {
        stream.write(value);
        position++;
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        stream.write(bytes, from, count);
        position += count;
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
