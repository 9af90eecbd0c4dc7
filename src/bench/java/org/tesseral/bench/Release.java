package org.tesseral.bench;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The last release, which bin/benchmark builds, to be timed in the same run. */
final class Release {
    static final Path HOME =
            Path.of(System.getProperty("tesseral.release", "target/release")).toAbsolutePath();

    private Release() {}

    static Path launcher() {
        return HOME.resolve("bin/tesseral");
    }

    /** Its jar and the jars of its Spark. */
    static String classPath() throws IOException {
        return HOME.resolve("target/tesseral.jar")
                + File.pathSeparator
                + Files.readString(HOME.resolve("target/spark.classpath")).strip();
    }

    /** Loads its classes apart from the present ones, and those of the benchmarks again, so that they call the release. */
    static ClassLoader loader() throws IOException {
        List<URL> entries = new ArrayList<>(
                List.of(Release.class.getProtectionDomain().getCodeSource().getLocation()));
        for (String entry : classPath().split(File.pathSeparator, -1)) {
            entries.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(entries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
