package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.orekit.bodies.JPLEphemeridesLoader;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.DirectoryCrawler;
import org.orekit.frames.Frame;
import org.tesseral.ReferenceData;
import org.tesseral.model.Body;
import org.tesseral.orbit.ephemeris.Ephemeris;
import org.tesseral.time.Epoch;
import org.tesseral.time.OrekitData;

class JplFileTest {
    private static final int RECORD = 1018 * Double.BYTES;

    private static Path de440() {
        return ReferenceData.path("reference/ephemerides/unxp0007.440");
    }

    private static Ephemeris of(byte[] bytes) {
        return Ephemeris.jpl("test", () -> new ByteArrayInputStream(bytes));
    }

    @Test
    void positionsAreThoseOfOrekitsReader() throws IOException {
        Ephemeris ours = of(Files.readAllBytes(de440()));
        DataProvidersManager files = new DataProvidersManager();
        files.addProvider(new DirectoryCrawler(de440().getParent().toFile()));
        for (String name : new String[] {"SUN", "MOON", "MARS", "VENUS", "MERCURY"}) {
            var theirs = new JPLEphemeridesLoader(
                            "unxp0007.440",
                            JPLEphemeridesLoader.EphemerisType.valueOf(name),
                            files,
                            OrekitData.context().getTimeScales(),
                            Frame.getRoot())
                    .loadCelestialBody(name);
            for (long day = 2600; day < 2880; day += 17) {
                Epoch date = new Epoch(day, 29 * day);
                assertThat((name.equals("SUN") ? ours.sun : ours.of(Body.valueOf(name))).at(date))
                        .containsExactly(
                                theirs.getPosition(date.date(), Frame.getRoot()).toArray(), within(1e-3));
            }
        }
    }

    /** As in DE440t, each record gains 8 pieces of 13 terms for TT − TDB, and so has 1,122 doubles. */
    @Test
    void aFileWithTtMinusTdbGivesTheSameValues() throws IOException {
        byte[] plain = Files.readAllBytes(de440());
        int longer = 1122 * Double.BYTES;
        ByteBuffer file = ByteBuffer.allocate(plain.length / RECORD * longer).order(ByteOrder.LITTLE_ENDIAN);
        for (int record = 0; record < plain.length / RECORD; record++) {
            file.put(record * longer, plain, record * RECORD, RECORD);
        }
        int pointer = 2856 + 6 * (file.getInt(2676) - 400) + 12;
        file.putInt(pointer, 1019).putInt(pointer + 4, 13).putInt(pointer + 8, 8);
        Epoch date = new Epoch(2800, 5000);
        assertThat(of(file.array()).moon.at(date))
                .containsExactly(of(plain).moon.at(date));
        assertThat(of(file.array()).lunarAxes.at(date))
                .containsExactly(of(plain).lunarAxes.at(date));
    }

    @Test
    void onlyTheRecordOfTheDateIsRead() throws IOException {
        byte[] bytes = Files.readAllBytes(de440());
        AtomicLong read = new AtomicLong();
        Ephemeris ephemeris = Ephemeris.jpl("test", () -> new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                int count = super.read(into, offset, length);
                read.addAndGet(Math.max(0, count));
                return count;
            }
        });
        read.set(0);
        ephemeris.sun.at(new Epoch(2900, 0));
        ephemeris.moon.at(new Epoch(2900, 100));
        assertThat(read).hasValue(RECORD);
    }

    @Test
    void aFileThatLeavesRecordsOutIsSearched() throws IOException {
        byte[] whole = Files.readAllBytes(de440());
        byte[] cut = ByteBuffer.allocate(whole.length - 2 * RECORD)
                .put(whole, 0, 3 * RECORD)
                .put(whole, 5 * RECORD, whole.length - 5 * RECORD)
                .array();
        for (long day : new long[] {2700, 2920}) {
            assertThat(of(cut).moon.at(new Epoch(day, 0)))
                    .containsExactly(of(whole).moon.at(new Epoch(day, 0)));
        }
    }
}
