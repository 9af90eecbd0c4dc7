package org.tesseral.cli;

import static org.tesseral.cli.ModelOptions.parsed;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.Checksums;
import org.tesseral.input.Location;
import org.tesseral.input.Units;
import org.tesseral.input.orbits.EopFiles;
import org.tesseral.model.BadInputException;
import org.tesseral.model.Body;
import org.tesseral.model.Spelling;
import org.tesseral.orbit.Atmosphere;
import org.tesseral.orbit.EarthOrientation;
import org.tesseral.orbit.Ephemeris;
import org.tesseral.orbit.FlightPlan;
import org.tesseral.orbit.Integrator;
import org.tesseral.orbit.Perturbation;
import org.tesseral.orbit.ReferenceFrame;
import org.tesseral.orbit.Rotation;
import picocli.CommandLine.Option;

/** How the orbits are flown. */
final class FlightOptions {
    private enum Method {
        AUTO,
        RK4
    }

    private enum Turning {
        IERS,
        UNIFORM
    }

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            defaultValue = "1d",
            description = "How long to fly, in s, min, h or d; negative runs backwards. Default: 1d.")
    private String duration = "";

    @Option(
            names = "--sample",
            paramLabel = "TIME",
            defaultValue = "60s",
            description = "The spacing of the stored states, or none for the summary alone. Default: 60s.")
    private String sample = "";

    @Option(
            names = "--frame",
            paramLabel = "FRAME",
            defaultValue = "gcrf",
            description = "Of the initial orbits: gcrf, eme2000, tod, teme or itrf. Default: gcrf.")
    private String frame = "";

    @Option(names = "--output-frame", paramLabel = "FRAME", description = "Of the results. Default: that of --frame.")
    private @Nullable String outputFrame;

    @Option(names = "--order", paramLabel = "M", description = "The highest order used. Default: the degree.")
    private @Nullable Integer order;

    @Option(
            names = "--tolerance",
            paramLabel = "LENGTH",
            defaultValue = "0.01",
            description = "The position error aimed at after one day. Default: 0.01 (m).")
    private String tolerance = "";

    @Option(
            names = "--integrator",
            paramLabel = "METHOD",
            defaultValue = "auto",
            description = "auto, or rk4 with a fixed --step. Default: auto.")
    private String integrator = "";

    @Option(names = "--step", paramLabel = "TIME", description = "The step of rk4. Default: 1s.")
    private @Nullable String step;

    @Option(
            names = "--rotation",
            paramLabel = "KIND",
            description = "iers, or uniform about z. Default: iers for the Earth, else uniform.")
    private @Nullable String rotation;

    @Option(
            names = "--rotation-rate",
            paramLabel = "RATE",
            description = "Of a uniform rotation, in degrees per second. Default: the body's own.")
    private @Nullable String rotationRate;

    @Option(
            names = "--prime-meridian",
            paramLabel = "ANGLE",
            description = "Of a uniform rotation: its angle from the x axis at the epoch. Default: 0.")
    private @Nullable String primeMeridian;

    @Option(names = "--eop", paramLabel = "FILE", description = "Earth orientation: an IERS finals2000A or C04 file.")
    private @Nullable String eop;

    @Option(
            names = "--forces",
            paramLabel = "NAMES",
            defaultValue = "none",
            description = "Beside gravity: sun, moon, tides, radiation, drag, relativity, or all. Default: none.")
    private String forces = "";

    @Option(
            names = "--atmosphere",
            paramLabel = "MODEL",
            defaultValue = "fast",
            description = "For drag: fast, or nrlmsise00. Default: fast.")
    private String atmosphere = "";

    @Option(
            names = "--solar-activity",
            paramLabel = "LEVEL",
            defaultValue = "moderate",
            description = "For drag: low, moderate, high, or an F10.7 flux. Default: moderate (140).")
    private String solarActivity = "";

    @Option(
            names = "--ephemeris",
            paramLabel = "FILE",
            description = "A binary JPL DE file for the Sun and the Moon. Default: analytic series.")
    private @Nullable String ephemeris;

    /** All that does not depend on the model. */
    FlightPlan.Builder plan() {
        FlightPlan.Builder plan = FlightPlan.builder()
                .duration(parsed("--duration", duration, Units::time).orElseThrow())
                .frame(Spelling.choice("--frame", frame, ReferenceFrame.values()))
                .tolerance(parsed("--tolerance", tolerance, Units::length).orElseThrow())
                .integrator(integrator())
                .forces(parsed("--forces", forces, names -> Perturbation.named(List.of(names.split(",", -1))))
                        .orElseThrow())
                .atmosphere(Atmosphere.of(
                        Spelling.choice("--atmosphere", atmosphere.replace("-", ""), Atmosphere.Model.values()),
                        solarActivity));
        if (sample.strip().equalsIgnoreCase("none")) {
            plan.noSamples();
        } else {
            plan.sample(parsed("--sample", sample, Units::time).orElseThrow());
        }
        if (outputFrame != null) {
            plan.outputFrame(Spelling.choice("--output-frame", outputFrame, ReferenceFrame.values()));
        }
        if (ephemeris != null) {
            plan.ephemeris(Ephemeris.jpl(ephemeris, Location.of(ephemeris)::open));
        }
        Optional.ofNullable(order).ifPresent(plan::order);
        return plan;
    }

    void checkOrder(int degree) {
        if (order != null && order > degree) {
            throw new BadInputException(
                    "--order " + order + " is above the degree in use, " + degree + "; lower it or raise --degree");
        }
    }

    Rotation rotation(Body body) {
        boolean describesUniform = rotationRate != null || primeMeridian != null;
        Turning usual = eop != null || (body == Body.EARTH && !describesUniform) ? Turning.IERS : Turning.UNIFORM;
        if ((rotation == null ? usual : Spelling.choice("--rotation", rotation, Turning.values())) == Turning.IERS) {
            if (describesUniform) {
                throw new BadInputException("--rotation-rate and --prime-meridian describe a uniform rotation, and"
                        + " cannot go with --rotation iers or --eop; leave one or the other out");
            }
            return new Rotation.Iers(eop == null ? EarthOrientation.NONE : EopFiles.read(eop));
        }
        if (eop != null) {
            throw new BadInputException("--eop cannot go with --rotation uniform; leave one of them out");
        }
        return new Rotation.Uniform(
                parsed("--rotation-rate", rotationRate, Units::angle)
                        .map(body::checkedRate)
                        .orElseGet(() -> Rotation.siderealRate(body)),
                parsed("--prime-meridian", primeMeridian, Units::angle).orElse(0.0));
    }

    /** Of the files that these options name, by option. */
    Map<String, String> checksums() throws IOException {
        Map<String, String> checksums = new HashMap<>();
        if (eop != null) {
            checksums.put("eop", Checksums.ofFiles(List.of(Location.of(eop))));
        }
        if (ephemeris != null) {
            checksums.put("ephemeris", Checksums.ofFiles(List.of(Location.of(ephemeris))));
        }
        return checksums;
    }

    private Integrator integrator() {
        if (Spelling.choice("--integrator", integrator, Method.values()) == Method.RK4) {
            return new Integrator.Rk4(parsed("--step", step, Units::time).orElse(1.0));
        }
        if (step != null) {
            throw new BadInputException("--step is for --integrator rk4, and auto chooses its own steps; the spacing of"
                    + " the stored states is --sample");
        }
        return new Integrator.Auto();
    }
}
