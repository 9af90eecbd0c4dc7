package org.tesseral.input.models.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tesseral.io.Contents;
import org.tesseral.io.FileSource;
import org.tesseral.io.Lines;
import org.tesseral.model.Coefficients;
import org.tesseral.model.DegreeLimit;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.GravityModel;
import org.tesseral.model.NormalField;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * GeographicLib's pair of files: NAME.egm with the constants, and NAME.egm.cof with an identifier, the field and a set
 * of corrections from height anomaly to geoid. Each set is its degree and order, then all C and all S by order.
 */
final class GeographicLibReader {
    static final String COEFFICIENTS_SUFFIX = ".cof";

    private static final int ID_LENGTH = 8;
    private static final double J2_OF_WGS84 = 1.082629821313e-3;

    private GeographicLibReader() {}

    static boolean recognises(String start) {
        return start.stripLeading().startsWith("EGMF-");
    }

    /** Where the coefficients for this .egm file are. */
    static FileSource companion(FileSource metadata) {
        return metadata.member().isPresent()
                ? new FileSource(metadata.file(), metadata.member().map(name -> name + COEFFICIENTS_SUFFIX))
                : new FileSource(
                        metadata.file().sibling(metadata.file().name() + COEFFICIENTS_SUFFIX), Optional.empty());
    }

    static ModelFile read(Reading reading) throws IOException {
        Lines lines = reading.lines();
        HeaderValues values = new HeaderValues(lines);
        if (lines.next() && !lines.rest().matches("EGMF-1(\\W.*)?")) {
            throw lines.error("the version is %s, and only EGMF-1 can be read", Messages.quote(lines.word()));
        }
        while (lines.next()) {
            values.put(lines.word(), lines.rest().replaceFirst("#.*", ""));
        }
        if (!values.letters("byteorder").matches("|(little|big).*")) {
            throw values.invalid("byteorder", "little or big");
        }
        FileSource companion = companion(reading.member().source());
        try (Contents contents = companion.open()) {
            InputStream bytes = contents.next()
                    .orElseThrow(() -> Refusal.DAMAGED.of("%s is empty; copy it again", companion))
                    .bytes();
            String id = new String(bytes.readNBytes(ID_LENGTH), ISO_8859_1);
            if (!values.text("id").equals(Optional.of(id))) {
                throw values.invalid("id", Messages.quote(id) + " as in " + companion);
            }
            ByteOrder order =
                    values.letters("byteorder").startsWith("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            return readSets(new BinaryNumbers(bytes, order), companion.toString(), values, reading);
        } catch (IOException e) {
            throw Messages.unreadable(companion.toString(), e);
        }
    }

    private static ModelFile readSets(BinaryNumbers numbers, String file, HeaderValues values, Reading reading)
            throws IOException {
        Size fieldSize = Size.read(numbers, file);
        if (fieldSize.degree() < 0) {
            throw Refusal.DAMAGED.of("%s holds no gravity field; copy it again", file);
        }
        Coefficients field =
                readSet(numbers, file, fieldSize, reading.settings().limit());
        Size correctionSize = Size.read(numbers, file);
        Coefficients correction = readSet(
                numbers,
                file,
                correctionSize,
                DegreeLimit.atMost(reading.settings().limit().value()));
        if (!numbers.isAtEnd()) {
            throw Refusal.DAMAGED.of("%s goes on after its two sets of coefficients; copy it again", file);
        }
        String norm = values.letters("normalization");
        if (norm.equals("schmidt")) {
            Stream.of(field, correction).forEach(set -> set.scaleDegrees(n -> 1 / Math.sqrt(2.0 * n + 1)));
        } else if (!norm.isEmpty() && !norm.equals("full")) {
            throw values.invalid("normalization", "full or schmidt");
        }
        double multiplier = values.number("correctionmultiplier").orElse(1);
        double offset = values.number("heightoffset").orElse(0);
        correction.scaleDegrees(n -> multiplier);

        ModelFile.Header header = values.header("name", reading, "modelmass", "modelradius", TideSystem.UNKNOWN);
        GravityModel.GeoidData published = correctionSize.degree() >= 0 || offset != 0
                ? new GravityModel.GeoidData(
                        new GeoidCorrection.Published(correction), new GeoidLevel.Offset(offset), null)
                : GravityModel.GeoidData.NONE;
        // C̄₀₀ is stored as zero, and stands for 1.
        return new ModelFile(
                header,
                fieldSize.degree(),
                field,
                false,
                Optional.empty(),
                published,
                checkEllipsoid(values, header.name()),
                Optional.empty());
    }

    /** GeographicLib measures from the file's own ellipsoid, where a job takes that of {@code --reference}. */
    private static List<Note> checkEllipsoid(HeaderValues values, String name) {
        Map<String, Double> wgs84 = new TreeMap<>(Map.of(
                "referenceradius",
                Ellipsoid.WGS84.semiMajorAxis(),
                "referencemass",
                NormalField.WGS84.gm(),
                "angularvelocity",
                NormalField.ROTATION_RATE,
                "flattening",
                Ellipsoid.WGS84.flattening(),
                "dynamicalformfactor",
                J2_OF_WGS84));
        List<String> others = new ArrayList<>();
        wgs84.forEach((key, usual) -> {
            if (Math.abs(values.fraction(key).orElse(usual) / usual - 1) > 1e-9) {
                others.add(key + " " + values.text(key).orElse(""));
            }
        });
        return others.isEmpty()
                ? List.of()
                : List.of(Note.warning(
                        "unused-model-part",
                        "%s has a reference ellipsoid other than WGS 84 (%s), which is not used; heights and anomalies"
                                + " refer to that of {--reference}.",
                        name,
                        String.join(", ", others)));
    }

    private static Coefficients readSet(BinaryNumbers numbers, String file, Size size, DegreeLimit limit)
            throws IOException {
        Coefficients set = limit.allocate(Math.max(size.degree(), 0), file);
        int kept = set.degree();
        for (int m = 0; m <= size.order(); m++) {
            numbers.read(size.degree() - m + 1, m <= kept ? set.cosines(m) : new double[0]);
        }
        for (int m = 1; m <= size.order(); m++) {
            numbers.read(size.degree() - m + 1, m <= kept ? set.sines(m) : new double[0]);
        }
        return set;
    }

    /** The format writes −1 for both when a set is absent. */
    private record Size(int degree, int order) {
        static Size read(BinaryNumbers numbers, String file) throws IOException {
            int degree = numbers.readInt();
            int order = numbers.readInt();
            boolean absent = degree == -1 && order == -1;
            if (!absent && (order < 0 || order > degree || degree > Coefficients.MAX_DEGREE)) {
                throw Refusal.DAMAGED.of(
                        "%s claims degree %s and order %s, which is impossible or beyond the limit of %s; copy it again",
                        file, degree, order, Coefficients.MAX_DEGREE);
            }
            return new Size(degree, order);
        }
    }
}
