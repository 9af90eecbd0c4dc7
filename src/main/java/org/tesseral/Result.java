package org.tesseral;

import java.util.List;
import org.tesseral.engine.JobOutput;
import org.tesseral.options.Caller;
import org.tesseral.store.StoredResult;
import org.tesseral.table.TableSchema;

/** The tables that a job gave, with the same columns as the command's and bitwise identical values. */
public final class Result {
    private final JobOutput output;

    Result(JobOutput output) {
        this.output = output;
    }

    /** Opens what a command, or the library with {@code output}, stored at a local path or Hadoop URI. */
    public static Result open(String directory) {
        return new Result(Caller.JAVA.call(() -> JobOutput.of(StoredResult.open(directory))));
    }

    /** The one table of a grid or of points. */
    public Table table() {
        return table(TableSchema.MAIN);
    }

    /** A table of orbits, such as {@code summary} or {@code states}. */
    public Table table(String name) {
        return new Table(output.metadata().table(name), output.rows());
    }

    /** The notes and warnings that the command would print. */
    public List<String> notes() {
        return Caller.JAVA.render(output.metadata().notes());
    }
}
