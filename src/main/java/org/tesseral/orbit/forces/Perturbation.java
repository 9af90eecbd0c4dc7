package org.tesseral.orbit.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Names;
import org.tesseral.text.Spelling;

/** The forces that may act beside the body's static field. */
public enum Perturbation {
    SUN,
    MOON,
    TIDES,
    RADIATION,
    DRAG,
    RELATIVITY;

    /** The forces with these names, among which {@code all} and {@code none} may be. */
    public static Set<Perturbation> named(List<String> names) {
        List<String> known =
                new ArrayList<>(Arrays.stream(values()).map(Names::of).toList());
        known.addAll(List.of("all", "none"));
        Set<Perturbation> forces = EnumSet.noneOf(Perturbation.class);
        for (String typed : names) {
            String name = typed.strip().toLowerCase(Locale.ROOT);
            if (!known.contains(name)) {
                throw new BadInputException("there is no force '" + name + "'; the choices are "
                        + String.join(", ", known) + "." + Spelling.hint(name, known));
            }
            Arrays.stream(values())
                    .filter(force -> name.equals("all") || name.equals(Names.of(force)))
                    .forEach(forces::add);
        }
        return forces;
    }

    /** Whether it is built on Earth constants. */
    public boolean earthOnly() {
        return this != RELATIVITY;
    }
}
