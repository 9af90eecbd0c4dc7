package org.tesseral.input.orbits;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.tesseral.io.RecordReader;

/** CCSDS messages in XML, alone or gathered in an NDM. */
final class XmlMessages implements XmlElements.Handler {
    private static final Set<String> KINDS = Set.of("OMM", "OPM", "OEM", "CDM", "OCM", "AEM", "APM", "TDM");

    private final MessageStream messages;
    private boolean inMessage;

    private XmlMessages(Entries entries) {
        messages = new MessageStream(entries);
    }

    static boolean recognises(String start) {
        return start.stripLeading().startsWith("<");
    }

    static void read(RecordReader text, String start, Entries entries) throws IOException {
        XmlElements.read(text, start, new XmlMessages(entries), entries.file());
    }

    @Override
    public void begin(String element, long line) {
        if (KINDS.contains(element.toUpperCase(Locale.ROOT))) {
            messages.begin(element, line);
            inMessage = true;
        } else if (element.equalsIgnoreCase("segment")) {
            messages.beginSegment(line);
        }
    }

    @Override
    public void end(String element, String content, long line) {
        String keyword = element.toUpperCase(Locale.ROOT);
        if (KINDS.contains(keyword)) {
            messages.next(line);
            inMessage = false;
        } else if (inMessage && !content.isEmpty()) {
            messages.put(keyword, content, line);
        }
    }
}
