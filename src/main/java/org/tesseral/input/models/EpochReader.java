package org.tesseral.input.models;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.input.models.formats.ReadSettings;

/** Evaluates a time-variable model at one epoch after another, and parses its file only once. */
final class EpochReader {
    private final ModelSources sources;
    private final String path;
    private ModelFiles.@Nullable Parsed read;
    private Instant readAt = Instant.EPOCH;

    EpochReader(ModelSources sources, String path) {
        this.sources = sources;
        this.path = path;
    }

    /** The settings must have an epoch. The caller may change the coefficients. */
    ModelFiles.Parsed read(ReadSettings settings) {
        Instant epoch = settings.epoch().orElseThrow();
        // An epoch outside the model's intervals goes to the format's reader, which refuses it.
        if (read == null || !read.file().canMove(readAt, epoch)) {
            read = sources.read(path, settings);
            readAt = epoch;
        }
        return new ModelFiles.Parsed(read.file().at(epoch), read.checksum(), read.span());
    }
}
