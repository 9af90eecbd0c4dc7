package org.tesseral.orbit.ephemeris;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.CelestialBody;
import org.orekit.bodies.JPLEphemeridesLoader;
import org.orekit.bodies.JPLEphemeridesLoader.EphemerisType;
import org.orekit.data.DataLoader;
import org.orekit.data.DataProvidersManager;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.tesseral.model.Body;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.time.DailySeries;
import org.tesseral.orbit.time.Epoch;
import org.tesseral.orbit.time.OrekitData;
import org.tesseral.text.BadInputException;

/** One body of a JPL ephemeris file, read by Orekit. */
final class JplBody implements DailySeries.Source {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final transient @Nullable CelestialBody body;

    private JplBody(String file, CelestialBody body) {
        this.file = file;
        this.body = body;
    }

    static Ephemeris read(String name, Ephemeris.Opener file) {
        refuseOtherFormats(name, file);
        DataProvidersManager files = new DataProvidersManager();
        files.addProvider((pattern, loader, manager) -> feed(name, file, loader));
        try {
            Map<Body, DailySeries.Source> bodies = new EnumMap<>(Body.class);
            for (Body body : List.of(Body.MOON, Body.MARS, Body.VENUS, Body.MERCURY)) {
                bodies.put(body, load(name, files, EphemerisType.valueOf(body.name())));
            }
            return new Ephemeris(
                    name,
                    load(name, files, EphemerisType.SUN),
                    bodies,
                    JplLibrations.read(name, file).orElse(IauAxes.MOON));
        } catch (IOException
                | OrekitException
                | IllegalStateException
                | IndexOutOfBoundsException
                | NegativeArraySizeException e) {
            throw notAnEphemeris(name, e);
        }
    }

    @Override
    public double[] at(Epoch date) {
        if (body == null) {
            throw notTabulated(file, date);
        }
        try {
            return body.getPosition(date.date(), Frame.getRoot()).toArray();
        } catch (OrekitException | IllegalArgumentException | IllegalStateException e) {
            throw notCovered(file, date, e);
        }
    }

    static IllegalStateException notTabulated(String file, Epoch date) {
        return new IllegalStateException(file + " was not tabulated for day " + date.day() + " before it was sent");
    }

    static BadInputException notCovered(String file, Epoch date, Exception cause) {
        return new BadInputException(
                file + " has no Sun and Moon for " + OrekitData.instant(date.date())
                        + "; use an ephemeris that covers the flight and two days either side, or leave out --ephemeris",
                cause);
    }

    private static JplBody load(String name, DataProvidersManager files, EphemerisType type) {
        JPLEphemeridesLoader loader =
                new JPLEphemeridesLoader(".*", type, files, OrekitData.context().getTimeScales(), Frame.getRoot());
        return new JplBody(name, loader.loadCelestialBody(type.name()));
    }

    private static boolean feed(String name, Ephemeris.Opener file, DataLoader loader) {
        try (InputStream in = new BufferedInputStream(file.open(), 1 << 16)) {
            loader.loadData(in, name);
            return true;
        } catch (IOException | ParseException e) {
            throw notAnEphemeris(name, e);
        }
    }

    /** The header's numbers size Orekit's buffers, so a file of another kind is stopped at its title. */
    private static void refuseOtherFormats(String name, Ephemeris.Opener file) {
        try (InputStream in = file.open()) {
            String title = new String(in.readNBytes(84), StandardCharsets.ISO_8859_1);
            if (title.startsWith("DAF/") || title.startsWith("NAIF/")) {
                throw new BadInputException(name + " is a SPICE kernel; --ephemeris takes the same ephemeris in JPL's"
                        + " own binary form, such as linux_p1550p2650.440");
            }
            if (!title.contains("JPL") && !title.contains("INPOP")) {
                throw notAnEphemeris(name, new IOException("its title names neither JPL nor INPOP"));
            }
        } catch (IOException e) {
            throw notAnEphemeris(name, e);
        }
    }

    private static BadInputException notAnEphemeris(String name, Exception cause) {
        return new BadInputException(
                name + " cannot be read as an ephemeris (" + cause.getMessage()
                        + "); give a binary JPL DE or INPOP file, such as linux_p1550p2650.440",
                cause);
    }
}
