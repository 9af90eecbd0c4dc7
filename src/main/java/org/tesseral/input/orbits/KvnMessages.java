package org.tesseral.input.orbits;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tesseral.io.RecordReader;

/** OMM and OPM as lines of KEYWORD = value, any number of messages to a file. */
final class KvnMessages {
    private static final Pattern SIGNATURE = Pattern.compile("(?im)^\\h*+(CCSDS_\\w{3}_VERS|MEAN_MOTION|X_DOT)\\h*+=");

    private final Entries entries;
    private CcsdsMessage message = new CcsdsMessage();
    private long firstLine = 1;

    private KvnMessages(Entries entries) {
        this.entries = entries;
    }

    static boolean recognises(String start) {
        return SIGNATURE.matcher(start).find();
    }

    static void read(RecordReader text, Entries entries) throws IOException {
        KvnMessages reader = new KvnMessages(entries);
        text.forEachLine(reader::accept);
        reader.finishMessage();
    }

    private void accept(String line, long number) {
        String[] keywordAndValue = line.split("=", 2);
        String keyword = keywordAndValue[0].strip().toUpperCase(Locale.ROOT);
        if (keywordAndValue.length < 2 || !keyword.matches("\\w+") || keyword.equals("COMMENT")) {
            return;
        }
        boolean version = keyword.matches("CCSDS_\\w{3}_VERS");
        if (version && !keyword.matches("CCSDS_O[MP]M_VERS")) {
            throw CcsdsMessage.notAnOrbit(entries.file(), keyword.substring(6, 9));
        }
        // Only manoeuvres repeat within a message, so any other repeat means that a version line is missing.
        if (version || (message.has(keyword) && !keyword.matches("(MAN|USER)_.*"))) {
            finishMessage();
            firstLine = number;
        }
        message.put(keyword, keywordAndValue[1]);
    }

    private void finishMessage() {
        if (message.describesAnObject() || message.has("CCSDS_OMM_VERS") || message.has("CCSDS_OPM_VERS")) {
            message.addTo(entries, "line " + firstLine);
        }
        message = new CcsdsMessage();
    }
}
