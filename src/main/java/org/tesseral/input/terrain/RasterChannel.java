package org.tesseral.input.terrain;

import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** A raster's bytes in the form that jHDF takes. Its many small reads share a page, and nothing needs closing. */
final class RasterChannel implements SeekableByteChannel {
    private static final int PAGE = 1 << 14;

    private final RasterFile file;
    private long position;
    private long pageStart;
    private ByteBuffer page = ByteBuffer.allocate(0);

    RasterChannel(RasterFile file) {
        this.file = file;
    }

    @Override
    public int read(ByteBuffer into) {
        int count = into.remaining();
        file.require(position, count);
        if (position < pageStart || position + count > pageStart + page.limit()) {
            page = file.read(position, (int) Math.min(Math.max(count, PAGE), file.size() - position));
            pageStart = position;
        }
        into.put(page.slice((int) (position - pageStart), count));
        position += count;
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long to) {
        position = to;
        return this;
    }

    @Override
    public long size() {
        return file.size();
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {
        page = ByteBuffer.allocate(0);
    }
}
