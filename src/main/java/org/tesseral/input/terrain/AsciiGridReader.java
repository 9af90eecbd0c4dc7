package org.tesseral.input.terrain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.tesseral.input.tables.text.Numeral;
import org.tesseral.io.Encodings;
import org.tesseral.io.Location;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;

/** ESRI's ASCII grids: keys and values, and then all heights from north to south, in lines of any length. */
final class AsciiGridReader {
    private static final String KEYS = "ncols|nrows|[xy]ll(corner|center|centre)|cellsize|dx|dy|nodata_value";
    private static final Pattern START =
            Pattern.compile("(?i)\\s*+(" + KEYS + ")[ \t]++[-+.\\d]\\S*+\\s++(" + KEYS + ")\\s");
    private static final int LONGEST_WORD = 400;
    private static final int END_OF_FILE_MARK = 0x1a;

    private final RasterFile file;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final char[] word = new char[LONGEST_WORD];
    private final Numeral numeral = new Numeral();
    private final Map<String, Double> keys = new HashMap<>();
    private int at;
    private int filled;
    private int length;
    private boolean hasComma;
    private long line = 1;

    /** Reads the header, and the first height's word. */
    private AsciiGridReader(RasterFile file, InputStream stored) throws IOException {
        this.file = file;
        in = Encodings.asciiCompatible(new BufferedInputStream(stored));
        while (nextWord() && text().matches(KEYS)) {
            String key = text().replace("centre", "center");
            nextWord();
            if (keys.put(key, number()) != null) {
                throw fault(key + " is given twice; keep one");
            }
        }
    }

    /** The start may have a byte-order mark, or be in UTF-16. */
    static boolean recognises(String start) {
        return START.matcher(start.replaceAll("[\0\u00ef\u00bb\u00bf\u00ff\u00fe]", ""))
                .lookingAt();
    }

    static Tile read(RasterFile file) throws IOException {
        refuseProjection(file);
        try (InputStream stored = file.open()) {
            AsciiGridReader header = new AsciiGridReader(file, stored);
            long rows = header.count("nrows");
            long columns = header.count("ncols");
            Tile.checkSize(file, rows, columns);
            RasterAxis fromSouth = header.axis("y", rows);
            Tile tile = new Tile(
                    file,
                    new RasterAxis(fromSouth.greatest(), -fromSouth.step(), rows),
                    header.axis("x", columns),
                    false,
                    new Chunks(rows, columns, (chunkRow, chunkColumn) -> heights(file, (int) (rows * columns))));
            file.require(0, 2 * rows * columns);
            return tile;
        }
    }

    /** The grid itself does not say what its coordinates are. */
    private static void refuseProjection(RasterFile file) throws IOException {
        Location system = file.location().sibling(file.location().name().replaceFirst("(\\.\\w+)?$", ".prj"));
        if (file.member() == null && system.exists() && !system.isDirectory()) {
            try (InputStream in = system.open()) {
                String text = new String(in.readNBytes(200), ISO_8859_1);
                if (text.matches("(?is).*(PROJCS|PROJCRS|Projection\\s++(?!GEOGRAPHIC)).*")) {
                    throw file.notGeographic("is projected, as " + system.name() + " says", true);
                }
            }
        }
    }

    private static float[] heights(RasterFile file, int nodes) {
        try (InputStream stored = file.open()) {
            AsciiGridReader reader = new AsciiGridReader(file, stored);
            return reader.heights(nodes);
        } catch (IOException e) {
            throw Messages.unreadable(file.name(), e);
        }
    }

    private float[] heights(int nodes) throws IOException {
        List<Double> noData = keys.containsKey("nodata_value") ? List.of(required("nodata_value")) : List.of();
        HeightCoding coding = new HeightCoding(file, SampleType.FLOAT64, 1, 0, noData);
        float[] heights = new float[nodes];
        for (int i = 0; i < nodes; i++) {
            if (length == 0) {
                throw file.refusal("is cut off: it has " + Messages.count(i) + " of its " + Messages.count(nodes)
                        + " heights; copy or download it again");
            }
            heights[i] = coding.height(number());
            nextWord();
        }
        if (length > 0) {
            throw fault("there are more heights than ncols and nrows say; correct them");
        }
        return HeightCoding.withoutLoneMarkers(heights);
    }

    private long count(String key) {
        double value = required(key);
        if (value != Math.rint(value)) {
            throw file.damaged(key + " is no whole number");
        }
        return (long) value;
    }

    private RasterAxis axis(String letter, long count) {
        double step = required(keys.containsKey("d" + letter) ? "d" + letter : "cellsize");
        if (!(step > 0)) {
            throw file.damaged("its cells have no size");
        }
        Double centre = keys.get(letter + "llcenter");
        return new RasterAxis(centre != null ? centre : required(letter + "llcorner") + step / 2, step, count);
    }

    private double required(String key) {
        Double value = keys.get(key);
        if (value == null) {
            throw file.refusal("is an ESRI ASCII grid with no " + key + "; add that line to its header");
        }
        return value;
    }

    private double number() {
        if (numeral.scan(word, 0, length, hasComma ? ',' : '.') && !numeral.isGrouped()) {
            return numeral.value();
        }
        if (text().matches("-?nan|null|na")) {
            return Double.NaN;
        }
        throw fault("expected a number but found " + Messages.quote(text()) + "; correct the line");
    }

    private String text() {
        return new String(word, 0, length).toLowerCase(Locale.ROOT);
    }

    /** False at the end, where the word is empty. */
    private boolean nextWord() throws IOException {
        length = 0;
        hasComma = false;
        while (at < filled || refill()) {
            int c = buffer[at] & 0xff;
            boolean space = c == ' ' || (c >= '\t' && c <= '\r') || c == END_OF_FILE_MARK;
            if (space && length > 0) {
                break;
            }
            if (length == LONGEST_WORD) {
                throw fault("a number is longer than " + LONGEST_WORD + " characters; part the numbers with spaces");
            }
            at++;
            line += c == '\n' ? 1 : 0;
            if (!space) {
                hasComma |= c == ',';
                word[length++] = (char) c;
            }
        }
        return length > 0;
    }

    private boolean refill() throws IOException {
        at = 0;
        filled = in.readNBytes(buffer, 0, buffer.length);
        return filled > 0;
    }

    private BadInputException fault(String problem) {
        return Messages.atLine(file.name(), line, "%s", problem);
    }
}
