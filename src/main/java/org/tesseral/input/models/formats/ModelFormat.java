package org.tesseral.input.models.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/** The formats of models, in the order in which they are tried. Plain tables come last, since others contain them. */
enum ModelFormat {
    GEOGRAPHICLIB(GeographicLibReader::recognises, GeographicLibReader::read),
    BSHC(BshcReader::recognises, BshcReader::read),
    ICGEM(IcgemReader::recognises, IcgemReader::read),
    STK(StkReader::recognises, StkReader::read),
    GMAT(GmatReader::recognises, GmatReader::read),
    GRACE(GraceReader::recognises, GraceReader::read),
    GRGS(GrgsReader::recognises, GrgsReader::read),
    CSR(CsrReader::recognises, CsrReader::read),
    CHARM_MATRIX(CharmMatrixReader::recognises, CharmMatrixReader::read),
    PLAIN_TABLE(PlainTableReader::recognises, PlainTableReader::read);

    static final String NAMES =
            "ICGEM, NGA, GRACE, GRGS, CSR GEO, CHarm, PDS SHADR, GSFC SHA, GMAT, STK, GeographicLib, BSHC";

    private interface Reader {
        ModelFile read(Reading reading) throws IOException;
    }

    @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method.
    private final Predicate<String> recogniser;

    @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method.
    private final Reader reader;

    ModelFormat(Predicate<String> recogniser, Reader reader) {
        this.recogniser = recogniser;
        this.reader = reader;
    }

    /** The format of a file with this start, given with one character for each byte. */
    static Optional<ModelFormat> of(String start) {
        return Arrays.stream(values())
                .filter(format -> format.recogniser.test(start))
                .findFirst();
    }

    ModelFile read(Reading reading) throws IOException {
        return reader.read(reading);
    }
}
