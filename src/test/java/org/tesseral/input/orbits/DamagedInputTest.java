package org.tesseral.input.orbits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tesseral.input.Damage;
import org.tesseral.input.tables.PointTable;
import org.tesseral.orbit.state.State;

class DamagedInputTest {
    private static final List<String> ORBITS = List.of(
            OrbitSamples.TLE + OrbitSamples.TLE,
            OrbitSamples.KVN,
            OrbitSamples.XML,
            OrbitSamples.JSON,
            OrbitSamples.CSV,
            OrbitSamples.OPM,
            OrbitSamples.ELEMENTS);
    private static final List<String> POINTS = List.of(
            "Sites\nname,lat,lon,height [km],n\n\"A, B\",47.5,8.25,0.4,1\nC,-16.5,291,3.6,2.5\n",
            "lat;lon;h\n47,5;8,25;1.400,5\n47°30'N;8;0\n",
            "# lat lon name\n47.5 8.25 \"A B\"\n1 2 C\n");

    @Property(tries = 1500, seed = "6")
    void damagedOrbitsEndInRowsOrAClearError(@ForAll long seed) throws IOException {
        Damage.readDamaged(
                pick(ORBITS, seed),
                seed,
                path -> assertThat(OrbitSamples.read(path))
                        .isNotEmpty()
                        .noneMatch(
                                orbit -> orbit.start() instanceof State state && Double.isNaN(state.x() + state.vx())));
    }

    @Property(tries = 700, seed = "7")
    void damagedPointsEndInPointsOrAClearError(@ForAll long seed) throws IOException {
        Damage.readDamaged(
                pick(POINTS, seed),
                seed,
                path -> PointTable.check(path, Optional.empty(), 0, (lat, lon, h) -> {}, List.of())
                        .forEach(point -> {
                            assertThat(point.lat()).isBetween(-90.0, 90.0);
                            assertThat(point.lon() + point.height()).isFinite();
                        }));
    }

    @Property(tries = 500, seed = "8")
    void damagedEarthOrientationEndsInDaysOrAClearError(@ForAll long seed) throws IOException {
        Damage.readDamaged(
                pick(List.of(OrbitSamples.C04, OrbitSamples.FINALS), seed),
                seed,
                path -> assertThat(EopFiles.read(path).days())
                        .allMatch(day -> Math.abs(day.ut1MinusUtc()) <= 1 && Math.hypot(day.dx(), day.dy()) < 2));
    }

    private static byte[] pick(List<String> texts, long seed) {
        return texts.get(Math.floorMod(seed, texts.size())).getBytes(UTF_8);
    }
}
