package org.tesseral.orbit.ephemeris;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tesseral.model.Body;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.text.Refusal;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;

/**
 * One quantity of a JPL ephemeris file: a body's position from the Earth, or the orientation of the Moon. The file stays in
 * the JVM that opened it, and other JVMs get only the days that were tabulated there.
 */
final class JplSource implements DailySeries.Source {
    private static final long serialVersionUID = 2L;

    /** The places of the series in the file. The Moon's is from the Earth, and the others from the barycentre. */
    private static final int MERCURY = 0;

    private static final int VENUS = 1;
    private static final int EARTH_AND_MOON = 2;
    private static final int MARS = 3;
    private static final int MOON = 9;
    private static final int SUN = 10;

    private final String name;
    private final transient @Nullable Function<Epoch, double[]> values;

    private JplSource(String name, Function<Epoch, double[]> values) {
        this.name = name;
        this.values = values;
    }

    static Ephemeris read(String name, Ephemeris.Opener opener) {
        try {
            JplHeader header = JplHeader.read(name, opener);
            JplFile file = new JplFile(name, opener, header);
            Function<Integer, DailySeries.Source> position =
                    body -> new JplSource(name, date -> fromEarth(file, header, body, date));
            return new Ephemeris(
                    position.apply(SUN),
                    Map.of(
                            Body.MOON, position.apply(MOON),
                            Body.MARS, position.apply(MARS),
                            Body.VENUS, position.apply(VENUS),
                            Body.MERCURY, position.apply(MERCURY)),
                    header.librations()
                            .<DailySeries.Source>map(
                                    angles -> new JplSource(name, date -> lunarAxes(file, angles, date)))
                            .orElse(IauAxes.MOON));
        } catch (IOException e) {
            throw Refusal.UNSUPPORTED.of(
                    e,
                    "%s cannot be read as an ephemeris (%s); give a binary JPL DE or INPOP file, such as"
                            + " linux_p1550p2650.440",
                    name,
                    String.valueOf(e.getMessage()));
        }
    }

    @Override
    public double[] at(Epoch date) {
        if (values == null) {
            throw new IllegalStateException(name + " was not tabulated for day " + date.day() + " before it was sent");
        }
        return values.apply(date);
    }

    /** In metres. */
    private static double[] fromEarth(JplFile file, JplHeader header, int body, Epoch date) {
        double[] moon = file.evaluate(header.series().get(MOON), date);
        double[] position = file.evaluate(header.series().get(body), date);
        if (body != MOON) {
            double[] barycentre = file.evaluate(header.series().get(EARTH_AND_MOON), date);
            Arrays.setAll(position, i -> position[i] - barycentre[i] + moon[i] / (1 + header.earthToMoonMass()));
        }
        Arrays.setAll(position, i -> position[i] * header.metresPerUnit());
        double distance = Math.sqrt(Vectors.dot(position, position));
        boolean possible = switch (body) {
            case MOON -> distance > 3.5e8 && distance < 4.1e8;
            case SUN -> distance > 1.45e11 && distance < 1.55e11;
            default -> distance > 3.5e10 && distance < 4.1e11;
        };
        if (!possible) {
            throw file.damaged(date);
        }
        return position;
    }

    /** The matrix from ICRF to the Moon's principal axes, R₃(ψ) R₁(θ) R₃(φ), from the Euler angles φ, θ and ψ. */
    private static double[] lunarAxes(JplFile file, JplHeader.Polynomials librations, Epoch date) {
        double[] angles = file.evaluate(librations, date);
        double[] matrix =
                Vectors.product(Vectors.turn(2, angles[2]), Vectors.turn(0, angles[1]), Vectors.turn(2, angles[0]));
        // The Moon's equator lies within 1.6° of the ecliptic.
        if (!(Math.abs(Math.toDegrees(angles[1]) - 23.4) < 5 && Vectors.allFinite(matrix))) {
            throw file.damaged(date);
        }
        return matrix;
    }
}
