package org.tesseral.engine;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.Scratch;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.result.Metadata;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;

/** Writes the numbers from 0 up, and lets a test interfere halfway through each unit. */
record CountingJob(int rows, Fault fault) implements Job<CountingJob.Fault> {
    interface Fault extends Serializable {
        void strike(int unit) throws IOException;
    }

    record Details(int rows) {}

    record Range(int number, int from, int to) implements WorkUnit<Fault> {
        @Override
        public double cost() {
            return 0.1 * (1 + to - from);
        }

        @Override
        public void run(Fault fault, UnitContext context) throws IOException {
            TableSink part = context.openPart(TableSchema.MAIN, number);
            context.inOrder(to - from, item -> from + item, value -> {
                if (value == (from + to) / 2) {
                    fault.strike(number);
                }
                part.column(0).addLong(value);
                part.endRows();
                context.tallies().count("numbers", 1);
            });
        }
    }

    @Override
    public Metadata metadata() {
        return Metadata.of(
                "count",
                GravityModel.of("none", 1, 1, Coefficients.zeros(0)),
                new Details(rows),
                List.of(new TableSchema(TableSchema.MAIN, List.of(Column.of("n", ColumnType.LONG, "")))));
    }

    @Override
    public Estimate estimate(int threads) {
        return new Estimate(rows, 8L * rows, 0, TableSink.HEAP_BYTES, true);
    }

    @Override
    public List<Range> units(int pieces) {
        return IntStream.range(0, rows == 0 ? 0 : pieces)
                .mapToObj(i -> new Range(i, rows * i / pieces, rows * (i + 1) / pieces))
                .toList();
    }

    @Override
    public Fault share(Scratch scratch) {
        return fault;
    }
}
