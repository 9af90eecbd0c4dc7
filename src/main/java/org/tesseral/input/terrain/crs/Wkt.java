package org.tesseral.input.terrain.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tesseral.input.terrain.crs.CoordinateSystem.Horizontal;
import org.tesseral.input.terrain.crs.CoordinateSystem.Vertical;

/** Reads a coordinate system from text: well-known text (WKT) 1 or 2, ESRI's dialect of it, or ArcInfo's older lines. */
public final class Wkt {
    private static final Pattern TOKEN =
            Pattern.compile("\"([^\"]*+)\"|(\\w++)\\s*+[\\[(]|([\\])])|([^\\s,\"\\[\\]()]++)");
    private static final String VERTICAL = "VERT_CS|VERTCS|VERTCRS|VERTICALCRS";

    /** ESRI's text has no codes. These are its names of the datums that have a modern ellipsoid, but are not geocentric. */
    private static final String SHIFTED_DATUMS = "D_(GGRS_1987|Israel|Kuwait_Utility|ST87_Ouvea|Vietnam_2000)";

    private static final int DEEPEST = 30;
    private static final CoordinateSystem UNREADABLE =
            new CoordinateSystem(Horizontal.UNREADABLE, "", Vertical.UNSTATED, Double.NaN);

    /** A keyword with what its brackets hold, as in {@code UNIT["foot",0.3048]}. */
    private record Node(String keyword, List<String> values, List<Node> children) {
        Node(String keyword) {
            this(keyword, new ArrayList<>(), new ArrayList<>());
        }

        /** The nodes at any depth with these keywords. The target of a bound transformation is another system. */
        Stream<Node> all(String keywords) {
            return children.stream()
                    .filter(child -> !child.keyword.matches("TARGETCRS|ABRIDGEDTRANSFORMATION"))
                    .flatMap(child -> child.keyword.matches(keywords) ? Stream.of(child) : child.all(keywords));
        }

        Optional<Node> first(String keywords) {
            return all(keywords).findFirst();
        }

        Optional<Node> child(String keywords) {
            return children.stream()
                    .filter(child -> child.keyword.matches(keywords))
                    .findFirst();
        }

        String text(int index) {
            return index < values.size() ? values.get(index) : "";
        }

        double number(int index) {
            return parse(text(index));
        }

        boolean hasAxis(String direction) {
            return all("AXIS").anyMatch(axis -> axis.text(1).equalsIgnoreCase(direction));
        }

        double parameter(String name, double otherwise) {
            return all("PARAMETER")
                    .filter(found -> found.text(0).equalsIgnoreCase(name))
                    .findFirst()
                    .map(found -> found.number(1))
                    .orElse(otherwise);
        }
    }

    private Wkt() {}

    public static CoordinateSystem read(String text) {
        if (text.isBlank()) {
            return CoordinateSystem.UNSTATED;
        }
        return arcInfoValue(text, "Projection").isEmpty()
                ? tree(text).map(Wkt::system).orElse(UNREADABLE)
                : arcInfo(text);
    }

    /** Whether one component of a datum's translation to WGS 84, in metres, matters to a terrain. */
    static boolean isLargeShift(double metres) {
        return Math.abs(metres) > 10;
    }

