package org.tesseral.input.orbits;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.utils.PVCoordinates;
import org.tesseral.input.orbits.ccsds.CcsdsMessage;
import org.tesseral.model.Body;
import org.tesseral.orbit.frames.EquinoxFrame;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.Dispersion;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.sweep.LocalAxes;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.time.OrekitData;
import org.tesseral.time.UtcDate;

/** The state, the spacecraft and the covariance of an OPM, of one object of a CDM, or of a row of an OEM. */
final class StateMessage {
    private static final List<String> AXES = List.of("X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");
    private static final List<String> CDM_AXES = List.of("R", "T", "N", "RDOT", "TDOT", "NDOT");

    /** A covariance term with fewer digits than this is taken to be a round number, and not to have been rounded. */
    private static final int FEWEST_DIGITS = 4;

    private static final double USUAL_CR = Spacecraft.DEFAULT.cr();

    private final CcsdsMessage message;
    private final Entries entries;
    private final Body body;

    StateMessage(CcsdsMessage message, Entries entries) {
        this.message = message;
        this.entries = entries;
        body = entries.conversion().body();
    }

    InitialOrbit orbit() {
        return withCovariance(orbit(coordinates(message), message.date("EPOCH"), Optional.empty()));
    }

    /** With a state in metres and m/s on the message's axes. */
    InitialOrbit orbit(double[] coordinates, UtcDate epoch, Optional<Dispersion> covariance) {
        FrameNames.checkCentre(message.required("CENTER_NAME"), body);
        String axes = usualName(message.required("REF_FRAME"));
        InitialOrbit orbit = new InitialOrbit(
                message.name(),
                onItsFrame(State.of(coordinates), axes, epoch),
                epoch.instant(),
                frame(axes),
                spacecraft());
        return entries.outOfLeapSecond(covariance.map(orbit::withDispersion).orElse(orbit), epoch.early());
    }

    /** In metres and m/s. Moving the decimal point adds no rounding error, as a multiplication would. */
    static double[] coordinates(CcsdsMessage message) {
        return AXES.stream()
                .mapToDouble(axis -> BigDecimal.valueOf(message.number(axis, axis.length() == 1 ? "km" : "km/s"))
                        .movePointRight(3)
                        .doubleValue())
                .toArray();
    }

    /** In capitals, and with the older names in place of those of the SANA registry of frames. */
    private String usualName(String axes) {
        String name = axes.toUpperCase(Locale.ROOT);
        if (name.matches("[TM]OE_EARTH|TEMEOFEPOCH")) {
            message.required("REF_FRAME_EPOCH");
        }
        return body != Body.EARTH
                ? name
                : name.replaceFirst("^([TM])O[DE]_EARTH$", "$1OD").replaceFirst("^TEMEOF(DATE|EPOCH)$", "TEME");
    }

    /**
     * Whether these axes are converted to GCRF here: the mean equator of date, which {@link ReferenceFrame} lacks, or an
     * equator and equinox that are frozen at the message's REF_FRAME_EPOCH.
     */
    private boolean isFrozen(String axes) {
        return body == Body.EARTH
                && (axes.equals("MOD") || (axes.matches("TOD|TEME") && message.has("REF_FRAME_EPOCH")));
    }

    /** The Moon's mean-Earth axes are some 860 m from the principal axes that its gravity models use. */
    private boolean isMeanEarth(String axes) {
        return body == Body.MOON && axes.matches("MOON_ME|IAU_MOON");
    }

    private ReferenceFrame frame(String axes) {
        if (isFrozen(axes) || isMeanEarth(axes)) {
            return isFrozen(axes) ? ReferenceFrame.GCRF : ReferenceFrame.ITRF;
        }
        // About another body, the options gcrf and itrf stand for that body's axes. In a message they keep their
        // meaning.
        if (body != Body.EARTH && axes.matches("ITR[FS].+")) {
            throw Refusal.CONFLICT.of(
                    "the frame %s is fixed to the Earth, and the orbit is about another body", Messages.quote(axes));
        }
        return FrameNames.parse(body != Body.EARTH && axes.matches("GCR[FS]") ? "ICRF" : axes, body);
    }

    /** From the named axes to those of {@link #frame}. */
    private State onItsFrame(State state, String axes, UtcDate epoch) {
        if (isMeanEarth(axes)) {
            return State.of(IauAxes.toLunarPrincipalAxes(state.toArray()));
        }
        if (!isFrozen(axes)) {
            return state;
        }
        Frame frame = (axes.equals("MOD") ? EquinoxFrame.MEAN_OF_DATE : EquinoxFrame.valueOf(axes)).frame();
        Instant date = (message.has("REF_FRAME_EPOCH") ? message.date("REF_FRAME_EPOCH") : epoch).instant();
        return MeanElements.state(frame.getTransformTo(Frame.getRoot(), OrekitData.date(date))
                .freeze()
                .transformPVCoordinates(new PVCoordinates(
                        new Vector3D(state.x(), state.y(), state.z()),
                        new Vector3D(state.vx(), state.vy(), state.vz()))));
    }

