package org.tesseral.input.orbits;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tesseral.io.RecordReader;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;

/** OMM and OPM in XML, alone or gathered in an NDM. */
final class XmlMessages {
    private static final int DEEPEST = 100;

    private XmlMessages() {}

    static boolean recognises(String start) {
        return start.stripLeading().startsWith("<");
    }

    static void read(RecordReader text, String start, Entries entries) throws IOException {
        // XML forbids the blank lines that editors leave before the declaration.
        for (int blank = start.length() - start.stripLeading().length(); blank > 0; blank--) {
            text.read();
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        try {
            readMessages(factory.createXMLStreamReader(text), text, entries);
        } catch (XMLStreamException e) {
            String problem = Messages.printable(String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
            String line =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
            throw new BadInputException(
                    entries.file() + line + ": the XML is cut off or malformed (" + problem + "); copy it again", e);
        }
    }

    private static void readMessages(XMLStreamReader xml, RecordReader text, Entries entries)
            throws XMLStreamException {
        CcsdsMessage message = new CcsdsMessage();
        StringBuilder content = new StringBuilder();
        String unit = "";
        int firstLine = 1;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                String element = xml.getLocalName().toLowerCase(Locale.ROOT);
                if (element.matches("oem|ocm|cdm|aem|apm|tdm")) {
                    throw CcsdsMessage.notAnOrbit(entries.file(), element);
                }
                if (element.matches("o[mp]m")) {
                    firstLine = xml.getLocation().getLineNumber();
                    message = new CcsdsMessage();
                }
                unit = Optional.ofNullable(xml.getAttributeValue(null, "units"))
                        .map(name -> " [" + name + "]")
                        .orElse("");
                content.setLength(0);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                content.append(xml.getText());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                if (xml.getLocalName().matches("(?i)o[mp]m")) {
                    message.addTo(entries, "line " + firstLine);
                } else if (!content.toString().isBlank()) {
                    message.put(xml.getLocalName(), content + unit);
                }
                content.setLength(0);
                text.endRecord();
            }
        }
    }
}
