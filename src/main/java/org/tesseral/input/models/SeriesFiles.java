package org.tesseral.input.models;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.input.series.DataSpan;
import org.tesseral.io.Checksums;
import org.tesseral.io.Contents;
import org.tesseral.io.FileKind;
import org.tesseral.io.FileSource;
import org.tesseral.io.Location;
import org.tesseral.io.Member;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** The models in a directory, a glob or an archive, one at a time and always in the same order. */
final class SeriesFiles {
    /** How deep folders are searched. It allows for folders by producer and year, and stops at circular links. */
    private static final int DEEPEST = 3;

    private final String path;
    private final List<FileSource> files = new ArrayList<>();

    /** The checksum of all the models, and the names of the files that hold none. */
    record Listing(String checksum, List<String> skipped) {}

    SeriesFiles(String path) {
        this.path = path;
        try {
            FileSource named = FileSource.of(path);
            if (named.file().exists() && !named.file().isDirectory()) {
                files.add(named);
            } else {
                for (Location place : expand(path)) {
                    addFiles(place, DEEPEST);
                }
            }
        } catch (IOException e) {
            throw Messages.unreadable(path, e);
        }
        if (files.isEmpty()) {
            throw Refusal.NO_ACCESS.of("{--series} %s names no file; check the path", path);
        }
    }

    /** The files that match a path whose parts may hold *, ?, [...] and {...}. */
    private static List<Location> expand(String pattern) throws IOException {
        if (!pattern.matches("(?s).*[*?\\[{].*") || Location.of(pattern).exists()) {
            return Location.of(pattern).exists() ? List.of(Location.of(pattern)) : List.of();
        }
        String trimmed = pattern.replaceFirst("/+$", "");
        int slash = trimmed.lastIndexOf('/');
        PathMatcher matcher;
        try {
            matcher = FileSystems.getDefault().getPathMatcher("glob:" + trimmed.substring(slash + 1));
        } catch (IllegalArgumentException e) {
            throw Refusal.BAD_VALUE.of(e, "{--series} %s is not a glob; close its brackets", pattern);
        }
        List<Location> found = new ArrayList<>();
        for (Location parent : expand(slash < 0 ? "." : trimmed.substring(0, slash + 1))) {
            if (parent.isDirectory()) {
                visible(parent)
                        .filter(child -> matcher.matches(Path.of(child.name())))
                        .forEach(found::add);
            }
        }
        return found;
    }

    private void addFiles(Location place, int depth) throws IOException {
        if (!place.isDirectory()) {
            files.add(new FileSource(place, Optional.empty()));
        } else if (depth > 0 && !place.child("_tesseral.json").exists()) {
            for (Location child : visible(place).toList()) {
                addFiles(child, depth - 1);
            }
        }
    }

    private static Stream<Location> visible(Location directory) throws IOException {
        return directory.children().stream().filter(child -> !child.name().matches("[._].*"));
    }

    /** The last part of the path that is no pattern. */
    String name() {
        return Messages.printable(Location.absolute(
                        path.replaceFirst("(?s)[^/]*[*?\\[{].*", "") + (path.matches("(?s)[^/]*[*?\\[{].*") ? "." : ""))
                .name());
    }

    /** Reads every model. Other files are skipped, unless a date in the name shows that a model was meant. */
    Listing forEach(ModelRequest request, Consumer<Solution> action) {
        List<String> skipped = new ArrayList<>();
        List<String> checksums = new ArrayList<>();
        for (FileSource source : files) {
            try (Contents contents = source.open()) {
                boolean used = false;
                Consumer<Member> passed = member -> skipped.add(nameOfSkipped(member));
                for (Optional<ModelFiles.Candidate> next = ModelFiles.nextCandidate(contents, passed);
                        next.isPresent();
                        next = ModelFiles.nextCandidate(contents, passed)) {
                    ModelFiles.Candidate found = next.get();
                    ModelFiles.Parsed read = new ModelFiles.Parsed(found.read(request.reading()), "", found.span());
                    action.accept(Solution.of(
                            read, found.member().name(), request.reading(), request.stated(), Optional.empty()));
                    used = true;
                }
                if (used) {
                    checksums.add(contents.checksum() + " " + source.file().name());
                }
            } catch (IOException e) {
                throw Messages.unreadable(source.toString(), e);
            }
        }
        if (checksums.isEmpty()) {
            throw FileKind.of(files.get(0))
                    .filter(kind -> files.size() == 1)
                    .map(kind -> kind.refusal(path, "a series of models"))
                    .orElseGet(() -> Refusal.UNSUPPORTED.of("{--series} %s holds no spherical-harmonic model", path));
        }
        return new Listing(Checksums.ofText(String.join("\n", checksums)), skipped);
    }

    private static String nameOfSkipped(Member member) {
        if (DataSpan.inName(member.fileName()).isPresent()
                && !member.fileName().matches("(?i).*\\.(md5|sha\\d*|xml|json|pdf|png)|TN-.*")) {
            throw Refusal.DAMAGED.of(
                    "%s is named as a model of the series, but holds none in a known format; copy or download it"
                            + " again, or leave it out with a glob",
                    member.name());
        }
        return Messages.printable(member.fileName());
    }
}
