package org.tesseral.io;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.function.ObjLongConsumer;
import org.tesseral.text.Refusal;

/** Text that a parser reads record by record. An endless record is refused before memory runs out. */
public final class RecordReader extends Reader {
    /** In characters, to within the size of the parser's buffer. */
    private static final int LONGEST_RECORD = 1 << 20;

    private final String file;
    private final Reader text;
    private final Closeable underlying;
    private long records;
    private int sinceRecord;

    RecordReader(String file, Reader text, Closeable underlying) {
        this.file = file;
        this.text = text;
        this.underlying = underlying;
    }

    /** Says that the parser has finished a record. */
    public void endRecord() {
        records++;
        sinceRecord = 0;
    }

    /** Hands on each line with its number, from 1. No-break spaces become plain ones. */
    public void forEachLine(ObjLongConsumer<String> action) throws IOException {
        BufferedReader lines = new BufferedReader(this);
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            endRecord();
            // Files that were joined keep their byte-order marks, and DOS ended a file with Ctrl-Z.
            action.accept(line.replace('\u00a0', ' ').replace("\ufeff", "").replace("\u001a", ""), records);
        }
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (sinceRecord > LONGEST_RECORD) {
            throw Refusal.TOO_LARGE.of(
                    "%s has a line or an entry longer than the limit of %s characters; look for a quote that is"
                            + " never closed, or check that this is the right file",
                    file, LONGEST_RECORD);
        }
        int count = text.read(into, offset, length);
        sinceRecord += Math.max(count, 0);
        return count;
    }

    @Override
    public void close() throws IOException {
        underlying.close();
    }
}
