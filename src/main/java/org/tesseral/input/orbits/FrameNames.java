package org.tesseral.input.orbits;

import java.util.Locale;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;

/** The names that files give to frames. */
final class FrameNames {
    private FrameNames() {}

    /** The realisations of ITRF differ by centimetres, and are taken as one. */
    static ReferenceFrame parse(String name) {
        return switch (name.toUpperCase(Locale.ROOT).replaceFirst("^ITRF[-_ ]?\\d+$", "ITRF")) {
            case "GCRF", "GCRS", "ICRF" -> ReferenceFrame.GCRF;
            case "EME2000", "J2000" -> ReferenceFrame.EME2000;
            case "TOD" -> ReferenceFrame.TOD;
            case "TEME" -> ReferenceFrame.TEME;
            case "ITRF", "ITRS", "ECEF" -> ReferenceFrame.ITRF;
            default ->
                throw new BadInputException(
                        "the frame " + Messages.quote(name) + " is not one of gcrf, eme2000, tod, teme and itrf");
        };
    }
}
