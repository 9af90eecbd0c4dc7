package org.tesseral;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.spark.sql.SparkSession;
import org.tesseral.cli.Main;
import org.tesseral.spark.Cluster;
import org.tesseral.spark.SparkRuntime;

/** A command that has run, and what it printed. */
public record Run(int status, String out, String err) {
    /** The builder of a session on the one context that the tests share, which is started as a command would start it. */
    public static SparkSession.Builder sparkSession() {
        // Any command sets up the log.
        ok("--version");
        SparkRuntime.context(Cluster.of(Map.of(), OptionalInt.empty()));
        return SparkSession.builder();
    }

    /**
     * Runs a command in this JVM. A small job uses Spark only if it names a master, and Spark then stays up between
     * commands. Paths and numbers may be given as they are.
     */
    public static Run of(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Run(status, out.toString(), err.toString());
    }

    /** Runs a command that must succeed, and returns its summary. */
    public static String ok(Object... words) {
        return of(words).succeeded();
    }

    /** Runs a command that must be refused as bad input, and returns the message. */
    public static String refused(Object... words) {
        return of(words).wasRefused();
    }

    public String succeeded() {
        assertThat(status).as(err).isZero();
        return out;
    }

    public String wasRefused() {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(err).doesNotContain("\tat ");
        return err;
    }
}
