package org.tesseral.job.orbits;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tesseral.input.orbits.OrbitInput;
import org.tesseral.job.Scratch;
import org.tesseral.job.Spool;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.sweep.Sweep;

/** Where an executor gets the orbits of a batch. */
sealed interface OrbitSource extends Serializable {
    /** The orbits numbered from {@code first} to below {@code end}. */
    Stream<InitialOrbit> orbits(long first, long end);

    record Generated(Sweep sweep) implements OrbitSource {
        @Override
        public Stream<InitialOrbit> orbits(long first, long end) {
            return LongStream.range(first, end).mapToObj(sweep::orbit);
        }
    }

    /** The orbits of a file, each propagated once with each spacecraft of a sweep. */
    record Spooled(Spool<InitialOrbit[]> spool, Sweep spacecraft) implements OrbitSource {
        private static final int BLOCK = 512;

        static Spooled write(OrbitInput input, Sweep spacecraft, Scratch scratch) throws IOException {
            try (Spool.Writer<InitialOrbit[]> writer = new Spool.Writer<>(scratch, InitialOrbit[].class)) {
                List<InitialOrbit> block = new ArrayList<>();
                input.read(orbit -> {
                    block.add(orbit);
                    if (block.size() == BLOCK) {
                        writer.add(block.toArray(InitialOrbit[]::new));
                        block.clear();
                    }
                });
                writer.add(block.toArray(InitialOrbit[]::new));
                return new Spooled(writer.finish(), spacecraft);
            }
        }

        @Override
        public Stream<InitialOrbit> orbits(long first, long end) {
            LongFunction<InitialOrbit> reader = new LongFunction<>() {
                private InitialOrbit[] block = {};
                private long blockStart;

                @Override
                public InitialOrbit apply(long index) {
                    long row = index / spacecraft.size();
                    if (row >= blockStart + block.length) {
                        block = spool.read((int) (row / BLOCK));
                        blockStart = row - row % BLOCK;
                    }
                    return spacecraft.equip(block[(int) (row - blockStart)], index);
                }
            };
            return LongStream.range(first, end).mapToObj(reader);
        }
    }
}
