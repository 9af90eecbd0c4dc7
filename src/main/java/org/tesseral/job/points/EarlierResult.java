package org.tesseral.job.points;

import com.google.gson.JsonObject;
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
import org.tesseral.result.Metadata;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * What one of our own results says about its rows, so that they are the same places when it is read as points.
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
        return table.resultMetadata().flatMap(json -> {
            try {
                return Optional.of(of(table.name(), Metadata.fromJson(json)));
            } catch (BadInputException e) {
                throw Refusal.BAD_VALUE.of(e, "%s: %s", table.name(), e.getMessage());
            } catch (RuntimeException e) {
                throw Refusal.DAMAGED.of(e, "%s has damaged metadata; copy or compute it again", table.name());
            }
        });
    }

    private static EarlierResult of(String name, Metadata metadata) {
        JsonObject details = metadata.details();
        String body = metadata.model().body();
        Ellipsoid surface = body.equals(Names.of(Body.EARTH))
                ? Ellipsoid.WGS84
                : Ellipsoid.sphere(metadata.model().radius());
        if (details.has("semi_major_axis")) {
            surface = new Ellipsoid(
                    details.get("semi_major_axis").getAsDouble(),
                    details.get("flattening").getAsDouble());
        }
        boolean hasHeights = metadata.tables().stream()
                .flatMap(table -> table.columns().stream())
                .anyMatch(column -> column.name().equals("height"));
        double height =
                !hasHeights && details.has("height") ? details.get("height").getAsDouble() : 0;
        return new EarlierResult(name, body, surface, hasHeights, height);
    }

    /** Fills in the options that the user left out, and notes what that changes or what the user overruled. */
    Options complete(Options given, GravityModel model, List<Note> notes) {
        Options options = given;
        if (hasHeights
                && given.find(PointOptions.HEIGHTS).equals(Optional.of(HeightDatum.SEA_LEVEL))
                && !given.has(TableOptions.COLUMNS)) {
            throw Refusal.BAD_VALUE.of(
                    "%s is a result of Tesseral's, whose heights are not above sea level; leave out {--heights}", name);
        }
        if (!hasHeights && !given.has(FieldOptions.HEIGHT) && !given.has(TableOptions.COLUMNS)) {
            options = options.with(FieldOptions.HEIGHT, Double.toString(gridHeight));
            if (gridHeight != 0) {
                notes.add(Note.of(
                        "name-me",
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
            notes.add(Note.of("name-me", "%s, but are taken here to refer to %s.", theirs, describe(usual.surface())));
            return options;
        }
        notes.add(Note.of("name-me", "%s, and so do these.", theirs));
        return options.with(FieldOptions.RADIUS, Double.toString(surface.semiMajorAxis()));
    }

    private static String describe(Ellipsoid surface) {
        return surface.flattening() == 0
                ? "a sphere of radius " + Messages.plain(surface.semiMajorAxis()) + " m"
                : "the ellipsoid";
    }
}
