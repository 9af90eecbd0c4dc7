package org.tesseral.plot.draw;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.tesseral.plot.draw.Axis.Tick;
import org.tesseral.plot.draw.Canvas.Style;

/** The page that all pictures share: a heading, a frame with two axes, and a colour bar or a legend. */
public final class Figure {
    /** The width of a page, in points. */
    static final double PAGE = 1000;

    private static final Style TITLE = new Style(Typeface.BOLD, 21, Canvas.INK);
    private static final Style NOTE = new Style(Typeface.REGULAR, 14, Canvas.GREY);
    private static final Style LABEL = new Style(Typeface.REGULAR, 16, Canvas.INK);
    private static final Style TICK = new Style(Typeface.REGULAR, 14.5, Canvas.INK);

    private static final double EDGE = 14;
    private static final double TOP = 68;
    private static final double TALLEST_FRAME = 640;
    private static final double SHORTEST_BAR = 260;
    private static final double LINE_WIDTH = 1.6;
    private static final double TICK_LENGTH = 4.5;
    private static final double LINE_HEIGHT = 22;
    private static final double BAR_GAP = 18;
    private static final double BAR_WIDTH = 17;
    private static final int LEGEND_COLUMNS = 4;

    /** The room for a colour bar's numbers: the same on most maps, so that their frames line up side by side. */
    private static final double USUAL_BAR_NUMBERS = 36;

    /** The title, and the smaller line below it. */
    public record Heading(String title, String note) {}

    /** The colour bar or the legend that explains the colours. */
    public sealed interface Key {}

    public record ColourBar(ColourScale scale, Axis axis) implements Key {
        public ColourBar(ColourScale scale, String name, String unit) {
            this(scale, Axis.linear(scale.range(), name, unit, 10));
        }
    }

    /** The names of lines, in the order of {@link Palette#LINES}. */
    public record Legend(List<String> names) implements Key {}

    /** The page, on which drawing is kept inside the frame. */
    public final Canvas canvas;

    final Rectangle2D frame;
    final Axis across;
    final Axis up;

    /**
     * Lays out a page and draws all that lies outside the frame.
     *
     * @param aspect the frame's height over its width
     * @param pixels the width of the picture; one with a tall frame is narrower
     */
    public Figure(Heading heading, Axis across, Axis up, double aspect, Key key, int pixels) {
        this.across = across;
        this.up = up;
        double left = EDGE + (up.label().isEmpty() ? 0 : LINE_HEIGHT + 4) + widest(up) + 2 * TICK_LENGTH;
        double right = EDGE + (key instanceof ColourBar bar ? barRoom(bar) : EDGE);
        double width = Math.min(PAGE - left - right, TALLEST_FRAME / aspect);
        frame = new Rectangle2D.Double(left, TOP, width, width * aspect);
        double below = frame.getMaxY() + LINE_HEIGHT + (across.label().isEmpty() ? 0 : LINE_HEIGHT + 2);
        double bottom = key instanceof Legend legend
                ? below + LINE_HEIGHT * Math.ceil(legend.names().size() / (double) legendColumns(legend, width))
                : Math.max(below, TOP + SHORTEST_BAR);
        double headingWidth = Math.max(TITLE.width(heading.title()), NOTE.width(heading.note()));
        double page = Math.min(PAGE, left + Math.max(width + right, headingWidth + EDGE + 1));
        canvas = new Canvas(page, bottom + EDGE, pixels / PAGE);

        canvas.text(TITLE.fitted(heading.title(), page - left - EDGE), TITLE, left, 24, Canvas.START);
        canvas.text(NOTE.fitted(heading.note(), page - left - EDGE), NOTE, left, 49, Canvas.START);
        drawAxes();
        if (key instanceof ColourBar bar) {
            drawBar(bar);
        } else if (key instanceof Legend legend) {
            drawLegend(legend, below + 16);
        }
        canvas.clip(frame);
    }

    public double x(double value) {
        return frame.getMinX() + across.range().fraction(value) * frame.getWidth();
    }

    public double y(double value) {
        return frame.getMaxY() - up.range().fraction(value) * frame.getHeight();
    }

    /** From the axes' values to the page. */
    AffineTransform transform() {
        return new AffineTransform(x(1) - x(0), 0, 0, y(1) - y(0), x(0), y(0));
    }

    /** Colours the frame by a function of the axes' values; grey where it is NaN. */
    public void shade(DoubleBinaryOperator function, ColourScale scale) {
        canvas.shade(frame, (x, y) -> {
            double value = function.applyAsDouble(
                    across.range().at((x - frame.getMinX()) / frame.getWidth()),
                    up.range().at((frame.getMaxY() - y) / frame.getHeight()));
            return Double.isNaN(value) ? 0xc4c7cb : scale.rgb(value);
        });
    }

    public void drawGraticule() {
        Color faint = new Color(0x301d2228, true);
        for (Tick tick : across.ticks()) {
            canvas.line(x(tick.value()), frame.getMinY(), x(tick.value()), frame.getMaxY(), faint, 0.6);
        }
        for (Tick tick : up.ticks()) {
            canvas.line(frame.getMinX(), y(tick.value()), frame.getMaxX(), y(tick.value()), faint, 0.6);
        }
    }

