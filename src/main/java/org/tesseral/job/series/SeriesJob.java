package org.tesseral.job.series;

import java.io.IOException;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.input.models.ModelSeries;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.ModelShare;
import org.tesseral.job.Pushdown;
import org.tesseral.job.Scratch;
import org.tesseral.job.Spool;
import org.tesseral.job.Stage;
import org.tesseral.job.Threads;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.result.Metadata;
import org.tesseral.result.SeriesLayout;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnSink;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;
import org.tesseral.table.Tallies;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * Another job, once for each date of a series. A unit is a run of dates, or where one date is work enough for several,
 * one of that job's units on one date. That job's own code computes them, so each date's values are bitwise
 * identical to those of a job on that date alone.
 *
 * <p>The coefficients wait in a {@link Spool}, and a unit holds only one date's in memory at a time.
 */
public final class SeriesJob<S extends ModelShare<S>> implements Job<SeriesJob.Dates<S>> {
    private static final double MOST_ROWS = 1e12;
    private static final double LONGEST_UNIT_SECONDS = 10;

    /** To fetch a date's coefficients and build its tables. */
    private static final double SECONDS_PER_BYTE = 1e-8;

    private final ModelSeries series;
    private final Job<S> inner;
    private final long rowsPerDate;

    private SeriesJob(ModelSeries series, Job<S> inner) {
        this.series = series;
        this.inner = inner;
        rowsPerDate = inner.estimate(1).rows();
        if ((double) rowsPerDate * series.dates().size() >= MOST_ROWS) {
            throw Refusal.TOO_LARGE.of(
                    "%s dates of %s rows are past the limit of 10^12 rows; ask for fewer",
                    Messages.count(series.dates().size()), Messages.count(rowsPerDate));
        }
    }

    /** The job for one model, or for each of a series if the options name one. */
    public static <S extends ModelShare<S>> Job<?> around(
            Options options, ModelProvider models, Function<ModelProvider, Job<S>> single) {
        ModelRequest request = ModelRequest.of(options);
        if (!request.isSeries()) {
            return single.apply(models);
        }
        // The job asks for its model after its own quick checks.
        List<ModelSeries> opened = new ArrayList<>();
        Job<S> job = single.apply(same -> {
            opened.add(ModelSeries.open(request));
            return opened.get(0).sample();
        });
        return new SeriesJob<>(opened.get(0), job);
    }

    @Override
    public Metadata metadata() {
        Metadata metadata = inner.metadata();
        List<Column> own = metadata.table(TableSchema.MAIN).columns();
        List<Column> columns = new ArrayList<>(own);
        columns.replaceAll(column -> column.name().equalsIgnoreCase(SeriesLayout.TIME)
                ? column.named(freeName(column.name(), own))
                : column);
        columns.add(Column.of(SeriesLayout.TIME, ColumnType.TIMESTAMP, ""));
        List<String> dates = series.dates().stream().map(Instant::toString).toList();
        return new SeriesLayout(dates, null).extend(metadata, columns);
    }

    private static String freeName(String name, List<Column> columns) {
        String other = name + "_input";
        return columns.stream().anyMatch(column -> column.name().equalsIgnoreCase(other))
                ? freeName(other, columns)
                : other;
    }

    @Override
    public Estimate estimate(int threads) {
        Estimate one = inner.estimate(1);
        int dates = series.dates().size();
        long storedBytes = dates * (one.storedBytes() + one.rows() * Long.BYTES);
        long partBytes = Math.min(TableSink.HEAP_BYTES, 2 * storedBytes);
        long threadBytes =
                Math.max(one.taskBytes(), partBytes) + 2 * series.sample().bytes();
        return new Estimate(dates * one.rows(), storedBytes, one.sharedBytes(), threads * threadBytes, one.exact());
    }

    @Override
    public boolean runsUnitsSideBySide() {
        return true;
    }

    @Override
    public List<? extends WorkUnit<Dates<S>>> units(int pieces) {
        int dates = series.dates().size();
        List<? extends WorkUnit<S>> ofDate = inner.units((pieces + dates - 1) / dates);
        double overhead = SECONDS_PER_BYTE * series.sample().bytes();
        int runs = dates;
        if (ofDate.size() == 1) {
            double seconds = dates * (ofDate.get(0).cost() + overhead);
            runs = (int) Math.min(dates, Math.max(pieces, Math.ceil(seconds / LONGEST_UNIT_SECONDS)));
        }
        int keysPerDate =
                inner.laterStages().stream().mapToInt(Stage::keys).findFirst().orElse(0);
        List<DateRun<S>> units = new ArrayList<>();
        for (long run = 0; run < runs; run++) {
            int first = (int) (dates * run / runs);
            int end = (int) (dates * (run + 1) / runs);
            for (WorkUnit<S> unit : ofDate) {
                units.add(new DateRun<>(unit, first, end, ofDate.size() == 1, overhead, keysPerDate));
            }
        }
        return units;
    }

    @Override
    public List<Stage<Dates<S>, ?>> laterStages() {
        List<Stage<S, ?>> stages = inner.laterStages();
        return IntStream.range(0, stages.size())
                .<Stage<Dates<S>, ?>>mapToObj(i -> new DatedStage<>(
                        stages.get(i),
                        series.dates().size(),
                        i + 1 < stages.size() ? stages.get(i + 1).keys() : 0))
                .toList();
    }

