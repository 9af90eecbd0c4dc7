package org.tesseral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Run;

/** What bin/tesseral asks of Java, which is here a script that prints its arguments. */
class LauncherTest {
    @TempDir
    Path home;

    @BeforeEach
    void install() throws IOException {
        Files.copy(
                Path.of("bin/tesseral"),
                Files.createDirectory(home.resolve("bin")).resolve("tesseral"));
        Files.createFile(Files.createDirectory(home.resolve("lib")).resolve("tesseral.jar"));
        Path java = Files.writeString(
                home.resolve("bin/java"), "#!/bin/sh\necho 'openjdk version \"17\"'; printf '%s\\n' \"$@\"\n");
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UTF-8  | @inner.args                                    | 3g
            UTF-16 | grid @inner.args                               | 3g
            UTF-8  | \uFEFF@"in ner.args"                           | 5g
            UTF-8  | '@in ner.args' # @inner.args                   | 5g
            UTF-8  | @“in ner.args”                                 | 5g
            UTF-8  | @~/inner.args                                  | 3g
            UTF-8  | --output a#b @inner.args                       | 3g
            UTF-8  | --step 5' @inner.args                          | 3g
            UTF-8  | @inner.args --conf spark.driver.memory="700m"  | 700m
            UTF-8  | --conf=spark.driver.memory=1g @inner.args      | 3g
            UTF-8  | --conf "spark.driver.memory=1g" @@inner.args   | 1g
            UTF-8  | --conf spark.driver.memory=1g @outer.args      | 1g
            """)
    void theLastHeapInAnyIncludedJobFileIsUsed(String encoding, String outer, String heap) throws Exception {
        Files.writeString(home.resolve("outer.args"), outer + "\r\n", Charset.forName(encoding));
        Files.writeString(home.resolve("inner.args"), "# spark.driver.memory=9g\n@innermost.args");
        Files.writeString(home.resolve("innermost.args"), "--conf spark.driver.memory=3g");
        Files.writeString(home.resolve("in ner.args"), "--conf spark.driver.memory=5g\n");
        assertThat(launch("", "@outer.args").succeeded().lines())
                .filteredOn(word -> word.startsWith("-Xmx"))
                .containsExactly("-Xmx" + heap);
    }

    @Test
    void moreJarsFollowSparksOwnAndAreNamedForTheExecutors() throws Exception {
        Files.createFile(Files.createDirectory(home.resolve("s 3")).resolve("a.jar"));
        Files.createFile(home.resolve("b.jar"));
        assertThat(launch("s 3:b.jar", "info").succeeded())
                .contains("lib/spark/*:s 3/a.jar:b.jar\n", "-Dtesseral.jars=s 3/a.jar:b.jar\n");
        assertThat(launch("c.jar", "info").wasRefused()).contains("TESSERAL_JARS names c.jar");
    }

    private Run launch(String jars, String argument) throws Exception {
        ProcessBuilder builder = new ProcessBuilder("bash", "bin/tesseral", argument).directory(home.toFile());
        builder.environment().keySet().removeAll(List.of("HADOOP_CONF_DIR", "TESSERAL_JAVA_OPTS"));
        builder.environment()
                .putAll(Map.of("JAVA_HOME", home.toString(), "HOME", home.toString(), "TESSERAL_JARS", jars));
        Process process = builder.redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), printed, printed);
    }
}
