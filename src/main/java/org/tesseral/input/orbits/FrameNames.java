package org.tesseral.input.orbits;

import java.util.Locale;
import org.tesseral.model.Body;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** The names that files give to frames. */
final class FrameNames {
    private FrameNames() {}

    /** The realisations of ITRF differ by centimetres, and are taken as one. */
    static ReferenceFrame parse(String name, Body body) {
        String plain =
                name.strip().toUpperCase(Locale.ROOT).replaceFirst("^(ITRF|ITR|IGS|IGB|SLRF?|WGS)[-_ ]?\\d+$", "ITRF");
        String centre = centreName(body);
        if (plain.equals(centre + "_FIXED") || plain.equals("IAU_" + centre)) {
            return ReferenceFrame.ITRF;
        }
        if (body != Body.EARTH && plain.equals(centre + "_EQUATOR_INERTIAL")) {
            return ReferenceFrame.GCRF;
        }
        return switch (plain) {
            case "GCRF", "GCRS" -> ReferenceFrame.GCRF;
            case "ICRF", "ICRS", "ICRF2", "ICRF3" -> body == Body.EARTH ? ReferenceFrame.GCRF : ReferenceFrame.ICRF;
            case "EME2000", "J2000" -> body == Body.EARTH ? ReferenceFrame.EME2000 : ReferenceFrame.ICRF;
            case "TOD" -> ReferenceFrame.TOD;
            case "TEME" -> ReferenceFrame.TEME;
            case "ITRF", "ITRS", "ECEF" -> ReferenceFrame.ITRF;
            default ->
                throw Refusal.UNSUPPORTED.of(
                        "the frame %s is not one of gcrf, icrf, eme2000, tod, teme and itrf", Messages.quote(name));
        };
    }

    /** As in a CCSDS message. */
    static String centreName(Body body) {
        return body == Body.OTHER ? "UNKNOWN" : body.name();
    }
}
