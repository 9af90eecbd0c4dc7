package org.tesseral.input.orbits.ccsds;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.io.RecordReader;

/** Reads CCSDS messages in KVN: lines of KEYWORD = value, any number to a file. */
public final class KvnMessages {
    private static final Pattern SIGNATURE = Pattern.compile("(?im)^\\h*+(CCSDS_\\w{3}_VERS|MEAN_MOTION|X_DOT)\\h*+=");
    private static final Pattern VERSION = Pattern.compile("CCSDS_(\\w{3})_VERS");
    private static final Pattern KEYWORD = Pattern.compile("\\w+");
    private static final List<String> EPHEMERIS_LINE = List.of("EPOCH", "X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");

    private KvnMessages() {}

    public static boolean recognises(String start) {
        return SIGNATURE.matcher(start).find();
    }

    public static void read(RecordReader text, String file, Consumer<CcsdsMessage> action) throws IOException {
        MessageStream messages = new MessageStream(file, action);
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
            messages.put(keyword, "present", number);
        } else if (version.matches()) {
            messages.begin(version.group(1), number);
        } else if (keywordAndValue.length == 2 && KEYWORD.matcher(keyword).matches() && !keyword.equals("COMMENT")) {
            messages.put(keyword, keywordAndValue[1], number);
        }
    }
}
