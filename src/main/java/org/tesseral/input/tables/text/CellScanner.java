package org.tesseral.input.tables.text;

import java.io.IOException;
import java.io.Reader;

/** Splits text into records and cells, with quotes as in RFC 4180. It allocates nothing per record or cell. */
public final class CellScanner {
    private static final char[] LINE_FEED = {'\n'};

    private final Reader text;
    private final Separator separator;
    private final char[] buffer;
    private int at;
    private int filled;
    private long lines;
    private boolean afterReturn;

    /** A quoted cell that is never closed, or that goes on after its closing quote. */
    static final class BrokenQuotes extends IOException {
        private static final long serialVersionUID = 1L;
    }

    public CellScanner(Reader text, Separator separator, int bufferSize) {
        this.text = text;
        this.separator = separator;
        this.buffer = new char[bufferSize];
    }

    /** How many lines have been taken. */
    public long lines() {
        return lines;
    }

    /** Takes the next line as it is, whatever quotes it has; false at the end. */
    boolean nextLine(Cells cells) throws IOException {
        cells.clear();
        return appendLine(cells, false);
    }

    /** Takes the next record, which a blank line is too; false at the end. */
    public boolean next(Cells cells) throws IOException {
        if (!nextLine(cells)) {
            return false;
        }
        if (separator == Separator.SPACES) {
            splitAtSpaces(cells);
        } else {
            splitAt(separator.character(), cells);
        }
        return true;
    }

    /** Appends a line without its line break. Inside a quoted cell, the previous line's break is appended first. */
    private boolean appendLine(Cells cells, boolean quoted) throws IOException {
        if (quoted) {
            cells.append(afterReturn ? new char[] {'\r'} : LINE_FEED, 0, 1);
        }
        if (afterReturn && fill() && buffer[at] == '\n') {
            at++;
            cells.append(LINE_FEED, 0, quoted ? 1 : 0);
        }
        afterReturn = false;
        if (!fill()) {
            return false;
        }
        lines++;
        do {
            char[] source = buffer;
            int end = at;
            while (end < filled && (source[end] > '\r' || (source[end] != '\n' && source[end] != '\r'))) {
                end++;
            }
            cells.append(source, at, end);
            at = end;
            if (end < filled) {
                afterReturn = source[at++] == '\r';
                break;
            }
        } while (fill());
        return true;
    }

    private boolean fill() throws IOException {
        if (at == filled) {
            at = 0;
            filled = Math.max(0, text.read(buffer, 0, buffer.length));
        }
        return at < filled;
    }

    private void splitAt(char delimiter, Cells cells) throws IOException {
        int i = 0;
        do {
            char[] line = cells.characters();
            int length = cells.length();
            i = pastSpace(cells, i, delimiter);
            if (i < length && line[i] == '"') {
                i = pastSpace(cells, takeQuoted(cells, i + 1), delimiter);
                if (i < cells.length() && cells.characters()[i] != delimiter) {
                    throw new BrokenQuotes();
                }
            } else {
                int from = i;
                while (i < length && line[i] != delimiter) {
                    i++;
                }
                cells.addCell(from, i);
            }
        } while (i++ < cells.length());
    }

    private static int pastSpace(Cells cells, int from, char delimiter) {
        char[] line = cells.characters();
        int i = from;
        while (i < cells.length() && line[i] <= ' ' && line[i] != delimiter) {
            i++;
        }
        return i;
    }

    /** Adds the quoted cell that starts here, undoubling its quotes, and returns the index after the closing one. */
    private int takeQuoted(Cells cells, int from) throws IOException {
        int end = from;
        for (int i = from; ; i++) {
            if (i == cells.length() && !appendLine(cells, true)) {
                throw new BrokenQuotes();
            }
            char[] line = cells.characters();
            if (line[i] == '"' && (++i == cells.length() || line[i] != '"')) {
                cells.addCell(from, end);
                return i;
            }
            line[end++] = line[i];
        }
    }

    private void splitAtSpaces(Cells cells) throws IOException {
        char[] line = cells.characters();
        int i = 0;
        int length = cells.length();
        while (i < length && Cells.isInvisible(line[i])) {
            i++;
        }
        while (i < length && Cells.isInvisible(line[length - 1])) {
            length--;
        }
        while (i < length) {
            if (line[i] == '"' && closes(line, i + 1, length)) {
                i = takeQuoted(cells, i + 1);
            } else {
                int from = i;
                while (i < length && line[i] > ' ') {
                    i++;
                }
                cells.addCell(from, i);
            }
            while (i < length && line[i] <= ' ') {
                i++;
            }
        }
    }

    /** In a space-separated table, a quote opens a cell only if it is closed on the same line, unlike in 52°30'15". */
    private static boolean closes(char[] line, int from, int length) {
        for (int i = from; i < length; i++) {
            if (line[i] == '"' && (++i == length || line[i] != '"')) {
                return i == length || line[i] <= ' ';
            }
        }
        return false;
    }
}
