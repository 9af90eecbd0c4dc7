package org.tesseral.bench;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An earlier release, which bin/benchmark builds, to be timed in the same run. */
enum Release {
    FIRST("807dc20"),
    LAST("5849a9a");

    private final String commit;

    Release(String commit) {
        this.commit = commit;
    }

    private Path home() {
        return Path.of(System.getProperty("tesseral.releases", "target/releases"), commit)
                .toAbsolutePath();
    }

    Path launcher() {
        return home().resolve("bin/tesseral");
    }

    /** Its jar and the jars of its Spark. */
    String classPath() throws IOException {
        return home().resolve("target/tesseral.jar")
                + File.pathSeparator
                + Files.readString(home().resolve("target/spark.classpath")).strip();
    }

    /** Loads its classes apart from the present ones, and those of the benchmarks again, so that they call the release. */
    ClassLoader loader() throws IOException {
        List<URL> entries = new ArrayList<>(
                List.of(Release.class.getProtectionDomain().getCodeSource().getLocation()));
        for (String entry : classPath().split(File.pathSeparator, -1)) {
            entries.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(entries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
