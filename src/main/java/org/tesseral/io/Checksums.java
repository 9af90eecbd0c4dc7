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

/** SHA-256, in hexadecimal. */
public final class Checksums {
    private Checksums() {}

    public static MessageDigest start() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    public static String finish(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest());
    }

    public static String ofText(String text) {
        return HexFormat.of().formatHex(start().digest(text.getBytes(UTF_8)));
    }

    /** Of the files' bytes, one file after another. */
    public static String ofFiles(List<Location> files) throws IOException {
        MessageDigest digest = start();
        for (Location file : files) {
            try (InputStream bytes = new DigestInputStream(file.open(), digest)) {
                bytes.transferTo(OutputStream.nullOutputStream());
            }
        }
        return finish(digest);
    }
}