    /** The message has one area for drag and one for light; an orbit has only one, so Cr is scaled by their ratio. A mass or
     * an area of zero is unknown, while the standard has a coefficient of zero switch its force off. */
    Map<SpacecraftParameter, Double> spacecraft() {
        Map<SpacecraftParameter, Double> spacecraft = new EnumMap<>(SpacecraftParameter.class);
        Optional<Double> litArea = positive("SOLAR_RAD_AREA", "m**2").or(() -> positive("AREA_SRP", "m**2"));
        Optional<Double> area = positive("DRAG_AREA", "m**2")
                .or(() -> positive("AREA_DRG", "m**2"))
                .or(() -> litArea);
        double litShare = litArea.flatMap(lit -> area.map(whole -> lit / whole)).orElse(1.0);
        positive("MASS", "kg").ifPresent(mass -> spacecraft.put(SpacecraftParameter.MASS, mass));
        area.ifPresent(value -> spacecraft.put(SpacecraftParameter.AREA, value));
        notNegative("DRAG_COEFF", "n/a").ifPresent(cd -> spacecraft.put(SpacecraftParameter.CD, cd));
        notNegative("SOLAR_RAD_COEFF", "n/a").ifPresent(cr -> spacecraft.put(SpacecraftParameter.CR, cr * litShare));
        addProducts(spacecraft);
        if (litShare != 1 && !spacecraft.containsKey(SpacecraftParameter.CR)) {
            entries.note(Note.of(
                    "unused-spacecraft-value",
                    "%s has an area for sunlight (SOLAR_RAD_AREA or AREA_SRP) but no coefficient, so its area for drag serves for both.",
                    Messages.quote(message.name())));
        }
        return spacecraft;
    }

    /** A CDM gives only Cd A/m and Cr A/m. */
    private void addProducts(Map<SpacecraftParameter, Double> spacecraft) {
        Optional<Double> drag = positive("CD_AREA_OVER_MASS", "m**2/kg");
        Optional<Double> light = positive("CR_AREA_OVER_MASS", "m**2/kg");
        drag.map(product -> product / BallisticGuess.USUAL_CD)
                .or(() -> light.map(product -> product / USUAL_CR))
                .ifPresent(areaToMass -> {
                    double mass = spacecraft.computeIfAbsent(SpacecraftParameter.MASS, absent -> 1.0);
                    spacecraft.put(SpacecraftParameter.AREA, areaToMass * mass);
                    drag.ifPresent(product -> spacecraft.put(SpacecraftParameter.CD, BallisticGuess.USUAL_CD));
                    light.ifPresent(product -> spacecraft.put(SpacecraftParameter.CR, product / areaToMass));
                });
    }

    private Optional<Double> positive(String keyword, String unit) {
        return notNegative(keyword, unit).filter(value -> value > 0);
    }

    private Optional<Double> notNegative(String keyword, String unit) {
        Optional<Double> value = message.text(keyword).map(text -> message.number(keyword, unit));
        if (value.orElse(0.0) < 0) {
            entries.note(Note.warning(
                    "unused-spacecraft-value",
                    "The %s of %s is negative, and is not used.",
                    keyword,
                    Messages.quote(message.name())));
        }
        return value.filter(number -> number >= 0);
    }

    /** The orbit with the message's covariance, if it has one. */
    InitialOrbit withCovariance(InitialOrbit orbit) {
        return message.has("CX_X") || message.has("CR_R") ? orbit.withDispersion(covariance()) : orbit;
    }

    /** The message's covariance, or the reason why nothing can be drawn from it. */
    Dispersion covariance() {
        try {
            if (message.has("CR_R")) {
                return new Dispersion.Local(modes(CDM_AXES, "m"), LocalAxes.RTN);
            }
            return onNamedAxes(modes(AXES, message.kind() == CcsdsMessage.Kind.CDM ? "m" : "km"));
        } catch (BadInputException e) {
            return new Dispersion.Unusable(e.message());
        }
    }

    private Dispersion onNamedAxes(List<State> modes) {
        String axes = usualName(message.text("COV_REF_FRAME")
                .or(() -> message.text("ALT_COV_REF_FRAME"))
                .or(() -> message.text("REF_FRAME"))
                .orElse("TEME"));
        UtcDate epoch = message.date("EPOCH");
        return switch (axes) {
            case "RTN", "RSW", "RIC", "QSW", "UVW", "RSW_INERTIAL" -> new Dispersion.Local(modes, LocalAxes.RTN);
            case "RSW_ROTATING" -> new Dispersion.Local(modes, LocalAxes.RTN_ROTATING);
            case "TNW", "TNW_INERTIAL" -> new Dispersion.Local(modes, LocalAxes.TNW);
            default ->
                new Dispersion.InFrame(
                        modes.stream()
                                .map(mode -> onItsFrame(mode, axes, epoch))
                                .toList(),
                        frame(axes));
        };
    }

    private List<State> modes(List<String> axes, String length) {
        double[][] covariance = new double[6][6];

        List<Integer> precisions = new ArrayList<>();
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column <= row; column++) {
                String keyword = "C" + axes.get(row) + "_" + axes.get(column);
                String unit = length + "**2" + List.of("", "/s", "/s**2").get(row / 3 + column / 3);
                double term = message.number(keyword, unit);
                covariance[row][column] = length.equals("km") ? term * 1e6 : term;
                covariance[column][row] = covariance[row][column];
                if (term != 0) {
                    precisions.add(BigDecimal.valueOf(term).stripTrailingZeros().precision());
                }
            }
        }
        // The median number of digits tells how the terms were rounded, since some happen to end in zeros.
        Collections.sort(precisions);
        int digits =
                precisions.isEmpty() ? FEWEST_DIGITS : Math.max(FEWEST_DIGITS, precisions.get(precisions.size() / 2));
        return Dispersion.modesOf(covariance, 5 * Math.pow(10, -digits));
    }
}
