package org.tesseral.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * One unpacked file: a plain or compressed file itself, or an entry of an archive.
 *
 * @param source where to find it again, and its name in messages
 * @param bytes supports marks; closing it leaves the archive open
 */
public record Member(FileSource source, BufferedInputStream bytes) {
    public String name() {
        return source.toString();
    }

    /** Its own name, without directories. */
    public String fileName() {
        return source.member()
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .orElse(source.file().name());
    }

    /** Up to this many of the next bytes, which stay unread. */
    public static byte[] peek(InputStream bytes, int count) throws IOException {
        bytes.mark(count);
        byte[] start = bytes.readNBytes(count);
        bytes.reset();
        return start;
    }
}
