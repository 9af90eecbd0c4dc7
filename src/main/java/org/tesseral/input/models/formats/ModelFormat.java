package org.tesseral.input.models.formats;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A format of models: how the start of a file in it is recognised, and how the file is read. */
record ModelFormat(Predicate<String> recogniser, Reader reader) {
    static final ModelFormat GEOGRAPHICLIB =
            new ModelFormat(GeographicLibReader::recognises, GeographicLibReader::read);
    static final ModelFormat GRACE = new ModelFormat(GraceReader.SIGNATURE.asPredicate(), GraceReader::read);
    static final ModelFormat PLAIN_TABLE = new ModelFormat(PlainTableReader::recognises, PlainTableReader::read);

    static final String NAMES =
            "ICGEM, NGA, GRACE, GRGS, CSR GEO, CHarm, PDS SHADR, GSFC SHA, GMAT, STK, GeographicLib, BSHC";

    /** In the order in which they are tried. Plain tables come last, since other formats contain such rows. */
    private static final List<ModelFormat> ALL = List.of(
            GEOGRAPHICLIB,
            new ModelFormat(BshcReader::recognises, BshcReader::read),
            new ModelFormat(IcgemReader.SIGNATURE.asPredicate(), IcgemReader::read),
            new ModelFormat(StkReader.SIGNATURE.asPredicate(), reading -> new StkReader(reading).read()),
            new ModelFormat(GmatReader.SIGNATURE.asPredicate(), GmatReader::read),
            GRACE,
            new ModelFormat(GrgsReader.SIGNATURE.asPredicate(), GrgsReader::read),
            new ModelFormat(CsrReader::recognises, CsrReader::read),
            new ModelFormat(CharmMatrixReader::recognises, CharmMatrixReader::read),
            PLAIN_TABLE);

    interface Reader {
        ModelFile read(Reading reading) throws IOException;
    }

    /** The format of a file with this start, given with one character for each byte. */
    static Optional<ModelFormat> of(String start) {
        return ALL.stream().filter(format -> format.recogniser.test(start)).findFirst();
    }
}
