package org.tesseral.input.models;

import org.tesseral.model.GravityModel;

/** Where a job gets its model: a command loads it, and the library has it already. */
@FunctionalInterface
public interface ModelProvider {
    ModelProvider FILES = ModelLoader::load;

    GravityModel model(ModelRequest request);
}
