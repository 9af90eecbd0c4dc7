package org.tesseral.input.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.tesseral.input.Samples.refusal;
import static org.tesseral.input.models.ModelSamples.flat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.input.Samples;
import org.tesseral.input.models.formats.ModelFile;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.input.models.formats.ReadSettings;
import org.tesseral.io.FileSource;
import org.tesseral.model.DegreeLimit;

class ParsedCacheTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(0);

    private Path model;
    private Path cache;

    @BeforeEach
    void writeModel(@TempDir Path directory) {
        model = directory.resolve("model.gfc");
        cache = directory.resolve("cache");
        Samples.write(model, ModelSamples.ICGEM);
    }

    @Test
    void theSecondReadComesFromTheCopy() throws IOException {
        ModelFiles.Parsed parsed = read(DegreeLimit.NONE);
        Files.setLastModifiedTime(entry(), LONG_AGO);
        ModelFiles.Parsed copied = read(DegreeLimit.NONE);
        assertThat(flat(copied.file().coefficients()))
                .isEqualTo(flat(parsed.file().coefficients()));
        assertThat(copied.file().header()).isEqualTo(parsed.file().header());
        assertThat(copied.checksum()).isEqualTo(parsed.checksum());
        assertThat(read(new DegreeLimit(1, true)).file().coefficients().degree())
                .as("degree 2 is always read")
                .isEqualTo(2);
        assertThat(refusal(() -> read(new DegreeLimit(3, true)))).contains("ends at degree 2");
        assertThat(Files.getLastModifiedTime(entry())).as("not written again").isEqualTo(LONG_AGO);
    }

    @Test
    void aCopyOfTooLowADegreeIsReplaced() {
        Samples.write(model, ModelSamples.ROWS + "3 0 1e-6 0\n3 1 0 0\n3 2 0 0\n3 3 0 7e-7\n");
        read(new DegreeLimit(2, true));
        assertThat(read(DegreeLimit.NONE).file().coefficients().s(3, 3)).isEqualTo(7e-7);
    }

    @Test
    void aChangedFileIsReadAgain() throws IOException {
        Files.setLastModifiedTime(model, LONG_AGO);
        read(DegreeLimit.NONE);
        Samples.write(model, ModelSamples.ICGEM.replace("2.4e-06", "2.5e-06"));
        assertThat(read(DegreeLimit.NONE).file().coefficients().c(2, 2)).isEqualTo(2.5e-6);
    }

    @Test
    void damageAnywhereInTheCopyIsNoticed() throws IOException {
        ModelFile parsed = read(DegreeLimit.NONE).file();
        byte[] copy = Files.readAllBytes(entry());
        for (int at = 0; at < copy.length; at += 3) {
            byte[] damaged = copy.clone();
            damaged[at] ^= 0x40;
            Files.write(entry(), damaged);
            ModelFile again = read(DegreeLimit.NONE).file();
            assertThat(flat(again.coefficients())).isEqualTo(flat(parsed.coefficients()));
            assertThat(again.header()).isEqualTo(parsed.header());
        }
    }

    @Test
    void aTimeVariableModelIsNotCopied() {
        Samples.write(model, ModelSamples.VARYING);
        assertThat(read(DegreeLimit.NONE).file().timeVariable()).isTrue();
        assertThat(cache).doesNotExist();
    }

    @Test
    void aCacheThatCannotBeWrittenDoesNoHarm() {
        Samples.write(cache, "a file is in the way");
        assertThat(read(DegreeLimit.NONE).file().coefficients().c(2, 2)).isEqualTo(2.4e-6);
    }

    private ModelFiles.Parsed read(DegreeLimit limit) {
        return new ParsedCache(cache, 0)
                .read(FileSource.of(model.toString()), new ReadSettings(limit, Optional.of(Instant.EPOCH), false));
    }

    private Path entry() throws IOException {
        try (Stream<Path> files = Files.list(cache)) {
            return files.findFirst().orElseThrow();
        }
    }
}
