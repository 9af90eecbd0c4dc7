package org.tesseral.orbit.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.tesseral.DocPage;
import org.tesseral.Duck;
import org.tesseral.Flights;
import org.tesseral.Result;
import org.tesseral.Run;

/** The job files and queries of docs/sweeps.md. */
@Tag("slow")
class SweepRecipesTest {
    @TempDir
    Path dir;

    /** Runs a recipe's commands, the last with more words, and then its query. */
    private List<List<Object>> answer(String section, String more) throws IOException {
        for (String command :
                DocPage.blocks("sweeps.md", section, "sh").get(0).lines().toList()) {
            String words = command.replace("bin/tesseral ", "");
            if (words.startsWith("@")) {
                String text = Files.readString(Path.of(words.substring(1))).replace("out/", dir + "/");
                words = "@" + Files.writeString(dir.resolve("job.args"), text) + " " + more;
            }
            Run.ok((Object[]) words.replace("out/", dir + "/").split(" "));
        }
        return Duck.rows(DocPage.blocks("sweeps.md", section, "sql").get(0).replace("out/", dir + "/"));
    }

    /** An error δv along the track and δr up it change the energy, and the orbit falls behind by 3 t (δv + n δr). */
    @Test
    void theInjectionErrorSpreadsAsItsEnergyHasIt() throws IOException {
        List<List<Object>> days = answer("### How far has the injection error spread?", "--degree 4");
        double motion = Math.sqrt(3.986e14 / Math.pow(6_928_137, 3));
        // The velocity's axes are held still, so a start ahead on the track also climbs, but that costs no energy.
        double drift = 3 * 86_400 * Math.hypot(0.2, 200 * motion);
        assertThat(days).hasSize(4);
        assertThat(days.get(0).stream().skip(1).mapToDouble(Double.class::cast).toArray())
                .satisfies(start -> assertThat(new double[] {start[0], start[1] / 5, start[2]})
                        .containsExactly(new double[] {200, 200, 200}, within(15.0)));
        assertThat((double) days.get(3).get(2)).isCloseTo(3 * drift, withinPercentage(7));
        assertThat(dir.resolve("dispersion/_plots/dispersion_growth.png")).exists();
    }

    /** The gaps at one latitude are counted again from the satellites' places every 20 s. */
    @Test
    void theRevisitGapIsThatOfTheSampledSky() throws IOException {
        List<List<Object>> gaps = answer(
                "### What is a constellation's longest revisit gap?",
                "--degree 4 --duration 12h --sample 20 --output-frame itrf");
        double[][] states = Flights.states(
                Result.open(dir.resolve("constellation").toString()).table("states"));
        int samples = states.length / 24;
        OneAxisEllipsoid earth = new OneAxisEllipsoid(6_378_137, 1 / 298.257223563, Frame.getRoot());
        int longest = 0;
        for (int lon = -180; lon < 180; lon += 10) {
            GeodeticPoint place = new GeodeticPoint(Math.toRadians(30), Math.toRadians(lon), 0);
            Vector3D station = earth.transform(place);
            int lastSeen = -1;
            for (int sample = 0; sample < samples; sample++) {
                for (int satellite = 0; satellite < 12; satellite++) {
                    Vector3D line =
                            new Vector3D(Arrays.copyOf(states[satellite * samples + sample], 3)).subtract(station);
                    if (line.dotProduct(place.getZenith()) > Math.sin(Math.toRadians(10)) * line.getNorm()) {
                        longest = Math.max(longest, lastSeen < 0 ? 0 : sample - lastSeen - 1);
                        lastSeen = sample;
                    }
                }
            }
        }
        List<List<Object>> inclined =
                gaps.stream().filter(row -> row.get(0).equals(0L)).toList();
        double minutes = longest / 3.0;
        assertThat(inclined)
                .filteredOn(row -> row.get(1).equals(30.0))
                .singleElement()
                .satisfies(
                        row -> assertThat((double) row.get(2)).isGreaterThan(10).isCloseTo(minutes, within(0.4)));
        // From 700 km a satellite is seen 17.5° away above this mask, so 55° reaches 70° and 85° reaches the poles.
        assertThat(inclined).hasSize(15);
        assertThat(gaps).hasSize(15 + 19);
    }
}
