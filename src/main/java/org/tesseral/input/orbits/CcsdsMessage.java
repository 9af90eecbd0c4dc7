package org.tesseral.input.orbits;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;
import org.tesseral.model.Body;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.time.OrekitData;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Units;

/**
 * The keywords and values of one OMM or OPM, whichever notation they came in. Orekit's parsers are not used, since they
 * give up on a whole catalogue at its first bad entry.
 */
final class CcsdsMessage {
    private static final int MOST_KEYWORDS = 1000;

    private final Map<String, String> values = new HashMap<>();

    /** A value may end with its unit in square brackets. Empty values are left out. */
    void put(String keyword, String value) {
        if (!value.isBlank() && values.size() < MOST_KEYWORDS) {
            values.put(keyword.strip().toUpperCase(Locale.ROOT).replaceAll("[ -]", "_"), value.strip());
        }
    }

    boolean has(String keyword) {
        return values.containsKey(keyword);
    }

    boolean describesAnObject() {
        return has("EPOCH") || has("OBJECT_NAME") || has("MEAN_MOTION") || has("NORAD_CAT_ID");
    }

    String name() {
        return text("OBJECT_NAME")
                .or(() -> text("NORAD_CAT_ID"))
                .or(() -> text("OBJECT_ID"))
                .orElse("");
    }

    void addTo(Entries entries, String place) {
        String name = name();
        if (has("MAN_EPOCH_IGNITION")) {
            entries.note("The manoeuvres in the input are not flown.");
        }
        if (has("X") || has("X_DOT") || has("CCSDS_OPM_VERS")) {
            entries.add(
                    name,
                    () -> place,
                    () -> stateVector(name, entries.conversion().body()));
        } else {
            entries.requireEarth();
            entries.add(name, () -> place, () -> meanElements().toOrbit(name, entries.conversion()));
        }
    }

    static BadInputException notAnOrbit(String file, String kind) {
        return new BadInputException(file + " is a CCSDS " + kind.toUpperCase(Locale.ROOT)
                + ", which gives no initial orbit; use an OPM, an OMM or a table");
    }

    private MeanElements meanElements() {
        require("MEAN_ELEMENT_THEORY", "SGP4", "SGP/SGP4", "SDP4", "TLE");
        require("CENTER_NAME", "EARTH");
        require("REF_FRAME", "TEME");
        if (text("EPHEMERIS_TYPE").equals(Optional.of("4"))) {
            throw new BadInputException("the elements are for SGP4-XP, not SGP4");
        }
        return new MeanElements(
                date("EPOCH"),
                number("MEAN_MOTION", "rev/day"),
                number("ECCENTRICITY", "n/a"),
                number("INCLINATION", "deg"),
                number("RA_OF_ASC_NODE", "deg"),
                number("ARG_OF_PERICENTER", "deg"),
                number("MEAN_ANOMALY", "deg"),
                number("BSTAR", "1/ER"));
    }

    private InitialOrbit stateVector(String name, Body body) {
        String centre = required("CENTER_NAME").toUpperCase(Locale.ROOT);
        // About other bodies, Tesseral's inertial axes follow the body's equator, and a message's follow the Earth's.
        if (body != Body.EARTH || !centre.equals("EARTH")) {
            throw new BadInputException("CENTER_NAME is " + Messages.quote(centre) + ", but an OPM is read only for the"
                    + " Earth and a model of it; for another body give the state in a table, in that body's axes");
        }
        Instant epoch = date("EPOCH");
        PVCoordinates state = new PVCoordinates(vector("", "km"), vector("_DOT", "km/s"));
        String axes = required("REF_FRAME").toUpperCase(Locale.ROOT);
        ReferenceFrame frame;
        if (axes.equals("MOD") || (axes.matches("TOD|TEME") && has("REF_FRAME_EPOCH"))) {
            state = toGcrf(state, axes, has("REF_FRAME_EPOCH") ? date("REF_FRAME_EPOCH") : epoch);
            frame = ReferenceFrame.GCRF;
        } else {
            frame = FrameNames.parse(axes);
        }
        return new InitialOrbit(name, MeanElements.state(state), epoch, frame, spacecraft());
    }

