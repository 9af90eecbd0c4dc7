package org.tesseral.orbit.ephemeris;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.tesseral.orbit.time.DailySeries;

/** Where the Sun's and the Moon's positions come from. */
public final class Ephemeris implements Serializable {
    /** Series that need no file. */
    public static final Ephemeris ANALYTIC = new Ephemeris("analytic", AnalyticBody.SUN, AnalyticBody.MOON);

    private static final long serialVersionUID = 1L;

    private final String name;
    public final DailySeries.Source sun;
    public final DailySeries.Source moon;

    /** Opens a file from its start, as often as asked. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    Ephemeris(String name, DailySeries.Source sun, DailySeries.Source moon) {
        this.name = name;
        this.sun = sun;
        this.moon = moon;
    }

    /** A binary JPL DE or INPOP file. It stays in this JVM: tabulate what other JVMs will need. */
    public static Ephemeris jpl(String name, Opener file) {
        return JplBody.read(name, file);
    }

    public String name() {
        return name;
    }
}
