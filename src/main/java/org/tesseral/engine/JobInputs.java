package org.tesseral.engine;

import java.io.IOException;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.job.Job;
import org.tesseral.options.Options;

/** What a job is made from. */
public record JobInputs(JobType type, Options options, ModelProvider models) {
    public static JobInputs of(JobType type, JobRequest request) {
        return new JobInputs(type, request.optionsFor(type), request.models());
    }

    public Job<?> prepare() throws IOException {
        return type.prepare(options, models);
    }
}
