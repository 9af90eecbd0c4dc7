package org.tesseral.input.models.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.tesseral.input.series.DataSpan;
import org.tesseral.io.Checksums;
import org.tesseral.io.Contents;
import org.tesseral.io.Encodings;
import org.tesseral.io.FileKind;
import org.tesseral.io.FileSource;
import org.tesseral.io.Location;
import org.tesseral.io.Member;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Finds the one model in a file or an archive, by its content, and reads it in a single pass. */
public final class ModelFiles {
    /** The code of the note that the unit of a header's GM and radius had to be guessed. */
    public static final String GUESSED_UNIT = "guessed-model-unit";

    /** Longer than any published header. */
    private static final int BYTES_TO_RECOGNISE = 1 << 17;

    private static final int FIRST_ROWS = 2000;

    /** Ten times the flattening of Mars. No term of a body with a name comes near it, unless it has lost its exponent. */
    private static final double LARGEST_KNOWN_TERM = 0.01;

    private ModelFiles() {}

    /**
     * A file's contents.
     *
     * @param span the period of its data, if its header or its name gives one
     */
    public record Parsed(ModelFile file, String checksum, Optional<DataSpan> span) {}

    public static Parsed read(FileSource source, ReadSettings settings) {
        try (Contents contents = metadataInPlaceOfCoefficients(source).open()) {
            return read(source, contents, settings);
        } catch (IOException e) {
            throw Messages.unreadable(source.toString(), e);
        }
    }

    public static Parsed read(FileSource source, Contents contents, ReadSettings settings) throws IOException {
        Candidate model = nextCandidate(contents, other -> {}).orElseThrow(() -> unrecognised(source));
        ModelFile file = model.read(settings);
        Optional<Candidate> another = nextCandidate(contents, other -> {});
        if (another.isPresent()) {
            throw Refusal.AMBIGUOUS.of(
                    "%s holds more than one set of coefficients; choose one, as in %s, or give them all as {--series}",
                    source,
                    Messages.printable(model.member().name() + " or "
                            + another.get().member().name()));
        }

        String checksum = contents.checksum();
        FileSource found = model.member().source();
        if (model.format().equals(ModelFormat.GEOGRAPHICLIB) && found.member().isEmpty()) {
            checksum = Checksums.ofFiles(
                    List.of(found.file(), GeographicLibReader.companion(found).file()));
        } else if (source.member().isPresent()) {
            checksum = Checksums.ofText(checksum + "#" + source.member().get());
        }
        return new Parsed(file, checksum, model.span());
    }

    /** A file, or a member of an archive, whose start is that of a model. */
    public record Candidate(Member member, ModelFormat format, Optional<DataSpan> span) {
        public ModelFile read(ReadSettings settings) throws IOException {
            ModelFile file = format.reader()
                    .read(new Reading(
                            member, settings.withLimit(settings.limit().toDegreeTwo())));
            if (file.geoid().correction() instanceof GeoidCorrection.Published set) {
                firstAbove(set.series(), Double.POSITIVE_INFINITY, member.source());
            }
            boolean knownBody = Body.withGm(file.header().gm().orElse(0)) != Body.OTHER && !file.isTopography();
            double usual = knownBody ? LARGEST_KNOWN_TERM : Double.POSITIVE_INFINITY;
            Optional<Coverage.Index> large = firstAbove(file.coefficients(), usual, member.source());
            return large.isEmpty()
                    ? file
                    : file.withNote(Note.warning(
                            "implausible-model",
                            "In %s, %s is over %s, which is far too large for this body; unless the field is made up, the file is damaged.",
                            file.header().name(),
                            large.get(),
                            usual));
        }
    }

    /** The next model, with the files before it handed to {@code passed}. */
    public static Optional<Candidate> nextCandidate(Contents contents, Consumer<Member> passed) throws IOException {
        for (Optional<Member> next = contents.next(); next.isPresent(); next = contents.next()) {
            Member member = new Member(
                    next.get().source(), Encodings.asciiCompatible(next.get().bytes()));
            String start = start(member);
            Optional<ModelFormat> format = ModelFormat.of(start);
            if (format.isPresent() && !isAnotherKindOfFile(member, format.get(), start)) {
                return Optional.of(new Candidate(
                        member, format.get(), DataSpan.inHeader(start).or(() -> DataSpan.inName(member.fileName()))));
            }
            passed.accept(member);
        }
        return Optional.empty();
    }

    /** The header and the first rows. Cutting it short there saves time in matching the patterns. */
    private static String start(Member member) throws IOException {
        String start = new String(Member.peek(member.bytes(), BYTES_TO_RECOGNISE), ISO_8859_1);
        int rows = Math.max(start.indexOf("\nGRCOF2 "), start.indexOf("\ngfc "));
        return rows < 0 ? start : start.substring(0, Math.min(start.length(), rows + FIRST_ROWS));
    }

    /** TN-13 has rows like those of a GRACE model, and many other files have lines that start with four numbers. */
    private static boolean isAnotherKindOfFile(Member member, ModelFormat format, String start) throws IOException {
        boolean doubtful = format.equals(ModelFormat.PLAIN_TABLE)
                || (format.equals(ModelFormat.GRACE) && !start.contains("YAML header"));
        return doubtful
                && FileKind.of(member).filter(kind -> kind != FileKind.MODEL).isPresent();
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

    /** The first coefficient above degree 0 that is larger than usual. One that is too large to compute with is refused. */
    private static Optional<Coverage.Index> firstAbove(Coefficients coefficients, double usual, FileSource source) {
        Optional<Coverage.Index> first = Optional.empty();
        for (int m = 0; m <= coefficients.degree(); m++) {
            double[] cosines = coefficients.cosines(m);
            double[] sines = coefficients.sines(m);
            for (int i = 0; i < cosines.length; i++) {
                double size = Math.abs(cosines[i]) + Math.abs(sines[i]);
                if (!(size < Coefficients.LARGEST)) {
                    throw Refusal.DAMAGED.of(
                            "%s: %s is not a finite number of any usable size once normalised; check the file and its"
                                    + " normalisation",
                            source, new Coverage.Index(m + i, m));
                }
                if (size > usual && m + i > 0 && first.isEmpty()) {
                    first = Optional.of(new Coverage.Index(m + i, m));
                }
            }
        }
        return first;
    }

    private static BadInputException unrecognised(FileSource source) {
        Optional<FileKind> kind = FileKind.of(source).filter(found -> found != FileKind.MODEL);
        if (kind.isPresent()) {
            return kind.get().refusal(source, "a spherical-harmonic model");
        }
        return Refusal.UNSUPPORTED.of(
                "%s holds no spherical-harmonic model in a known format; the formats are %s, and tables whose"
                        + " rows start with degree, order, C and S. A table of points or orbits goes to {--input}",
                source, ModelFormat.NAMES);
    }
}
