package org.tesseral.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Flight;
import org.tesseral.Model;
import org.tesseral.ReferenceData;
import org.tesseral.Run;
import org.tesseral.Tool;

/** The packaged jar in a user's own program, with no Spark on the class path. */
@Tag("cluster")
class JarTest {
    @TempDir
    Path directory;

    @Test
    void everyClassAndTableInTheJarHasANameOfOurs() throws Exception {
        try (ZipFile jar = new ZipFile(Shell.JAR.toFile())) {
            assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                    .filteredOn(name -> name.matches(".*\\.class|assets/.*|META-INF/services/.*"))
                    .filteredOn(name -> !name.matches(".*org[./]tesseral[./].*"))
                    .containsExactly("META-INF/services/org.apache.spark.sql.sources.DataSourceRegister");
        }
    }

    /** The user's Orekit comes first on the class path, and is of another major version. */
    @Test
    void aUsersOwnOrekitWorksBesideTheJar() throws Exception {
        for (String artifact : List.of(
                "org.orekit:orekit:12.2",
                "org.hipparchus:hipparchus-core:3.1",
                "org.hipparchus:hipparchus-geometry:3.1")) {
            Shell.in(directory)
                    .run(
                            "mvn",
                            "-B",
                            "-q",
                            "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy",
                            "-DoutputDirectory=lib",
                            "-Dartifact=" + artifact)
                    .succeeded();
        }
        List<String> printed = program(directory + "/lib/*" + File.pathSeparator + Shell.JAR, """
                System.out.println(org.orekit.utils.Constants.class.getProtectionDomain().getCodeSource().getLocation());
                System.out.println(new org.orekit.time.DateComponents(2000, 1, 1).getMJD());
                System.out.println(Flight.of(Model.bundled()).withForces("all").with("atmosphere", "nrlmsise00")
                        .withFrame("teme").withDuration(600).fromElements(6800e3, 0.01, 60, 0, 0, 0).last().lon());
                """);
        double longitude = Flight.of(Model.bundled())
                .withForces("all")
                .with("atmosphere", "nrlmsise00")
                .withFrame("teme")
                .withDuration(600)
                .fromElements(6800e3, 0.01, 60, 0, 0, 0)
                .last()
                .lon();
        assertThat(printed.get(0)).endsWith("orekit-12.2.jar");
        assertThat(printed.get(1)).isEqualTo("51544");
        assertThat(Double.parseDouble(printed.get(2))).isCloseTo(longitude, within(1e-10));
    }

    @Test
    void theLibraryReadsNetcdf4WithNoSpark() throws Exception {
        Path iceland = ReferenceData.path("terrain/Iceland.nc");
        List<String> printed = program(Shell.JAR.toString(), """
                Model model = Model.loader().with("terrain", "%s").load();
                System.out.println(Field.of(model, "terrain_height").at(65, -18, 0)[0]);
                """.formatted(iceland));
        double gdal = Double.parseDouble(Tool.run("gdallocationinfo", "-valonly", "-geoloc", iceland, -18, 65));
        assertThat(printed).map(Double::parseDouble).containsExactly(gdal);
    }

    /** The launcher silences Spark's logging for a small job, and jHDF's own copy of SLF4J must not stumble over that. */
    @Test
    void aSmallJobOnNetcdf4PrintsNoStackTrace() throws Exception {
        Run run = Shell.in(directory)
                .run(
                        Path.of("bin/tesseral").toAbsolutePath(),
                        "grid",
                        "--terrain",
                        ReferenceData.path("terrain/Iceland.nc"),
                        "--region",
                        "-19/-18/64/65",
                        "--quantities",
                        "terrain_height",
                        "--output",
                        "out");
        run.succeeded();
        assertThat(run.err()).doesNotContain("SLF4J", "Exception");
    }

    /** Compiles and runs some statements, which must print no warning. */
    private List<String> program(String classPath, String statements) throws Exception {
        Path source = Files.writeString(
                directory.resolve("Program.java"),
                "import org.tesseral.*; class Program { public static void main(String[] args) {" + statements + "} }");
        Shell shell = Shell.in(directory);
        shell.run("javac", "-cp", classPath, source).succeeded();
        Run run = shell.run("java", "-XX:TieredStopAtLevel=1", "-cp", classPath + File.pathSeparator + ".", "Program");
        run.succeeded();
        assertThat(run.err()).isEmpty();
        return run.out().lines().toList();
    }
}
