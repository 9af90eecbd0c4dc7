package org.tesseral.input.terrain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tesseral.io.Encodings;
import org.tesseral.text.Refusal;

/** The files beside a raster that change its meaning: GDAL's {@code .aux.xml} and {@code .msk}, and ESRI's {@code .prj}. */
final class Sidecars {
    static final Pattern NAME = Pattern.compile("(?i).*\\.(aux\\.xml|msk|prj|aux)");

    /** In bytes. A table of histograms can make an .aux.xml long. */
    private static final int LONGEST_TEXT = 16 << 20;

    /** The directory or archive that holds a raster. */
    interface Folder {
        Optional<RasterFile> file(String name) throws IOException;
    }

    private final RasterFile raster;
    private final Folder folder;
    private final List<RasterFile> found = new ArrayList<>();

    Sidecars(RasterFile raster, Folder folder) {
        this.raster = raster;
        this.folder = folder;
    }

    /** Those that were asked for and exist. */
    List<RasterFile> found() {
        return found;
    }

    /** The file whose name is the raster's with this ending added, or put in place of the raster's own. */
    Optional<RasterFile> find(String ending, boolean replacing) throws IOException {
        String name = raster.fileName();
        for (String whole : List.of(name, name.replaceFirst("(?i)\\.(gz|bz2)$", "")).stream()
                .distinct()
                .toList()) {
            String stem = replacing ? whole.replaceFirst("\\.\\w+$", "") : whole;
            for (String spelling : List.of(ending, ending.toUpperCase(Locale.ROOT))) {
                Optional<RasterFile> file = folder.file(stem + spelling);
                if (file.isPresent()) {
                    found.add(file.get());
                    return file;
                }
            }
        }
        return Optional.empty();
    }

    static String text(RasterFile file) throws IOException {
        if (file.size() > LONGEST_TEXT) {
            throw file.tooLarge("is too long to describe a raster; move it away");
        }
        try (InputStream in = Encodings.asciiCompatible(new BufferedInputStream(file.open()))) {
            return new String(in.readAllBytes(), ISO_8859_1)
                    .replaceFirst("^\u00ef\u00bb\u00bf", "")
                    .strip();
        }
    }

    /**
     * What the .aux.xml says of the raster and its first band, by the name of each element, such as {@code Scale}, or
     * the key of each item of the band's metadata.
     *
     * @param variable the name of the heights in a netCDF file, whose other variables are passed over
     */
    Map<String, String> auxiliary(String variable) throws IOException {
        Map<String, String> values = new HashMap<>();
        Optional<RasterFile> file = find(".aux.xml", false);
        String text = file.isPresent() ? text(file.get()) : "";
        if (text.isEmpty()) {
            return values;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty("jdk.xml.maxElementDepth", 100);
        try {
            collect(factory.createXMLStreamReader(new StringReader(text)), variable, values);
        } catch (XMLStreamException e) {
            throw Refusal.DAMAGED.of(
                    e,
                    "%s is cut off or is not XML, and it may change the heights; mend it, or move it away",
                    file.orElseThrow().name());
        }
        return values;
    }

    private static void collect(XMLStreamReader xml, String variable, Map<String, String> values)
            throws XMLStreamException {
        // The key of each open element; empty for those of other bands and variables, and all inside them.
        Deque<String> open = new ArrayDeque<>(List.of("/"));
        StringBuilder content = new StringBuilder();
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                String key = switch (xml.getLocalName()) {
                    case "PAMRasterBand" -> "1".equals(xml.getAttributeValue(null, "band")) ? "band" : "";
                    case "Subdataset" -> variable.equals(xml.getAttributeValue(null, "name")) ? "variable" : "";
                    case "MDI" -> open.contains("band") ? String.valueOf(xml.getAttributeValue(null, "key")) : "";
                    default -> xml.getLocalName();
                };
                open.push(open.element().isEmpty() ? "" : key);
                content.setLength(0);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                content.append(xml.getText());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                values.put(open.pop(), content.toString().strip());
                content.setLength(0);
            }
        }
    }
}
