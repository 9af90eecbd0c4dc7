package org.tesseral.plot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.tesseral.io.Location;
import org.tesseral.io.WholeFile;
import org.tesseral.plot.draw.Figure;
import org.tesseral.table.Column;

/** The directory that takes the pictures. */
final class PlotDirectory {
    /** The heap for each picture being drawn, over the square of its width in pixels: thrice what it holds. */
    private static final long BYTES_PER_SQUARE = 24;

    @FunctionalInterface
    interface Painter {
        Figure paint(Column column) throws IOException;
    }

    private final Location directory;
    private final List<Location> files = new ArrayList<>();

    PlotDirectory(Location directory) {
        this.directory = directory;
    }

    void add(String name, Figure figure) throws IOException {
        files.add(write(name, figure));
    }

    /** A picture named after each column, as many at a time as the heap allows. */
    void addEach(List<Column> columns, int pixels, Painter painter) {
        addEach(columns, "", pixels, painter);
    }

    /** The same with an ending to each name. */
    void addEach(List<Column> columns, String ending, int pixels, Painter painter) {
        long room = Runtime.getRuntime().maxMemory() / (BYTES_PER_SQUARE * pixels * pixels);
        int atOnce = (int) Math.max(1, Math.min(columns.size(), room));
        for (int first = 0; first < columns.size(); first += atOnce) {
            files.addAll(columns.subList(first, Math.min(columns.size(), first + atOnce)).parallelStream()
                    .map(column -> {
                        try {
                            return write(column.name() + ending, painter.paint(column));
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    })
                    .toList());
        }
    }

    List<Location> files() {
        return List.copyOf(files);
    }

    private Location write(String name, Figure figure) throws IOException {
        Location file = directory.child(name + ".png");
        WholeFile.write(file, figure.finish()::writePng);
        return file;
    }
}
