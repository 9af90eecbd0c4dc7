package org.tesseral;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.spark.Datasets;

/** Holds docs/library.md to its word. */
public class LibraryExamplesTest {
    private static final List<Class<?>> API = List.of(
            Model.class,
            Model.Loader.class,
            Field.class,
            Flight.class,
            Trajectory.class,
            Sample.class,
            Result.class,
            Table.class,
            Datasets.class);
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    @TempDir
    Path dir;

    /** Compiles a section's example as the class {@code Example}, and returns the lines that it should print. */
    public static List<String> compile(String section, Path directory) throws IOException {
        List<String> lines =
                DocPage.blocks("library.md", section, "java").get(0).lines().toList();
        var parts = lines.stream()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        Path source = Files.writeString(
                directory.resolve("Example.java"),
                parts.get(true) + "\npublic class Example { public static void main(String[] args) {\n"
                        + parts.get(false) + "\n}}");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", CLASS_PATH, source.toString()))
                .isZero();
        return DocPage.blocks("library.md", section, "text").get(0).lines().toList();
    }

    @Test
    @Tag("slow")
    void theFirstExampleRunsWithNoSparkOrHadoopOnTheClassPath() throws Exception {
        List<String> expected = compile("## Without Spark", dir);
        String ownAndDependencies = Arrays.stream(CLASS_PATH.split(File.pathSeparator))
                .filter(entry -> entry.matches(".*([/\\\\]classes|(orekit|hipparchus|commons|gson|asm)-[^/\\\\]*jar)"))
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(Tool.run(JAVA, "-Duser.language=en", "-cp", dir + File.pathSeparator + ownAndDependencies, "Example")
                        .lines())
                .containsExactlyElementsOf(expected);
    }

    @Test
    @Tag("slow")
    void theSparkExampleRunsEvenWithKryo() throws Exception {
        List<String> expected = compile("## In Spark", dir);
        String printed = Tool.run(
                JAVA,
                "@conf/java.options",
                "-Duser.language=en",
                "-Dspark.master=local[2]",
                "-Dspark.driver.host=127.0.0.1",
                "-Dspark.ui.enabled=false",
                "-Dspark.sql.warehouse.dir=" + dir.resolve("warehouse"),
                "-Dspark.serializer=org.apache.spark.serializer.KryoSerializer",
                "-cp",
                dir + File.pathSeparator + CLASS_PATH,
                "Example");
        assertThat(printed.lines()).containsSubsequence(expected);
    }

    @Test
    void everyPublicMethodIsListedAndShowsNoInternalType() throws IOException {
        String page = Files.readString(Path.of("docs/library.md"));
        for (Class<?> type : API) {
            List<Executable> members = Stream.<Executable>concat(
                            Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getConstructors()))
                    .filter(member -> Modifier.isPublic(member.getModifiers()))
                    .toList();
            for (Executable member : members) {
                assertThat(Pattern.compile("org\\.tesseral\\.[a-z]+\\.\\w+")
                                .matcher(member.toGenericString())
                                .results())
                        .as(member.toString())
                        .allMatch(match -> match.group().equals(Datasets.class.getName()));
                if (!type.isRecord() && !member.getName().equals("toString")) {
                    assertThat(page).contains("`" + member.getName() + "(");
                }
            }
        }
    }
}
