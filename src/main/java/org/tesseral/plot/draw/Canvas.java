package org.tesseral.plot.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** A white page to draw on. Lengths are in points, whatever the number of pixels, and y runs downwards. */
public final class Canvas {
    public static final Color INK = new Color(0x1d2228);
    static final Color GREY = new Color(0x59616b);

    /** Where along a text its anchor lies. */
    static final double START = 0;

    static final double MIDDLE = 0.5;
    static final double END = 1;

    /** Half the height of a digit, in ems: a text is anchored at that height. */
    private static final double HALF_DIGIT = 0.32;

    static {
        // Otherwise Java connects to whatever DISPLAY names, and fails if that is stale.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    /** How a text looks; the size is in points. */
    record Style(Typeface face, double size, Color colour) {
        double width(String text) {
            return face.width(text, size);
        }

        String fitted(String text, double room) {
            return face.fitted(text, size, room);
        }
    }

    /** A colour as 0xRRGGBB for each place on the page. */
    interface Shader {
        int rgb(double x, double y);
    }

    private final BufferedImage image;
    private final Graphics2D graphics;
    private final double pixelsPerPoint;

    Canvas(double width, double height, double pixelsPerPoint) {
        this.pixelsPerPoint = pixelsPerPoint;
        image = new BufferedImage(pixels(width), pixels(height), BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(pixelsPerPoint, pixelsPerPoint);
    }

    int pixels(double points) {
        return (int) Math.round(points * pixelsPerPoint);
    }

    public void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    public void stroke(Shape shape, Color colour, double width) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    void line(double x0, double y0, double x1, double y1, Color colour, double width) {
        stroke(new Line2D.Double(x0, y0, x1, y1), colour, width);
    }

    public void dot(double x, double y, double radius, Color colour) {
        fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), colour);
    }

    void text(String text, Style style, double x, double y, double anchor) {
        text(text, style, AffineTransform.getTranslateInstance(x, y), anchor);
    }

    /** A text that reads from the bottom up, centred on a place. */
    void uprightText(String text, Style style, double x, double y) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.quadrantRotate(3);
        text(text, style, place, MIDDLE);
    }

    private void text(String text, Style style, AffineTransform place, double anchor) {
        place.translate(-anchor * style.width(text), HALF_DIGIT * style.size());
        fill(style.face().shape(text, style.size()).createTransformedShape(place), style.colour());
    }

    /** Sets each pixel of an area from the colour at its centre. */
    void shade(Rectangle2D area, Shader shader) {
        int left = pixels(area.getMinX());
        int[] row = new int[pixels(area.getMaxX()) - left];
        for (int y = pixels(area.getMinY()); y < pixels(area.getMaxY()); y++) {
            for (int x = 0; x < row.length; x++) {
                row[x] = shader.rgb((left + x + 0.5) / pixelsPerPoint, (y + 0.5) / pixelsPerPoint);
            }
            image.getRaster().setDataElements(left, y, row.length, 1, row);
        }
    }

    /** Keeps all drawing inside an area, or with null lets it go anywhere again. */
    void clip(@Nullable Rectangle2D area) {
        graphics.setClip(area);
    }

    public void writePng(OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }
}
