package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tesseral.input.Damage;
import org.tesseral.input.Samples;
import org.tesseral.model.Body;
import org.tesseral.orbit.ephemeris.Ephemeris;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.time.Epoch;

class DamagedEphemerisTest {
    @Test
    void aJplFileEndsInPossiblePlacesOrAClearError() throws IOException {
        Damage.toBytes(List.of(EphemerisTest.jplFile())).readBy(300, path -> read(path, new Epoch(20, 0)));
    }

    @Test
    void aPublishedOneWithLibrationsDoesToo() throws IOException {
        Damage.toPublished("reference/ephemerides/unxp0007.440").readBy(60, path -> read(path, new Epoch(2570, 0)));
    }

    private static void read(String path, Epoch date) {
        byte[] bytes = Samples.bytes(path);
        Ephemeris ephemeris = Ephemeris.jpl(path, () -> new ByteArrayInputStream(bytes));
        assertThat(distance(ephemeris.moon.at(date))).isBetween(3e8, 5e8);
        assertThat(distance(ephemeris.sun.at(date))).isBetween(1.4e11, 1.6e11);
        assertThat(distance(ephemeris.of(Body.MARS).at(date))).isBetween(3e10, 5e11);
        assertThat(Vectors.allFinite(ephemeris.lunarAxes.at(date))).isTrue();
    }

    private static double distance(double[] position) {
        return Math.sqrt(Vectors.dot(position, position));
    }
}
