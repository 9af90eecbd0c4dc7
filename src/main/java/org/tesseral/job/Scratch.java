package org.tesseral.job;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import org.tesseral.io.LocalLocation;
import org.tesseral.io.Location;

/** Where a job's input waits for the units of work, as blocks of bytes. It goes away with the job. */
@FunctionalInterface
public interface Scratch {
    /** For a job that writes nothing to disk. */
    Scratch MEMORY = MemoryBlocks::new;

    Writer open() throws IOException;

    /** Whether the units can read a file themselves, so that it need not pass through here. */
    default boolean unitsReach(Location file) {
        return !(file instanceof LocalLocation);
    }

    /** The same for units that run on this machine, if they do. */
    default Scratch onThisMachine(boolean local) {
        Scratch outer = this;
        return !local
                ? this
                : new Scratch() {
                    @Override
                    public Writer open() throws IOException {
                        return outer.open();
                    }

                    @Override
                    public boolean unitsReach(Location file) {
                        return true;
                    }
                };
    }

    /** Takes blocks in order. */
    interface Writer extends Closeable {
        void add(byte[] block) throws IOException;

        /** The blocks, which can be read once this writer is closed. */
        Blocks finish();
    }

    /** Blocks by their number. Any number of threads may read at once, in any JVM. */
    interface Blocks extends Serializable {
        byte[] read(int block) throws IOException;
    }
}
