package org.tesseral.orbit.forces;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tesseral.model.Body;
import org.tesseral.options.Options;
import org.tesseral.orbit.ephemeris.Ephemeris;
import org.tesseral.orbit.state.Spacecraft;

/**
 * The forces of a job beside the static gravity field.
 *
 * @param models every force as its options set it up, whether it is chosen or not
 * @param spacecraft gives the parameters that an orbit does not state itself
 */
public record Perturbations(
        Set<Perturbation> chosen, Map<Perturbation, ForceModel> models, Spacecraft spacecraft, Ephemeris ephemeris)
        implements Serializable {
    public Perturbations {
        chosen = Set.copyOf(chosen);
        models = Map.copyOf(models);
    }

    public static Perturbations of(Set<Perturbation> chosen, Options options, Ephemeris ephemeris) {
        return new Perturbations(
                chosen,
                Arrays.stream(Perturbation.values())
                        .collect(Collectors.toMap(force -> force, force -> force.model(options))),
                Spacecraft.DEFAULT,
                ephemeris);
    }

    public ForceModel model(Perturbation force) {
        return Objects.requireNonNull(models.get(force));
    }

    /** The chosen forces, in a fixed order so that their sum always rounds the same way. */
    public List<ForceModel> acting() {
        return chosen.stream()
                .sorted()
                .map(this::model)
                .sorted(Comparator.comparing(ForceModel::stage))
                .toList();
    }

    /** If all forces were chosen, keeps only those that are modelled about this body. */
    public Perturbations about(Body body) {
        return chosen.size() < models.size() ? this : only(force -> model(force).actsAbout(body));
    }

    public Perturbations only(Predicate<Perturbation> kept) {
        return new Perturbations(
                chosen.stream().filter(kept).collect(Collectors.toSet()), models, spacecraft, ephemeris);
    }
}
