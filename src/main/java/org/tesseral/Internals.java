package org.tesseral;

import org.tesseral.field.FieldSpec;
import org.tesseral.model.GravityModel;
import org.tesseral.model.Internal;
import org.tesseral.orbit.FlightPlan;
import org.tesseral.orbit.Propagator;

/** Not for users. It lets the Spark package see inside the library's types without widening them. */
@Internal
public final class Internals {
    private Internals() {}

    public static GravityModel model(Field field) {
        return field.model.loaded;
    }

    public static FieldSpec spec(Field field) {
        return field.spec;
    }

    public static Propagator withSamples(Flight flight) {
        return flight.propagator();
    }

    public static Propagator withoutSamples(Flight flight) {
        return flight.with(FlightPlan.Builder::noSamples).propagator();
    }
}
