package org.tesseral.field;

import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.options.Options;
import org.tesseral.text.Names;

/** The options of a field, in a form that is short to write in a test. */
record Asked(Options options) {
    Asked reference(Reference value) {
        return with(FieldOptions.REFERENCE, Names.of(value));
    }

    Asked surface(Surface value) {
        return with(FieldOptions.SURFACE, Names.of(value));
    }

    Asked method(PointMethod value) {
        return with(FieldOptions.METHOD, Names.of(value));
    }

    Asked radius(double metres) {
        return with(FieldOptions.RADIUS, metres);
    }

    Asked rotationRate(double degreesPerSecond) {
        return with(FieldOptions.ROTATION_RATE, degreesPerSecond);
    }

    Asked minDegree(int degree) {
        return with(FieldOptions.MIN_DEGREE, degree);
    }

    FieldSpec build(GravityModel model) {
        return FieldOptions.spec(options, model);
    }

    private Asked with(Option<?> option, Object value) {
        return new Asked(options.with(option, value.toString()));
    }
}
