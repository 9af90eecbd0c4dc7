package org.tesseral.cluster;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Passes HTTP requests on to the tests' S3 server, both on loopback, and makes one of the writes go wrong. */
final class FaultyLink implements Closeable {
    enum Fault {
        /** That write alone is refused. */
        DENIED,
        /** It is carried out, and the client is told that it was not. */
        UNANSWERED,
        /** From that write on nothing gets through, which to the server is a client that was killed. */
        CUT,
        /** This JVM ends on the spot. */
        KILLED
    }

    static final int KILLED_STATUS = 137;

    private static final Pattern LENGTH = Pattern.compile("(?im)^content-length: *(\\d+)");
    private static final String REFUSAL = "<Error><Code>AccessDenied</Code><Message>Access Denied</Message></Error>";

    private final ServerSocket listener = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final int serverPort;
    private final List<String> writes = new ArrayList<>();
    private Fault fault = Fault.DENIED;
    private int faultyWrite;
    private volatile int latencyMillis;

    FaultyLink(int serverPort) throws IOException {
        this.serverPort = serverPort;
        threads.submit(() -> {
            while (true) {
                Socket client = listener.accept();
                threads.submit(() -> serve(client));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    void delayBy(int millis) {
        latencyMillis = millis;
    }

    /** Counts afresh, from 1. */
    synchronized void strike(Fault kind, int write) {
        fault = kind;
        faultyWrite = write;
        writes.clear();
    }

    void mend() {
        strike(Fault.DENIED, 0);
    }

    /** The first lines of the writes so far, with COPY in place of PUT where the server is to copy an object. */
    synchronized List<String> writes() {
        return List.copyOf(writes);
    }

    private synchronized Optional<Fault> faultOf(String head) {
        boolean isWrite = !head.startsWith("GET ") && !head.startsWith("HEAD ");
        if (isWrite) {
            String line = head.lines().findFirst().orElseThrow();
            writes.add(
                    head.toLowerCase(Locale.ROOT).contains("x-amz-copy-source:")
                            ? line.replaceFirst("PUT", "COPY")
                            : line);
        }
        boolean struck = fault == Fault.CUT ? writes.size() >= faultyWrite : isWrite && writes.size() == faultyWrite;
        return struck ? Optional.of(fault) : Optional.empty();
    }

    /** One request for each connection, so that an answer ends where its stream does. */
    private Void serve(Socket client) throws IOException, InterruptedException {
        try (client) {
            client.setTcpNoDelay(true);
            InputStream in = new BufferedInputStream(client.getInputStream());
            String head = readHead(in);
            if (head.toLowerCase(Locale.ROOT).contains("expect: 100-continue")) {
                client.getOutputStream().write(bytesOf("HTTP/1.1 100 Continue\r\n\r\n"));
            }
            Matcher length = LENGTH.matcher(head);
            byte[] body = in.readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0);
            Thread.sleep(latencyMillis);
            Optional<Fault> struck = faultOf(head);
            if (struck.equals(Optional.of(Fault.KILLED))) {
                Runtime.getRuntime().halt(KILLED_STATUS);
            }
            byte[] answer = struck.isEmpty() || struck.get() == Fault.UNANSWERED ? forward(head, body) : new byte[0];
            client.getOutputStream().write(struck.isEmpty() ? answer : refusal(head));
            return null;
        }
    }

    private byte[] forward(String head, byte[] body) throws IOException {
        try (Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort)) {
            server.setTcpNoDelay(true);
            String kept =
                    head.replaceAll("(?im)^(expect|connection):.*\r\n", "").stripTrailing();
            server.getOutputStream().write(bytesOf(kept + "\r\nConnection: close\r\n\r\n"));
            server.getOutputStream().write(body);
            return server.getInputStream().readAllBytes();
        }
    }

    private static byte[] refusal(String head) {
        return bytesOf(
                "HTTP/1.1 403 Forbidden\r\nConnection: close\r\nContent-Type: application/xml\r\nContent-Length: "
                        + REFUSAL.length() + "\r\n\r\n" + (head.startsWith("HEAD ") ? "" : REFUSAL));
    }

    private static String readHead(InputStream in) throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        for (int lastFour = 0; lastFour != 0x0d0a0d0a; ) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            head.write(next);
            lastFour = lastFour << Byte.SIZE | next;
        }
        return head.toString(StandardCharsets.ISO_8859_1);
    }

    private static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }
}
