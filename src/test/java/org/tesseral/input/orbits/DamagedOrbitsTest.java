package org.tesseral.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Flight;
import org.tesseral.Model;
import org.tesseral.Table;
import org.tesseral.input.Damage;
import org.tesseral.input.Samples;
import org.tesseral.input.eop.EopFiles;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.orbit.NumericalPropagator;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.TestSettings;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;

@Tag("slow")
class DamagedOrbitsTest {
    private static final Flight FLIGHT = Flight.of(Model.loader().degree(2).load())
            .withDuration(60)
            .with("sample", "none")
            .with("verify", "none")
            .with("threads", "1");

    @Test
    void elementSetsEndInRowsOrAClearError() throws IOException {
        Propagator throughAir = new NumericalPropagator(
                ModelLoader.load(ModelRequest.BUNDLED.withDegree(2)),
                TestSettings.defaults()
                        .noSamples()
                        .duration(60)
                        .forces(Set.of(Perturbation.DRAG))
                        .build());
        Damage.toText(List.of(
                        OrbitSamples.TLE + OrbitSamples.TLE,
                        OrbitSamples.KVN,
                        OrbitSamples.XML,
                        OrbitSamples.JSON,
                        OrbitSamples.CSV))
                .readBy(500, path -> {
                    List<InitialOrbit> orbits = new ArrayList<>();
                    OrbitSamples.files(path).propagatedBy(throughAir).read(orbits::add);
                    assertThat(throughAir.propagate(orbits)).hasSameSizeAs(orbits);
                    assertThat(orbits)
                            .isNotEmpty()
                            .flatMap(orbit -> orbit.spacecraft().values())
                            .allMatch(Double::isFinite);
                });
    }

    @Test
    void statesAndTablesDoToo() throws IOException {
        Damage.toText(states()).readBy(800, DamagedOrbitsTest::read);
    }

    @Test
    void anOverlongLineOfSp3GivesNoPosition(@TempDir Path directory) {
        String text = EphemerisInputTest.SP3_HEADER + "*  2024  3  1  0  0  0.00000000\nPG01  26555."
                + "9".repeat(500_000) + " 1.000000 2.000000\nVG01  1.000000  30000.000000  2.000000\n";
        assertThat(OrbitSamples.read(Samples.write(directory.resolve("long.sp3"), text))
                        .get(0)
                        .start())
                .asString()
                .contains("malformed");
    }

    @Test
    void anUnknownEncodingAndAVanishingVarianceAreNamed(@TempDir Path directory) {
        byte[] xml =
                OrbitSamples.XML.replace("?>", " encoding=\"UTF-\u00af\"?>").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(Samples.refusal(() -> read(Samples.write(directory.resolve("a.xml"), xml))))
                .contains("a.xml declares the encoding");
        String opm = Samples.write(directory.resolve("a.opm"), states().get(1).replace("CZ_Z = 1e-8", "CZ_Z = 1e-320"));
        assertThat(Samples.refusal(
                        () -> FLIGHT.with("input", opm).with("draws", "2").orbits()))
                .contains("not positive semi-definite");
    }

    @Test
    void whatIsReadCanBeFlown() throws IOException {
        Damage.toText(states()).readBy(100, DamagedOrbitsTest::fly);
    }

    @Test
    void publishedFilesCanToo() throws IOException {
        Damage.toPublished(
                        "orbits/ccsds/CDMExample2.txt",
                        "orbits/ccsds/OPMExample3.xml",
                        "orbits/ccsds/OPMExample4.txt",
                        "orbits/ccsds/OEMExample3.xml",
                        "orbits/ccsds/ISS.resampled.truncated.txt",
                        "orbits/reentries.tle",
                        "reference/precise-orbits/mcc14000.sp3")
                .readBy(35, DamagedOrbitsTest::fly);
    }