    /** Empty if the brackets do not match. */
    private static Optional<Node> tree(String text) {
        Deque<Node> open = new ArrayDeque<>(List.of(new Node("")));
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group(2) != null) {
                Node node = new Node(token.group(2).toUpperCase(Locale.ROOT));
                open.element().children.add(node);
                open.push(node);
            } else if (token.group(3) != null) {
                open.pop();
            } else {
                open.element().values.add(token.group(1) != null ? token.group(1) : token.group(4));
            }
            if (open.isEmpty() || open.size() > DEEPEST) {
                return Optional.empty();
            }
        }
        return open.size() == 1 ? Optional.of(open.element()) : Optional.empty();
    }

    private static CoordinateSystem system(Node root) {
        Optional<Node> projected = root.first("PROJCS|PROJCRS|PROJECTEDCRS|GEOCCS|DERIVINGCONVERSION");
        Optional<Node> geographic = root.first("GEOGCS|(BASE)?GEO[GD]CRS|GEOGRAPHICCRS|GEODETICCRS");
        Horizontal horizontal = geographic.map(Wkt::horizontal).orElse(Horizontal.UNREADABLE);
        if (projected.isPresent() && horizontal != Horizontal.OTHER_BODY) {
            horizontal = Horizontal.PROJECTED;
        }
        String name = projected.or(() -> geographic).map(node -> node.text(0)).orElse("");
        Optional<Node> vertical = root.first(VERTICAL);
        if (vertical.isEmpty()) {
            // ESRI marks a third axis only by its unit.
            boolean third = root.hasAxis("up") || root.first("LINUNIT").isPresent();
            return new CoordinateSystem(horizontal, name, third ? Vertical.ELLIPSOIDAL : Vertical.UNSTATED, Double.NaN);
        }
        double unit = vertical.get()
                .first("UNIT|LENGTHUNIT")
                .map(node -> node.number(1))
                .orElse(Double.NaN);
        return new CoordinateSystem(horizontal, name, unit > 0 ? vertical(vertical.get()) : Vertical.UNKNOWN, unit);
    }

    private static Horizontal horizontal(Node system) {
        Optional<Node> ellipsoid = system.first("SPHEROID|ELLIPSOID");
        if (ellipsoid.isEmpty() || !(ellipsoid.get().number(1) > 0)) {
            return Horizontal.UNREADABLE;
        }
        double metres = ellipsoid
                .get()
                .child("LENGTHUNIT|UNIT")
                .map(unit -> unit.number(1))
                .orElse(1.0);
        Horizontal bySize = CoordinateSystem.onEllipsoid(
                metres * ellipsoid.get().number(1), ellipsoid.get().number(2) == 0);
        if (bySize == Horizontal.OTHER_BODY) {
            return bySize;
        }
        double radians = system.child("UNIT|ANGLEUNIT")
                .or(() -> system.child("AXIS").flatMap(axis -> axis.child("UNIT|ANGLEUNIT")))
                .map(unit -> unit.number(1))
                .orElse(Math.toRadians(1));
        if (!(Math.abs(Math.toDegrees(radians) - 1) < 1e-4)
                || system.all("PRIMEM|PRIMEMERIDIAN").anyMatch(meridian -> meridian.number(1) != 0)) {
            return Horizontal.FAR_FROM_WGS84;
        }
        boolean shifted = system.all("TOWGS84")
                        .anyMatch(shift -> IntStream.range(0, 3).anyMatch(i -> isLargeShift(shift.number(i))))
                || system.all("DATUM").anyMatch(datum -> datum.text(0).matches(SHIFTED_DATUMS));
        return system.child("AUTHORITY|ID")
                .filter(id -> id.text(0).equals("EPSG"))
                .map(id -> EpsgCodes.horizontal((int) id.number(1)).orElse(Horizontal.OTHER_DATUM))
                .orElse(shifted ? Horizontal.OTHER_DATUM : bySize);
    }

    private static Vertical vertical(Node system) {
        // ESRI gives such a system a horizontal datum, and WKT 1 gives its datum the type 2002.
        if (system.child("DATUM").isPresent() || system.all("VERT_DATUM").anyMatch(datum -> datum.number(1) == 2002)) {
            return Vertical.ELLIPSOIDAL;
        }
        if (system.parameter("Vertical_Shift", 0) != 0) {
            return Vertical.UNKNOWN;
        }
        return system.hasAxis("down") || system.parameter("Direction", 1) < 0 ? Vertical.DEPTH : Vertical.HEIGHT;
    }

    /** Lines such as {@code Projection GEOGRAPHIC} and {@code Zunits FEET}. */
    private static CoordinateSystem arcInfo(String text) {
        String datum = arcInfoValue(text, "Datum");
        datum = datum.isEmpty() ? arcInfoValue(text, "Spheroid") : datum;
        Horizontal horizontal = datum.matches("|WGS84|WGE|NAD83|NAR.*|GDA94|GRS(19)?80")
                ? Horizontal.GEOCENTRIC
                : Horizontal.OTHER_DATUM;
        if (!arcInfoValue(text, "Projection").equals("GEOGRAPHIC")) {
            horizontal = Horizontal.PROJECTED;
        } else if (!arcInfoValue(text, "Units").matches("|DD")) {
            horizontal = Horizontal.FAR_FROM_WGS84;
        } else if (Stream.of("Xshift", "Yshift").anyMatch(key -> Math.abs(parse(arcInfoValue(text, key))) > 0)) {
            horizontal = Horizontal.UNREADABLE;
        }
        String word = arcInfoValue(text, "Zunits");
        if (word.matches("|NO")) {
            return new CoordinateSystem(horizontal, datum, Vertical.UNSTATED, Double.NaN);
        }
        // A number is how many of the units make a metre, and ArcInfo's foot is the US survey foot.
        double unit = word.equals("METERS") ? 1 : word.equals("FEET") ? 1200 / 3937.0 : 1 / parse(word);
        return new CoordinateSystem(horizontal, datum, unit > 0 ? Vertical.HEIGHT : Vertical.UNKNOWN, unit);
    }

    private static String arcInfoValue(String text, String key) {
        Matcher line =
                Pattern.compile("(?im)^[ \t]*+" + key + "[ \t]++([-\\w.]++)").matcher(text);
        return line.find() ? line.group(1).toUpperCase(Locale.ROOT) : "";
    }

    /** NaN for anything but a number. */
    private static double parse(String text) {
        return text.matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?") ? Double.parseDouble(text) : Double.NaN;
    }
}
