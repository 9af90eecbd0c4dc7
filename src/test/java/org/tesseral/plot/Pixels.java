package org.tesseral.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import org.tesseral.plot.draw.Interval;

/** A PNG read back as a reader would: find the frame, then look at places inside it by the axes' values. */
record Pixels(BufferedImage image, Rectangle frame, Interval across, Interval up) {
    static Pixels world(Path file) throws IOException {
        return of(file, -180, 180, -90, 90);
    }

    static Pixels of(Path file, double left, double right, double bottom, double top) throws IOException {
        BufferedImage image = ImageIO.read(file.toFile());
        return new Pixels(image, findFrame(image), new Interval(left, right), new Interval(bottom, top));
    }

    /** The frame's left edge is the first long dark column, and its top edge runs from that column's top. */
    private static Rectangle findFrame(BufferedImage image) {
        for (int x = 0; ; x++) {
            for (int top = 0, y = 0; y < image.getHeight(); y++) {
                if (isDark(new Color(image.getRGB(x, y)))) {
                    continue;
                }
                if (y - top > image.getHeight() / 3) {
                    int right = x;
                    while (isDark(new Color(image.getRGB(right, top + 1)))
                            || isDark(new Color(image.getRGB(right, top)))) {
                        right++;
                    }
                    // A tick may carry the edge on below the frame.
                    int bottom = y;
                    while (!isDark(new Color(image.getRGB(x + 8, bottom)))) {
                        bottom--;
                    }
                    return new Rectangle(x + 1, top + 1, right - x - 2, bottom - top - 1);
                }
                top = y + 1;
            }
        }
    }

    static boolean isDark(Color colour) {
        return Math.max(colour.getRed(), Math.max(colour.getGreen(), colour.getBlue())) < 150;
    }

    Color at(double x, double y) {
        return new Color(image.getRGB(column(x), row(y)));
    }

    /** Whether any pixel in a box of the axes' values is of a kind. */
    boolean has(Predicate<Color> kind, double left, double right, double bottom, double top) {
        for (int x = column(left); x <= column(right); x++) {
            for (int y = row(top); y <= row(bottom); y++) {
                if (kind.test(new Color(image.getRGB(x, y)))) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean hasNear(Predicate<Color> kind, double x, double y) {
        double dx = across.span() / 400;
        double dy = up.span() / 200;
        return has(kind, x - dx, x + dx, y - dy, y + dy);
    }

    private int column(double x) {
        return frame.x + (int) (across.fraction(x) * frame.width);
    }

    private int row(double y) {
        return frame.y + (int) ((1 - up.fraction(y)) * frame.height);
    }
}
