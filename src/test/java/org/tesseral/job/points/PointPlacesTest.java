package org.tesseral.job.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.input.Samples.refusal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Field;
import org.tesseral.Model;
import org.tesseral.ReferenceData;
import org.tesseral.Result;
import org.tesseral.Table;
import org.tesseral.input.Samples;

/** Where the points of a table are taken to be. */
class PointPlacesTest {
    private static final Model MODEL = Model.bundled();
    private static final Field GRAVITY = Field.of(MODEL, "gravity");

    @TempDir
    Path directory;

    @Test
    void heightsAboveSeaLevelGainTheWholeGeoid() {
        double geoid = Field.of(MODEL, "geoid").at(5, 79, 0)[0];
        assertThat(geoid).isCloseTo(-105, within(3.0));
        String input = Samples.write(directory.resolve("sites.csv"), "lat,lon,elevation\n5,79,270\n");
        Field levelled = GRAVITY.with("heights", "sea-level");
        Table table = levelled.with("input", input).points().table();
        assertThat(table.doubles("height")).containsExactly(270 + geoid);
        assertThat(table.longs("elevation")).containsExactly(270);
        assertThat(table.doubles("gravity"))
                .containsExactly(GRAVITY.at(5, 79, 270 + geoid))
                .containsExactly(levelled.at(5, 79, 270));

        Field partial = Field.of(MODEL, "t_r").with("heights", "sea-level").with("input", input);
        for (Field field : List.of(partial.withMinDegree(20), partial.withReference("none"))) {
            assertThat(field.points().table().doubles("height")).containsExactly(270 + geoid);
        }
        assertThat(refusal(() -> partial.with("minus", "synthetic:4").points())).contains("needs a geoid");
        assertThat(refusal(() -> partial.with("surface", "sphere").points())).contains("leave out option \"surface\"");
    }

    @Test
    void levelledHeightsComeOutNearThoseThatGnssMeasured() {
        Table table = Field.of(
                        Model.load(ReferenceData.path("models/geographiclib/egm96.egm")
                                .toString()),
                        "t_r")
                .with(
                        "input",
                        ReferenceData.path("reference/levelling/gps_levelling_data.txt")
                                .toString())
                .with("heights", "sea-level")
                .points()
                .table();
        double[] measured = table.doubles("H-ell");
        double squares = 0;
        for (int i = 0; i < measured.length; i++) {
            squares += Math.pow(table.doubles("height")[i] - measured[i], 2);
        }
        // The geoid there is 18 to 46 m, and EGM96 is good to about half a metre.
        assertThat(Math.sqrt(squares / measured.length)).isLessThan(1);
    }

    @Test
    void axesAreTheSamePlaceOnTheEllipsoidAndOnASphere() {
        String input = Samples.write(directory.resolve("axes.csv"), "x_km,y_km,z_km\n3000,-4000,5000\n");
        Field potential = Field.of(MODEL, "potential").with("input", input);
        Table sphere = potential.withSphere(7e6).points().table();
        assertThat(sphere.doubles("lat")[0]).isCloseTo(45, within(1e-13));
        assertThat(sphere.doubles("height")[0]).isCloseTo(5e6 * Math.sqrt(2) - 7e6, within(1e-8));
        assertThat(potential.points().table().doubles("potential")[0])
                .isCloseTo(sphere.doubles("potential")[0], within(1e-7));
    }

    @Test
    void aResultReadBackIsTheSamePlaces() {
        List<Map<String, String>> grids = List.of(
                Map.of(),
                Map.of("height", "250km"),
                Map.of("surface", "sphere"),
                Map.of("radius", "6500km", "height", "9km"));
        for (Map<String, String> options : grids) {
            Path first = directory.resolve("grid" + grids.indexOf(options));
            Path second = directory.resolve("points" + grids.indexOf(options));
            Field grid = GRAVITY.with("step", "45").with("output", first.toString());
            for (Map.Entry<String, String> option : options.entrySet()) {
                grid = grid.with(option.getKey(), option.getValue());
            }
            double[] expected = grid.grid().table().doubles("gravity");
            Result once = GRAVITY.with("input", first.toString())
                    .with("output", second.toString())
                    .points();
            Result twice = GRAVITY.with("input", second.toString()).points();
            assertThat(once.table().doubles("gravity")).containsExactly(expected, within(1e-7));
            assertThat(twice.table().doubles("gravity")).containsExactly(expected, within(1e-7));
            assertThat(once.notes()).hasSize(MODEL.notes().size() + 1 + options.size());
        }
        Field again = GRAVITY.with("input", directory.resolve("points2").toString());
        assertThat(again.with("surface", "ellipsoid").points().notes())
                .anyMatch(note -> note.contains("but are taken here to refer to the ellipsoid"));
        assertThat(refusal(() -> again.with("heights", "sea-level").points())).contains("not above sea level");
    }
}
