package org.tesseral.io;

import java.io.IOException;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tesseral.text.Refusal;

/** Walks the elements of an XML file, and never follows a reference out of it. */
public final class XmlElements {
    private static final int DEEPEST = 100;

    public interface Handler {
        void begin(String element, long line);

        /** The content is the text since the last tag, with any {@code units} attribute after it in square brackets. */
        void end(String element, String content, long line);
    }

    private XmlElements() {}

    /** Whether a text that starts like this is XML. */
    public static boolean recognises(String start) {
        return start.stripLeading().startsWith("<");
    }

    /** The start is the first part of the same text. */
    public static void read(RecordReader text, String start, Handler handler, String file) throws IOException {
        // XML forbids the blank lines that editors leave before the declaration.
        for (int blank = start.length() - start.stripLeading().length(); blank > 0; blank--) {
            text.read();
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        try {
            walk(factory.createXMLStreamReader(text), text, handler);
        } catch (XMLStreamException e) {
            var at = e.getLocation();
            String place = at == null ? "" : ", line " + at.getLineNumber() + ", column " + at.getColumnNumber();
            throw Refusal.DAMAGED.of(e, "%s%s: the XML is cut off or malformed; copy it again", file, place);
        }
    }

    private static void walk(XMLStreamReader xml, RecordReader text, Handler handler) throws XMLStreamException {
        StringBuilder content = new StringBuilder();
        String unit = "";
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                handler.begin(xml.getLocalName(), xml.getLocation().getLineNumber());
                unit = Optional.ofNullable(xml.getAttributeValue(null, "units"))
                        .map(name -> " [" + name + "]")
                        .orElse("");
                content.setLength(0);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                content.append(xml.getText());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                String value = content.toString().strip();
                handler.end(
                        xml.getLocalName(),
                        value.isEmpty() ? "" : value + unit,
                        xml.getLocation().getLineNumber());
                content.setLength(0);
                text.endRecord();
            }
        }
    }
}
