package org.tesseral.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DurableStreamTest {
    /** Around one, two and three of its blocks. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2 << 20, (2 << 20) + 1, (4 << 20) - 1, (6 << 20) + 4097})
    void theFileHoldsExactlyTheBytesWritten(int length, @TempDir Path directory) throws IOException {
        Random random = new Random(length);
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        Path file = Files.write(directory.resolve("file"), new byte[100]);
        try (OutputStream out = Location.of(file.toString()).createDurable()) {
            for (int at = 0; at < length; ) {
                out.write(bytes[at++]);
                int count = random.nextInt(length - at + 1);
                out.write(bytes, at, count);
                at += count;
            }
        }
        assertThat(Arrays.mismatch(Files.readAllBytes(file), bytes)).isEqualTo(-1);
    }
}
