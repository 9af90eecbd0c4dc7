package org.tesseral.input.models;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tesseral.io.Checksums;
import org.tesseral.io.Contents;
import org.tesseral.io.Encodings;
import org.tesseral.io.FileSource;
import org.tesseral.io.Location;
import org.tesseral.io.Member;
import org.tesseral.model.Coefficients;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;

/** Finds the one model in a file or an archive, by its content, and reads it in a single pass. */
final class ModelFiles {
    /** Longer than any published header. */
    private static final int BYTES_TO_RECOGNISE = 1 << 17;

    private ModelFiles() {}

    /** A model with the checksum of what it was read from. */
    record Checked(ModelFile file, String checksum) {}

    static Checked read(FileSource source, DegreeLimit limit, Optional<Instant> epoch) {
        try (Contents contents = metadataInPlaceOfCoefficients(source).open()) {
            return read(source, contents, limit, epoch);
        } catch (IOException e) {
            throw Messages.unreadable(source.toString(), e);
        }
    }

    static Checked read(FileSource source, Contents contents, DegreeLimit limit, Optional<Instant> epoch)
            throws IOException {
        Candidate model = nextCandidate(contents).orElseThrow(() -> unrecognised(source));
        // NGA's tables are recognised by degree 2, whatever is kept of them.
        DegreeLimit reach = limit.value() < 2 ? new DegreeLimit(2, false) : limit;
        ModelFile file = model.format().read(new Reading(model.member(), reach, epoch));
        Optional<Candidate> another = nextCandidate(contents);
        if (another.isPresent()) {
            throw new BadInputException(source + " holds more than one set of coefficients; choose one, as in "
                    + Messages.printable(model.member().name() + " or "
                            + another.get().member().name()));
        }
        requireFinite(file.coefficients(), source);
        file.geoid().ifPresent(geoid -> requireFinite(geoid.correction(), source));
        String checksum = contents.checksum();
        FileSource found = model.member().source();
        if (model.format() == ModelFormat.GEOGRAPHICLIB && found.member().isEmpty()) {
            checksum = Checksums.ofFiles(
                    List.of(found.file(), GeographicLibReader.companion(found).file()));
        } else if (source.member().isPresent()) {
            checksum = Checksums.ofText(checksum + "#" + source.member().get());
        }
        return new Checked(file, checksum);
    }

    private record Candidate(Member member, ModelFormat format) {}

    private static Optional<Candidate> nextCandidate(Contents contents) throws IOException {
        for (Optional<Member> next = contents.next(); next.isPresent(); next = contents.next()) {
            Member member = new Member(
                    next.get().source(), Encodings.asciiCompatible(next.get().bytes()));
            Optional<ModelFormat> format =
                    ModelFormat.of(new String(Member.peek(member.bytes(), BYTES_TO_RECOGNISE), ISO_8859_1));
            if (format.isPresent()) {
                return Optional.of(new Candidate(member, format.get()));
            }
        }
        return Optional.empty();
    }

    /** Either of GeographicLib's two files may be named. */
    private static FileSource metadataInPlaceOfCoefficients(FileSource source) {
        Location file = source.file();
        String name = file.name();
        if (!name.toLowerCase(Locale.ROOT).endsWith(".egm" + GeographicLibReader.COEFFICIENTS_SUFFIX)) {
            return source;
        }
        return new FileSource(file.sibling(name.substring(0, name.lastIndexOf('.'))), Optional.empty());
    }

    private static void requireFinite(Coefficients coefficients, FileSource source) {
        for (int m = 0; m <= coefficients.degree(); m++) {
            double[] cosines = coefficients.cosines(m);
            double[] sines = coefficients.sines(m);
            for (int i = 0; i < cosines.length; i++) {
                if (!Double.isFinite(cosines[i]) || !Double.isFinite(sines[i])) {
                    throw new BadInputException(source + ": degree " + (m + i) + ", order " + m
                            + " is not a finite number once normalised; check the file and its normalisation");
                }
            }
        }
    }

    private static BadInputException unrecognised(FileSource source) {
        return new BadInputException(source + " holds no spherical-harmonic model in a known format; the formats are "
                + ModelFormat.NAMES + ", and tables whose rows start with degree, order, C and S");
    }
}
