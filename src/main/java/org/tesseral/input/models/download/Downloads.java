package org.tesseral.input.models.download;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tesseral.text.Refusal;

/**
 * Published models, fetched once into a directory. A file gets its name there only after it has been verified.
 *
 * @param servers tried in turn; each model's key and file name are appended to their addresses
 * @param firstPause the wait before the second round of attempts; it doubles from there
 */
public record Downloads(
        List<PublishedModel> models,
        List<URI> servers,
        Path directory,
        Duration firstPause,
        Consumer<String> progress,
        ProxyChoice proxies) {
    /** ICGEM's present host, and its former one. */
    private static final List<URI> ICGEM = List.of(
            URI.create("https://icgem.gfz.de/getmodel/gfc/"), URI.create("https://icgem.gfz-potsdam.de/getmodel/gfc/"));

    private static final int ROUNDS = 3;

    /** An attempt that breaks off, but got further than any before it, is followed by another this many times at most. */
    private static final int MOST_RESUMPTIONS = 100;

    /** If a server asks for a longer pause than this, the download is given up. */
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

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

    /** The model's file, downloaded unless it is there already. */
    public Path fetch(PublishedModel model) {
        Path file = directory.resolve(model.fileName());
        try {
            if (!Files.exists(file)) {
                CacheFiles.writeWhole(directory, model.fileName(), unfinished -> download(model, unfinished));
            }
            return file;
        } catch (IOException e) {
            throw Refusal.NO_ACCESS.of(
                    e,
                    "%s could not be downloaded (%s); fetch %s some other way and save it as %s",
                    model.name(),
                    cause(e),
                    address(0, model),
                    file);
        }
    }

    private void download(PublishedModel model, Path into) throws IOException {
        Transfer transfer = new Transfer(model, into, proxies, progress);
        Duration askedPause = Duration.ZERO;
        long furthest = 0;
        int resumptions = 0;
        int failures = 0;
        while (true) {
            try {
                transfer.attempt(address(failures % servers.size(), model));
                return;
            } catch (IOException e) {
                if (e instanceof Transfer.Declined declined) {
                    askedPause = Collections.max(List.of(askedPause, declined.pause));
                }
                boolean resumes = transfer.resumesAt() > furthest && ++resumptions <= MOST_RESUMPTIONS;
                furthest = Math.max(furthest, transfer.resumesAt());
                failures += resumes ? 0 : 1;
                boolean endsRound = !resumes && failures % servers.size() == 0;
                if (endsRound && (failures == ROUNDS * servers.size() || askedPause.compareTo(LONGEST_PAUSE) > 0)) {
                    throw e;
                }
                progress.accept("The download failed (" + cause(e) + "); trying again.");
                Duration usual = firstPause
                        .multipliedBy(1L << (failures / servers.size()))
                        .dividedBy(2);
                pause(endsRound ? Collections.max(List.of(usual, askedPause)) : Duration.ZERO);
                askedPause = endsRound ? Duration.ZERO : askedPause;
            }
        }
    }

    private URI address(int server, PublishedModel model) {
        return servers.get(server).resolve(model.key() + "/" + model.fileName());
    }

    private static String cause(IOException e) {
        boolean plain = e.getClass().equals(IOException.class) || e instanceof Transfer.Declined;
        return (plain ? "" : e.getClass().getSimpleName() + ": ") + e.getMessage();
    }

    private static void pause(Duration pause) throws InterruptedIOException {
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }
}
