package org.tesseral.spark;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.tesseral.harmonics.Kernel;
import org.tesseral.orbit.OrbitSink;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.Sample;
import org.tesseral.orbit.Sweep;

/**
 * The rows of a batch of orbits, given its index: their states if the plan samples them, and else their summaries.
 * Times are in microseconds from 1970.
 */
final class OrbitRows implements FlatMapFunction<Integer, Row> {
    private static final long serialVersionUID = 1L;

    /** Orbits are flown in blocks that keep the vector lanes busy, but whose rows stay near this number. */
    private static final long BLOCK_ROWS = 1 << 17;

    private static final long BLOCK_ORBITS = 1024;

    private final Shipment<Propagator> propagator;
    private final Sweep sweep;

    /** The first orbit of each batch, and then the size of the sweep. */
    private final long[] bounds;

    OrbitRows(Shipment<Propagator> propagator, Sweep sweep, List<CostProfile.Batch> batches) {
        this.propagator = propagator;
        this.sweep = sweep;
        bounds = LongStream.concat(batches.stream().mapToLong(CostProfile.Batch::first), LongStream.of(sweep.size()))
                .toArray();
    }

    @Override
    public Iterator<Row> call(Integer batch) {
        Propagator local = propagator.unpack();
        long end = bounds[batch + 1];
        long orbits =
                Math.max(1, Math.min(BLOCK_ORBITS, BLOCK_ROWS / (local.plan().samplesPerOrbit() + 1)));
        PrimitiveIterator.OfLong starts = LongStream.iterate(
                        bounds[batch], first -> first < end, first -> first + orbits)
                .iterator();
        return Blocks.flatten(starts::hasNext, () -> {
            long first = starts.nextLong();
            Collector collector = new Collector(first, local.plan().sample() == null);
            local.fly(
                    new OrbitSource.Generated(sweep).orbits(first, Math.min(end, first + orbits)),
                    collector,
                    Kernel.best());
            return collector.rows;
        });
    }

    private static long micros(Instant time) {
        return TimeUnit.MICROSECONDS.convert(Duration.between(Instant.EPOCH, time));
    }

    private static final class Collector implements OrbitSink {
        private final List<Row> rows = new ArrayList<>();
        private final boolean summaries;
        private long orbit;

        Collector(long firstOrbit, boolean summaries) {
            orbit = firstOrbit;
            this.summaries = summaries;
        }

        @Override
        public void sample(Sample sample) {
            List<Object> fields = new ArrayList<>(List.of(orbit, sample.utcMicros()));
            OrbitColumns.SAMPLE_FIELDS.forEach(field -> fields.add(field.value().applyAsDouble(sample)));
            rows.add(RowFactory.create(fields.toArray()));
        }

        @Override
        public void summary(OrbitSummary summary) {
            if (summaries) {
                Object[] fields = new Object[1 + OrbitColumns.SUMMARY_FIELDS.size()];
                fields[0] = orbit;
                for (int index = 1; index < fields.length; index++) {
                    fields[index] = OrbitColumns.SUMMARY_FIELDS
                            .get(index - 1)
                            .value()
                            .apply(summary)
                            .<Object>map(value -> value instanceof Instant time ? micros(time) : value)
                            .orElse(null);
                }
                rows.add(RowFactory.create(fields));
            }
            orbit++;
        }
    }
}
