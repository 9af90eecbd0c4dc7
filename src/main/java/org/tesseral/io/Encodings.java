package org.tesseral.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.input.ReaderInputStream;

/** Finds out how a text file is encoded. */
public final class Encodings {
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);
    private static final int SAMPLE = 64;
    private static final int MOST_ACCENTS_IN_A_ROW = 3;

    private Encodings() {}

    /** The encoding shown by a byte-order mark, which is consumed, or by the zero bytes of UTF-16. */
    static Optional<Charset> evident(BufferedInputStream bytes) throws IOException {
        String start = new String(Member.peek(bytes, SAMPLE), ISO_8859_1);
        for (Charset charset : MARKED) {
            String mark = new String("\ufeff".getBytes(charset), ISO_8859_1);
            if (start.startsWith(mark)) {
                bytes.skipNBytes(mark.length());
                return Optional.of(charset);
            }
        }
        if (start.matches("([^\0]\0){4}(?s:.*)")) {
            return Optional.of(UTF_16LE);
        }
        return start.matches("(\0[^\0]){4}(?s:.*)") ? Optional.of(UTF_16BE) : Optional.empty();
    }

    /** Converts UTF-16 and UTF-32 to UTF-8, for formats in which only comments go beyond ASCII. */
    public static BufferedInputStream asciiCompatible(BufferedInputStream bytes) throws IOException {
        Charset charset = evident(bytes).orElse(UTF_8);
        return charset.equals(UTF_8)
                ? bytes
                : new BufferedInputStream(ReaderInputStream.builder()
                        .setReader(new InputStreamReader(bytes, charset))
                        .setCharset(UTF_8)
                        .get());
    }

    /**
     * Counts of what is not ASCII in a text, when it is decoded as UTF-8.
     *
     * @param valid characters
     * @param invalid bytes or short runs of them
     * @param wholeWordsInvalid as in a Cyrillic or an Asian code page; a Western one has an accent here and there
     */
    record Survey(long valid, long invalid, boolean wholeWordsInvalid) {}

    static Survey survey(BufferedInputStream bytes) throws IOException {
        skipAscii(bytes);
        // U+FFFF marks invalid bytes, since the usual replacement character may occur in valid text.
        Reader text = new InputStreamReader(
                bytes,
                UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith("\uffff"));
        char[] characters = new char[1 << 14];
        long valid = 0;
        long invalid = 0;
        int invalidInWord = 0;
        boolean wholeWordsInvalid = false;
        for (int count = text.read(characters); count >= 0; count = text.read(characters)) {
            for (int i = 0; i < count; i++) {
                if (characters[i] < 0x80) {
                    invalidInWord = 0;
                } else if (characters[i] == '\uffff') {
                    invalid++;
                    wholeWordsInvalid |= ++invalidInWord > MOST_ACCENTS_IN_A_ROW;
                } else {
                    valid++;
                }
            }
        }
        return new Survey(valid, invalid, wholeWordsInvalid);
    }

    /** Skips the leading blocks that are pure ASCII, testing eight bytes at a time. */
    private static void skipAscii(BufferedInputStream bytes) throws IOException {
        ByteBuffer piece = ByteBuffer.allocate(1 << 15);
        long bits = 0;
        while ((bits & 0x8080808080808080L) == 0) {
            bytes.mark(piece.capacity() + 1);
            if (bytes.readNBytes(piece.array(), 0, piece.capacity()) < piece.capacity()) {
                break;
            }
            for (int at = 0; at < piece.capacity(); at += Long.BYTES) {
                bits |= piece.getLong(at);
            }
        }
        bytes.reset();
    }
}
