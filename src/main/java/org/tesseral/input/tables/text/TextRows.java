package org.tesseral.input.tables.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.io.Location;
import org.tesseral.io.RecordReader;
import org.tesseral.io.TextFile;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** The rows of a text table. */
public final class TextRows implements Rows {
    private static final int BUFFER = 1 << 14;
    private static final Pattern SUMMARY = Pattern.compile("(?i)((grand |sub)?totals?|sum|average):?");

    private static final Pattern SYSTEM =
            Pattern.compile("(?i)\\b(?:datum|crs|srs|coordinate system)\\h*+[:=]\\h*+\"?([^,;\"\\t|]{1,80})");

    private final String file;
    private final Location location;
    private final Dialect dialect;
    private final RecordReader text;
    private final List<String> title;
    private final CellScanner scanner;
    private final int columns;
    private final int firstNumeric;
    private final char decimalMark;
    private final Numeral numeral = new Numeral();
    private Cells cells = new Cells();
    private long line;
    private long count;

    /** The next row is read ahead, to know whether the current row is the last. */
    private Cells ahead = new Cells();

    private long lineAhead;
    private boolean more;

    public TextRows(TextFile file, Dialect dialect, List<String> title) throws IOException {
        this.file = file.name();
        location = file.source().file();
        this.dialect = dialect;
        this.title = title;
        columns = dialect.header().names().size();
        firstNumeric = dialect.numericColumns().stream().findFirst().orElse(0);
        decimalMark = dialect.mark() == DecimalMark.COMMA ? ',' : '.';
        text = file.open();
        scanner = new CellScanner(text, dialect.separator(), BUFFER);
        try {
            for (int i = 0; i < dialect.linesBeforeRows(); i++) {
                scanner.nextLine(ahead);
            }
            more = readAhead();
        } catch (IOException | RuntimeException e) {
            text.close();
            throw e;
        }
    }

    @Override
    public List<String> title() {
        return title;
    }

    /** From a title such as "Datum: NAD27", and from a .prj file beside the table, as GDAL writes and reads it. */
    @Override
    public List<String> coordinateSystems() throws IOException {
        List<String> systems = new ArrayList<>();
        title.stream()
                .map(SYSTEM::matcher)
                .filter(Matcher::find)
                .forEach(found -> systems.add(found.group(1).strip()));
        Location sidecar = location.sibling(location.name().replaceFirst("\\.[^.]*$", "") + ".prj");
        if (sidecar.exists() && !sidecar.isDirectory()) {
            systems.addAll(Rows.geographicName(sidecar.readText()));
        }
        return systems;
    }

    /** The present row, until the next is read. */
    Cells cells() {
        return cells;
    }

    public DecimalMark mark() {
        return dialect.mark();
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public Header header() {
        return dialect.header();
    }

    @Override
    public boolean next() throws IOException {
        if (!more) {
            return false;
        }
        Cells spent = cells;
        cells = ahead;
        ahead = spent;
        line = lineAhead;
        count++;
        more = readAhead();
        return true;
    }

    /** A quick test that nearly all data rows pass: the record has a number, and does not start as a comment. */
    private boolean isEvidentRow(Cells record) {
        char[] characters = record.characters();
        int end = record.end(firstNumeric);
        if (end == record.start(firstNumeric) || characters[end - 1] < '0' || characters[end - 1] > '9') {
            return false;
        }
        char first = characters[record.start(0)];
        char numberStart = characters[record.start(firstNumeric)];
        return numberStart <= '9' && first != '#' && first != '%' && first != '/';
    }

    private boolean readAhead() throws IOException {
        while (true) {
            lineAhead = scanner.lines() + 1;
            try {
                boolean found = scanner.next(ahead);
                text.endRecord();
                if (!found || isEvidentRow(ahead) || !dialect.isFiller(ahead)) {
                    return found;
                }
            } catch (CellScanner.BrokenQuotes e) {
                throw Messages.atLine(
                        file,
                        lineAhead,
                        "a quoted cell does not end as it should; close it, and double any quote inside");
            }
        }
    }

    @Override
    public void checkShape() {
        if (!more && count > 1 && cells.stream().anyMatch(SUMMARY.asMatchPredicate())) {
            throw Refusal.AMBIGUOUS.of(
                    "the last row looks like a spreadsheet's total or average; remove it, or give it another label");
        }
        if (cells.size() == columns) {
            return;
        }
        boolean spaced = dialect.separator() == Separator.SPACES;
        // Missing cells are taken to be the last ones, except between spaces, where any cell may be missing.
        if (cells.size() < columns ? spaced : !cells.stream().skip(columns).allMatch(String::isEmpty)) {
            throw Refusal.DAMAGED.of(
                    "the row has %s cells and the %s%s; %s",
                    cells.size(),
                    header().typed().stream().allMatch(String::isEmpty) ? "first " : "header ",
                    columns,
                    spaced
                            ? "put quotes around a cell that is empty or has spaces"
                                    + (cells.size() > columns ? ", or name every column" : "")
                            : "put quotes around a cell with a separator or a decimal comma, or name every column");
        }
    }

    @Override
    public String place() {
        return "line " + line;
    }

    @Override
    public boolean isEmpty(int column) {
        return cells.start(column) == cells.end(column);
    }

    @Override
    public String text(int column) {
        return cells.get(column);
    }

    @Override
    public Optional<Double> number(int column, boolean isAngle) {
        return dialect.mark().parse(text(column), isAngle);
    }

    @Override
    public double plainNumber(int column, boolean isAngle) {
        return (isAngle || dialect.mark() != DecimalMark.MIXED)
                        && numeral.scan(cells.characters(), cells.start(column), cells.end(column), decimalMark)
                        && !numeral.isGrouped()
                ? numeral.value()
                : Double.NaN;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
