package org.tesseral.result;

import org.tesseral.model.GravityModel;
import org.tesseral.text.Names;

/**
 * What a result records of its model.
 *
 * @param degree the highest degree used
 * @param gm m³/s²
 * @param radius metres
 * @param body such as {@code earth} or {@code other}
 */
public record ModelFacts(
        String name, String checksum, int degree, double gm, double radius, String tideSystem, String body) {

    static ModelFacts of(GravityModel model) {
        return new ModelFacts(
                model.name(),
                model.checksum(),
                model.degree(),
                model.gm(),
                model.radius(),
                Names.of(model.tideSystem()),
                Names.of(model.body()));
    }
}
