package org.tesseral.input.tables;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVException;
import org.tesseral.input.RecordReader;
import org.tesseral.input.TextFile;
import org.tesseral.model.BadInputException;

/** The rows of a text table. */
final class TextRows implements Rows {
    private final String file;
    private final Dialect dialect;
    private final RecordReader text;
    private final Separator.Records records;
    private List<String> cells = List.of();
    private long line;

    TextRows(TextFile file, Dialect dialect) throws IOException {
        this.file = file.name();
        this.dialect = dialect;
        this.text = file.open();
        BufferedReader lines = new BufferedReader(text);
        for (int i = 0; i < dialect.linesBeforeRows(); i++) {
            lines.readLine();
        }
        this.records = dialect.separator().records(lines);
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
        do {
            line = dialect.linesBeforeRows() + records.lines() + 1;
            try {
                Optional<List<String>> record = records.next();
                if (record.isEmpty()) {
                    return false;
                }
                cells = record.get();
            } catch (CSVException e) {
                throw new BadInputException(
                        file + ", " + place()
                                + ": a quoted cell does not end as it should; close the quote, and double any"
                                + " quote inside it",
                        e);
            }
            text.endRecord();
        } while (dialect.isFiller(cells));
        return true;
    }

    @Override
    public void checkShape() {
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
