package org.tesseral.plot.draw;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Text as shapes. Java's own fonts are never touched, since they fail on a machine with none installed. */
public final class Typeface {
    public static final Typeface REGULAR = new Typeface("letters-regular.gz");
    static final Typeface BOLD = new Typeface("letters-bold.gz");

    private static final double EM_PER_UNIT = 1e-3;

    private final Map<Integer, Outline> letters;
    private final Outline missing;

    private Typeface(String resource) {
        letters = Outline.read(resource, EM_PER_UNIT).stream().collect(Collectors.toMap(Outline::key, each -> each));
        missing = Objects.requireNonNull(letters.get((int) '?'));
    }

    public double width(String text, double size) {
        return text.codePoints().map(code -> letter(code).advance()).sum() * EM_PER_UNIT * size;
    }

    /** The text, cut short with an ellipsis if it is wider than {@code room}. */
    public String fitted(String text, double size, double room) {
        if (width(text, size) <= room) {
            return text;
        }
        int end = 0;
        while (width(text.substring(0, end + 1) + "…", size) <= room) {
            end++;
        }
        return text.substring(0, end) + "…";
    }

    /** The text starting at the origin, on the baseline y = 0, with y downwards. */
    Path2D shape(String text, double size) {
        Path2D shape = new Path2D.Double();
        AffineTransform pen = AffineTransform.getScaleInstance(size, size);
        text.codePoints().mapToObj(this::letter).forEach(letter -> {
            letter.rings().forEach(ring -> shape.append(ring.getPathIterator(pen), false));
            pen.translate(letter.advance() * EM_PER_UNIT, 0);
        });
        return shape;
    }

    private Outline letter(int code) {
        return letters.getOrDefault(Character.isWhitespace(code) ? ' ' : code, missing);
    }
}
