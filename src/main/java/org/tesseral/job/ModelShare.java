package org.tesseral.job;

import java.io.Serializable;
import org.tesseral.model.GravityModel;

/** The shared value of a job that can be repeated for each model of a series. The models have one body, degree and kind. */
public interface ModelShare<S> extends Serializable {
    /** The same places and quantities, and the other model. A series calls it for each date, so it reads no input. */
    S withModel(GravityModel other);
}
