package org.tesseral.input.models;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tesseral.input.models.download.CacheFiles;
import org.tesseral.input.models.download.Downloads;
import org.tesseral.input.models.download.PublishedModel;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.input.models.formats.ReadSettings;
import org.tesseral.io.Contents;
import org.tesseral.io.FileKind;
import org.tesseral.io.FileSource;
import org.tesseral.io.Location;
import org.tesseral.model.Coefficients;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;

/** Finds the model that a name stands for: a file if there is one, or else a published or a synthetic model. */
record ModelSources(ParsedCache cache, Downloads downloads) {
    static final String BUNDLED = "the bundled EGM96";

    private static final String BUNDLED_FILE = "egm96-to-36.gfc";

    static ModelSources ofUser() {
        Path cache = CacheFiles.defaultDirectory();
        return new ModelSources(
                new ParsedCache(cache.resolve("parsed"), ParsedCache.SMALLEST_FILE),
                Downloads.fromIcgem(cache.resolve("models")));
    }

    static ModelFiles.Parsed bundled(ReadSettings settings) {
        FileSource source = new FileSource(Location.of(BUNDLED), Optional.empty());
        try (InputStream bytes = Objects.requireNonNull(ModelSources.class.getResourceAsStream(BUNDLED_FILE));
                Contents contents = new Contents(source, bytes)) {
            return ModelFiles.read(source, contents, settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ModelFiles.Parsed read(String model, ReadSettings settings) {
        if (model.startsWith(SyntheticModel.PREFIX)) {
            return SyntheticModel.generate(model, settings.limit());
        }
        FileSource source = FileSource.of(model);
        try {
            Optional<PublishedModel> published = downloads.find(model);
            // A directory of results may well be called EGM2008.
            if (published.isPresent()
                    && (!source.file().exists() || source.file().isDirectory())) {
                return readPublished(published.get(), settings);
            }
            if (source.file().isDirectory()) {
                Optional<FileKind> kind = FileKind.of(source);
                throw kind.isPresent()
                        ? kind.get().refusal(model, "a spherical-harmonic model")
                        : Refusal.UNSUPPORTED.of(
                                "%s is a directory; name a file in it, or give all its models to grid or points as {--series}",
                                model);
            }
            if (!model.matches(".*[/\\\\.].*") && !source.file().exists()) {
                List<String> names =
                        downloads.models().stream().map(PublishedModel::name).toList();
                throw Refusal.NO_ACCESS.of(
                        "%s is neither a file nor a model known by name (%s, synthetic:N).%s",
                        Messages.quote(model), String.join(", ", names), Spelling.hint(model, names));
            }
        } catch (IOException e) {
            throw Messages.unreadable(model, e);
        }
        return cache.read(source, settings);
    }

    private ModelFiles.Parsed readPublished(PublishedModel model, ReadSettings settings) {
        Coefficients.requireRoom(model.name(), settings.limit().within(model.degree(), model.name()), 1);
        Path file = downloads.fetch(model);
        ModelFiles.Parsed read = cache.read(FileSource.of(file.toAbsolutePath().toString()), settings);
        // The file may have been put there by hand.
        if (model.sha256() != null && !read.checksum().equals(model.sha256())) {
            throw Refusal.DAMAGED.of(
                    "%s is not the published %s; delete it to download it again, or give its path to use it as it is",
                    file, model.name());
        }
        return read;
    }
}
