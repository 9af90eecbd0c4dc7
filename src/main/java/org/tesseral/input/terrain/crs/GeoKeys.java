package org.tesseral.input.terrain.crs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tesseral.input.terrain.crs.CoordinateSystem.Horizontal;
import org.tesseral.input.terrain.crs.CoordinateSystem.Vertical;

/** The keys by which a GeoTIFF describes its coordinate system (OGC 19-008r4, section 7). */
public final class GeoKeys {
    public static final int DIRECTORY_TAG = 34735;
    public static final int NUMBERS_TAG = 34736;
    public static final int TEXTS_TAG = 34737;

    private static final int MODEL = 1024;
    private static final int RASTER = 1025;
    private static final int GEOGRAPHIC = 2048;
    private static final int DATUM = 2050;
    private static final int MERIDIAN = 2051;
    private static final int ANGULAR_UNIT = 2054;
    private static final int ELLIPSOID = 2056;
    private static final int SEMI_MAJOR_AXIS = 2057;
    private static final int SEMI_MINOR_AXIS = 2058;
    private static final int MERIDIAN_LONGITUDE = 2061;
    private static final int SHIFT_TO_WGS84 = 2062;
    private static final int PROJECTED = 3072;
    private static final int PROJECTED_CITATION = 3073;
    private static final int VERTICAL = 4096;
    private static final int VERTICAL_CITATION = 4097;
    private static final int VERTICAL_DATUM = 4098;
    private static final int VERTICAL_UNIT = 4099;

    private static final int GEOGRAPHIC_MODEL = 2;
    private static final int PIXEL_IS_POINT = 2;
    private static final int GREENWICH = 8901;
    private static final int USER_DEFINED = 32767;
    private static final Set<Integer> DEGREES = Set.of(9102, 9122);
    private static final Set<Integer> WGS84_AND_GRS80 = Set.of(7030, 7019);
    private static final String ESRI_TEXT = "ESRI PE String = ";

    private final Map<Integer, Integer> codes = new HashMap<>();
    private final Map<Integer, double[]> numbers = new HashMap<>();
    private final Map<Integer, String> texts = new HashMap<>();
    private final boolean revised;

    /** The arguments are the values of the three tags. */
    public GeoKeys(double[] directory, double[] allNumbers, String allTexts) {
        revised = directory.length > 2 && directory[2] > 0;
        // After the header, each key has four numbers: its id, the tag that holds its value (0: here), a count, and
        // the value or its position in that tag.
        for (int at = 4; at + 3 < directory.length; at += 4) {
            int key = (int) directory[at];
            int value = (char) directory[at + 3];
            int end = value + (char) directory[at + 2];
            if (directory[at + 1] == 0 && value != 0) {
                codes.put(key, value);
            } else if (directory[at + 1] == NUMBERS_TAG && value < end && end <= allNumbers.length) {
                numbers.put(key, Arrays.copyOfRange(allNumbers, value, end));
            } else if (directory[at + 1] == TEXTS_TAG && value < allTexts.length()) {
                texts.put(key, allTexts.substring(value, Math.min(end, allTexts.length())));
            }
        }
    }

    public boolean pixelIsPoint() {
        return code(RASTER) == PIXEL_IS_POINT;
    }

    /** Whether the tie point and the pixel scale apply to heights too. Older writers give a unit with no system. */
    public boolean hasVerticalSystem() {
        return codes.containsKey(VERTICAL) || (revised && codes.containsKey(VERTICAL_UNIT));
    }

    /** The metres in the unit that the vertical system's code implies, or NaN. The key for the unit overrides it. */
    public double unitOfVerticalCode() {
        return EpsgCodes.unitOf(code(VERTICAL));
    }

