package org.tesseral.input.orbits;

import java.util.Arrays;
import java.util.Locale;
import org.tesseral.model.Body;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** The names that files give to frames and to central bodies. */
final class FrameNames {
    private FrameNames() {}

    /** The realisations of ITRF differ by centimetres, and are taken as one. */
    static ReferenceFrame parse(String name, Body body) {
        String plain =
                name.strip().toUpperCase(Locale.ROOT).replaceFirst("^(ITRF|ITR|IGS|IGB|SLRF?|WGS)[-_ ]?\\d+$", "ITRF");
        String centre = centreName(body);
        // The IAU's axes of the Earth and of the Moon are not those that their gravity models use.
        boolean iau = plain.equals("IAU_" + centre) && body != Body.EARTH && body != Body.MOON;
        if (plain.equals(centre + "_FIXED")
                || plain.equals("FIXED_" + centre)
                || iau
                || (body == Body.MOON && plain.equals("MOON_PA"))) {
            return ReferenceFrame.ITRF;
        }
        if (body != Body.EARTH && plain.equals(centre + "_EQUATOR_INERTIAL")) {
            return ReferenceFrame.GCRF;
        }
        return switch (plain) {
            case "GCRF", "GCRS" -> ReferenceFrame.GCRF;
            case "ICRF", "ICRS", "ICRF2", "ICRF3" -> body == Body.EARTH ? ReferenceFrame.GCRF : ReferenceFrame.ICRF;
            case "EME2000", "J2000" -> body == Body.EARTH ? ReferenceFrame.EME2000 : ReferenceFrame.ICRF;
            case "TOD", "TOD_EARTH" -> ReferenceFrame.TOD;
            case "TEME", "TEMEOFDATE" -> ReferenceFrame.TEME;
            case "ITRF", "ITRS", "ECEF" -> ReferenceFrame.ITRF;
            default ->
                throw Refusal.UNSUPPORTED.of(
                        "the frame %s is not one of gcrf, icrf, eme2000, tod, teme and itrf", Messages.quote(name));
        };
    }

    /** Refuses the name of another central body than the model's. */
    static void checkCentre(String name, Body body) {
        String centre = name.toUpperCase(Locale.ROOT);
        // Only the Earth's moon is heavy enough to move a barycentre by more than a metre.
        String own = body == Body.EARTH ? centre : centre.replaceFirst("[ _]BARYCENT(ER|RE)$", "");
        boolean known = Arrays.stream(Body.values()).anyMatch(other -> own.equals(other.name()));
        if (body == Body.OTHER ? known : !own.equals(body.name())) {
            throw Refusal.CONFLICT.of(
                    "CENTER_NAME is %s, but the model is of %s; give that body's {--model}",
                    Messages.quote(centre), body == Body.EARTH ? "the Earth" : "another body");
        }
    }

    /** As in a CCSDS message. */
    private static String centreName(Body body) {
        return body == Body.OTHER ? "UNKNOWN" : body.name();
    }
}
