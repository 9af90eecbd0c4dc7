package org.tesseral.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tesseral.spark.SparkRuntime;

/**
 * Runs one tiny job of each common kind, on Spark and without it. The launcher has Java record the classes that they
 * load in an archive, from which later commands start in about half the time.
 */
public final class ClassArchive {
    private ClassArchive() {}

    /** The one argument is an empty directory for the jobs' files. */
    public static void main(String[] args) throws IOException {
        Path directory = Path.of(args[0]);
        Path points = Files.writeString(directory.resolve("points.csv"), "name,lat,lon\nOslo,59.9,10.8\n");
        List<List<String>> jobs = List.of(
                List.of("grid", "--step", "10", "--master", "local[*]"),
                List.of("points", "--input", points.toString(), "--quantities", "standard,geoid,gravity"),
                List.of("orbits", "--a", "7000km", "--i", "98", "--duration", "2h"));
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        for (List<String> job : jobs) {
            List<String> words = new ArrayList<>(job);
            words.addAll(List.of("--output", directory.resolve(job.get(0)).toString()));
            Main.run(silent, silent, words.toArray(String[]::new));
        }
        SparkRuntime.stop();
    }
}
