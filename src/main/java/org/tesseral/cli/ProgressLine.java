package org.tesseral.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/** Shows how far a job is and how long it has left: in place on a terminal, and now and then in a log. */
final class ProgressLine implements DoubleConsumer, AutoCloseable {
    private static final double FIRST_LOG_SECONDS = 2;
    private static final double LONGEST_LOG_SECONDS = 60;

    private final PrintWriter err;
    private final boolean terminal;
    private final DoubleSupplier clock;
    private boolean started;
    private double startTime;
    private double startShare;
    private double share;
    private double expectedEnd;
    private double nextLog = FIRST_LOG_SECONDS;
    private int shown;

    /** The clock counts seconds. */
    ProgressLine(PrintWriter err, boolean terminal, DoubleSupplier clock) {
        this.err = err;
        this.terminal = terminal;
        this.clock = clock;
    }

    static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (seconds < 59.5) {
            return String.format(Locale.ROOT, seconds < 9.95 ? "%.1f s" : "%.0f s", seconds);
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }

    @Override
    public void accept(double done) {
        if (!started) {
            started = true;
            startTime = clock.getAsDouble();
            startShare = done;
            share = done;
            if (!terminal || done > 0) {
                err.println(done > 0 ? "Resuming at " + percent() : "Computing: 0%");
            }
        }
        double elapsed = clock.getAsDouble() - startTime;
        if (done > share) {
            share = done;
            expectedEnd = elapsed * (1 - startShare) / (share - startShare);
        }
        String text = "Computing: " + percent()
                + (expectedEnd > elapsed ? ", about " + duration(expectedEnd - elapsed) + " left" : "");
        if (terminal) {
            redraw(text);
        } else if (elapsed >= nextLog) {
            err.println(text);
            nextLog = elapsed + Math.min(elapsed, LONGEST_LOG_SECONDS);
        }
    }

    @Override
    public void close() {
        if (shown > 0) {
            redraw("");
        }
    }

    private String percent() {
        return (int) (100 * share) + "%";
    }

    private void redraw(String text) {
        err.print("\r" + " ".repeat(shown) + "\r" + text);
        err.flush();
        shown = text.length();
    }
}
