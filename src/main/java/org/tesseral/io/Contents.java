package org.tesseral.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** The files inside a file, streamed in turn. Gzip, bzip2, zip and tar are recognised by their first bytes. */
public final class Contents implements Closeable {
    /** Real models and tables shrink 3 to 30 times; a decompression bomb shrinks a thousand times and more. */
    private static final long LARGEST_RATIO = 300;

    private static final long ALWAYS_UNPACKED = 64L << 20;
    private static final int MOST_MEMBERS = 10_000;
    private static final int MOST_LAYERS = 2;
    private static final int BUFFER = 1 << 16;
    private static final int TAR_MAGIC_AT = 257;
    private static final Map<String, String> OTHER_PACKERS = Map.of(
            "\u00fd7zXZ", "xz",
            "(\u00b5/\u00fd", "zstd",
            "7z\u00bc\u00af", "7-Zip",
            "Rar!\u001a", "RAR",
            "\u001f\u009d", "compress");

    private final FileSource source;
    private final InputStream stored;
    private final MessageDigest digest = Checksums.start();
    private final Metered packed;
    private final BufferedInputStream unpacked;
    private final Entries entries;
    private long unpackedBytes;
    private int entryCount;
    private boolean found;

    /** Takes over the stream, which holds the source's file as it is stored. */
    public Contents(FileSource source, InputStream stored) throws IOException {
        this.source = source;
        this.stored = stored;
        this.packed = new Metered(new DigestInputStream(stored, digest), false);
        try {
            this.unpacked = decompress(packed);
            this.entries = entriesOf(unpacked);
        } catch (IOException | RuntimeException e) {
            stored.close();
            throw e;
        }
    }

    /** The next file; the previous one can no longer be read. Directories and hidden files are skipped. */
    public Optional<Member> next() throws IOException {
        for (Optional<Entry> entry = entries.next(); entry.isPresent(); entry = entries.next()) {
            if (++entryCount > MOST_MEMBERS) {
                throw Refusal.TOO_LARGE.of(
                        "%s holds more than %s files, which is the limit; unpack the one you need",
                        source.file(), MOST_MEMBERS);
            }
            Optional<String> path = entry.get().path();
            if (path.map(this::isWanted).orElse(source.member().isEmpty())) {
                found = true;
                return Optional.of(new Member(
                        new FileSource(source.file(), path),
                        decompress(entry.get().bytes())));
            }
            entry.get().bytes().transferTo(OutputStream.nullOutputStream());
        }
        if (!found && source.member().isPresent()) {
            throw Refusal.MISSING.of(
                    "%s holds no file named %s; check the name after the #",
                    source.file(), Messages.quote(source.member().get()));
        }
        return Optional.empty();
    }

    /** Reads to the end, which verifies the archive's own checksums, and returns the SHA-256 of the stored file. */
    public String checksum() throws IOException {
        unpacked.transferTo(OutputStream.nullOutputStream());
        packed.transferTo(OutputStream.nullOutputStream());
        return Checksums.finish(digest);
    }

    @Override
    public void close() throws IOException {
        stored.close();
    }

    private boolean isWanted(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return source.member()
                .map(wanted -> wanted.equals(path) || wanted.equals(name))
                .orElse(!name.isEmpty() && !name.startsWith(".") && !path.startsWith("__MACOSX/"));
    }

    private BufferedInputStream decompress(InputStream input) throws IOException {
        BufferedInputStream bytes = new BufferedInputStream(input, BUFFER);
        for (int layer = 0; layer < MOST_LAYERS; layer++) {
            String magic = new String(Member.peek(bytes, 10), ISO_8859_1);
            if (magic.startsWith("\u001f\u008b")) {
                bytes = new BufferedInputStream(new Metered(new GZIPInputStream(bytes, BUFFER), true), BUFFER);
            } else if (magic.matches("BZh[1-9]1AY&SY")) {
                bytes = new BufferedInputStream(new Metered(Commons.bzip2(bytes), true), BUFFER);
            } else {
                OTHER_PACKERS.forEach((start, packer) -> {
                    if (magic.startsWith(start)) {
                        throw Refusal.UNSUPPORTED.of(
                                "%s is packed with %s; unpack it, or use gzip, bzip2 or zip", source, packer);
                    }
                });
                break;
            }
        }
        return bytes;
    }

    private Entries entriesOf(BufferedInputStream bytes) throws IOException {
        String start = new String(Member.peek(bytes, TAR_MAGIC_AT + 8), ISO_8859_1);
        if (start.startsWith("PK\u0003\u0004")) {
            ZipInputStream zip = new ZipInputStream(bytes, ISO_8859_1);
            return () -> nextInZip(zip).map(path -> new Entry(Optional.of(path), new Metered(zip, true)));
        }
        if (start.startsWith("ustar\0", TAR_MAGIC_AT) || start.startsWith("ustar  \0", TAR_MAGIC_AT)) {
            return Commons.tar(this, bytes);
        }
        return () -> entryCount == 0 ? Optional.of(new Entry(Optional.empty(), bytes)) : Optional.empty();
    }

    private Optional<String> nextInZip(ZipInputStream zip) throws IOException {
        try {
            // The zip stream would skip the rest of the previous entry by itself, but those bytes must be counted.
            new Metered(zip, true).transferTo(OutputStream.nullOutputStream());
            return Optional.ofNullable(zip.getNextEntry()).map(ZipEntry::getName);
        } catch (IllegalArgumentException e) {
            throw e instanceof BadInputException
                    ? e
                    : Refusal.DAMAGED.of(
                            e, "%s: the archive is damaged (%s); copy or download it again", source, e.getMessage());
        }
    }

    private interface Entries {
        Optional<Entry> next() throws IOException;
    }

    private record Entry(Optional<String> path, InputStream bytes) {}

    /** Keeps Commons Compress from being loaded for the many files that do not need it. */
    private static final class Commons {
        static InputStream bzip2(InputStream bytes) throws IOException {
            return new BZip2CompressorInputStream(bytes, true);
        }

        static Entries tar(Contents contents, InputStream bytes) {
            TarArchiveInputStream tar = new TarArchiveInputStream(bytes, UTF_8.name());
            return () -> {
                try {
                    TarArchiveEntry entry = tar.getNextEntry();
                    return entry == null
                            ? Optional.empty()
                            : Optional.of(new Entry(Optional.of(entry.getName()), contents.new Metered(tar, true)));
                } catch (BadInputException e) {
                    throw e;
                } catch (RuntimeException e) {
                    throw new ZipException(String.valueOf(e.getMessage()));
                }
            };
        }
    }

    /** Counts the bytes read, and enforces the limit on unpacked bytes. Closing it leaves its source open. */
    private final class Metered extends InputStream {
        private final InputStream input;
        private final boolean limited;
        private long count;

        Metered(InputStream input, boolean limited) {
            this.input = input;
            this.limited = limited;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 1 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = input.read(into, offset, length);
            count += Math.max(read, 0);
            unpackedBytes += limited ? Math.max(read, 0) : 0;
            if (unpackedBytes > Math.max(ALWAYS_UNPACKED, LARGEST_RATIO * packed.count)) {
                throw Refusal.TOO_LARGE.of(
                        "%s unpacks to more than %s times its size, which is the limit; if that is right, unpack it first",
                        source, LARGEST_RATIO);
            }
            return read;
        }

        /** Gzip looks for a further member only when this is positive. */
        @Override
        public int available() {
            return 1;
        }
    }
}
