package org.tesseral.input.models.parsing;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.tesseral.model.Coefficients;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Note;

/**
 * What a file of spherical harmonics says, before the user's options fill in what it leaves out.
 *
 * @param degree where the file ends; the coefficients may be cut lower
 * @param listsDegreeZero false where the format leaves C̄₀₀ out, so that it is still zero here
 * @param timeTerms present if the coefficients depend on the epoch they were read for
 */
public record ModelFile(
        Header header,
        int degree,
        Coefficients coefficients,
        boolean listsDegreeZero,
        Optional<TimeTerms> timeTerms,
        Optional<Geoid> geoid,
        List<Note> notes,
        Optional<ErrorSpectrum> errors) {

    /**
     * What stands before the coefficients.
     *
     * @param gm m³/s²
     * @param radius metres
     * @param topography whether the file says that it holds heights
     * @param ofGrace whether the format is one of GRACE's alone, so that the mission's constants may stand in
     */
    public record Header(
            String name,
            OptionalDouble gm,
            OptionalDouble radius,
            TideSystem tideSystem,
            boolean topography,
            boolean ofGrace) {
        public Header(
                String name, OptionalDouble gm, OptionalDouble radius, TideSystem tideSystem, boolean topography) {
            this(name, gm, radius, tideSystem, topography, false);
        }

        public static Header bare(String name) {
            return new Header(name, OptionalDouble.empty(), OptionalDouble.empty(), TideSystem.UNKNOWN, false);
        }

        public static Header of(String name, double gm, double radius, TideSystem tideSystem) {
            return new Header(name, OptionalDouble.of(gm), OptionalDouble.of(radius), tideSystem, false);
        }
    }

    /**
     * What a file adds to the height anomaly to give its producer's geoid.
     *
     * @param correction metres
     * @param offset metres, in place of the zero-degree term
     */
    public record Geoid(Coefficients correction, double offset) {}

    /** A static field with nothing beside it. */
    public static ModelFile of(Header header, int degree, Coefficients coefficients, boolean listsDegreeZero) {
        return new ModelFile(
                header,
                degree,
                coefficients,
                listsDegreeZero,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.empty());
    }

    public ModelFile withNote(Note note) {
        List<Note> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new ModelFile(header, degree, coefficients, listsDegreeZero, timeTerms, geoid, more, errors);
    }

    public boolean timeVariable() {
        return timeTerms.isPresent();
    }

    /** A copy for another epoch. */
    public ModelFile at(Instant epoch) {
        Coefficients copy = coefficients.resized(coefficients.degree());
        timeTerms.ifPresent(terms -> terms.writeTo(copy, Optional.of(epoch)));
        return new ModelFile(header, degree, copy, listsDegreeZero, timeTerms, geoid, notes, errors);
    }

    public ModelFile withHeader(Header replacement) {
        return new ModelFile(replacement, degree, coefficients, listsDegreeZero, timeTerms, geoid, notes, errors);
    }
}
