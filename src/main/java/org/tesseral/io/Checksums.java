package org.tesseral.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32C;

/** Checksums in hexadecimal: SHA-256 to identify an input, and the much faster CRC-32C to detect damage. */
public final class Checksums {
    private Checksums() {}

    static MessageDigest start() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    static String finish(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest());
    }

    public static String ofText(String text) {
        return HexFormat.of().formatHex(start().digest(text.getBytes(UTF_8)));
    }

    /** The SHA-256 of the files' bytes, one file after another. */
    public static String ofFiles(List<Location> files) throws IOException {
        MessageDigest digest = start();
        for (Location file : files) {
            try (InputStream bytes = new DigestInputStream(file.open(), digest)) {
                bytes.transferTo(OutputStream.nullOutputStream());
            }
        }
        return finish(digest);
    }

    public static String finish(CRC32C crc) {
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    public static String crc32cOf(Location file) throws IOException {
        CRC32C crc = new CRC32C();
        byte[] buffer = new byte[1 << 18];
        try (InputStream bytes = file.open()) {
            for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
                crc.update(buffer, 0, count);
            }
        }
        return finish(crc);
    }
}
