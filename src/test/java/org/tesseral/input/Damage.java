package org.tesseral.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.tesseral.text.BadInputException;

/** Random damage to valid files. */
public final class Damage {
    private static final List<String> INTRUDERS = List.of(
            "\n",
            " ",
            "\t",
            ",",
            ";",
            "\"",
            "-",
            ".",
            "e",
            "0",
            "9",
            "\0",
            "\u00ff",
            "NaN",
            "1e999",
            "e-400",
            "400",
            "99999999999",
            "#",
            "[",
            "{",
            "<",
            "=",
            "END",
            "BEGIN");

    private Damage() {}

    /** Reads a damaged copy, which must end in the reader's own checks passing or in a refusal of one line. */
    public static void readDamaged(byte[] original, long seed, Consumer<String> reader) throws IOException {
        Path file = Files.createTempFile("damaged", "");
        try {
            String path = Samples.write(file, damaged(original, new Random(seed)));
            assertTimeoutPreemptively(Duration.ofMinutes(3), () -> {
                try {
                    reader.accept(path);
                } catch (BadInputException refused) {
                    assertThat(refused.getMessage()).contains(path).doesNotContain("\n");
                }
            });
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] damaged(byte[] original, Random random) {
        StringBuilder text = new StringBuilder(new String(original, ISO_8859_1));
        for (int blows = 1 + random.nextInt(3); blows > 0 && !text.isEmpty(); blows--) {
            int at = random.nextInt(text.length());
            String intruder = INTRUDERS.get(random.nextInt(INTRUDERS.size()));
            switch (random.nextInt(7)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, at + 1 + random.nextInt(40));
                case 2 -> text.setCharAt(at, (char) random.nextInt(256));
                case 3 -> text.insert(at, intruder);
                case 4 -> text.replace(at, at + 1, intruder);
                case 5 -> text.insert(at, intruder.repeat(3000));
                default -> text.replace(0, text.length(), withLinesMixed(text.toString(), random));
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    private static String withLinesMixed(String text, Random random) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int one = random.nextInt(lines.size());
        int other = random.nextInt(lines.size());
        if (random.nextBoolean()) {
            Collections.swap(lines, one, other);
        } else {
            lines.set(one, lines.get(other));
        }
        return String.join("\n", lines);
    }
}
