package org.tesseral.orbit.sweep;

import java.io.Serializable;
import java.time.Instant;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.frames.Axes;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;

/** The body that a job's orbits go round, with the job's gravity model and rotation. */
public interface CentralBody extends Serializable {
    GravityModel model();

    Rotation rotation();

    /** The axes of a frame, with time counted from the epoch. */
    Axes axes(ReferenceFrame frame, Instant epoch);

    BodyOrientation orientation(Instant epoch);

    /** The central term's GM, in m³/s². */
    default double gm() {
        return model().gm() * model().coefficients().c(0, 0);
    }

    /** The surface from which heights are measured. */
    default Ellipsoid shape() {
        return GeodeticConverter.shapeOf(model());
    }
}
