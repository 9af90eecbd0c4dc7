package org.tesseral.model;

/** The body that a model describes. Only {@link #EARTH} brings in Earth constants. */
public enum Body {
    EARTH(3.986004418e14),
    MOON(4.9028e12),
    MARS(4.282837e13),
    VENUS(3.248586e14),
    MERCURY(2.203187e13),
    OTHER(0);

    /** Models of one body agree on GM far better than this, and no two bodies come near it. */
    private static final double GM_TOLERANCE = 1e-3;

    private final double gm;

    Body(double gm) {
        this.gm = gm;
    }

    /** The body with this GM, in m³/s². */
    public static Body withGm(double gm) {
        for (Body body : values()) {
            if (Math.abs(gm - body.gm) < GM_TOLERANCE * body.gm) {
                return body;
            }
        }
        return OTHER;
    }
}
