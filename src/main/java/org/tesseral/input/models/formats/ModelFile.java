package org.tesseral.input.models.formats;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.tesseral.model.Coefficients;
import org.tesseral.model.ErrorSpectrum;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Note;

/**
 * What a file of spherical harmonics says, before the user's options fill in what it leaves out.
 *
 * @param degree where the file ends; the coefficients may be cut lower
 * @param listsDegreeZero false where the format leaves C̄₀₀ out, so that it is still zero here
 * @param geoid the correction set and the offset that some files give for their producer's geoid
 * @param timeTerms present if the coefficients depend on the epoch they were read for
 */
public record ModelFile(
        Header header,
        int degree,
        Coefficients coefficients,
        boolean listsDegreeZero,
        Optional<TimeTerms> timeTerms,
        GravityModel.GeoidData geoid,
        List<Note> notes,
        Optional<ErrorSpectrum> errors) {

    /** What the header says that the coefficients are. */
    public enum Content {
        GRAVITY,
        /** A table in a format that only GRACE products use, so that the mission's GM and radius may be assumed. */
        GRACE_TABLE,
        TOPOGRAPHY,
        /** Rates of the coefficients per year, with no field beside them. */
        RATES
    }

    /**
     * What the file says before its coefficients.
     *
     * @param gm m³/s²
     * @param radius metres
     */
    public record Header(
            String name, OptionalDouble gm, OptionalDouble radius, TideSystem tideSystem, Content content) {
        static Header bare(String name, Content content) {
            return new Header(name, OptionalDouble.empty(), OptionalDouble.empty(), TideSystem.UNKNOWN, content);
        }

        Header holding(Content other) {
            return new Header(name, gm, radius, tideSystem, other);
        }

        public static Header ofUsualEarth(String name, TideSystem tideSystem) {
            return of(name, GravityModel.USUAL_EARTH_GM, GravityModel.USUAL_EARTH_RADIUS, tideSystem);
        }

        static Header of(String name, double gm, double radius, TideSystem tideSystem) {
            return new Header(name, OptionalDouble.of(gm), OptionalDouble.of(radius), tideSystem, Content.GRAVITY);
        }
    }

    /** A static field with nothing beside it. */
    public static ModelFile of(Header header, int degree, Coefficients coefficients, boolean listsDegreeZero) {
        return new ModelFile(
                header,
                degree,
                coefficients,
                listsDegreeZero,
                Optional.empty(),
                GravityModel.GeoidData.NONE,
                List.of(),
                Optional.empty());
    }

    public ModelFile withNote(Note note) {
        List<Note> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new ModelFile(header, degree, coefficients, listsDegreeZero, timeTerms, geoid, more, errors);
    }

    /** Whether the coefficients are heights or the like. The term of degree 0 of a gravity field is at most 1. */
    public boolean isTopography() {
        return header.content() == Content.TOPOGRAPHY || Math.abs(coefficients.c(0, 0)) > 2;
    }

    public boolean timeVariable() {
        return timeTerms.isPresent();
    }

    /** Whether a copy for one epoch can be made from this, which was read for another. */
    public boolean canMove(Instant from, Instant to) {
        return timeTerms.map(terms -> terms.coversAlike(from, to)).orElse(true);
    }

    /** A copy for another epoch. */
    public ModelFile at(Instant epoch) {
        Coefficients copy = coefficients.resized(coefficients.degree());
        timeTerms.ifPresent(terms -> terms.writeTo(copy, Optional.of(epoch)));
        return new ModelFile(header, degree, copy, listsDegreeZero, timeTerms, geoid, notes, errors);
    }

    ModelFile withHeader(Header replacement) {
        return new ModelFile(replacement, degree, coefficients, listsDegreeZero, timeTerms, geoid, notes, errors);
    }
}
