package org.tesseral.input.models.download;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.tesseral.io.Checksums;
import org.tesseral.io.Location;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * Published models, fetched once into a directory. A file gets its name there only after it has been verified.
 *
 * @param server the address that each model's key and file name are appended to
 * @param firstPause before the second attempt; it doubles from there
 */
public record Downloads(
        List<PublishedModel> models,
        URI server,
        Path directory,
        Duration firstPause,
        Consumer<String> progress,
        ProxyChoice proxies) {
    private static final URI ICGEM = URI.create("https://icgem.gfz-potsdam.de/getmodel/gfc/");

    private static final int ATTEMPTS = 3;
    private static final int CONNECT_MILLIS = 15_000;
    private static final int SILENCE_MILLIS = 60_000;
    private static final long REPORT_NANOS = 2_000_000_000L;

    /** Bytes; several times the largest published file. */
    private static final long LARGEST_FILE = 2L << 30;

    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int MOST_REDIRECTS = 10;

    /** If the server asks for a longer pause than this, the download is given up. */
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

    /** An answer other than the file, with the pause that the server asked for. */
    private static final class Declined extends IOException {
        private static final long serialVersionUID = 1L;

        private final Duration pause;

        Declined(int status, Duration pause) {
            super("the server answered " + status
                    + (pause.isZero() ? "" : " and asks to wait " + pause.toSeconds() + " s"));
            this.pause = pause;
        }
    }

    public static Downloads fromIcgem(Path directory) {
        return new Downloads(
                PublishedModel.ALL,
                ICGEM,
                directory,
                Duration.ofSeconds(1),
                System.err::println,
                new ProxyChoice(System.getenv()));
    }

    public Optional<PublishedModel> find(String name) {
        return models.stream()
                .filter(model -> model.name().equalsIgnoreCase(name))
                .findFirst();
    }

    URI address(PublishedModel model) {
        return server.resolve(model.key() + "/" + model.fileName());
    }

    /** The model's file, downloaded unless it is there already. */
    public Path fetch(PublishedModel model) {
        Path file = directory.resolve(model.fileName());
        Duration pause = Duration.ZERO;
        for (int attempt = 1; !Files.exists(file); attempt++) {
            try {
                pause(pause);
                CacheFiles.writeWhole(directory, model.fileName(), unfinished -> {
                    download(model, unfinished);
                    verify(model, unfinished);
                });
            } catch (IOException e) {
                Duration usual = firstPause.multipliedBy(1L << (attempt - 1));
                pause = e instanceof Declined declined && declined.pause.compareTo(usual) > 0 ? declined.pause : usual;
                String cause = e.getClass().equals(IOException.class) || e instanceof Declined
                        ? e.getMessage()
                        : e.getClass().getSimpleName() + ": " + e.getMessage();
                if (attempt == ATTEMPTS
                        || pause.compareTo(LONGEST_PAUSE) > 0
                        || Thread.currentThread().isInterrupted()) {
                    throw Refusal.NO_ACCESS.of(
                            e,
                            "%s could not be downloaded (%s); fetch %s some other way and save it as %s",
                            model.name(),
                            cause,
                            address(model),
                            file);
                }
                progress.accept("The download failed (" + cause + "); trying again.");
            }
        }
        return file;
    }

    private static void pause(Duration pause) throws InterruptedIOException {
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private void download(PublishedModel model, Path into) throws IOException {
        progress.accept("Downloading " + model.name() + " from " + address(model));
        URI address = address(model);
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpURLConnection connection = proxies.open(address);
            connection.setConnectTimeout(CONNECT_MILLIS);
            connection.setReadTimeout(SILENCE_MILLIS);
            // Java itself follows neither 308 nor a move to https.
            connection.setInstanceFollowRedirects(false);
            try {
                int status = connection.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) {
                    try (InputStream in = connection.getInputStream();
                            OutputStream out = Files.newOutputStream(into)) {
                        copy(in, out, model.name(), connection.getContentLengthLong());
                    }
                    return;
                }
                String location = connection.getHeaderField("Location");
                if (!REDIRECTS.contains(status) || location == null) {
                    throw new Declined(status, retryAfter(connection));
                }
                address = follow(address, location);
            } finally {
                connection.disconnect();
            }
        }
        throw new IOException("the server redirects in a circle");
    }

    private static URI follow(URI from, String location) throws IOException {
        try {
            URI to = from.resolve(location.strip().replace(" ", "%20"));
            if (to.getHost() != null
                    && ("https".equalsIgnoreCase(to.getScheme())
                            || from.getScheme().equalsIgnoreCase(to.getScheme()))) {
                return to;
            }
        } catch (IllegalArgumentException malformed) {
            // Refused below.
        }
        throw new IOException(
                "the server redirects to " + Messages.quote(location) + ", which is not an https address");
    }

    /** The header holds seconds, or a date by the server's own clock. */
    private static Duration retryAfter(HttpURLConnection connection) {
        String text = Objects.requireNonNullElse(connection.getHeaderField("Retry-After"), "")
                .strip();
        if (text.matches("\\d{1,15}")) {
            return Duration.ofSeconds(Long.parseLong(text));
        }
        long now = connection.getHeaderFieldDate("Date", System.currentTimeMillis());
        return Duration.ofMillis(Math.max(0, connection.getHeaderFieldDate("Retry-After", now) - now));
    }

    /** The expected size is negative when the server does not give one. */
    private void copy(InputStream in, OutputStream out, String name, long expected) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long received = 0;
        long lastReport = System.nanoTime();
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            out.write(buffer, 0, count);
            received += count;
            if (received > LARGEST_FILE) {
                throw new IOException("the server sent more than any published model holds");
            }
            if (System.nanoTime() - lastReport > REPORT_NANOS || received == expected) {
                lastReport = System.nanoTime();
                progress.accept(
                        name + ": " + (received >> 20) + (expected > 0 ? " of " + (expected >> 20) : "") + " MB");
            }
        }
        if (received < expected) {
            throw new IOException("the connection broke after " + received + " of " + expected + " bytes");
        }
    }

    private static void verify(PublishedModel model, Path file) throws IOException {
        Location location = Location.of(file.toAbsolutePath().toString());
        if (!Checksums.ofFiles(List.of(location)).equals(model.sha256())) {
            throw new IOException("what arrived does not have the published checksum");
        }
    }
}
