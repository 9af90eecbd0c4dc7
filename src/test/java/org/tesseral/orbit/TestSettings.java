package org.tesseral.orbit;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesseral.options.Options;
import org.tesseral.orbit.PropagationSettings.Frames;
import org.tesseral.orbit.PropagationSettings.Integration;
import org.tesseral.orbit.PropagationSettings.Span;
import org.tesseral.orbit.ephemeris.Ephemeris;
import org.tesseral.orbit.events.DetectorModel;
import org.tesseral.orbit.forces.ForceModel;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.forces.Perturbations;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.time.Epoch;

/** Builds settings for the tests and the benchmarks: one day in GCRF under gravity alone, sampled each minute, to 1 cm. */
public final class TestSettings {
    public static TestSettings defaults() {
        return new TestSettings();
    }

    private @Nullable Instant commonEpoch;
    private ReferenceFrame frame = ReferenceFrame.GCRF;
    private @Nullable ReferenceFrame outputFrame;
    private double duration = Epoch.DAY;
    private @Nullable Double sample = 60.0;
    private int order = Integer.MAX_VALUE;
    private double tolerance = 0.01;
    private GravityMethod method = GravityMethod.AUTO;
    private Integrator integrator = new Integrator.Auto();
    private @Nullable Rotation rotation;
    private Set<Perturbation> forces = Set.of();
    private Spacecraft spacecraft = Spacecraft.DEFAULT;
    private final Map<Perturbation, ForceModel> forceModels = new EnumMap<>(Perturbation.class);
    private Ephemeris ephemeris = Ephemeris.ANALYTIC;

    private final List<DetectorModel> detectors = new ArrayList<>();

    private TestSettings() {
        forceOptions(Options.of(List.of()));
    }

    public TestSettings epoch(Instant value) {
        commonEpoch = value;
        return this;
    }

    public TestSettings frame(ReferenceFrame value) {
        frame = value;
        return this;
    }

    public TestSettings outputFrame(ReferenceFrame value) {
        outputFrame = value;
        return this;
    }

    public TestSettings duration(double seconds) {
        duration = seconds;
        return this;
    }

    public TestSettings sample(double seconds) {
        sample = seconds;
        return this;
    }

    public TestSettings noSamples() {
        sample = null;
        return this;
    }

    public TestSettings order(int value) {
        order = value;
        return this;
    }

    public TestSettings tolerance(double metres) {
        tolerance = metres;
        return this;
    }

    public TestSettings method(GravityMethod value) {
        method = value;
        return this;
    }

    public TestSettings integrator(Integrator value) {
        integrator = value;
        return this;
    }

    public TestSettings rotation(Rotation value) {
        rotation = value;
        return this;
    }

    public TestSettings forces(Collection<Perturbation> value) {
        forces = Set.copyOf(value);
        return this;
    }

    public TestSettings spacecraft(Spacecraft value) {
        spacecraft = value;
        return this;
    }

    /** Sets up every force from its options. */
    public TestSettings forceOptions(Options options) {
        for (Perturbation force : Perturbation.values()) {
            forceModels.put(force, force.model(options));
        }
        return this;
    }

    public TestSettings forceModel(Perturbation force, ForceModel value) {
        forceModels.put(force, value);
        return this;
    }

    public TestSettings ephemeris(Ephemeris value) {
        ephemeris = value;
        return this;
    }

    public TestSettings addDetector(DetectorModel value) {
        detectors.add(value);
        return this;
    }

    public PropagationSettings build() {
        return new PropagationSettings(
                new Span(commonEpoch, duration, sample),
                new Frames(frame, Objects.requireNonNullElse(outputFrame, frame), rotation),
                new Integration(order, tolerance, integrator, method),
                new Perturbations(forces, forceModels, spacecraft, ephemeris),
                detectors);
    }
}
