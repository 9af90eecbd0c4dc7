package org.tesseral.input.orbits.ccsds;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.tesseral.io.RecordReader;
import org.tesseral.io.XmlElements;

/** Reads CCSDS messages in XML, alone or gathered in an NDM. */
public final class XmlMessages implements XmlElements.Handler {
    private static final Set<String> KINDS = Set.of("OMM", "OPM", "OEM", "CDM", "OCM", "AEM", "APM", "TDM");

    private final MessageStream messages;
    private boolean inMessage;

    private XmlMessages(MessageStream messages) {
        this.messages = messages;
    }

    public static void read(RecordReader text, String start, String file, Consumer<CcsdsMessage> action)
            throws IOException {
        XmlElements.read(text, start, new XmlMessages(new MessageStream(file, action)), file);
    }

    @Override
    public void begin(String element, long line) {
        if (KINDS.contains(element.toUpperCase(Locale.ROOT))) {
            messages.begin(element, line);
            inMessage = true;
        } else if (element.equalsIgnoreCase("segment")) {
            messages.beginSegment(line);
        } else if (element.equalsIgnoreCase("stateVector")) {
            messages.beginPart(CcsdsMessage.Kind.OEM_STATE, line);
        } else if (element.equalsIgnoreCase("covarianceMatrix")) {
            messages.beginPart(CcsdsMessage.Kind.OEM_COVARIANCE, line);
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
