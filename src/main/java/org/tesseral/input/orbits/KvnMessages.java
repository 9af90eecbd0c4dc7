package org.tesseral.input.orbits;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.io.RecordReader;

/** CCSDS messages as lines of KEYWORD = value, any number to a file. */
final class KvnMessages {
    private static final Pattern SIGNATURE = Pattern.compile("(?im)^\\h*+(CCSDS_\\w{3}_VERS|MEAN_MOTION|X_DOT)\\h*+=");
    private static final Pattern VERSION = Pattern.compile("CCSDS_(\\w{3})_VERS");
    private static final Pattern KEYWORD = Pattern.compile("\\w+");
    private static final List<String> EPHEMERIS_LINE = List.of("EPOCH", "X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");

    private KvnMessages() {}

    static boolean recognises(String start) {
        return SIGNATURE.matcher(start).find();
    }

    static void read(RecordReader text, Entries entries) throws IOException {
        MessageStream messages = new MessageStream(entries);
        text.forEachLine((line, number) -> accept(line.strip(), number, messages));
        messages.next(0);
    }

    private static void accept(String line, long number, MessageStream messages) {
        if (messages.isEphemeris() && !line.isEmpty() && Character.isDigit(line.charAt(0))) {
            if (messages.needsState()) {
                String[] cells = line.split("\\s+", -1);
                for (int i = 0; i < Math.min(cells.length, EPHEMERIS_LINE.size()); i++) {
                    messages.put(EPHEMERIS_LINE.get(i), cells[i], number);
                }
            }
            return;
        }
        String[] keywordAndValue = line.split("=", 2);
        String keyword = keywordAndValue[0].strip().toUpperCase(Locale.ROOT);
        Matcher version = VERSION.matcher(keyword);
        if (keyword.equals("META_START")) {
            messages.beginSegment(number);
        } else if (keyword.equals("COVARIANCE_START")) {
            messages.put(keyword, "", number);
        } else if (version.matches()) {
            messages.begin(version.group(1), number);
        } else if (keywordAndValue.length == 2 && KEYWORD.matcher(keyword).matches() && !keyword.equals("COMMENT")) {
            messages.put(keyword, keywordAndValue[1], number);
        }
    }
}