    /** From the equator and equinox of a date, which do not turn. */
    private static PVCoordinates toGcrf(PVCoordinates state, String axes, Instant date) {
        Frames frames = OrekitData.context().getFrames();
        Frame frame = switch (axes) {
            case "MOD" -> frames.getMOD(IERSConventions.IERS_2010);
            case "TOD" -> frames.getTOD(IERSConventions.IERS_2010, true);
            default -> frames.getTEME();
        };
        return frame.getTransformTo(frames.getGCRF(), OrekitData.date(date))
                .freeze()
                .transformPVCoordinates(state);
    }

    /** The message has one area for drag and one for light; Cr takes up their ratio. Zero stands for unknown. */
    private Map<SpacecraftParameter, Double> spacecraft() {
        Map<SpacecraftParameter, Double> spacecraft = new EnumMap<>(SpacecraftParameter.class);
        Optional<Double> litArea = positive("SOLAR_RAD_AREA", "m**2");
        Optional<Double> area = positive("DRAG_AREA", "m**2").or(() -> litArea);
        double litShare = litArea.flatMap(lit -> area.map(whole -> lit / whole)).orElse(1.0);
        positive("MASS", "kg").ifPresent(mass -> spacecraft.put(SpacecraftParameter.MASS, mass));
        area.ifPresent(value -> spacecraft.put(SpacecraftParameter.AREA, value));
        positive("DRAG_COEFF", "n/a").ifPresent(cd -> spacecraft.put(SpacecraftParameter.CD, cd));
        positive("SOLAR_RAD_COEFF", "n/a").ifPresent(cr -> spacecraft.put(SpacecraftParameter.CR, cr * litShare));
        return spacecraft;
    }

    private Instant date(String keyword) {
        Instant reading = Units.date(required(keyword));
        TimeScales scales = OrekitData.context().getTimeScales();
        String system = text("TIME_SYSTEM").orElse("UTC").toUpperCase(Locale.ROOT);
        if (system.equals("UTC")) {
            return reading;
        }
        TimeScale scale = switch (system) {
            case "TAI" -> scales.getTAI();
            case "TT" -> scales.getTT();
            case "GPS" -> scales.getGPS();
            case "TDB" -> scales.getTDB();
            default ->
                throw new BadInputException(
                        "TIME_SYSTEM is " + Messages.quote(system) + "; use UTC, TAI, TT, GPS or TDB");
        };
        LocalDateTime clock = LocalDateTime.ofInstant(reading, ZoneOffset.UTC);
        return OrekitData.instant(new AbsoluteDate(clock.toString(), scale));
    }

    private Vector3D vector(String suffix, String unit) {
        // Moving the decimal point adds no rounding error, as a multiplication would.
        return new Vector3D(Stream.of("X", "Y", "Z")
                .mapToDouble(axis -> BigDecimal.valueOf(number(axis + suffix, unit))
                        .movePointRight(3)
                        .doubleValue())
                .toArray());
    }

    private Optional<Double> positive(String keyword, String unit) {
        return text(keyword).map(text -> number(keyword, unit)).filter(value -> value > 0);
    }

    private double number(String keyword, String unit) {
        String[] valueAndUnit = required(keyword).split("[\\[\\]]", -1);
        if (valueAndUnit.length > 1 && !valueAndUnit[1].strip().equalsIgnoreCase(unit)) {
            throw new BadInputException(
                    keyword + " is in " + Messages.quote(valueAndUnit[1]) + ", but must be in " + unit);
        }
        try {
            return Units.number(valueAndUnit[0]);
        } catch (BadInputException e) {
            throw new BadInputException(keyword + " " + e.getMessage(), e);
        }
    }

    private void require(String keyword, String... allowed) {
        Optional<String> value = text(keyword);
        if (value.isPresent() && !List.of(allowed).contains(value.get().toUpperCase(Locale.ROOT))) {
            throw new BadInputException(
                    keyword + " is " + Messages.quote(value.get()) + ", but mean elements must have " + allowed[0]);
        }
    }

    private String required(String keyword) {
        return text(keyword).orElseThrow(() -> new BadInputException(keyword + " is missing"));
    }

    private Optional<String> text(String keyword) {
        return Optional.ofNullable(values.get(keyword));
    }
}
