package org.tesseral.orbit.events;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the detectors of one propagation have reported at its end, such as {@link Nodes} and {@link Lighting}. */
public record Findings(List<?> records) {
    public <T> Stream<T> all(Class<T> type) {
        return records.stream().filter(type::isInstance).map(type::cast);
    }

    public <T> Optional<T> of(Class<T> type) {
        return all(type).findFirst();
    }
}
