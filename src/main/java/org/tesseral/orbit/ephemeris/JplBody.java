package org.tesseral.orbit.ephemeris;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.text.ParseException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.CelestialBody;
import org.orekit.bodies.JPLEphemeridesLoader;
import org.orekit.bodies.JPLEphemeridesLoader.EphemerisType;
import org.orekit.data.DataLoader;
import org.orekit.data.DataProvidersManager;
import org.orekit.frames.Frame;
import org.tesseral.model.Body;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Refusal;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;
import org.tesseral.time.OrekitData;

/** One body of a JPL ephemeris file, read by Orekit. */
final class JplBody implements DailySeries.Source {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final transient @Nullable CelestialBody body;

    /** Metres from the Earth, which it never leaves. The file has no checksum, and gross damage shows in this. */
    private final double nearest;

    private final double farthest;

    private JplBody(String file, CelestialBody body, double nearest, double farthest) {
        this.file = file;
        this.nearest = nearest;
        this.farthest = farthest;
        this.body = body;
    }

    static Ephemeris read(String name, Ephemeris.Opener file) {

        DataProvidersManager files = new DataProvidersManager();
        files.addProvider((pattern, loader, manager) -> feed(name, file, loader));
        try {
            JplHeader header = JplHeader.read(name, file);
            Map<Body, DailySeries.Source> bodies = new EnumMap<>(Body.class);
            for (Body body : List.of(Body.MOON, Body.MARS, Body.VENUS, Body.MERCURY)) {
                bodies.put(body, load(name, files, EphemerisType.valueOf(body.name())));
            }
            return new Ephemeris(load(name, files, EphemerisType.SUN), bodies, JplLibrations.read(name, file, header));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw notAnEphemeris(name, e);
        }
    }

    @Override
    public double[] at(Epoch date) {
        if (body == null) {
            throw notTabulated(file, date);
        }
        Vector3D position;
        try {
            position = body.getPosition(date.date(), Frame.getRoot());
        } catch (RuntimeException e) {
            throw notCovered(file, date, e);
        }
        if (!(position.getNorm() > nearest && position.getNorm() < farthest)) {
            throw damaged(file, date);
        }
        return position.toArray();
    }

    static IllegalStateException notTabulated(String file, Epoch date) {
        return new IllegalStateException(file + " was not tabulated for day " + date.day() + " before it was sent");
    }

    static BadInputException damaged(String file, Epoch date) {
        return Refusal.DAMAGED.of(
                "%s is damaged: its values for %s are impossible; copy or download it again",
                file, OrekitData.instant(date.date()));
    }

    static BadInputException notCovered(String file, Epoch date, Exception cause) {
        return Refusal.MISSING.of(
                cause,
                "%s has no Sun and Moon for %s; use an ephemeris that covers the propagation and two days either"
                        + " side, or leave out {--ephemeris}",
                file,
                OrekitData.instant(date.date()));
    }

    private static JplBody load(String name, DataProvidersManager files, EphemerisType type) {
        JPLEphemeridesLoader loader =
                new JPLEphemeridesLoader(".*", type, files, OrekitData.context().getTimeScales(), Frame.getRoot());
        CelestialBody body = loader.loadCelestialBody(type.name());
        return switch (type) {
            case MOON -> new JplBody(name, body, 3.5e8, 4.1e8);
            case SUN -> new JplBody(name, body, 1.45e11, 1.55e11);
            default -> new JplBody(name, body, 3.5e10, 4.1e11);
        };
    }

    private static boolean feed(String name, Ephemeris.Opener file, DataLoader loader) {
        try (InputStream in = new BufferedInputStream(file.open(), 1 << 16)) {
            loader.loadData(in, name);
            return true;
        } catch (IOException | ParseException e) {
            throw notAnEphemeris(name, e);
        }
    }

    private static BadInputException notAnEphemeris(String name, Exception cause) {
        return Refusal.UNSUPPORTED.of(
                cause,
                "%s cannot be read as an ephemeris (%s); give a binary JPL DE or INPOP file, such as"
                        + " linux_p1550p2650.440",
                name,
                cause.getMessage());
    }
}
