package org.tesseral.engine;

import org.tesseral.input.models.ModelProvider;
import org.tesseral.options.Options;

/** Options and a loaded model, from which a job can be made: what the library's {@code Field} and {@code Flight} are. */
public abstract class JobRequest {
    protected JobRequest() {}

    /** The options for a kind of job. */
    protected abstract Options optionsFor(JobType type);

    protected abstract ModelProvider models();
}
