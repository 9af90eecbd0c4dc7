package org.tesseral.input.orbits;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.Dispersion;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.sweep.LocalAxes;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.time.OrekitData;
import org.tesseral.time.UtcDate;

/** The state, the spacecraft and the covariance of an OPM, of one object of a CDM, or of the first line of an OEM. */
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
        checkCentre();
        UtcDate epoch = message.date("EPOCH");
        // Moving the decimal point adds no rounding error, as a multiplication would.
        State state = State.of(AXES.stream()
                .mapToDouble(axis -> BigDecimal.valueOf(message.number(axis, axis.length() == 1 ? "km" : "km/s"))
                        .movePointRight(3)
                        .doubleValue())
                .toArray());
        String axes = message.required("REF_FRAME");
        InitialOrbit orbit =
                new InitialOrbit(message.name(), onItsFrame(state, axes), epoch.instant(), frame(axes), spacecraft());
        return entries.outOfLeapSecond(withCovariance(orbit), epoch.early());
    }

    private void checkCentre() {
        String centre = message.required("CENTER_NAME").toUpperCase(Locale.ROOT);
        // Only the Earth's moon is heavy enough to move a barycentre by more than a metre.
        String own = body == Body.EARTH ? centre : centre.replaceFirst("[ _]BARYCENT(ER|RE)$", "");
        boolean known = Arrays.stream(Body.values()).anyMatch(other -> own.equals(other.name()));
        if (body == Body.OTHER ? known : !own.equals(body.name())) {
            throw Refusal.CONFLICT.of(
                    "CENTER_NAME is %s, but the model is of %s; give that body's {--model}",
                    Messages.quote(centre), body == Body.EARTH ? "the Earth" : "another body");
        }
    }

    /** Whether these axes are converted to GCRF here: the mean equator of date, which {@link ReferenceFrame} lacks, or
     * an equator and equinox that are frozen at the message's REF_FRAME_EPOCH. */
    private boolean isFrozen(String axes) {
        return body == Body.EARTH
                && (axes.equalsIgnoreCase("MOD") || (axes.matches("(?i)TOD|TEME") && message.has("REF_FRAME_EPOCH")));
    }

    private ReferenceFrame frame(String axes) {
        if (isFrozen(axes)) {
            return ReferenceFrame.GCRF;
        }
        // Off the Earth, the gcrf of the options follows the body's equator, and that of a message does not.
        return FrameNames.parse(body != Body.EARTH && axes.matches("(?i)GCR[FS]") ? "ICRF" : axes, body);
    }

    /** From the named axes to those of {@link #frame}. */
    private State onItsFrame(State state, String axes) {
        if (!isFrozen(axes)) {
            return state;
        }
        Frame frame = (axes.equalsIgnoreCase("MOD")
                        ? EquinoxFrame.MEAN_OF_DATE
                        : EquinoxFrame.valueOf(axes.toUpperCase(Locale.ROOT)))
                .frame();
        Instant date = message.date(message.has("REF_FRAME_EPOCH") ? "REF_FRAME_EPOCH" : "EPOCH")
                .instant();
        return MeanElements.state(frame.getTransformTo(Frame.getRoot(), OrekitData.date(date))
                .freeze()
                .transformPVCoordinates(new PVCoordinates(
                        new Vector3D(state.x(), state.y(), state.z()),
                        new Vector3D(state.vx(), state.vy(), state.vz()))));
    }

    /** The message has one area for drag and one for light; an orbit has only one, so Cr is scaled by their ratio. Zero stands for unknown. */
    Map<SpacecraftParameter, Double> spacecraft() {
        Map<SpacecraftParameter, Double> spacecraft = new EnumMap<>(SpacecraftParameter.class);
        Optional<Double> litArea = positive("SOLAR_RAD_AREA", "m**2");
        Optional<Double> area = positive("DRAG_AREA", "m**2").or(() -> litArea);
        double litShare = litArea.flatMap(lit -> area.map(whole -> lit / whole)).orElse(1.0);
        positive("MASS", "kg").ifPresent(mass -> spacecraft.put(SpacecraftParameter.MASS, mass));
        area.ifPresent(value -> spacecraft.put(SpacecraftParameter.AREA, value));
        positive("DRAG_COEFF", "n/a").ifPresent(cd -> spacecraft.put(SpacecraftParameter.CD, cd));
        positive("SOLAR_RAD_COEFF", "n/a").ifPresent(cr -> spacecraft.put(SpacecraftParameter.CR, cr * litShare));
        addProducts(spacecraft);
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
        return message.text(keyword).map(text -> message.number(keyword, unit)).filter(value -> value > 0);
    }

    /** The orbit with the message's covariance, if it has one. */
    InitialOrbit withCovariance(InitialOrbit orbit) {
        if (message.kind() == CcsdsMessage.Kind.OEM || (!message.has("CX_X") && !message.has("CR_R"))) {
            return orbit;
        }
        try {
            return orbit.withDispersion(
                    message.has("CR_R")
                            ? new Dispersion.Local(modes(CDM_AXES, "m"), LocalAxes.RTN)
                            : onNamedAxes(modes(AXES, "km")));
        } catch (BadInputException e) {
            return orbit.withDispersion(new Dispersion.Unusable(e.message()));
        }
    }

    private Dispersion onNamedAxes(List<State> modes) {
        String axes = message.text("COV_REF_FRAME")
                .or(() -> message.text("REF_FRAME"))
                .orElse("TEME");
        return switch (axes.toUpperCase(Locale.ROOT)) {
            case "RTN", "RSW", "RIC", "QSW", "UVW", "RSW_INERTIAL" -> new Dispersion.Local(modes, LocalAxes.RTN);
            case "RSW_ROTATING" -> new Dispersion.Local(modes, LocalAxes.RTN_ROTATING);
            case "TNW", "TNW_INERTIAL" -> new Dispersion.Local(modes, LocalAxes.TNW);
            default ->
                new Dispersion.InFrame(
                        modes.stream().map(mode -> onItsFrame(mode, axes)).toList(), frame(axes));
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