    @Test
    void stationsEndInPassesOrAClearError() throws IOException {
        Damage.toText(List.of(
                        "name,lat,lon,height,mask\nKiruna,67.86,20.96,402,5\n\"A, B\",0,-100,0,\n",
                        "lat;lon;mask\n0,5;-99,5;1,5\n"))
                .readBy(
                        60,
                        path -> assertThat(FLIGHT.with("a", "7000km")
                                        .with("stations", path)
                                        .orbits()
                                        .table("summary")
                                        .doubles("contact_fraction")[0])
                                .isBetween(0.0, 1.0));
    }

    @Test
    void earthOrientationEndsInDaysOrAClearError() throws IOException {
        List<String> texts = new ArrayList<>(OrbitSamples.namedEop());
        texts.addAll(List.of(OrbitSamples.C04, OrbitSamples.FINALS));
        Damage.toText(texts).readBy(600, DamagedOrbitsTest::readEop);
    }

    @Test
    void publishedEarthOrientationDoesToo() throws IOException {
        Damage.toPublished(
                        "reference/eop/bulletina-xxvi-040.txt",
                        "reference/eop/bulletina-xxxvi-037.csv",
                        "reference/eop/finals2000A.daily.xml")
                .readBy(15, DamagedOrbitsTest::readEop);
    }

    private static List<String> states() {
        StringBuilder sp3 = new StringBuilder(EphemerisInputTest.SP3_HEADER);
        for (int k = 0; k < 8; k++) {
            sp3.append(String.format(
                    Locale.ROOT,
                    "*  2024  3  1  0 %2d  0.00000000\nPG01%14.6f%14.6f%14.6f 999999.999999\n",
                    k,
                    26_560 * Math.cos(k * 0.00875),
                    0.0,
                    26_560 * Math.sin(k * 0.00875)));
        }
        List<String> axes = List.of("X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");
        StringBuilder covariance = new StringBuilder("COV_REF_FRAME = RTN\n");
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column <= row; column++) {
                covariance.append(
                        "C" + axes.get(row) + "_" + axes.get(column) + (row == column ? " = 1e-8\n" : " = 1e-9\n"));
            }
        }
        return List.of(
                OrbitSamples.OPM,
                OrbitSamples.OPM + covariance,
                EphemerisInputTest.OEM,
                EphemerisStartTest.itc(),
                sp3.toString(),
                OrbitSamples.ELEMENTS,
                "x_km,y_km,z_km,vx [km/s],vy [km/s],vz [km/s],frame,epoch_mjd_tt\n7000,1,2,0.5,7.5,-0.25,itrf,60447.5\n",
                "orbit_id,time,elapsed,x,y,z,vx,vy,vz,lon\n0,2017-01-01T00:00:00Z,0,7e6,1,2,5,7500,2,0\n");
    }

    private static void read(String path) {
        assertThat(OrbitSamples.read(path, Optional.of(Instant.parse("2024-03-01T00:00:30Z"))))
                .isNotEmpty();
        assertThat(OrbitSamples.read(path))
                .isNotEmpty()
                .noneMatch(orbit -> orbit.start() instanceof State state && Double.isNaN(state.x() + state.vx()));
    }

    private static void fly(String path) {
        Flight flight = FLIGHT.with("input", path);
        check(flight.orbits().table("summary"));
        if (new String(Samples.bytes(path), StandardCharsets.ISO_8859_1).contains("DOT_")) {
            try {
                check(flight.with("draws", "2").orbits().table("summary"));
            } catch (BadInputException refused) {
                assertThat(refused).hasMessageFindingMatch("nothing can be drawn|with a covariance");
            }
        }
    }

    private static void check(Table summary) {
        String[] statuses = summary.strings("status");
        for (int row = 0; row < statuses.length; row++) {
            if (statuses[row].equals("completed")) {
                assertThat(summary.doubles("height")[row]).isFinite();
            } else {
                assertThat(summary.strings("message")[row]).isNotBlank();
            }
        }
    }

    private static void readEop(String path) {
        assertThat(EopFiles.read(path).days())
                .allMatch(day -> Math.abs(day.ut1MinusUtc()) <= 1 && Math.hypot(day.dx(), day.dy()) < 2);
    }
}
