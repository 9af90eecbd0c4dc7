package org.tesseral.input.terrain.crs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tesseral.input.terrain.crs.CoordinateSystem.Horizontal;
import org.tesseral.input.terrain.crs.CoordinateSystem.Vertical;

/** The meaning of EPSG's codes of geographic systems, vertical systems and units of length. */
final class EpsgCodes {
    /** The common datums that lie 100 m and more from WGS 84: AGD, ED50, NAD27, NTF, OSGB36 and others. */
    private static final Set<Integer> OLD_DATUMS =
            Set.of(4149, 4202, 4203, 4230, 4267, 4272, 4275, 4277, 4284, 4289, 4301, 4312, 4314);

    private static final Map<Integer, Double> METRES = Map.of(
            9001,
            1.0,
            9002,
            0.3048,
            9003,
            1200 / 3937.0,
            9005,
            0.3047972654,
            9095,
            0.3048007491,
            9014,
            1.8288,
            9036,
            1000.0,
            1033,
            0.01,
            1025,
            0.001);

    /** The first word of each code's line in epsg.txt. */
    private static final Map<Integer, String> KINDS = read();

    private EpsgCodes() {}

    /** Empty if the code leaves it open. */
    static Optional<Horizontal> horizontal(int code) {
        return switch (KINDS.getOrDefault(code, "")) {
            case "geocentric", "three-axes" -> Optional.of(Horizontal.GEOCENTRIC);
            case "not-degrees" -> Optional.of(Horizontal.FAR_FROM_WGS84);
            default -> OLD_DATUMS.contains(code) ? Optional.of(Horizontal.FAR_FROM_WGS84) : Optional.empty();
        };
    }

    static Vertical vertical(int code) {
        return switch (KINDS.getOrDefault(code, "").replaceFirst(":.*", "")) {
            case "up" -> Vertical.HEIGHT;
            case "down" -> Vertical.DEPTH;
            case "three-axes" -> Vertical.ELLIPSOIDAL;
            default -> Vertical.UNKNOWN;
        };
    }

    /** The metres in the unit of a vertical system; NaN for any other code. */
    static double unitOf(int system) {
        String kind = KINDS.getOrDefault(system, "");
        return kind.contains(":") ? metresIn(Integer.parseInt(kind.replaceFirst(".*:", ""))) : Double.NaN;
    }

    /** NaN for an unknown unit. */
    static double metresIn(int unit) {
        return METRES.getOrDefault(unit, Double.NaN);
    }

    private static Map<Integer, String> read() {
        Map<Integer, String> kinds = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(EpsgCodes.class.getResourceAsStream("epsg.txt"))) {
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                String[] words = line.split(" ", -1);
                for (int i = 1; i < words.length && !line.startsWith("#"); i++) {
                    String[] ends = words[i].split("-", -1);
                    for (int code = Integer.parseInt(ends[0]);
                            code <= Integer.parseInt(ends[ends.length - 1]);
                            code++) {
                        kinds.put(code, words[0]);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return kinds;
    }
}
