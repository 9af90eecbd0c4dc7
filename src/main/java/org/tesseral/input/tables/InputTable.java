package org.tesseral.input.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tesseral.input.tables.columns.CellSample;
import org.tesseral.input.tables.columns.ColumnChoices;
import org.tesseral.input.tables.columns.Layout;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.input.tables.parquet.ParquetPart;
import org.tesseral.input.tables.parquet.ParquetRows;
import org.tesseral.input.tables.text.Dialect;
import org.tesseral.input.tables.text.HeaderSearch;
import org.tesseral.input.tables.text.TextRows;
import org.tesseral.io.Checksums;
import org.tesseral.io.FileKind;
import org.tesseral.io.FileSource;
import org.tesseral.io.Location;
import org.tesseral.io.TextFile;
import org.tesseral.result.Metadata;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** A table in one file or in a directory of parts, text or Parquet, to be read any number of times. */
public final class InputTable {
    /** Reads one file's rows. */
    public interface PartReader {
        void read(Rows rows) throws IOException;
    }

    /** One file: text, or else Parquet. */
    private record Part(Location location, Optional<TextFile> text, Map<String, String> partition) {}

    private final String name;
    private final List<Part> parts;
    private final ColumnChoices choices;

    private InputTable(String name, List<Part> parts, ColumnChoices choices) {
        this.choices = choices;
        this.name = name;
        this.parts = parts;
    }

    public static InputTable at(String pathOrUri, TableFormat format) {
        List<Part> parts = new ArrayList<>();
        try {
            collect(FileSource.of(pathOrUri), Map.of(), format.encoding(), parts);
        } catch (IOException e) {
            throw Messages.unreadable(pathOrUri, e);
        }
        if (parts.isEmpty()) {
            throw Refusal.MISSING.of("%s is a directory with no table in it; name a file", pathOrUri);
        }
        return new InputTable(pathOrUri, parts, format.columns());
    }

    private static void collect(
            FileSource source, Map<String, String> partition, Optional<Charset> encoding, List<Part> parts)
            throws IOException {
        Location location = source.file();
        if (!location.isDirectory()) {
            Optional<TextFile> text =
                    isParquet(location) ? Optional.empty() : Optional.of(TextFile.of(source, encoding));
            parts.add(new Part(location, text, partition));
            return;
        }
        for (Location child : location.children()) {
            // As in Spark, names that start with _ or . hold no data. An empty file has no header to read.
            if (child.name().matches("[_.].*") || (!child.isDirectory() && child.size() == 0)) {
                continue;
            }
            Map<String, String> below = new LinkedHashMap<>(partition);
            if (child.isDirectory()) {
                String[] keyAndValue = child.name().split("=", 2);
                if (keyAndValue.length < 2) {
                    throw Refusal.BAD_VALUE.of(
                            "%s holds the directory %s; name the table's own directory", location, child.name());
                }
                String escaped = keyAndValue[1].replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
                below.put(keyAndValue[0], URLDecoder.decode(escaped, UTF_8));
            }
            collect(new FileSource(child, Optional.empty()), below, encoding, parts);
        }
    }

    private static boolean isParquet(Location file) throws IOException {
        try (InputStream bytes = file.open()) {
            return new String(bytes.readNBytes(5), ISO_8859_1).matches("PAR1[^ -~\t\r\n]");
        }
    }

    public String name() {
        return name;
    }

    public ColumnChoices choices() {
        return choices;
    }

    /** The metadata in the first file's footer, if the table is one of Tesseral's results or a part of one. */
    public Optional<Metadata> metadata() {
        return parquetParts().stream()
                .findFirst()
                .flatMap(ParquetPart::resultMetadata)
                .map(json -> Metadata.fromJson(json, name));
    }

    /** The table's one file, if that is text: it may turn out to be something other than a table. */
    public Optional<TextFile> onlyText() {
        return parts.size() == 1 ? parts.get(0).text() : Optional.empty();
    }

    /** The table's files if all are Parquet, and else none. */
    public List<ParquetPart> parquetParts() {
        return parts.stream().anyMatch(part -> part.text().isPresent())
                ? List.of()
                : parts.stream()
                        .map(part -> new ParquetPart(part.location(), part.partition()))
                        .toList();
    }

