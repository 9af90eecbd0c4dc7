package org.tesseral.plot;

import static org.tesseral.result.StoredNames.LAT;
import static org.tesseral.result.StoredNames.LON;

import java.awt.Color;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.tesseral.plot.draw.Bins;
import org.tesseral.plot.draw.Canvas;
import org.tesseral.plot.draw.ColourScale;
import org.tesseral.plot.draw.Figure;
import org.tesseral.plot.draw.Interval;
import org.tesseral.plot.draw.Maps;
import org.tesseral.result.SeriesLayout;
import org.tesseral.table.Column;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Messages;

/** One map of coloured dots for each quantity at scattered points. Points that share a dot are averaged. */
final class PointMaps {
    private static final int DOTS_ACROSS = 480;
    private static final int DOTS_UP = 320;

    /** In degrees. */
    private static final double LEAST_MARGIN = 0.05;

    /** Up to this many points are drawn large and ringed, so that a pale one shows against the map. */
    private static final int FEW_POINTS = 2000;

    private final Plots plots;
    private final Interval lons;
    private final Interval lats;

    private PointMaps(Plots plots) throws IOException {
        this.plots = plots;
        DoubleSummaryStatistics aboutGreenwich = new DoubleSummaryStatistics();
        DoubleSummaryStatistics aboutDateLine = new DoubleSummaryStatistics();
        DoubleSummaryStatistics latitudes = new DoubleSummaryStatistics();
        plots.result.read(TableSchema.MAIN, List.of(LAT, LON)).forEach(batch -> {
            Arrays.stream(batch.doubles(LAT)).forEach(latitudes);
            Arrays.stream(batch.doubles(LON)).map(lon -> near(lon, 0)).forEach(aboutGreenwich);
            Arrays.stream(batch.doubles(LON)).map(lon -> near(lon, 180)).forEach(aboutDateLine);
        });
        Interval usual = Interval.of(aboutGreenwich);
        Interval pacific = Interval.of(aboutDateLine);
        Interval narrower = pacific.span() < usual.span() - 1 ? pacific : usual;
        Interval northSouth = Interval.of(latitudes);
        boolean world = narrower.span() > 240;
        double size = Math.max(narrower.span(), northSouth.span());
        lons = world ? Maps.ALL_LONGITUDES : framed(narrower, size);
        Interval framed = world ? Maps.ALL_LATITUDES : framed(northSouth, size);
        lats = new Interval(Math.max(-90, framed.low()), Math.min(90, framed.high()));
    }

    static void draw(Plots plots) throws IOException {

        if (SeriesLayout.of(plots.metadata).times().size() > 1) {
            TimeCharts.draw(plots);
        } else if (plots.result.totals().rows(TableSchema.MAIN) > 0) {
            plots.addEachQuantity("", new PointMaps(plots)::map);
        }
    }

    /** With a margin, and at least half as long as the longer side, so that a profile gets some map around it. */
    private static Interval framed(Interval side, double size) {
        return side.widened(Math.max(0, size / 2 - side.span()) / 2 + Math.max(LEAST_MARGIN, size / 20));
    }

    private static double near(double lon, double middle) {
        return lon - 360 * Math.rint((lon - middle) / 360);
    }

    private Figure map(Column column) throws IOException {
        Bins bins = new Bins(DOTS_ACROSS, DOTS_UP);
        plots.result.read(TableSchema.MAIN, List.of(LAT, LON, column.name())).forEach(batch -> {
            double[] lat = batch.doubles(LAT);
            double[] lon = batch.doubles(LON);
            double[] values = batch.doubles(column.name());
            for (int row = 0; row < batch.rows(); row++) {
                bins.add(lons.bin(near(lon[row], lons.at(0.5)), DOTS_ACROSS), lats.bin(lat[row], DOTS_UP), values[row]);
            }
        });
        long count = bins.all.getCount();
        ColourScale scale = ColourScale.ofField(bins.means, Interval.of(bins.all), plots.range());
        Figure map = plots.map(column, Messages.count(count, "point"), scale, lons, lats);
        Maps.drawGround(map, plots.isEarth());
        drawDots(map, bins, scale, count <= FEW_POINTS);
        if (count > FEW_POINTS && plots.isEarth()) {
            Maps.drawCoasts(map);
        }
        return map;
    }

    private void drawDots(Figure map, Bins bins, ColourScale scale, boolean few) {
        double radius = few ? 4.5 : Math.max(1.6, 200 / Math.sqrt((double) bins.all.getCount()));
        for (int row = 0; row < DOTS_UP; row++) {
            for (int column = 0; column < DOTS_ACROSS; column++) {
                if (!Double.isNaN(bins.mean(column, row))) {
                    double x = map.x(lons.at((column + 0.5) / DOTS_ACROSS));
                    double y = map.y(lats.at((row + 0.5) / DOTS_UP));
                    if (few) {
                        map.canvas.dot(x, y, radius + 0.7, Canvas.INK);
                    }
                    map.canvas.dot(x, y, radius, new Color(scale.rgb(bins.mean(column, row))));
                }
            }
        }
    }
}