    /**
     * Joins points, given in the axes' values, in the colour of this place in the legend. A NaN leaves a gap. Each point
     * gets a dot of the given radius, which may be zero.
     */
    public void drawCurve(List<Point2D> points, int place, double dotRadius) {
        Path2D path = new Path2D.Double();
        boolean joined = false;
        for (Point2D point : points) {
            double x = x(point.getX());
            double y = y(point.getY());
            if (!Double.isNaN(y)) {
                if (!joined) {
                    path.moveTo(x, y);
                }
                path.lineTo(x, y);
                canvas.dot(x, y, joined || dotRadius > 0 ? dotRadius : LINE_WIDTH, Palette.LINES.get(place));
            }
            joined = !Double.isNaN(y);
        }
        canvas.stroke(path, Palette.LINES.get(place), LINE_WIDTH);
    }

    /** Draws the frame over its contents, and returns the finished page. */
    public Canvas finish() {
        canvas.clip(null);
        canvas.stroke(frame, Canvas.INK, 1);
        return canvas;
    }

    private void drawAxes() {
        double bottom = frame.getMaxY();
        double free = Double.NEGATIVE_INFINITY;
        for (Tick tick : across.ticks()) {
            double x = x(tick.value());
            canvas.line(x, bottom, x, bottom + TICK_LENGTH, Canvas.INK, 1);
            if (x - TICK.width(tick.text()) / 2 > free) {
                canvas.text(tick.text(), TICK, x, bottom + 16, Canvas.MIDDLE);
                free = x + TICK.width(tick.text()) / 2 + TICK_LENGTH;
            }
        }
        for (Tick tick : up.ticks()) {
            double y = y(tick.value());
            canvas.line(frame.getMinX() - TICK_LENGTH, y, frame.getMinX(), y, Canvas.INK, 1);
            canvas.text(tick.text(), TICK, frame.getMinX() - 2 * TICK_LENGTH, y, Canvas.END);
        }
        canvas.text(across.label(), LABEL, frame.getCenterX(), bottom + 39, Canvas.MIDDLE);
        canvas.uprightText(up.label(), LABEL, EDGE + 8, frame.getCenterY());
    }

    private static double widest(Axis axis) {
        return axis.ticks().stream()
                .mapToDouble(tick -> TICK.width(tick.text()))
                .max()
                .orElse(0);
    }

    private static double barRoom(ColourBar bar) {
        return BAR_GAP + BAR_WIDTH + 2 * TICK_LENGTH + Math.max(USUAL_BAR_NUMBERS, widest(bar.axis())) + LINE_HEIGHT;
    }

    private void drawBar(ColourBar bar) {
        ColourScale scale = bar.scale();
        Interval range = scale.range();
        double left = frame.getMaxX() + BAR_GAP;
        double right = left + BAR_WIDTH;
        double foot = TOP + Math.max(SHORTEST_BAR, frame.getHeight());
        double top = TOP + (scale.extremes().high() > range.high() ? BAR_WIDTH : 0);
        double bottom = foot - (scale.extremes().low() < range.low() ? BAR_WIDTH : 0);
        canvas.fill(point(left, top + 1, TOP), new Color(scale.rgb(range.high())));
        canvas.fill(point(left, bottom - 1, foot), new Color(scale.rgb(range.low())));
        canvas.shade(
                new Rectangle2D.Double(left, top, BAR_WIDTH, bottom - top),
                (x, y) -> scale.rgb(range.at((bottom - y) / (bottom - top))));
        Path2D border = point(left, top, TOP);
        border.lineTo(right, bottom);
        border.lineTo(left + BAR_WIDTH / 2, foot);
        border.lineTo(left, bottom);
        border.closePath();
        canvas.stroke(border, Canvas.INK, 0.8);
        for (Tick tick : bar.axis().ticks()) {
            double y = bottom - range.fraction(tick.value()) * (bottom - top);
            canvas.line(right, y, right + TICK_LENGTH, y, Canvas.INK, 0.8);
            canvas.text(tick.text(), TICK, right + 2 * TICK_LENGTH, y, Canvas.START);
        }
        String label = LABEL.fitted(bar.axis().label(), foot - TOP + 2 * EDGE);
        canvas.uprightText(label, LABEL, frame.getMaxX() + barRoom(bar) - 8, (TOP + foot) / 2);
    }

    /** The pointed end of a colour bar. */
    private static Path2D point(double left, double base, double tip) {
        Path2D point = new Path2D.Double();
        point.moveTo(left, base);
        point.lineTo(left + BAR_WIDTH / 2, tip);
        point.lineTo(left + BAR_WIDTH, base);
        return point;
    }

    private static int legendColumns(Legend legend, double room) {
        double widest = legend.names().stream().mapToDouble(TICK::width).max().orElse(0);
        return Math.max(1, Math.min(LEGEND_COLUMNS, (int) (room / (widest + 50))));
    }

    private void drawLegend(Legend legend, double top) {
        int columns = legendColumns(legend, frame.getWidth());
        double column = frame.getWidth() / columns;
        for (int index = 0; index < legend.names().size(); index++) {
            int row = index / columns;
            double x = frame.getMinX() + column * (index % columns);
            double y = top + LINE_HEIGHT * row;
            canvas.line(x, y, x + 22, y, Palette.LINES.get(index), 3);
            canvas.text(TICK.fitted(legend.names().get(index), column - 36), TICK, x + 29, y, Canvas.START);
        }
    }
}
