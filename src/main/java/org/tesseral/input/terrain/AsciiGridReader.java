package org.tesseral.input.terrain;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tesseral.input.tables.text.Numeral;
import org.tesseral.input.terrain.crs.Wkt;
import org.tesseral.io.Encodings;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** Reads ESRI's ASCII grids: a header of keys and values, and then all heights from north to south, in lines of any length. */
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

    /** Reads the header, and stops with the first height as the current word. */
    private AsciiGridReader(RasterFile file, InputStream stored) throws IOException {
        this.file = file;
        in = Encodings.asciiCompatible(new BufferedInputStream(stored));
        while (nextWord() && text().matches(KEYS)) {
            String key = text().replace("centre", "center");
            nextWord();
            if (keys.put(key, number()) != null) {
                throw Messages.atLine(file.name(), line, "%s is given twice; keep one", key);
            }
        }
    }

    /** The start may have a byte-order mark, or be in UTF-16. */
    static boolean recognises(String start) {
        return START.matcher(start.replaceAll("[\0\u00ef\u00bb\u00bf\u00ff\u00fe]", ""))
                .lookingAt();
    }

    static Tile read(RasterBand band) throws IOException {
        RasterFile file = band.file;
        // The grid itself does not say what its coordinates are.
        Optional<RasterFile> system = band.sidecars.find(".prj", true);
        band.system = Wkt.read(system.isPresent() ? Sidecars.text(system.get()) : "");
        band.addAuxiliary(false);
        band.checkPosition();
        try (InputStream stored = file.open()) {
            AsciiGridReader header = new AsciiGridReader(file, stored);
            long rows = header.count("nrows");
            long columns = header.count("ncols");
            Tile.checkSize(file, rows, columns);
            if (header.keys.containsKey("nodata_value")) {
                band.noData.add(header.required("nodata_value"));
            }
            // Writers print the no-data value and the heights to different numbers of digits, so they are compared as
            // floats.
            HeightCoding coding = band.coding(SampleType.FLOAT32);
            RasterAxis fromSouth = header.axis("y", rows);
            Tile tile = new Tile(
                    file,
                    new RasterAxis(fromSouth.greatest(), -fromSouth.step(), rows),
                    header.axis("x", columns),
                    false,
                    new Chunks(
                            rows, columns, (chunkRow, chunkColumn) -> heights(file, (int) (rows * columns), coding)));
            file.require(0, 2 * rows * columns);
            return tile;
        }
    }

    private static float[] heights(RasterFile file, int nodes, HeightCoding coding) {
        try (InputStream stored = file.open()) {
            return new AsciiGridReader(file, stored).heights(nodes, coding);
        } catch (IOException e) {
            throw Messages.unreadable(file.name(), e);
        }
    }

    private float[] heights(int nodes, HeightCoding coding) throws IOException {
        float[] heights = new float[nodes];
        for (int i = 0; i < nodes; i++) {
            if (length == 0) {
                throw file.damaged("it is cut off, and has %,d of its %,d heights", i, nodes);
            }
            heights[i] = coding.height((float) number());
            nextWord();
        }
        if (length > 0) {
            throw Messages.atLine(file.name(), line, "there are more heights than ncols and nrows say; correct them");
        }
        return HeightCoding.withoutLoneMarkers(heights);
    }

    private long count(String key) {
        double value = required(key);
        if (value != Math.rint(value)) {
            throw file.damaged("%s is no whole number", key);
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
            throw Refusal.MISSING.of(
                    "%s is an ESRI ASCII grid with no %s; add that line to its header", file.name(), key);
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
        throw Messages.atLine(
                file.name(), line, "expected a number but found %s; correct the line", Messages.quote(text()));
    }

    private String text() {
        return new String(word, 0, length).toLowerCase(Locale.ROOT);
    }

    /** Moves to the next word. At the end of the file the word is empty, and the result is false. */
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
                throw Messages.atLine(
                        file.name(),
                        line,
                        "a number is over %d characters long; separate the numbers with spaces",
                        LONGEST_WORD);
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
}