    public CoordinateSystem system() {
        String citation = texts.getOrDefault(PROJECTED_CITATION, "");
        if (code(MODEL) == USER_DEFINED && citation.startsWith(ESRI_TEXT)) {
            return Wkt.read(citation.substring(ESRI_TEXT.length()).replace("|", ""));
        }
        Horizontal horizontal = horizontal();
        int code = code(horizontal == Horizontal.PROJECTED ? PROJECTED : GEOGRAPHIC);
        boolean hasUnit = codes.containsKey(VERTICAL_UNIT);
        double unit = hasUnit ? EpsgCodes.metresIn(code(VERTICAL_UNIT)) : unitOfVerticalCode();
        return new CoordinateSystem(
                horizontal,
                code == 0 || code == USER_DEFINED ? "" : "EPSG:" + code,
                hasUnit && Double.isNaN(unit) ? Vertical.UNKNOWN : vertical(),
                unit);
    }

    private Horizontal horizontal() {
        Optional<Horizontal> bySize = number(SEMI_MAJOR_AXIS)
                .filter(axis -> axis > 0)
                .map(axis -> CoordinateSystem.onEllipsoid(
                        axis, number(SEMI_MINOR_AXIS).equals(Optional.of(axis))));
        // EPSG has only the Earth's systems, and the axes of some are in feet.
        boolean coded = code(GEOGRAPHIC) != 0 && code(GEOGRAPHIC) != USER_DEFINED;
        if (!coded && bySize.equals(Optional.of(Horizontal.OTHER_BODY))) {
            return Horizontal.OTHER_BODY;
        }
        if (codes.getOrDefault(MODEL, code(PROJECTED) == 0 ? GEOGRAPHIC_MODEL : 1) != GEOGRAPHIC_MODEL) {
            return Horizontal.PROJECTED;
        }
        if ((codes.containsKey(ANGULAR_UNIT) && !DEGREES.contains(code(ANGULAR_UNIT)))
                || !Set.of(0, GREENWICH, USER_DEFINED).contains(code(MERIDIAN))
                || number(MERIDIAN_LONGITUDE).orElse(0.0) != 0) {
            return Horizontal.FAR_FROM_WGS84;
        }
        if (coded) {
            return EpsgCodes.horizontal(code(GEOGRAPHIC)).orElse(Horizontal.OTHER_DATUM);
        }
        if (Arrays.stream(numbers.getOrDefault(SHIFT_TO_WGS84, new double[0]))
                .limit(3)
                .anyMatch(Wkt::isLargeShift)) {
            return Horizontal.OTHER_DATUM;
        }
        // The code of a classical datum is that of its geographic system plus 2,000.
        if (code(DATUM) > 6000 && code(DATUM) < 7000) {
            return EpsgCodes.horizontal(code(DATUM) - 2000).orElse(Horizontal.OTHER_DATUM);
        }
        if (bySize.isPresent() || code(ELLIPSOID) == 0) {
            return bySize.orElse(Horizontal.UNSTATED);
        }
        return WGS84_AND_GRS80.contains(code(ELLIPSOID)) ? Horizontal.GEOCENTRIC : Horizontal.OTHER_DATUM;
    }

    private Vertical vertical() {
        int code = code(VERTICAL);
        // GeoTIFF 1.0 had codes of its own: 5001 to 5033 for ellipsoids, and 5101 to 5106 for sea levels.
        if ((code >= 5001 && code <= 5033) || EpsgCodes.vertical(code(GEOGRAPHIC)) == Vertical.ELLIPSOIDAL) {
            return Vertical.ELLIPSOIDAL;
        }
        if (code >= 5101 && code <= 5106) {
            return Vertical.HEIGHT;
        }
        if (code != 0 && code != USER_DEFINED) {
            return EpsgCodes.vertical(code);
        }
        // No key gives the direction of a system that the writer defined, so only its name can.
        String name = texts.getOrDefault(VERTICAL_CITATION, "");
        if (name.matches("(?is).*ellipsoid.*") || (code(VERTICAL_DATUM) > 6000 && code(VERTICAL_DATUM) < 7000)) {
            return Vertical.ELLIPSOIDAL;
        }
        return name.matches("(?is).*depth.*") ? Vertical.DEPTH : Vertical.UNSTATED;
    }

    /** Zero if the key is absent or undefined. */
    private int code(int key) {
        return codes.getOrDefault(key, 0);
    }

    private Optional<Double> number(int key) {
        return Optional.ofNullable(numbers.get(key)).map(values -> values[0]);
    }
}
