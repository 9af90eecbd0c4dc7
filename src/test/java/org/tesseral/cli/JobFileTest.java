package org.tesseral.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobFileTest {
    private static final String TEXT = """
            # It's a comment
            grid --step\t5' \\
              --model "Höhe 1.gfc"   # so is this
            --output='run #2' --minus C:\\models\\a#b --terrain “curly quotes”
            """;

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
    void readsTheSameHoweverItWasSaved(String charset) throws IOException {
        for (String ending : List.of("\n", "\r\n", "\r")) {
            Path file = Files.write(
                    directory.resolve("job.args"), TEXT.replace("\n", ending).getBytes(Charset.forName(charset)));

            assertThat(String.join("|", JobFile.expand(List.of("@" + file, "@@last"))))
                    .isEqualTo("grid|--step|5'|--model|Höhe 1.gfc|--output=run #2|--minus|C:\\models\\a#b"
                            + "|--terrain|curly quotes|@last");
        }
    }

    @Test
    void oneFileMayIncludeAnother() throws IOException {
        Path inner = Files.writeString(directory.resolve("in ner.args"), "\uFEFF--step 2");
        Path outer = Files.writeString(directory.resolve("outer.args"), "grid @'" + inner + "'");

        assertThat(JobFile.expand(List.of("@" + outer))).containsExactly("grid", "--step", "2");
    }

    @Test
    void namesWhatIsWrong() throws IOException {
        Path file = directory.resolve("job.args");
        List<String> words = List.of("@" + file);

        assertThatThrownBy(() -> JobFile.expand(words)).hasMessageContaining("there is no job file");
        Files.writeString(file, "grid\n--model 'open");
        assertThatThrownBy(() -> JobFile.expand(words)).hasMessageContaining("line 2: a quote is not closed");
        Files.writeString(file, "@" + file);
        assertThatThrownBy(() -> JobFile.expand(words)).hasMessageContaining("includes itself");
        Files.writeString(file, "PAR1\0\0");
        assertThatThrownBy(() -> JobFile.expand(words)).hasMessageContaining("is not a job file");
    }
}
