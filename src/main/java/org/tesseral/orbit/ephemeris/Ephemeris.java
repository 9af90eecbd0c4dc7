package org.tesseral.orbit.ephemeris;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.tesseral.model.Body;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;

/** Where the bodies' positions come from. Each is from the Earth's centre on the ICRF's axes, in metres. */
public final class Ephemeris implements Serializable {

    /** Series that need no file. */
    public static final Ephemeris ANALYTIC = new Ephemeris(
            AnalyticBody.SUN,
            Map.of(
                    Body.MOON,
                    AnalyticBody.MOON,
                    Body.MARS,
                    AnalyticPlanet.MARS,
                    Body.VENUS,
                    AnalyticPlanet.VENUS,
                    Body.MERCURY,
                    AnalyticPlanet.MERCURY),
            IauAxes.MOON);

    private static final long serialVersionUID = 1L;

    public final DailySeries.Source sun;
    public final DailySeries.Source moon;

    /** The matrix from ICRF to the Moon's principal axes. */
    public final DailySeries.Source lunarAxes;

    private final EnumMap<Body, DailySeries.Source> bodies;

    /** Opens a file from its start, as often as asked. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    Ephemeris(DailySeries.Source sun, Map<Body, DailySeries.Source> bodies, DailySeries.Source lunarAxes) {

        this.sun = sun;
        this.bodies = new EnumMap<>(bodies);
        this.lunarAxes = lunarAxes;
        moon = of(Body.MOON);
    }

    /** A binary JPL DE or INPOP file. It stays in this JVM: tabulate what other JVMs will need. */
    public static Ephemeris jpl(String name, Opener file) {
        return JplSource.read(name, file);
    }

    public boolean isAnalytic() {
        return sun == AnalyticBody.SUN;
    }

    /** The position of the Moon, Mars, Venus, Mercury or the Earth itself. */
    public DailySeries.Source of(Body body) {
        return body == Body.EARTH ? new DailySeries.Constant(0, 0, 0) : Objects.requireNonNull(bodies.get(body));
    }

    /** A position as seen from another body than the Earth, on the inertial axes of orbits about it. */
    public DailySeries.Source seenFrom(Body centre, DailySeries.Source position) {
        return new Relative(position, of(centre), IauAxes.of(centre).orElseThrow());
    }

    private record Relative(DailySeries.Source target, DailySeries.Source centre, IauAxes axes)
            implements DailySeries.Source {
        @Override
        public double[] at(Epoch date) {
            double[] position = target.at(date);
            double[] origin = centre.at(date);
            Arrays.setAll(position, i -> position[i] - origin[i]);
            Vectors.rotate(axes.toInertial(), position, position);
            return position;
        }
    }
}
