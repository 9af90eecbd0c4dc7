package org.tesseral.spark.sql;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.sources.RelationProvider;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;
import org.tesseral.engine.JobInputs;
import org.tesseral.engine.JobType;
import org.tesseral.engine.JobTypes;
import org.tesseral.engine.UnusedOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.io.HadoopSettings;
import org.tesseral.job.Job;
import org.tesseral.job.RunOptions;
import org.tesseral.options.Caller;
import org.tesseral.options.Option;
import org.tesseral.options.Options;
import org.tesseral.text.Refusal;

/** The {@code tesseral} data source: any job as a table, with its options by name. Spark makes one for each reading. */
public final class TesseralSource implements TableProvider, RelationProvider, DataSourceRegister {
    private static final String JOB = "job";
    private static final String TABLE = "table";
    private static final String VIEW = "view";

    /** Spark passes only texts to a source, so a table that the library has made waits here while Spark asks for it. */
    private static final ThreadLocal<ComputedTable> HANDED_OVER = new ThreadLocal<>();

    private @Nullable ComputedTable table;

    /** A table of a job whose model the library has loaded. */
    public static Dataset<Row> read(SparkSession spark, JobInputs inputs, String table) {
        HadoopSettings.use(spark.sparkContext().hadoopConfiguration());
        Job<?> job = Caller.JAVA.call(inputs::prepare);
        TableNotes notes = notes(spark, Caller.JAVA, job, inputs.options());
        HANDED_OVER.set(ComputedTables.ofJob(spark, job, inputs.options(), table, notes.logged()));
        try {
            return spark.read().format(TesseralSource.class.getName()).load();
        } finally {
            HANDED_OVER.remove();
        }
    }

    /** The notes of the jobs whose columns a Dataset has. */
    public static List<String> notes(Dataset<?> rows) {
        return TableNotes.in(rows.schema());
    }

    private static TableNotes notes(SparkSession spark, Caller caller, Job<?> job, Options options) {
        String table = job.metadata().tables().get(0).name();
        return TableNotes.of(
                spark.sparkContext(),
                caller,
                UnusedOptions.notedIn(job, options).notes(),
                () -> new JobScan<>(spark, job, options, table, new StructType()).finalNotes());
    }

    @Override
    public String shortName() {
        return "tesseral";
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        return tableFor(options).declared();
    }

    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> options) {
        ComputedTable computed = tableFor(new CaseInsensitiveStringMap(options));
        if (!schema.equals(computed.declared())) {
            throw Refusal.UNSUPPORTED.of(
                    "a job's table has its own schema; leave yours out, and select the columns that you want");
        }
        return computed;
    }

    /** Only then does Spark 4 ask before it puts a table in a catalogue, where it can still be refused. */
    @Override
    public boolean supportsExternalMetadata() {
        return true;
    }

    /** Spark 3.5 comes here for a table in a catalogue. */
    @Override
    public BaseRelation createRelation(SQLContext context, scala.collection.immutable.Map<String, String> options) {
        throw SourceOptions.notForACatalogue();
    }

    private ComputedTable tableFor(CaseInsensitiveStringMap options) {
        if (table == null) {
            table = Objects.requireNonNullElseGet(
                    HANDED_OVER.get(), () -> Caller.SQL.call(() -> open(new SourceOptions(options))));
        }
        return table;
    }

    private static ComputedTable open(SourceOptions texts) throws IOException {
        SparkSession spark = SparkSession.active();
        HadoopSettings.use(spark.sparkContext().hadoopConfiguration());
        JobType type = JobTypes.named(texts.take(JOB)
                .orElseThrow(() -> Refusal.MISSING.of(
                        "{--job} is missing; give %s",
                        JobTypes.ALL.stream().map(JobType::name).collect(Collectors.joining(", ")))));
        Optional<String> name = texts.take(TABLE).map(text -> text.strip().toLowerCase(Locale.ROOT));
        Optional<String> view = texts.take(VIEW);
        Options options = texts.givenTo(type.options());
        for (Option<?> option : RunOptions.GROUP.options()) {
            if (options.has(option)
                    && !List.of(RunOptions.PARTITIONS, RunOptions.THREADS).contains(option)) {
                throw Refusal.CONFLICT.of(
                        "%s is for a stored result, and this is a table; leave it out, and store the table with Spark",
                        option);
            }
        }

        boolean notesAlone = name.equals(Optional.of(TableNotes.NAME));
        if (view.isPresent()) {
            PositionRows positions = PositionRows.ofView(spark, view.get(), type, options);
            return notesAlone ? ComputedTables.ofNotes(positions.notes()) : positions.asTable();
        }
        Job<?> job = type.prepare(options, ModelProvider.FILES);
        TableNotes notes = notes(spark, Caller.SQL, job, options);
        return notesAlone
                ? ComputedTables.ofNotes(notes)
                : ComputedTables.ofJob(
                        spark,
                        job,
                        options,
                        name.orElse(job.metadata().tables().get(0).name()),
                        notes.logged());
    }
}
