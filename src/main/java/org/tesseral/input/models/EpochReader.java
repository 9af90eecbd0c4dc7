package org.tesseral.input.models;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.models.parsing.DegreeLimit;

/** One file at one epoch after another. It is parsed again only for an epoch that its reader must refuse. */
final class EpochReader {
    private final ModelSources sources;
    private final String path;
    private final DegreeLimit limit;
    private ModelFiles.@Nullable Checked read;
    private Instant readAt = Instant.EPOCH;

    EpochReader(ModelSources sources, String path, DegreeLimit limit) {
        this.sources = sources;
        this.path = path;
        this.limit = limit;
    }

    /** The coefficients are the caller's to change. */
    ModelFiles.Checked at(Instant epoch) {
        if (read == null
                || !read.file()
                        .timeTerms()
                        .map(terms -> terms.holdsAlike(readAt, epoch))
                        .orElse(true)) {
            read = sources.read(path, limit, Optional.of(epoch));
            readAt = epoch;
        }
        return new ModelFiles.Checked(read.file().at(epoch), read.checksum(), read.span());
    }
}
