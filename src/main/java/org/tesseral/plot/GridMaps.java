package org.tesseral.plot;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tesseral.plot.draw.Bins;
import org.tesseral.plot.draw.ColourScale;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Maps;
import org.tesseral.plot.draw.Numbers;
import org.tesseral.result.GridLayout;
import org.tesseral.result.SeriesLayout;
import org.tesseral.store.GridRows;
import org.tesseral.table.Column;

/** One map for each quantity of a grid; for a series, of its trend. */
final class GridMaps {
    private final Plots plots;
    private final GridLayout grid;
    private final List<Instant> dates;

    /** Whether the grid goes all the way round, so that its first meridian follows its last. */
    private final boolean wraps;

    private GridMaps(Plots plots) {
        this.plots = plots;
        dates = SeriesLayout.of(plots.metadata).times();
        grid = plots.metadata.details(GridLayout.class);
        wraps = Math.abs(grid.longitudes() * grid.step() - 360) < grid.step() / 1000;
    }

    static void draw(Plots plots) throws IOException {
        if (SeriesLayout.of(plots.metadata).regions() != null) {
            TimeCharts.draw(plots);
            return;
        }
        GridMaps maps = new GridMaps(plots);
        boolean trend = maps.dates.size() > 1;
        plots.addEachQuantity(trend ? "_trend" : "", trend ? maps::trendMap : maps::plainMap);
    }

    private Figure plainMap(Column column) throws IOException {
        try (GridRows rows = new GridRows(plots.result, column.name())) {
            return map(
                    column, reduce(rows), dates.stream().map(Instant::toString).findFirst());
        }
    }

    private Figure trendMap(Column column) throws IOException {
        Trend trend = Trend.over(dates);
        Bins rates = emptyBins();
        double[] sums = new double[rates.means.length];
        try (GridRows rows = new GridRows(plots.result, column.name())) {
            for (double weight : trend.weights()) {
                double[] means = reduce(rows).means;
                Arrays.setAll(sums, cell -> sums[cell] + weight * means[cell]);
            }
        }
        for (int cell = 0; cell < sums.length; cell++) {
            rates.add(cell % rates.columns, cell / rates.columns, sums[cell]);
        }
        String fit = (trend.seasonal() ? "trend beside an annual wave, " : "trend, ") + TimeCharts.span(dates);
        return map(Column.of(column.name(), column.type(), column.unit() + "/yr"), rates, Optional.of(fit));
    }

    /** For a series, the heading states the time in place of the reference field. */
    private Figure map(Column column, Bins bins, Optional<String> time) {
        ColourScale scale = ColourScale.ofField(bins.means, Interval.of(bins.all), plots.range());
        String note = Headings.join(
                surface(),
                time.orElse(
                        "reference " + grid.reference().replace("wgs", "WGS").replace("grs", "GRS")),
                Numbers.angle(grid.step()) + " grid");
        Figure map = plots.map(column, note, scale, longitudes(), latitudes());
        map.shade((lon, lat) -> interpolate(bins, lon, lat), scale);
        map.drawGraticule();
        if (plots.isEarth()) {
            Maps.drawCoasts(map);
        }
        return map;
    }

    private String surface() {
        String name = grid.flattening() == 0
                ? "sphere of " + Numbers.significant(grid.semiMajorAxis() / 1000, 7) + " km"
                : "ellipsoid";
        name = grid.onTerrain() ? "terrain" : name;
        double height = Math.abs(grid.height());
        String distance =
                height < 1000 ? Numbers.significant(height, 6) + " m" : Numbers.significant(height / 1000, 6) + " km";
        return (height == 0 ? "On" : distance + (grid.height() > 0 ? " above" : " below")) + " the " + name;
    }

    private Bins emptyBins() {
        return new Bins(
                Math.min(grid.longitudes(), plots.pixels * 5 / 6), Math.min(grid.latitudes(), plots.pixels / 2));
    }

    /** Averages the next date's grid down to about a value a pixel. */
    private Bins reduce(GridRows rows) throws IOException {
        Bins bins = emptyBins();
        int[] binOf = new int[grid.longitudes()];
        for (int index = 0; index < binOf.length; index++) {
            binOf[index] = (int) ((index + 0.5) * bins.columns / binOf.length);
        }
        for (int latitude = 0; latitude < grid.latitudes(); latitude++) {
            int row = (int) ((latitude + 0.5) * bins.rows / grid.latitudes());
            double[] values = rows.next();
            for (int index = 0; index < values.length; index++) {
                bins.add(binOf[index], row, values[index]);
            }
        }
        return bins;
    }

    private double interpolate(Bins bins, double lon, double lat) {
        double x = ((lon - grid.west()) / grid.step() + 0.5) * bins.columns / grid.longitudes() - 0.5;
        double y = ((grid.north() - lat) / grid.step() + 0.5) * bins.rows / grid.latitudes() - 0.5;
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        double east = x - column;
        double south = y - row;
        return (1 - south) * ((1 - east) * at(bins, column, row) + east * at(bins, column + 1, row))
                + south * ((1 - east) * at(bins, column, row + 1) + east * at(bins, column + 1, row + 1));
    }

    private double at(Bins bins, int column, int row) {
        return bins.mean(
                wraps ? Math.floorMod(column, bins.columns) : Math.max(0, Math.min(bins.columns - 1, column)),
                Math.max(0, Math.min(bins.rows - 1, row)));
    }

    private Interval longitudes() {
        Interval stored = extent(grid.west(), grid.longitudes());
        return wraps ? new Interval(stored.low(), stored.low() + 360) : stored;
    }

    private Interval latitudes() {
        Interval stored = extent(grid.north() - (grid.latitudes() - 1) * grid.step(), grid.latitudes());
        return new Interval(Math.max(-90, stored.low()), Math.min(90, stored.high()));
    }

    /** Nodes span from the first to the last; cells, and a lone node, reach half a step further. */
    private Interval extent(double first, int count) {
        return new Interval(first, first + (count - 1) * grid.step())
                .widened(count == 1 || grid.registration().equals("cell") ? grid.step() / 2 : 0);
    }
}