    @Override
    public boolean mayHaveFinalNotes() {
        return inner.mayHaveFinalNotes();
    }

    @Override
    public Job<Dates<S>> narrowed(Pushdown pushdown) {
        return new SeriesJob<>(series, inner.narrowed(pushdown));
    }

    @Override
    public List<Note> notesOn(Tallies tallies) {
        return inner.notesOn(tallies);
    }

    @Override
    public Dates<S> share(Scratch scratch) throws IOException {
        S shared = inner.share(scratch);
        List<Integer> inSpool = new ArrayList<>();
        try (Spool.Writer<DatedField> spool = new Spool.Writer<>(scratch, DatedField.class)) {
            series.forEach((date, model) -> {
                inSpool.add(date);
                spool.add(new DatedField(model.gm(), model.radius(), model.coefficients()));
            });
            List<Integer> blocks = IntStream.range(0, inSpool.size())
                    .boxed()
                    .sorted(Comparator.comparing(inSpool::get))
                    .toList();
            int timeColumn = inner.metadata().table(TableSchema.MAIN).columns().size();
            return new Dates<>(
                    shared, series.sample(), series.dates(), blocks, spool.finish(), rowsPerDate, timeColumn);
        }
    }

    /** What differs from one date to the next. */
    record DatedField(double gm, double radius, Coefficients coefficients) implements Serializable {}

    /**
     * What each executor gets.
     *
     * @param blocks where in the spool each date is
     */
    public record Dates<S extends ModelShare<S>>(
            S inner,
            GravityModel sample,
            List<Instant> dates,
            List<Integer> blocks,
            Spool<DatedField> fields,
            long rowsPerDate,
            int timeColumn)
            implements Serializable {
        S at(int date) {
            DatedField field = fields.read(blocks.get(date));
            return inner.withModel(sample.withField(field.gm(), field.radius(), field.coefficients()));
        }

        /**
         * The context of the inner job on one date, whose rows and keys follow those of the date before.
         *
         * @param keysPerDate the number of keys of the inner job's next stage
         */
        UnitContext contextOn(int date, int keysPerDate, UnitContext context, UnitContext.Parts parts) {
            return new UnitContext(
                    (table, key) ->
                            new DatedSink(parts.open(table, date * rowsPerDate + key), timeColumn, dates.get(date)),
                    // The notes count nodes or points, which are the same on every date.
                    date == 0 ? context.tallies() : new Tallies(),
                    sent -> context.send(date * keysPerDate + sent.key(), sent.order(), sent.value()),
                    1,
                    Threads::checkInterrupt);
        }
    }

    /**
     * The dates from the first up to, but without, the end.
     *
     * @param whole whether the unit gives all the rows of a date, so that one part can take all its dates
     */
    private record DateRun<S extends ModelShare<S>>(
            WorkUnit<S> unit, int first, int end, boolean whole, double overhead, int keysPerDate)
            implements WorkUnit<Dates<S>> {
        @Override
        public double cost() {
            return (end - first) * (unit.cost() + overhead);
        }

        @Override
        public void run(Dates<S> shared, UnitContext context) throws IOException {
            List<TableSink> parts = new ArrayList<>();
            UnitContext.Parts joining = (table, key) -> {
                if (parts.isEmpty() || !whole) {
                    for (TableSink earlier : parts) {
                        earlier.close();
                    }
                    parts.clear();
                    parts.add(context.openPart(table, key));
                }
                return parts.get(0);
            };
            for (int date = first; date < end; date++) {
                Threads.checkInterrupt();
                unit.run(shared.at(date), shared.contextOn(date, keysPerDate, context, joining));
            }
        }
    }

    /** A later stage of the inner job, once for each date. It only reduces values, so it does not get the date's model. */
    private record DatedStage<S extends ModelShare<S>, V extends Serializable>(
            Stage<S, V> stage, int dates, int nextKeys) implements Stage<Dates<S>, V> {
        @Override
        public int keys() {
            return Math.multiplyExact(dates, stage.keys());
        }

        @Override
        public List<String> tables() {
            return stage.tables();
        }

        @Override
        public double cost() {
            return dates * stage.cost();
        }

        @Override
        public void run(Dates<S> shared, int key, List<V> values, UnitContext context) throws IOException {
            UnitContext onDate = shared.contextOn(key / stage.keys(), nextKeys, context, context::openPart);
            stage.run(shared.inner(), key % stage.keys(), values, onDate);
        }
    }

    /** Takes the rows of one date, and gives each the date in a last column. Closing it leaves the part open. */
    private record DatedSink(TableSink part, int timeColumn, Instant date) implements TableSink {
        @Override
        public ColumnSink column(int index) {
            return part.column(index);
        }

        @Override
        public void endRows() throws IOException {
            long micros = date.getEpochSecond() * 1_000_000 + date.getNano() / 1000;
            ColumnSink times = part.column(timeColumn);
            for (int missing = part.column(0).rows() - times.rows(); missing > 0; missing--) {
                times.addLong(micros);
            }
            part.endRows();
        }

        @Override
        public void close() {}
    }
}
