package org.tesseral.input.models;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.tesseral.input.series.DataSpan;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.model.TimeDependence;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Names;

/**
 * A model as its file has it, with the options that fill in what the file leaves out.
 *
 * @param label names the file in messages
 * @param span the time of its data, or the epoch at which it was evaluated
 */
record Solution(GravityModel model, String label, Optional<DataSpan> span, Optional<ErrorSpectrum> errors) {
    /** Metres; no body that is known by its GM is near this small. */
    private static final double SMALLEST_PLANET = 1e5;

    /** Whether coefficients are heights or the like, and not a gravity field. */
    static boolean isRelief(ModelFile file) {
        return file.header().topography() || Math.abs(file.coefficients().c(0, 0)) > 2;
    }

    /**
     * Checks a file, and settles its constants, tide system and kind.
     *
     * @param lender the model whose constants a table without any takes
     */
    static Solution of(ModelFiles.Checked read, String label, ModelRequest request, Optional<GravityModel> lender) {
        ModelFile file = read.file();
        ModelFile.Header header = file.header();
        if (isRelief(file)) {
            throw new BadInputException(label + " is not a gravity model, whose coefficient of degree 0 would be 1; "
                    + (NgaCorrection.resembles(file.coefficients())
                            ? "NGA's correction set goes to --geoid-correction"
                            : "a terrain model goes to --terrain"));
        }
        List<String> notes = new ArrayList<>(file.notes());
        Constants constants = constants(file, label, request, lender, notes);
        Body body = Body.withGm(constants.gm());
        ModelKind.settle(file, body, request.kind()).ifPresent(notes::add);
        checkShape(file.coefficients(), body, label, notes);
        TideSystem tideSystem = tideSystem(header.tideSystem(), request.modelTideSystem(), label);
        if (file.timeVariable()) {
            notes.add(ModelTime.note(header.name(), request.epoch()));
        }
        if (tideSystem == TideSystem.UNKNOWN
                && body == Body.EARTH
                && file.coefficients().c(0, 0) > 0.5) {
            notes.add(header.name() + " does not state its tide system.");
        }
        Optional<Instant> evaluated = request.epoch().filter(epoch -> file.timeVariable());
        GravityModel model = new GravityModel(
                header.name(),
                read.checksum(),
                constants.gm(),
                constants.radius(),
                tideSystem,
                file.coefficients(),
                file.geoid()
                        .map(geoid -> new GeoidCorrection.Published(geoid.correction()))
                        .orElse(null),
                notes,
                file.geoid().map(geoid -> new GeoidLevel.Offset(geoid.offset())).orElse(null),
                new TimeDependence(file.timeVariable(), evaluated.orElse(null)));
        return new Solution(
                model.truncated(request.degree().within(file.degree(), label)),
                label,
                evaluated.map(DataSpan::at).or(read::span),
                file.errors());
    }

    /** The mid-epoch, which an option needs. */
    Instant date(String option) {
        return span.map(DataSpan::middle)
                .orElseThrow(() -> new BadInputException(label + " has no date, which " + option + " needs: "
                        + (model.timeDependence().varies()
                                ? "give the model an epoch"
                                : "its header gives none, so put one in its name, as in 2008-05 or 2008122-2008152")));
    }

    private record Constants(double gm, double radius) {}

    private static Constants constants(
            ModelFile file, String label, ModelRequest request, Optional<GravityModel> lender, List<String> notes) {
        ModelFile.Header header = file.header();
        OptionalDouble gm = request.gm().isPresent() ? request.gm() : header.gm();
        OptionalDouble radius = request.radius().isPresent() ? request.radius() : header.radius();
        if (gm.isEmpty() || radius.isEmpty()) {
            if (lender.isEmpty() && !header.ofGrace()) {
                throw new BadInputException(label + " does not state GM and the reference radius, and is not a known"
                        + " NGA table; give them with --model-gm (m^3/s^2) and --model-radius, or in a header"
                        + (Math.abs(file.coefficients().c(2, 0)) < 1e-10
                                ? ". If it holds rates a year, it goes to --minus-trend"
                                : ""));
            }
            lender.ifPresent(first -> checkBody(file.coefficients().c(2, 0), first, label));
            notes.add(header.name() + " does not state GM and the radius, so "
                    + lender.map(first -> "those of " + first.name() + " are taken.")
                            .orElse("GRACE's are taken; --model-gm and --model-radius give others."));
            gm = OptionalDouble.of(gm.orElse(lender.map(GravityModel::gm).orElse(NgaTables.GM)));
            radius = OptionalDouble.of(
                    radius.orElse(lender.map(GravityModel::radius).orElse(NgaTables.RADIUS)));
        }
        Constants constants = new Constants(gm.getAsDouble(), radius.getAsDouble());
        if (!correctsTheUnit(header, constants)) {
            requireSame(header.gm(), constants.gm(), label, "--model-gm");
            requireSame(header.radius(), constants.radius(), label, "--model-radius");
        }
        if (request.gm().isPresent() && request.radius().isPresent()) {
            notes.removeIf(note -> note.contains(HeaderConstants.DOUBT));
        }
        checkUnits(constants.gm(), constants.radius(), request.gm().isPresent(), label);
        return constants;
    }

