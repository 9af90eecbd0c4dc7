package org.tesseral.job;

import java.util.ArrayList;

/** Blocks that travel with the rest of what a job shares. */
final class MemoryBlocks implements Scratch.Writer, Scratch.Blocks {
    private static final long serialVersionUID = 1L;

    private final ArrayList<byte[]> blocks = new ArrayList<>();

    @Override
    public void add(byte[] block) {
        blocks.add(block);
    }

    @Override
    public Scratch.Blocks finish() {
        return this;
    }

    @Override
    public byte[] read(int block) {
        return blocks.get(block);
    }

    @Override
    public void close() {
        blocks.trimToSize();
    }
}
