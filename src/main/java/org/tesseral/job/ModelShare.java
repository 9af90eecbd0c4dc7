package org.tesseral.job;

import java.io.Serializable;
import org.tesseral.model.GravityModel;

/** What the units of a job share, where they may be run again for another model of the same body, degree and kind. */
public interface ModelShare<S> extends Serializable {
    /** The same places and quantities, and the other model. A series calls it for each date, so it reads no input. */
    S withModel(GravityModel other);
}
