package org.tesseral.spark.sql;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.slf4j.LoggerFactory;
import org.tesseral.harmonics.Kernel;
import org.tesseral.options.Caller;
import org.tesseral.text.Note;

/**
 * The notes of a computed table.
 *
 * @param id by which a Dataset's schema refers to them
 * @param known those that are known before any query
 * @param atEnd computes those that only the end of the job can give
 */
record TableNotes(String id, Caller caller, List<Note> known, Supplier<List<Note>> atEnd) {
    /** The name of their table, and their key in the metadata of the first computed column. */
    static final String NAME = "notes";

    private static final String ID = "notes_id";

    /** Those of every table that a Dataset's plan still holds. */
    private static final Map<TableNotes, String> IDS = Collections.synchronizedMap(new WeakHashMap<>());

    /** A job's notes, and one that says beforehand if the session's tasks will get the scalar kernel. */
    static TableNotes of(SparkContext spark, Caller caller, List<Note> ofJob, Supplier<List<Note>> atEnd) {
        Stream<Note> kernel = (spark.isLocal()
                        ? Kernel.fallbackReason()
                        : missingModule(spark.version(), spark.getConf()))
                .map(reason -> Note.of("scalar-kernel", "The slower scalar kernel runs: %s.", reason)).stream();
        TableNotes notes = new TableNotes(
                UUID.randomUUID().toString(),
                caller,
                Stream.concat(ofJob.stream(), kernel).toList(),
                atEnd);
        IDS.put(notes, notes.id);
        return notes;
    }

    /** Why executors will lack the vector module, which Spark 4 adds by itself. */
    static Optional<String> missingModule(String version, SparkConf conf) {
        String options =
                conf.get("spark.executor.defaultJavaOptions", "") + conf.get("spark.executor.extraJavaOptions", "");
        return version.startsWith("3.") && !options.contains(Kernel.MODULE)
                ? Optional.of("Spark " + version + " starts executors without the vector module; add --add-modules="
                        + Kernel.MODULE + " to spark.executor.extraJavaOptions")
                : Optional.empty();
    }

    /** The notes of the jobs whose columns a schema has. One that was stored and read again has only the known ones. */
    static List<String> in(StructType schema) {
        return Arrays.stream(schema.fields())
                .map(StructField::metadata)
                .filter(metadata -> metadata.contains(NAME))
                .distinct()
                .flatMap(metadata -> find(metadata)
                        .map(notes -> notes.caller.render(notes.all()).stream())
                        .orElseGet(() -> Arrays.stream(metadata.getStringArray(NAME))))
                .distinct()
                .toList();
    }

    private static Optional<TableNotes> find(Metadata metadata) {
        synchronized (IDS) {
            return IDS.keySet().stream()
                    .filter(notes ->
                            metadata.contains(ID) && metadata.getString(ID).equals(notes.id))
                    .findFirst();
        }
    }

    /** All that the command would print. This may run the job. */
    List<Note> all() {
        return Stream.concat(known.stream(), atEnd.get().stream()).distinct().toList();
    }

    /** Adds the known notes to a column's metadata. */
    void addTo(MetadataBuilder metadata) {
        metadata.putStringArray(NAME, caller.render(known).toArray(String[]::new))
                .putString(ID, id);
    }

    TableNotes logged() {
        caller.render(known).forEach(LoggerFactory.getLogger(TesseralSource.class)::warn);
        return this;
    }
}
