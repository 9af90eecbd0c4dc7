package org.tesseral.job.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tesseral.io.Location;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.orbit.ephemeris.Ephemeris;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.forces.Perturbations;
import org.tesseral.text.Names;
import org.tesseral.text.Note;

/** The options that choose the forces beside gravity. */
public final class ForceOptions {
    static final Option<Set<Perturbation>> FORCES = Option.of(
                    "forces",
                    "NAMES",
                    Arrays.stream(Perturbation.values())
                            .map(Names::of)
                            .collect(Collectors.joining(", ", "Beside gravity: ", ", or all.")),
                    names -> Perturbation.named(List.of(names.split(",", -1))))
            .withDefault("none")
            .withChoices(Stream.concat(Arrays.stream(Perturbation.values()).map(Names::of), Stream.of("all"))
                    .toList());

    static final Option<Ephemeris> EPHEMERIS = Option.file(
            "ephemeris",
            "A binary JPL DE file for the Sun, the Moon and the planets. Default: analytic series.",
            file -> Ephemeris.jpl(file, Location.of(file)::open));

    public static final OptionGroup GROUP = group();

    private ForceOptions() {}

    static Perturbations perturbations(Options options) {
        return Perturbations.of(
                options.get(FORCES), options, options.find(EPHEMERIS).orElse(Ephemeris.ANALYTIC));
    }

    /** A list of every force is taken like {@code all}, which leaves out those that are not modelled about the body. */
    static List<Note> notes(Options options, Perturbations acting) {
        List<String> named = options.text(FORCES)
                .map(text -> List.of(text.toLowerCase(Locale.ROOT).strip().split("\\s*,\\s*", -1)))
                .orElse(List.of());
        return Arrays.stream(Perturbation.values())
                .filter(force ->
                        named.contains(Names.of(force)) && !acting.chosen().contains(force))
                .map(force -> Note.warning(
                        "unused-option", "%s in {--forces} has no effect about this body.", Names.of(force)))
                .toList();
    }

    private static OptionGroup group() {
        List<Option<?>> options = new ArrayList<>(List.of(FORCES));
        Arrays.stream(Perturbation.values()).forEach(force -> options.addAll(force.options()));
        options.add(EPHEMERIS);
        return new OptionGroup("Forces", options);
    }
}
