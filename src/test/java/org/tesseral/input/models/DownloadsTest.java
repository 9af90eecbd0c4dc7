package org.tesseral.input.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.input.Samples.refusal;
import static org.tesseral.input.models.ModelSamples.assertIsTheSample;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.ReferenceData;
import org.tesseral.input.Samples;
import org.tesseral.input.models.download.Downloads;
import org.tesseral.input.models.download.ProxyChoice;
import org.tesseral.input.models.download.PublishedModel;
import org.tesseral.io.Checksums;
import org.tesseral.io.Contents;
import org.tesseral.io.FileSource;
import org.tesseral.model.GravityModel;

/** Every request goes to the test's own server on loopback. */
class DownloadsTest {
    private static final byte[] FILE = ModelSamples.ICGEM.getBytes(UTF_8);

    @TempDir
    Path cache;

    private final Queue<HttpHandler> answers = new ConcurrentLinkedQueue<>();
    private final Queue<String> requests = new ConcurrentLinkedQueue<>();
    private final Queue<String> progress = new ConcurrentLinkedQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private List<PublishedModel> models =
            List.of(new PublishedModel("Sample", 2, "key", Checksums.ofText(ModelSamples.ICGEM)));
    private Map<String, String> environment = Map.of();
    private Optional<URI> formerHost = Optional.empty();
    private HttpServer server;
    private URI address;

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            try (exchange) {
                Optional.ofNullable(answers.poll())
                        .orElse(DownloadsTest::unavailable)
                        .handle(exchange);
            }
        });
        server.start();
        address = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/gfc/");
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
        threads.shutdownNow();
    }

    @Test
    void aModelIsFetchedOnceUnderAnyLetterCase() {
        answers.add(whole(FILE));
        assertIsTheSample(load("Sample"), "downloaded");
        assertIsTheSample(load("SAMPLE"), "from the cache");
        assertThat(requests).containsExactly("/gfc/key/Sample.gfc");
        assertThat(progress).contains("Sample: 0 of 0 MB");
    }

    @Test
    void aBrokenAndAWrongDownloadAreTriedAgain() {
        answers.add(exchange -> {
            exchange.sendResponseHeaders(200, FILE.length);
            exchange.getResponseBody().write(FILE, 0, 100);
            exchange.getResponseBody().flush();
        });
        answers.add(whole("<html>Maintenance</html>".getBytes(UTF_8)));
        answers.add(whole(FILE));
        assertIsTheSample(load("Sample"), "at the third attempt");
        assertThat(String.join("\n", progress)).contains("published checksum");
        assertThat(cache.toFile().list()).containsExactly("Sample.gfc");
    }

    @Test
    void withoutAServerTheMessageSaysWhatToFetchAndWhereToPutIt() {
        Path target = cache.resolve("Sample.gfc");
        assertThat(refusal(() -> load("Sample"))).contains("503", address + "key/Sample.gfc", target.toString());
        assertThat(requests).hasSize(3);
        assertThat(cache).isEmptyDirectory();

        Samples.write(target, ModelSamples.GMAT);
        assertThat(refusal(() -> load("Sample"))).contains("is not the published Sample");
        Samples.write(target, FILE);
        assertIsTheSample(load("Sample"), "put there by hand");
    }

    @Test
    void downloadsAtTheSameTimeDoNotMix() throws Exception {
        Phaser allHalfway = new Phaser(3);
        answers.addAll(Collections.<HttpHandler>nCopies(3, exchange -> {
            exchange.sendResponseHeaders(200, FILE.length);
            exchange.getResponseBody().write(FILE, 0, 100);
            exchange.getResponseBody().flush();
            allHalfway.arriveAndAwaitAdvance();
            exchange.getResponseBody().write(FILE, 100, FILE.length - 100);
        }));
        for (Future<GravityModel> model :
                threads.invokeAll(Collections.<Callable<GravityModel>>nCopies(3, () -> load("Sample")))) {
            assertIsTheSample(model.get(), "one of three");
        }
        assertThat(cache.toFile().list()).containsExactly("Sample.gfc");
    }

    @Test
    void whatAKilledDownloadLeftIsClearedAway() throws IOException {
        Path left = Files.write(cache.resolve("Sample.gfc." + UUID.randomUUID() + ".part"), new byte[9]);
        Files.setLastModifiedTime(left, FileTime.fromMillis(0));
        answers.add(whole(FILE));
        assertIsTheSample(load("Sample"), "after a killed download");
        assertThat(left).doesNotExist();
    }

    @Test
    void theRealEgm96HasTheListedChecksum() throws IOException {
        models = PublishedModel.ALL;
        try (Contents archive = FileSource.of(
                        ReferenceData.path("models/icgem/egm96.gfc.tar.gz").toString())
                .open()) {
            answers.add(whole(archive.next().orElseThrow().bytes().readAllBytes()));
        }
        assertThat(load("EGM96").degree()).isEqualTo(360);
    }

    @Test
    void mistakesAreFoundBeforeAnythingIsFetched() {
        assertThat(refusal(() -> load("Sampel"))).contains("neither a file nor a model", "Did you mean Sample?");
        assertThat(refusal(() -> load(ModelRequest.named("Sample").withDegree(3))))
                .contains("ends at degree 2");
        assertThat(requests).isEmpty();
    }

    @Test
    void theRealGgm05cHasTheListedChecksum() throws IOException {
        models = PublishedModel.ALL;
        try (ZipFile zip = new ZipFile(
                        ReferenceData.path("models/icgem/GGM05C.gfc.zip").toFile());
                InputStream bytes = zip.getInputStream(zip.getEntry("GGM05C.gfc"))) {
            answers.add(whole(bytes.readAllBytes()));
        }
        assertThat(load("GGM05C").degree()).isEqualTo(360);
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void aRedirectIsFollowed(int status) {
        answers.add(answer(status, "Location", "../moved/the model.gfc"));
        answers.add(whole(FILE));
        assertIsTheSample(load("Sample"), "after a redirect");
        assertThat(requests).containsExactly("/gfc/key/Sample.gfc", "/gfc/moved/the model.gfc");
        assertThat(String.join("\n", progress)).doesNotContain("failed");
    }

    @Test
    void aCircleOfRedirectsEnds() {
        answers.addAll(Collections.nCopies(40, answer(308, "Location", "Sample.gfc")));
        assertThat(refusal(() -> load("Sample"))).contains("in a circle");
    }

    @Test
    void theServersPauseIsKeptUnlessItIsTooLong() {
        answers.add(answer(429, "Retry-After", "Fri, 31 Dec 2100 23:59:59 GMT"));
        assertThat(refusal(() -> load("Sample"))).contains("429 and asks to wait", "some other way");
        assertThat(requests).hasSize(1);

        answers.add(answer(429, "Retry-After", "1"));
        answers.add(whole(FILE));
        long start = System.nanoTime();
        assertIsTheSample(load("Sample"), "after the pause");
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }

    /** The server stands in for the proxy too, which is asked for the whole address. */
    @Test
    void theProxyOfTheEnvironmentGetsTheRequestAndItsPassword() throws IOException {
        Queue<String> seen = new ConcurrentLinkedQueue<>();
        HttpHandler noting = exchange -> {
            seen.add(exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
            whole(FILE).handle(exchange);
        };
        answers.addAll(List.of(answer(407, "Proxy-Authenticate", "Basic realm=\"site\""), noting, noting));
        String proxy = "ann:p%40ss@127.0.0.1:" + address.getPort();
        environment = Map.of("HTTP_PROXY", proxy, "no_proxy", "0.0.2");
        load("Sample");
        Files.delete(cache.resolve("Sample.gfc"));
        environment = Map.of("http_proxy", proxy, "no_proxy", "other, 127.0.0.1:" + address.getPort());
        load("Sample");
        assertThat(seen).containsExactly(address + "key/Sample.gfc Basic YW5uOnBAc3M=", "/gfc/key/Sample.gfc null");
    }

    @Test
    void httpsGoesThroughATunnel() throws Exception {
        address = URI.create("https://127.0.0.1:" + address.getPort() + "/gfc/");
        try (ServerSocket proxy = new ServerSocket(0, 3, InetAddress.getLoopbackAddress())) {
            threads.submit(() -> {
                while (true) {
                    try (Socket client = proxy.accept()) {
                        requests.add(
                                new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8)).readLine());
                        client.getOutputStream().write("HTTP/1.1 403 Forbidden\r\n\r\n".getBytes(UTF_8));
                    }
                }
            });
            environment = Map.of("https_proxy", "http://127.0.0.1:" + proxy.getLocalPort() + "/", "no_proxy", "");
            assertThat(refusal(() -> load("Sample"))).contains("could not be downloaded");
        }
        assertThat(requests).containsOnly("CONNECT 127.0.0.1:" + address.getPort() + " HTTP/1.1");

        environment = Map.of("https_proxy", "ftp://ann:secret@127.0.0.1", "no_proxy", "");
        assertThat(refusal(() -> load("Sample")))
                .contains("https_proxy is not understood")
                .doesNotContain("secret");
    }

    @Test
    void thePresentHostComesFirstAndThenTheFormerOne() {
        assertThat(Downloads.fromIcgem(cache).servers())
                .map(URI::getHost)
                .containsExactly("icgem.gfz.de", "icgem.gfz-potsdam.de");
        formerHost = Optional.of(address.resolve("/former/"));
        answers.addAll(List.of(answer(404, "Server", "new"), whole(FILE)));
        assertIsTheSample(load("Sample"), "from the former host");
        assertThat(requests).containsExactly("/gfc/key/Sample.gfc", "/former/key/Sample.gfc");
    }

    @Test
    void aDownloadThatKeepsBreakingGoesOnWhereItStopped() {
        Queue<String> ranges = new ConcurrentLinkedQueue<>();
        answers.addAll(Collections.nCopies(20, breakingAfter(80, ranges)));
        assertIsTheSample(load("Sample"), "in pieces");
        assertThat(ranges)
                .hasSize((FILE.length + 79) / 80)
                .startsWith("null null", "bytes=80- null", "bytes=160- null");
    }

    @Test
    void aModelWithNoChecksumIsResumedOnlyInTheSameVersionAndMustBeAModel() {
        models = List.of(new PublishedModel("Sample", 2, "key", null));
        Queue<String> ranges = new ConcurrentLinkedQueue<>();
        answers.add(whole("<html>Maintenance</html>".getBytes(UTF_8)));
        answers.addAll(Collections.nCopies(2, breakingAfter(300, ranges)));
        assertIsTheSample(load("Sample"), "with no checksum");
        assertThat(ranges).containsExactly("null null", "bytes=300- \"v1\"");
    }

    @Test
    void aWrongPartIsNotJoinedToTheFile() {
        answers.addAll(List.of(
                breakingAfter(80, new ConcurrentLinkedQueue<>()),
                answer(206, "Content-Range", "bytes 5-9/10"),
                whole(FILE)));
        assertIsTheSample(load("Sample"), "from the start again");
        assertThat(String.join("\n", progress)).contains("another part");
    }

    @ParameterizedTest
    @CsvSource({"JGM3, a3375e01, 70", "GGM05S, 06a6faa2, 180"})
    void theModelsWithNoChecksumAreFetchedByName(String name, String key, int degree) throws IOException {
        models = PublishedModel.ALL;
        answers.add(whole(Files.readAllBytes(ReferenceData.path("models/icgem/" + name + ".gfc"))));
        assertThat(load(name).degree()).isEqualTo(degree);
        assertThat(requests)
                .singleElement()
                .asString()
                .startsWith("/gfc/" + key)
                .endsWith("/" + name + ".gfc");
    }

    /** Serves the range that is asked for, but ends the connection after so many bytes. */
    private static HttpHandler breakingAfter(int bytes, Queue<String> ranges) {
        return exchange -> {
            String range = exchange.getRequestHeaders().getFirst("Range");
            ranges.add(range + " " + exchange.getRequestHeaders().getFirst("If-Range"));
            int from = range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
            exchange.getResponseHeaders().add("ETag", "\"v1\"");
            exchange.getResponseHeaders()
                    .add("Content-Range", "bytes " + from + "-" + (FILE.length - 1) + "/" + FILE.length);
            exchange.sendResponseHeaders(range == null ? 200 : 206, FILE.length - from);
            exchange.getResponseBody().write(FILE, from, Math.min(bytes, FILE.length - from));
            exchange.getResponseBody().flush();
            // The server closes the connection of a handler that fails.
            if (from + bytes < FILE.length) {
                throw new IOException("broken on purpose");
            }
        };
    }

    private static HttpHandler answer(int status, String header, String value) {
        return exchange -> {
            exchange.getResponseHeaders().add(header, value);
            exchange.sendResponseHeaders(status, -1);
        };
    }

    private GravityModel load(String name) {
        return load(ModelRequest.named(name));
    }

    private GravityModel load(ModelRequest request) {
        return ModelLoader.load(
                        request,
                        new ModelSources(
                                new ParsedCache(cache.resolve("parsed"), Long.MAX_VALUE),
                                new Downloads(
                                        models,
                                        Stream.concat(Stream.of(address), formerHost.stream())
                                                .toList(),
                                        cache,
                                        Duration.ZERO,
                                        progress::add,
                                        new ProxyChoice(environment))))
                .model();
    }

    private static HttpHandler whole(byte[] bytes) {
        return exchange -> {
            exchange.sendResponseHeaders(200, bytes.length);
            exchange.getResponseBody().write(bytes);
        };
    }

    private static void unavailable(HttpExchange exchange) throws IOException {
        exchange.sendResponseHeaders(503, -1);
    }
}
