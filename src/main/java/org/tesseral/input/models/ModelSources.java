package org.tesseral.input.models;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.tesseral.input.models.download.Downloads;
import org.tesseral.input.models.download.PublishedModel;
import org.tesseral.input.models.parsing.DegreeLimit;
import org.tesseral.input.models.parsing.Heap;
import org.tesseral.io.Contents;
import org.tesseral.io.FileKind;
import org.tesseral.io.FileSource;
import org.tesseral.io.Location;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;

/** Turns what a user calls a model into its coefficients: a file first, else a published or a synthetic model. */
record ModelSources(ParsedCache cache, Downloads downloads) {
    private static final String BUNDLED_FILE = "egm96-to-36.gfc";
    private static final String BUNDLED = "the bundled EGM96";

    static ModelFiles.Checked bundled(DegreeLimit limit, boolean withErrors) {
        FileSource source = new FileSource(Location.of(BUNDLED), Optional.empty());
        try (InputStream bytes = Objects.requireNonNull(ModelSources.class.getResourceAsStream(BUNDLED_FILE));
                Contents contents = new Contents(source, bytes)) {
            return ModelFiles.read(source, contents, limit, Optional.empty(), withErrors);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ModelFiles.Checked read(String model, DegreeLimit limit, Optional<Instant> epoch) {
        return read(model, limit, source -> cache.read(source, limit.toDegreeTwo(), epoch));
    }

    /** With the standard deviations, which the cache does not keep. */
    ModelFiles.Checked readWithErrors(String model, DegreeLimit limit, Optional<Instant> epoch) {
        return read(model, limit, source -> ModelFiles.read(source, limit, epoch, true));
    }

    private ModelFiles.Checked read(String model, DegreeLimit limit, Function<FileSource, ModelFiles.Checked> reader) {
        if (model.startsWith(SyntheticModel.PREFIX)) {
            return SyntheticModel.generate(model, limit);
        }
        FileSource source = FileSource.of(model);
        try {
            Optional<PublishedModel> published = downloads.find(model);
            // A directory of results may well be called EGM2008.
            if (published.isPresent()
                    && (!source.file().exists() || source.file().isDirectory())) {
                return readPublished(published.get(), limit, reader);
            }
            if (source.file().isDirectory()) {
                throw FileKind.of(source)
                        .map(kind -> kind.refusal(model, "a spherical-harmonic model"))
                        .orElseGet(() -> Refusal.BAD_VALUE.of(
                                "%s is a directory; name a file in it, or give all its models to grid or points as {--series}",
                                model));
            }
            if (!model.matches(".*[/\\\\.].*") && !source.file().exists()) {
                List<String> names =
                        downloads.models().stream().map(PublishedModel::name).toList();
                throw Refusal.BAD_VALUE.of(
                        "%s is neither a file nor a model known by name (%s, synthetic:N).%s",
                        Messages.quote(model), String.join(", ", names), Spelling.hint(model, names));
            }
        } catch (IOException e) {
            throw Messages.unreadable(model, e);
        }
        return reader.apply(source);
    }

    private ModelFiles.Checked readPublished(
            PublishedModel model, DegreeLimit limit, Function<FileSource, ModelFiles.Checked> reader) {
        Heap.require(model.name(), limit.within(model.degree(), model.name()), 1);
        Path file = downloads.fetch(model);
        ModelFiles.Checked read =
                reader.apply(FileSource.of(file.toAbsolutePath().toString()));
        // The file may have been put there by hand.
        if (!read.checksum().equals(model.sha256())) {
            throw Refusal.DAMAGED.of(
                    "%s is not the published %s; delete it to download it again, or give its path to use it as it is",
                    file, model.name());
        }
        return read;
    }
}
