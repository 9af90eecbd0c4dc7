package org.tesseral.job.points;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.FieldSpec;
import org.tesseral.input.points.HeightDatum;
import org.tesseral.input.tables.InputTable;
import org.tesseral.input.tables.TableOptions;
import org.tesseral.model.Body;
import org.tesseral.model.Ellipsoid;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.result.GridLayout;
import org.tesseral.result.Metadata;
import org.tesseral.result.StoredNames;
import org.tesseral.text.Messages;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * The surface and height that a stored result's rows refer to, so that they mean the same places when the result is read
 * as a table of points.
 *
 * @param surface what its latitudes and heights refer to
 * @param gridHeight metres, for a grid that has no column of heights; else zero
 */
public record EarlierResult(String name, String body, Ellipsoid surface, boolean hasHeights, double gridHeight) {
    /** The height of all the rows, if the table is a result without a column of heights. */
    public static OptionalDouble commonHeight(InputTable table) {
        return of(table).stream()
                .filter(result -> !result.hasHeights)
                .mapToDouble(EarlierResult::gridHeight)
                .findFirst();
    }

    static Optional<EarlierResult> of(InputTable table) {
        return table.metadata().map(metadata -> of(table.name(), metadata));
    }

    private static EarlierResult of(String name, Metadata metadata) {
        String body = metadata.model().body();
        Ellipsoid surface = body.equals(Names.of(Body.EARTH))
                ? Ellipsoid.WGS84
                : Ellipsoid.sphere(metadata.model().radius());
        // A grid's details have the same names for the surface as those of points. An orbit's have none, which reads as
        // zero.
        GridLayout details = metadata.details(GridLayout.class);
        if (details.semiMajorAxis() > 0) {
            surface = new Ellipsoid(details.semiMajorAxis(), details.flattening());
        }
        boolean hasHeights = metadata.tables().stream()
                .flatMap(table -> table.columns().stream())
                .anyMatch(column -> column.name().equals(StoredNames.HEIGHT));
        return new EarlierResult(name, body, surface, hasHeights, hasHeights ? 0 : details.height());
    }

    /** Fills in the options that the user left out, and notes what that changes or what the user overruled. */
    Options complete(Options given, GravityModel model, List<Note> notes) {
        Options options = given;
        if (hasHeights
                && given.find(PointOptions.HEIGHTS).equals(Optional.of(HeightDatum.SEA_LEVEL))
                && !given.has(TableOptions.COLUMNS)) {
            throw Refusal.CONFLICT.of(
                    "%s is a result of Tesseral's, whose heights are not above sea level; leave out {--heights}", name);
        }
        if (!hasHeights && !given.has(FieldOptions.HEIGHT) && !given.has(TableOptions.COLUMNS)) {
            options = options.with(FieldOptions.HEIGHT, Double.toString(gridHeight));
            if (gridHeight != 0) {
                notes.add(Note.of(
                        "from-input",
                        "The points are at the height of the input grid, %s m.",
                        Messages.plain(gridHeight)));
            }
        }
        FieldSpec usual = FieldOptions.spec(given, model);
        boolean sphere = surface.flattening() == 0;
        if (sphere ? usual.surface().equals(surface) : usual.surface().flattening() != 0) {
            return options;
        }
        String theirs = "The input's latitudes and heights refer to " + describe(surface);
        if (!sphere
                || given.has(FieldOptions.SURFACE)
                || given.has(FieldOptions.RADIUS)
                || !body.equals(Names.of(model.body()))) {
            notes.add(Note.warning(
                    "other-surface", "%s, but are taken here to refer to %s.", theirs, describe(usual.surface())));
            return options;
        }
        notes.add(Note.of("from-input", "%s, and so do these.", theirs));
        return options.with(FieldOptions.RADIUS, Double.toString(surface.semiMajorAxis()));
    }

    private static String describe(Ellipsoid surface) {
        return surface.flattening() == 0
                ? "a sphere of radius " + Messages.plain(surface.semiMajorAxis()) + " m"
                : "the ellipsoid";
    }
}
