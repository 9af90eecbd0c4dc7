package org.tesseral.input.orbits.ccsds;

import java.io.IOException;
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

    private final MessageStream messages;
    private boolean inCovariances;

    private KvnMessages(MessageStream messages) {
        this.messages = messages;
    }

    public static boolean recognises(String start) {
        return SIGNATURE.matcher(start).find();
    }

    public static void read(RecordReader text, String file, Consumer<CcsdsMessage> action) throws IOException {
        KvnMessages reader = new KvnMessages(new MessageStream(file, action));
        text.forEachLine((line, number) -> reader.accept(line.strip(), number));
        reader.messages.next(0);
    }

    private void accept(String line, long number) {
        if (line.toUpperCase(Locale.ROOT).startsWith("COMMENT")) {
            messages.addComment(line.substring("COMMENT".length()).strip());
            return;
        }
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        if (inCovariances && "+-.0123456789".indexOf(line.charAt(0)) >= 0) {
            messages.addCovarianceTerms(line);
        } else if (messages.isEphemeris() && Character.isDigit(line.charAt(0))) {
            messages.addState(line, number);
        } else {
            acceptKeyword(line, number);
        }
    }

    private void acceptKeyword(String line, long number) {
        String[] keywordAndValue = line.split("=", 2);
        String keyword = keywordAndValue[0].strip().toUpperCase(Locale.ROOT);
        Matcher version = VERSION.matcher(keyword);
        if (keyword.matches("(META|COVARIANCE)_(START|STOP)")) {
            inCovariances = keyword.equals("COVARIANCE_START") && messages.isEphemeris();
            if (keyword.equals("META_START")) {
                messages.beginSegment(number);
            }
        } else if (version.matches()) {
            inCovariances = false;
            messages.begin(version.group(1), number);
        } else if (keywordAndValue.length == 2 && KEYWORD.matcher(keyword).matches()) {
            if (inCovariances && keyword.equals("EPOCH")) {
                messages.beginPart(CcsdsMessage.Kind.OEM_COVARIANCE, number);
            }
            messages.put(keyword, keywordAndValue[1], number);
        } else {
            messages.addUnknown(line);
        }
    }
}
