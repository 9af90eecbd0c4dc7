package org.tesseral.plot.draw;

import java.awt.Color;
import java.util.List;

/**
 * A run of colours in which lightness changes at a constant rate, so that equal steps of value look equal, in grey too.
 * It is laid out in Ottosson's Oklab space as lightness, chroma and hue.
 */
public final class Palette {
    private static final int COLOURS = 511;

    /** Blue through near-white to red, equally dark at equal distances from the middle. */
    public static final Palette DIVERGING = new Palette(new double[][] {
        {0.33, 0.105, 262}, {0.49, 0.128, 252}, {0.65, 0.115, 240}, {0.81, 0.072, 230}, {0.97, 0.000, 230},
        {0.97, 0.000, 55}, {0.81, 0.092, 52}, {0.65, 0.155, 37}, {0.49, 0.172, 24}, {0.33, 0.122, 12}
    });

    /** Dark violet through blue and green to yellow. */
    public static final Palette SEQUENTIAL = new Palette(new double[][] {
        {0.28, 0.115, 305},
        {0.41, 0.112, 272},
        {0.54, 0.088, 228},
        {0.67, 0.112, 178},
        {0.80, 0.165, 138},
        {0.93, 0.170, 103}
    });

    /** For lines: colours that stay apart with red–green colour blindness. */
    public static final List<Color> LINES = List.of(
            new Color(0x0b63b0),
            new Color(0xd9541a),
            new Color(0x0a8f6c),
            new Color(0xb8559b),
            new Color(0xd9a000),
            new Color(0x3fa9e0),
            new Color(0x26262b),
            new Color(0x7a4a1e));

    private final int[] colours = new int[COLOURS];

    /** The stops are {lightness, chroma, hue in degrees}; each gets room in proportion to its change of lightness. */
    private Palette(double[][] stops) {
        double total = 0;
        for (int stop = 1; stop < stops.length; stop++) {
            total += Math.abs(stops[stop][0] - stops[stop - 1][0]);
        }
        for (int index = 0; index < COLOURS; index++) {
            double left = total * index / (COLOURS - 1);
            int stop = 0;
            while (stop < stops.length - 2 && left >= Math.abs(stops[stop + 1][0] - stops[stop][0])) {
                left -= Math.abs(stops[stop + 1][0] - stops[stop][0]);
                stop++;
            }
            double[] from = stops[stop];
            double[] to = stops[stop + 1];
            double t = left / Math.abs(to[0] - from[0]);
            colours[index] = srgb(
                    from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1]), from[2] + t * (to[2] - from[2]));
        }
    }

    /** The colour, as 0xRRGGBB, at a fraction of the run; the end colours continue beyond 0 and 1. */
    public int rgb(double fraction) {
        return colours[(int) Math.round(Math.max(0, Math.min(1, fraction)) * (COLOURS - 1))];
    }

    private static int srgb(double lightness, double chroma, double hue) {
        double a = chroma * Math.cos(Math.toRadians(hue));
        double b = chroma * Math.sin(Math.toRadians(hue));
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return (channel(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16)
                | (channel(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8)
                | channel(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
    }

    private static int channel(double linear) {
        double encoded = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return (int) Math.round(255 * Math.max(0, Math.min(1, encoded)));
    }
}
