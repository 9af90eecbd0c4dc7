package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.orbit.Orbits.bundled;
import static org.tesseral.orbit.Orbits.elements;
import static org.tesseral.orbit.Orbits.finalState;
import static org.tesseral.orbit.Orbits.fly;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.orbit.ephemeris.AnalyticBody;
import org.tesseral.orbit.ephemeris.Ephemeris;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;

class EphemerisTest {
    private static final double MASS_RATIO = 81.3;
    private static final double FIRST_DAY = 2_451_536.5;

    /** Days of TT from J2000, then the Moon and the Sun in km, by the program Astronomy Engine 2.1.19. */
    @ParameterizedTest
    @CsvSource({
        "-7300, -356832, 170900, 75548, 39571383, -129981091, -56360604",
        "1613, -243890, -242951, -109439, 48722057, 131820458, 57149553",
        "5916, 213379, 284980, 90626, 147646020, -16338573, -7083325",
        "9500, -174781, 285814, 147361, 35025028, -131083544, -56822498",
        "16000, 37611, 318637, 174126, -131020633, -64907352, -28131591"
    })
    void theSeriesAreWithinFortyArcseconds(
            double days, double mx, double my, double mz, double sx, double sy, double sz) {
        Epoch date = new Epoch((long) days, Epoch.DAY / 2.0 - 32.184);
        Vector3D moon = new Vector3D(1000, new Vector3D(mx, my, mz));
        Vector3D sun = new Vector3D(1000, new Vector3D(sx, sy, sz));
        assertThat(new Vector3D(AnalyticBody.MOON.at(date)).distance(moon) / moon.getNorm())
                .isLessThan(Math.toRadians(40.0 / 3600));
        assertThat(new Vector3D(AnalyticBody.SUN.at(date)).distance(sun) / sun.getNorm())
                .isLessThan(Math.toRadians(40.0 / 3600));
    }

    @Test
    void theDailyTableFollowsTheMoonToMetres() {
        DailySeries.Cursor table = new DailySeries(AnalyticBody.MOON, 3).from(new Epoch(9000, 100));
        for (double time = -15 * Orbits.DAY; time < 15 * Orbits.DAY; time += 10_007) {
            assertThat(table.at(time)).containsExactly(AnalyticBody.MOON.at(new Epoch(9000, 100 + time)), within(20.0));
        }
    }

    /** Two 32-day records in JPL's binary layout. The Moon moves in a straight line, and the rest stand still. */
    static byte[] jplFile() {
        int doubles = 2 + 3 * (120 + 10 * 2);
        int size = Double.BYTES * doubles;
        ByteBuffer file = ByteBuffer.allocate(4 * size).order(ByteOrder.LITTLE_ENDIAN);
        file.put(String.format("%-252s%-2400s", "JPL Planetary Ephemeris DE405", "AU    EMRAT GMS   GMB   ")
                .getBytes(StandardCharsets.US_ASCII));
        file.putDouble(FIRST_DAY)
                .putDouble(FIRST_DAY + 64)
                .putDouble(32)
                .putInt(4)
                .putDouble(149_597_870.691)
                .putDouble(MASS_RATIO);
        for (int body = 0; body < 11; body++) {
            file.putInt(body == 0 ? 3 : 357 + 6 * body)
                    .putInt(body == 0 ? 120 : 2)
                    .putInt(1);
        }
        file.putInt(0).putInt(0).putInt(0).putInt(405);
        file.position(size)
                .putDouble(149_597_870.691)
                .putDouble(MASS_RATIO)
                .putDouble(2.959122e-4)
                .putDouble(8.997e-10);
        for (int record = 0; record < 2; record++) {
            int start = (2 + record) * size;
            file.putDouble(start, FIRST_DAY + 32 * record).putDouble(start + 8, FIRST_DAY + 32 * record + 32);
            int barycentre = start + Double.BYTES * (356 + 6 * 2);
            int moon = start + Double.BYTES * (356 + 6 * 9);
            file.putDouble(barycentre + 16, 1.5e8);
            file.putDouble(moon, 400_000)
                    .putDouble(moon + 32, 16_000 + 32_000 * record)
                    .putDouble(moon + 40, 16_000);
        }
        return file.array();
    }

    private static Ephemeris jpl(byte[] bytes) {
        return Ephemeris.jpl("test.405", () -> new ByteArrayInputStream(bytes));
    }

    @Test
    void aJplFileGivesTheSunAndMoonFromTheEarth() {
        Ephemeris ephemeris = jpl(jplFile());
        Epoch day40 = new Epoch(32, -32.184);
        double share = 1 / (1 + MASS_RATIO);
        assertThat(ephemeris.moon.at(day40)).containsExactly(new double[] {4e8, 0, 4e7}, within(0.1));
        assertThat(ephemeris.sun.at(day40))
                .containsExactly(new double[] {4e8 * share, -1.5e11, 4e7 * share}, within(0.1));
    }

    @Test
    void tabulatedDaysTravelWithoutTheFile() throws IOException, ClassNotFoundException {
        TestSettings settings = TestSettings.defaults()
                .noSamples()
                .forces(EnumSet.complementOf(EnumSet.of(Perturbation.DRAG, Perturbation.EARTH)));
        Elements distant = elements(3e8, 0.1, 20, 0, 0, 150);
        State analytic = finalState(fly(bundled(2), settings, distant));
        Propagator driver = new NumericalPropagator(
                bundled(2), settings.ephemeris(jpl(jplFile())).build());
        driver.tabulate(PropagationSettings.DEFAULT_EPOCH);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(driver);
        Propagator executor =
                (Propagator) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        State sent = finalState(Orbits.propagate(executor, InitialOrbit.of(distant), sample -> {}));
        assertThat(sent).isEqualTo(finalState(fly(bundled(2), settings, distant)));
        assertThat(sent.distanceTo(analytic)).isGreaterThan(1000);
    }

    @Test
    void otherFilesAndOtherDatesAreRefused() {
        assertThatThrownBy(() -> jpl("DAF/SPK ".getBytes(StandardCharsets.US_ASCII)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("SPICE");
        assertThatThrownBy(() -> jpl(new byte[9000]))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("test.405");
        assertThatThrownBy(() -> jpl(Arrays.copyOf(jplFile(), 3000))).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> jpl(("JPL " + "text ".repeat(2000)).getBytes(StandardCharsets.US_ASCII)))
                .isInstanceOf(BadInputException.class);
        for (long day : new long[] {-20, 70, 9000}) {
            assertThatThrownBy(() -> jpl(jplFile()).moon.at(new Epoch(day, 0)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("covers the propagation");
        }
    }
}