    /** The SHA-256 of the file, or of the checksums of several. */
    public String checksum() {
        List<String> sums = new ArrayList<>();
        for (Part part : parts) {
            try {
                sums.add(
                        part.text().isPresent()
                                ? part.text().get().checksum()
                                : Checksums.ofFiles(List.of(part.location())));
            } catch (IOException e) {
                throw Messages.unreadable(part.location().toString(), e);
            }
        }
        String partitions =
                parts.stream().map(part -> part.partition().toString()).collect(Collectors.joining());
        return sums.size() == 1 ? sums.get(0) : Checksums.ofText(sums + partitions);
    }

    /** Sentences for the user about how the files were decoded. */
    public List<Note> notes() {
        return parts.stream()
                .flatMap(part -> part.text().stream())
                .flatMap(text -> text.notes().stream())
                .limit(1)
                .toList();
    }

    /** Passes each file to the reader, in order of name. All must have the same headings, which fit the layout. */
    public void forEachPart(Layout layout, PartReader reader) {
        List<String> first = List.of();
        for (Part part : parts) {
            try (Rows rows = open(part, layout)) {
                List<String> headings = rows.headings();
                if (!layout.suffices().test(headings)) {
                    throw Refusal.MISSING.of(
                            "%s has the columns %s, but needs %s; say which they are with {--columns}%s",
                            rows.file(),
                            Messages.quote(String.join(", ", headings)),
                            layout.expected(),
                            rows.unread().isEmpty()
                                    ? ""
                                    : ", or store " + Messages.quote(String.join(", ", rows.unread()))
                                            + " as plain columns");
                }
                if (!first.isEmpty() && !first.equals(headings)) {
                    throw Refusal.CONFLICT.of(
                            "%s has other columns than the files before it in %s; move it away", rows.file(), name);
                }
                first = headings;
                reader.read(rows);
            } catch (IOException e) {
                throw Messages.unreadable(part.location().toString(), e);
            }
        }
    }

    /** Looks into the columns of the table as it is read with this layout. Each column is read once at most. */
    public CellSample sample(Layout layout) {
        Map<Integer, List<String>> known = new HashMap<>();
        return column -> known.computeIfAbsent(column, key -> {
            Set<String> cells = new LinkedHashSet<>();
            int[] seen = {0};
            forEachPart(layout, rows -> {
                while (seen[0]++ < CellSample.MOST_ROWS && cells.size() < CellSample.MOST_VALUES && rows.next()) {
                    if (!rows.isMissing(column)) {
                        cells.add(rows.text(column));
                    }
                }
            });
            return List.copyOf(cells);
        });
    }

    private Rows open(Part part, Layout layout) throws IOException {
        if (part.text().isEmpty()) {
            return new ParquetRows(new ParquetPart(part.location(), part.partition()), choices, layout);
        }
        TextFile text = part.text().get();
        if (!part.partition().isEmpty()) {
            throw Refusal.UNSUPPORTED.of(
                    "%s is text in a partitioned directory; write the table as Parquet", text.name());
        }
        List<String> lines = text.start().lines().toList();
        Dialect dialect = dialectOf(text, new HeaderSearch(text.name(), lines, layout, choices));
        return new TextRows(text, dialect, lines.subList(0, dialect.linesBeforeRows()));
    }

    /** Finds the dialect. Without a matching header the file may be a gravity model, so its kind is checked too. */
    private Dialect dialectOf(TextFile text, HeaderSearch search) {
        Dialect dialect;
        try {
            dialect = search.dialect();
        } catch (BadInputException e) {
            TextFile.refuseOtherKind(text.source(), kind -> true);
            throw e;
        }
        if (!dialect.fitsFirstRow(search.lines()) || choices.sufficeFor(search.layout())) {
            TextFile.refuseOtherKind(
                    text.source(), kind -> kind != FileKind.MODEL || !isPlainTableUnderMeta(dialect, search.lines()));
        }
        return dialect;
    }

    /** Whether a file with a META line is a table after all. A model's rows would start with a degree and an order. */
    private static boolean isPlainTableUnderMeta(Dialect dialect, List<String> lines) {
        return lines.stream()
                        .limit(dialect.linesBeforeRows())
                        .anyMatch(line -> line.strip().startsWith("META"))
                && !dialect.sample(lines)
                        .allMatch(cells -> cells.size() > 3 && (cells.get(0) + cells.get(1)).matches("\\d+"));
    }
}
