package org.tesseral.input.models.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tesseral.io.Checksums;
import org.tesseral.io.Location;
import org.tesseral.text.Messages;

/** One model on its way into a file. Each attempt asks only for the bytes that the earlier ones did not bring. */
final class Transfer {
    private static final int CONNECT_MILLIS = 15_000;
    private static final int SILENCE_MILLIS = 60_000;
    private static final long REPORT_NANOS = 2_000_000_000L;

    /** Bytes; several times the largest published file. */
    private static final long LARGEST_FILE = 2L << 30;

    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int MOST_REDIRECTS = 10;
    private static final int RANGE_NOT_SATISFIABLE = 416;

    private final PublishedModel model;
    private final Path file;
    private final ProxyChoice proxies;
    private final Consumer<String> progress;
    private long received;

    /** The ETag or the date by which the server knows the version whose start is in the file. */
    private @Nullable String version;

    /** An answer other than the file, with the pause that the server asked for. */
    static final class Declined extends IOException {
        private static final long serialVersionUID = 1L;

        final Duration pause;

        Declined(int status, Duration pause) {
            super("the server answered " + status
                    + (pause.isZero() ? "" : " and asks to wait " + pause.toSeconds() + " s"));
            this.pause = pause;
        }
    }

    Transfer(PublishedModel model, Path file, ProxyChoice proxies, Consumer<String> progress) {
        this.model = model;
        this.file = file;
        this.proxies = proxies;
        this.progress = progress;
    }

    /** How many bytes the next attempt will not need to fetch. */
    long resumesAt() {
        // With neither a checksum nor a version, nothing would show that two parts are of different files.
        return model.sha256() == null && version == null ? 0 : received;
    }

    /** Completes the file from an address, and verifies it. */
    void attempt(URI first) throws IOException {
        received = resumesAt();
        progress.accept((received == 0 ? "Downloading " : "Resuming ") + model.name() + " from " + first);
        URI address = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpURLConnection connection = open(address);
            try {
                int status = connection.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK || status == HttpURLConnection.HTTP_PARTIAL) {
                    receive(connection, status == HttpURLConnection.HTTP_PARTIAL);
                    return;
                }
                String location = connection.getHeaderField("Location");
                if (!REDIRECTS.contains(status) || location == null) {
                    received = status == RANGE_NOT_SATISFIABLE ? 0 : received;
                    throw new Declined(status, retryAfter(connection));
                }
                address = follow(address, location);
            } finally {
                connection.disconnect();
            }
        }
        throw new IOException("the server redirects in a circle");
    }

    private HttpURLConnection open(URI address) throws IOException {
        HttpURLConnection connection = proxies.open(address);
        connection.setConnectTimeout(CONNECT_MILLIS);
        connection.setReadTimeout(SILENCE_MILLIS);
        // Java itself follows neither 308 nor a move to https.
        connection.setInstanceFollowRedirects(false);
        if (received > 0) {
            connection.setRequestProperty("Range", "bytes=" + received + "-");
            if (model.sha256() == null) {
                connection.setRequestProperty("If-Range", version);
            }
        }
        return connection;
    }

    /** A server may ignore the range, and send the whole file again. */
    private void receive(HttpURLConnection connection, boolean partial) throws IOException {
        long length = connection.getContentLengthLong();
        if (partial) {
            Matcher range = Pattern.compile("bytes " + received + "-\\d++/(\\d{1,15})")
                    .matcher(String.valueOf(connection.getHeaderField("Content-Range")));
            if (!range.matches()) {
                received = 0;
                throw new IOException("the server sent another part of the file than was asked for");
            }
            length = Long.parseLong(range.group(1));
        } else {
            received = 0;
            String tag = connection.getHeaderField("ETag");
            version = tag != null && !tag.startsWith("W/") ? tag : connection.getHeaderField("Last-Modified");
        }
        try (InputStream in = connection.getInputStream();
                RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength(received);
            out.seek(received);
            copy(in, out, length);
        }
        // What is whole but wrong is of no use to another attempt.
        received = 0;
        verify();
    }

    /** The expected size is negative when the server does not give one. */
    private void copy(InputStream in, RandomAccessFile out, long expected) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long lastReport = System.nanoTime();
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            out.write(buffer, 0, count);
            received += count;
            if (received > LARGEST_FILE) {
                received = 0;
                throw new IOException("the server sent more than any published model holds");
            }
            if (System.nanoTime() - lastReport > REPORT_NANOS || received == expected) {
                lastReport = System.nanoTime();
                progress.accept(model.name() + ": " + (received >> 20) + (expected > 0 ? " of " + (expected >> 20) : "")
                        + " MB");
            }
        }
        if (received < expected) {
            throw new IOException("the connection broke after " + received + " of " + expected + " bytes");
        }
    }

    /** Without a checksum, the file must at least have ICGEM's header, which a page about an error has not. */
    private void verify() throws IOException {
        if (model.sha256() == null) {
            try (InputStream in = Files.newInputStream(file)) {
                if (!new String(in.readNBytes(1 << 17), ISO_8859_1).contains("end_of_head")) {
                    throw new IOException("what arrived is not a model in ICGEM's format");
                }
            }
        } else if (!Checksums.ofFiles(List.of(Location.of(file.toAbsolutePath().toString())))
                .equals(model.sha256())) {
            throw new IOException("what arrived does not have the published checksum");
        }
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
}
