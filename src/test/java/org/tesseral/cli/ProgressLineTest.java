package org.tesseral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private final StringWriter err = new StringWriter();

    @Test
    void aResumedJobIsTimedByItsOwnWork() {
        try (ProgressLine line = line(false, 0, 0, 100, 101, 160)) {
            DoubleStream.of(0.5, 0.6, 0.6, 0.6).forEach(line);
        }

        assertThat(err.toString().lines())
                .containsExactly(
                        "Resuming at 50%",
                        "Computing: 60%, about 6 min 40 s left", "Computing: 60%, about 5 min 40 s left");
    }

    @Test
    void aTerminalIsLeftClean() {
        try (ProgressLine line = line(true, 0, 0, 3)) {
            DoubleStream.of(0, 0.5).forEach(line);
        }

        assertThat(err.toString())
                .contains("50%, about 3.0 s left")
                .doesNotContain("\n")
                .endsWith(" \r");
    }

    private ProgressLine line(boolean terminal, double... seconds) {
        return new ProgressLine(
                new PrintWriter(err), terminal, DoubleStream.of(seconds).iterator()::nextDouble);
    }
}