    /** Whether the user's constants are the header's, both in another unit of length, for a body not known by its GM. */
    private static boolean correctsTheUnit(ModelFile.Header header, Constants given) {
        if (header.gm().isEmpty()
                || header.radius().isEmpty()
                || Body.withGm(header.gm().getAsDouble()) != Body.OTHER) {
            return false;
        }
        return DoubleStream.of(1e-3, 1e3)
                .anyMatch(unit -> isSame(header.radius().getAsDouble() * unit, given.radius())
                        && isSame(header.gm().getAsDouble() * unit * unit * unit, given.gm()));
    }

    private static void requireSame(OptionalDouble stated, double used, String label, String option) {
        if (stated.isPresent() && !isSame(stated.getAsDouble(), used)) {
            throw new BadInputException(option + " is " + used + ", but the coefficients of " + label + " belong to "
                    + stated.getAsDouble() + "; leave the option out, or if the unit is wrong give both constants");
        }
    }

    /** But for the rounding of a change of unit. */
    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= 4 * Math.ulp(one);
    }

    private static void checkBody(double c20, GravityModel first, String label) {
        if (first.body() != Body.OTHER && Math.abs(c20) > 1e-6 && !first.body().hasFlattening(c20)) {
            throw new BadInputException(label + " states no GM, and its C20 of " + c20 + " is not that of the body of "
                    + first.name() + "; change --minus");
        }
    }

    private static void checkUnits(double gm, double radius, boolean gmIsGiven, String label) {
        if (!(gm > 0 && radius > 0 && Double.isFinite(gm) && Double.isFinite(radius))) {
            throw new BadInputException(
                    label + " has GM " + gm + " and radius " + radius + ", but both must be above zero");
        }
        Body inKilometres = Body.withGm(gm * 1e9);
        // A small body may have in m³/s² the number that a planet has in km³/s², but not its radius as well.
        if (inKilometres.hasRadius(radius) || inKilometres.hasRadius(radius * 1e3)) {
            throw new BadInputException((gmIsGiven ? "--model-gm " + gm : "the GM of " + label + ", " + gm + ",")
                    + " looks like km^3/s^2; give it in m^3/s^2, as " + gm * 1e9);
        }
        if (Body.withGm(gm) != Body.OTHER && radius < SMALLEST_PLANET) {
            throw new BadInputException(
                    "the radius of " + label + " is " + radius + " m, which looks like kilometres; give it in metres");
        }
        if (!HeaderConstants.isPlausible(gm, radius)
                && (HeaderConstants.isPlausible(gm * 1e9, radius) || HeaderConstants.isPlausible(gm, radius * 1e3))) {
            throw new BadInputException(
                    label + " would have a density of " + (float) HeaderConstants.density(gm, radius)
                            + " kg/m^3, so its GM or its radius is in kilometres; give them in m^3/s^2 and metres");
        }
    }

    /** Coefficients that are not normalised, but do not say so, have a C₂₀ that is √5 times the body's. */
    private static void checkShape(Coefficients coefficients, Body body, String label, List<String> notes) {
        double c20 = coefficients.c(2, 0);
        if (body.hasFlattening(Math.abs(c20) / -Math.sqrt(5)) || body.hasFlattening(-c20)) {
            notes.add("The C20 of " + label + " is " + c20 + ", which is not this body's once normalised; "
                    + (c20 > 0
                            ? "if the file holds J2, change its sign."
                            : "if the file is not normalised, say so in its header."));
        }
    }

    private static TideSystem tideSystem(TideSystem stated, Optional<TideSystem> given, String label) {
        if (stated != TideSystem.UNKNOWN && given.isPresent() && given.get() != stated) {
            throw new BadInputException("--model-tide-system is " + Names.of(given.get()) + ", but " + label + " is "
                    + Names.of(stated) + "; to convert it, use --tide-system");
        }
        return given.orElse(stated);
    }
}
