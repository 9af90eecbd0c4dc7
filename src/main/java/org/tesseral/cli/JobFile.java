package org.tesseral.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.tesseral.io.Location;
import org.tesseral.text.Refusal;

/**
 * Replaces {@code @FILE} by the words in that file. Words are separated by white space, quotes keep one together, and
 * {@code #} at the start of a word makes the rest of the line a comment. A backslash is an ordinary character, except
 * that one left at the end of a line by a shell command is ignored.
 */
final class JobFile {
    private static final int MOST_BYTES = 16 << 20;
    private static final int DEEPEST = 10;

    /** Each opening quote stands at the place of its closing one; editors put in the curly kinds. */
    private static final String OPENING_QUOTES = "\"'“‘";

    private static final String CLOSING_QUOTES = "\"'”’";

    private JobFile() {}

    static List<String> expand(List<String> words) throws IOException {
        return expand(words, 0);
    }

    private static List<String> expand(List<String> words, int depth) throws IOException {
        List<String> expanded = new ArrayList<>();
        for (String word : words) {
            if (word.startsWith("@@")) {
                expanded.add(word.substring(1));
            } else if (word.startsWith("@")) {
                String file = word.substring(1);
                if (depth == DEEPEST) {
                    throw Refusal.DAMAGED.of("job file %s includes itself; remove the line %s", file, word);
                }
                expanded.addAll(expand(split(file, read(file)), depth + 1));
            } else {
                expanded.add(word);
            }
        }
        return expanded;
    }

    private static String read(String file) throws IOException {
        Location place = Location.absolute(file);
        if (!place.exists() || place.isDirectory()) {
            throw Refusal.NO_ACCESS.of("there is no job file %s; check the path after the @", file);
        }
        try (InputStream in = place.open()) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            String text = decode(bytes);
            if (bytes.length > MOST_BYTES || text.indexOf('\0') >= 0) {
                throw Refusal.TOO_LARGE.of("%s is not a job file: those are text, of at most 16 MB", file);
            }
            return text.replace("\uFEFF", "");
        }
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private static List<String> split(String file, String text) {
        List<String> words = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int number = 1; number <= lines.size(); number++) {
            splitLine(lines.get(number - 1).stripTrailing(), file + ", line " + number, words);
        }
        return words;
    }

    private static void splitLine(String line, String where, List<String> words) {
        int at = 0;
        while (at < line.length() && line.charAt(at) != '#' && !(line.charAt(at) == '\\' && at == line.length() - 1)) {
            if (isSpace(line.charAt(at))) {
                at++;
                continue;
            }
            StringBuilder word = new StringBuilder();
            for (; at < line.length() && !isSpace(line.charAt(at)); at++) {
                // Elsewhere in a word a quote is itself, as in O'Brien or 5'.
                boolean mayQuote = word.isEmpty() || line.charAt(at - 1) == '=' || line.charAt(at - 1) == '@';
                int quote = mayQuote ? OPENING_QUOTES.indexOf(line.charAt(at)) : -1;
                if (quote < 0) {
                    word.append(line.charAt(at));
                    continue;
                }
                int end = line.indexOf(CLOSING_QUOTES.charAt(quote), at + 1);
                if (end < 0) {
                    throw Refusal.DAMAGED.of("%s: a quote is not closed; close it on the same line", where);
                }
                word.append(line, at + 1, end);
                at = end;
            }
            words.add(word.toString());
        }
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
