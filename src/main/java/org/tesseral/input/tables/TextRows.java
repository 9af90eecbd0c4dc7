package org.tesseral.input.tables;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.tesseral.io.RecordReader;
import org.tesseral.io.TextFile;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;

/** The rows of a text table. */
final class TextRows implements Rows {
    private static final Pattern SUMMARY = Pattern.compile("(?i)((grand |sub)?totals?|sum|average):?");

    private final String file;
    private final Dialect dialect;
    private final RecordReader text;
    private final Separator.Records records;
    private List<String> cells = List.of();
    private long line;
    private long count;
    private Optional<Row> ahead;

    private record Row(List<String> cells, long line) {}

    TextRows(TextFile file, Dialect dialect) throws IOException {
        this.file = file.name();
        this.dialect = dialect;
        this.text = file.open();
        try {
            BufferedReader lines = new BufferedReader(text);
            for (int i = 0; i < dialect.linesBeforeRows(); i++) {
                lines.readLine();
            }
            this.records = dialect.separator().records(lines);
            this.ahead = read();
        } catch (IOException | RuntimeException e) {
            text.close();
            throw e;
        }
    }

    DecimalMark mark() {
        return dialect.mark();
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public List<String> headings() {
        return dialect.headings();
    }

    @Override
    public boolean next() throws IOException {
        if (ahead.isEmpty()) {
            return false;
        }
        cells = ahead.get().cells();
        line = ahead.get().line();
        count++;
        ahead = read();
        return true;
    }

    private Optional<Row> read() throws IOException {
        while (true) {
            long first = dialect.linesBeforeRows() + records.lines() + 1;
            try {
                Optional<List<String>> record = records.next();
                text.endRecord();
                if (record.isEmpty() || !dialect.isFiller(record.get())) {
                    return record.map(found -> new Row(found, first));
                }
            } catch (CSVException e) {
                throw Messages.atLine(
                        file, first, "a quoted cell does not end as it should; close it, and double any quote inside");
            }
        }
    }

    @Override
    public void checkShape() {
        if (ahead.isEmpty() && count > 1 && cells.stream().anyMatch(SUMMARY.asMatchPredicate())) {
            throw new BadInputException(
                    "the last row looks like a spreadsheet's total or average; remove it, or give it another label");
        }
        int columns = headings().size();
        if (cells.size() == columns) {
            return;
        }
        boolean spaced = dialect.separator() == Separator.SPACES;
        // Between separators, cells missing at the end are just empty; between spaces, any of them may be the one.
        if (cells.size() < columns ? spaced : !cells.stream().skip(columns).allMatch(String::isEmpty)) {
            throw new BadInputException("the row has " + cells.size() + " cells and the header " + columns + "; "
                    + (spaced
                            ? "put quotes around a cell that is empty or has spaces"
                            : "put quotes around a cell with a separator or a decimal comma, or name every column"));
        }
    }

    @Override
    public String place() {
        return "line " + line;
    }

    @Override
    public boolean isEmpty(int column) {
        return text(column).isEmpty();
    }

    @Override
    public String text(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    @Override
    public Optional<Double> number(int column, boolean isAngle) {
        return dialect.mark().parse(text(column), isAngle);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
