package org.tesseral.orbit.forces;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tesseral.options.Option;
import org.tesseral.options.Options;
import org.tesseral.text.Names;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;

/** The forces that may act beside the body's static field. A new one is a {@link ForceModel} and a line here. */
public enum Perturbation {
    SUN(options -> ThirdBody.SUN),
    MOON(options -> ThirdBody.MOON),
    EARTH(options -> ThirdBody.EARTH),
    TIDES(options -> new SolidTides()),
    RADIATION(options -> new RadiationPressure()),
    DRAG(Drag::new, Drag.OPTIONS),
    RELATIVITY(options -> new Relativity());

    @SuppressWarnings("ImmutableEnumChecker") // Each is a function of its argument alone.
    private final Function<Options, ForceModel> factory;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot change.
    private final List<Option<?>> options;

    Perturbation(Function<Options, ForceModel> factory) {
        this(factory, List.of());
    }

    Perturbation(Function<Options, ForceModel> factory, List<Option<?>> options) {
        this.factory = factory;
        this.options = options;
    }

    /** The options that this force brings. */
    public List<Option<?>> options() {
        return options;
    }

    public ForceModel model(Options given) {
        return factory.apply(given);
    }

    /** The forces with these names, among which {@code all} and {@code none} may be. */
    public static Set<Perturbation> named(List<String> names) {
        List<String> known = Stream.concat(Arrays.stream(values()).map(Names::of), Stream.of("all", "none"))
                .toList();
        Set<Perturbation> forces = EnumSet.noneOf(Perturbation.class);
        for (String typed : names) {
            String name = typed.strip().toLowerCase(Locale.ROOT);
            if (!known.contains(name)) {
                throw Refusal.BAD_VALUE.of(
                        "there is no force '%s'; the choices are %s.%s",
                        name, String.join(", ", known), Spelling.hint(name, known));
            }
            Arrays.stream(values())
                    .filter(force -> name.equals("all") || name.equals(Names.of(force)))
                    .forEach(forces::add);
        }
        return forces;
    }
}
