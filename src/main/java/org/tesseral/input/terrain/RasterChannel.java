package org.tesseral.input.terrain;

import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import org.apache.commons.compress.utils.MultiReadOnlySeekableByteChannel;

/** A raster's bytes as the read-only channel that jHDF takes. Its many small reads share a page, and nothing needs closing. */
final class RasterChannel extends MultiReadOnlySeekableByteChannel {
    private static final int PAGE = 1 << 14;

    private final RasterFile file;
    private long position;
    private long pageStart;
    private ByteBuffer page = ByteBuffer.allocate(0);

    RasterChannel(RasterFile file) {
        super(List.of());
        this.file = file;
    }

    @Override
    public synchronized int read(ByteBuffer into) {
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
    public synchronized SeekableByteChannel position(long to) {
        position = to;
        return this;
    }

    @Override
    public long size() {
        return file.size();
    }
}
