package org.tesseral.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.DocPage;
import org.tesseral.Required;
import org.tesseral.Run;

/** The manual's Python as it is written, with the bundled model in place of a download. The scripts hold the assertions. */
@Tag("cluster")
class PythonTest {
    private static final String OLD = "3.5.5";
    private static final String NEW = "4.1.2";

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {OLD, NEW})
    void aNotebookGetsTheCommandsBits(String version) throws Exception {
        Shell python = shell(version);
        command("grid --step 5arcmin --quantities geoid --output out/grid");
        command("orbits --a 7078km --i 97,98.2,99 --duration 6h --output out/sweep");
        assertThat(run(python, DocPage.blocks("sql.md", "## Python", "python"), "notebook.py"))
                .endsWith("checked");
    }

    @ParameterizedTest
    @ValueSource(strings = {OLD, NEW})
    void whatPandasSavesReadsLikeACleanTable(String version) throws Exception {
        List<String> session = DocPage.blocks("sql.md", "## Python", "python").subList(0, 1);
        assertThat(run(shell(version), session, "inputs.py")).endsWith("checked");
    }

    @Test
    void withoutTheVectorModuleANoteSaysSo() throws Exception {
        String session = DocPage.blocks("sql.md", "## Python", "python").get(0).replaceAll(".*add-modules.*\n", "");
        assertThat(run(shell(OLD), List.of(session), "notes.py"))
                .contains("scalar kernel", "spark.driver.extraJavaOptions");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "snappy", "zstd"})
    void pandasReadsResultsAndPyarrowAcceptsTheirChecksums(String compression) throws Exception {
        Shell python = shell(NEW);
        for (String line :
                DocPage.blocks("recipes.md", "# Recipes", "sh").get(0).lines().toList()) {
            command(line.substring("bin/tesseral ".length()) + " --compression " + compression);
        }
        assertThat(run(python, DocPage.blocks("recipes.md", "## pandas", "python"), "results.py"))
                .endsWith("checked");
    }

    private Shell shell(String version) {
        Path bin = Shell.CHECKOUT.resolve("target/python").resolve(version).resolve("bin");
        Required.present(Files.isDirectory(bin), "PySpark " + version + " is not installed; .ci/run installs it");
        return Shell.in(directory)
                .with("PATH", bin + ":" + System.getenv("PATH"))
                .with("TZ", "Asia/Kolkata")
                .with("SPARK_LOCAL_IP", "127.0.0.1")
                .with("PYSPARK_SUBMIT_ARGS", "--master local[2] --conf spark.ui.enabled=false pyspark-shell");
    }

    private void command(String line) {
        Run.ok(Jobs.words(line.replace(" out/", " " + directory + "/out/")).toArray());
    }

    private String run(Shell python, List<String> examples, String checks) throws Exception {
        List<String> script = new ArrayList<>(examples);
        script.add(Files.readString(
                Shell.CHECKOUT.resolve("src/test/resources/python").resolve(checks)));
        Files.writeString(
                directory.resolve("script.py"),
                String.join("\n", script)
                        .replace("model=\"EGM2008\", ", "")
                        .replace("target/tesseral.jar", Shell.JAR.toString()));
        return python.run("env", "python", "script.py").succeeded().strip();
    }
}
