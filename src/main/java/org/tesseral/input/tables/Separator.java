package org.tesseral.input.tables;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What parts the cells of a text table, in the sequence they are tried. */
enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    /** Any run of spaces and tabs. */
    SPACES(' ');

    private static final Pattern SPACED_CELL = Pattern.compile("\"([^\"]*+(?:\"\"[^\"]*+){0,100})\"(?!\\S)|\\S++");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** Records of cells without the space around them. A blank line is a record too. */
    interface Records {
        Optional<List<String>> next() throws IOException;

        /** How many lines the records so far have taken. */
        long lines();
    }

    boolean occursIn(String line) {
        return this == SPACES || line.indexOf(character) >= 0;
    }

    Records records(BufferedReader text) throws IOException {
        return this == SPACES ? spaced(text) : quoted(text);
    }

    /** The cells of one line; none if its quotes do not close. */
    List<String> split(String line) {
        try {
            return records(new BufferedReader(new StringReader(line), line.length() + 1))
                    .next()
                    .orElse(List.of());
        } catch (IOException brokenQuotes) {
            return List.of();
        }
    }

    private Records quoted(BufferedReader text) throws IOException {
        CSVParser parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(character)
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(text);
        Iterator<CSVRecord> records = parser.iterator();
        return new Records() {
            @Override
            public Optional<List<String>> next() throws IOException {
                try {
                    if (!records.hasNext()) {
                        return Optional.empty();
                    }
                } catch (UncheckedIOException e) {
                    throw e.getCause();
                }
                List<String> cells = Arrays.asList(records.next().values());
                cells.replaceAll(Separator::trim);
                return Optional.of(cells);
            }

            @Override
            public long lines() {
                return parser.getCurrentLineNumber();
            }
        };
    }

    private static Records spaced(BufferedReader text) {
        return new Records() {
            private long lines;

            @Override
            public Optional<List<String>> next() throws IOException {
                String line = text.readLine();
                if (line == null) {
                    return Optional.empty();
                }
                lines++;
                List<String> cells = new ArrayList<>();
                for (Matcher cell = SPACED_CELL.matcher(trim(line)); cell.find(); ) {
                    cells.add(
                            cell.group(1) == null
                                    ? cell.group()
                                    : trim(cell.group(1).replace("\"\"", "\"")));
                }
                return Optional.of(cells);
            }

            @Override
            public long lines() {
                return lines;
            }
        };
    }

    private static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isInvisible(cell.charAt(from))) {
            from++;
        }
        while (from < to && isInvisible(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }
}
