package org.tesseral.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.UnnormalizedSphericalHarmonicsProvider;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.PropagationType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.semianalytical.dsst.DSSTPropagator;
import org.orekit.propagation.semianalytical.dsst.forces.DSSTAtmosphericDrag;
import org.orekit.propagation.semianalytical.dsst.forces.DSSTSolarRadiationPressure;
import org.orekit.propagation.semianalytical.dsst.forces.DSSTThirdBody;
import org.orekit.propagation.semianalytical.dsst.forces.DSSTZonal;
import org.orekit.time.AbsoluteDate;
import org.tesseral.Result;
import org.tesseral.Table;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.io.Location;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.OrekitForces;
import org.tesseral.time.OrekitData;

/**
 * Years of 32 low orbits at degree 8 with drag, the Sun, the Moon and radiation, as whole jobs on one core at the default
 * tolerance, beside the first release and Orekit's semi-analytical DSST. The versions take turns, and times are medians. The argument is the years, ten by default.
 */
public final class LongFlightsBenchmark {
    private static final double YEAR = 365.25 * 86_400;
    private static final int ORBITS = 32;
    private static final int ROUNDS = 3;
    private static final String EPOCH = "2026-01-01T00:00:00Z";

    private LongFlightsBenchmark() {}

    private record Flown(double seconds, double[] lifetimes, long evaluations) {}

    public static void main(String[] args) throws IOException, InterruptedException {
        double years = args.length == 0 ? 10 : Double.parseDouble(args[0]);
        List<Flown> ours = new ArrayList<>();
        List<Flown> theirs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            ours.add(fly(System.getProperty("java.class.path"), years));
            theirs.add(fly(Release.FIRST.classPath(), years));
        }
        Flown now = median(ours);
        Flown release = median(theirs);
        Report.ratio(
                years + " years of 32 low orbits: the first release over this version",
                release.seconds(),
                now.seconds(),
                "s",
                "at least 3");
        double worst = IntStream.range(0, ORBITS)
                .mapToDouble(i -> Math.abs(now.lifetimes()[i] / release.lifetimes()[i] - 1))
                .max()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "    %d re-enter; lifetimes differ by %.2g%% at most (1%%); %d evaluations, and %d in the release%n",
                Arrays.stream(now.lifetimes())
                        .filter(lifetime -> lifetime < years * YEAR)
                        .count(),
                100 * worst,
                now.evaluations(),
                release.evaluations());
        double orbitYears = Arrays.stream(now.lifetimes()).sum() / YEAR;
        Report.ratio(
                "An orbit-year: DSST's mean elements over this version",
                Report.median(dsstYear(), dsstYear(), dsstYear()),
                now.seconds() / orbitYears,
                "s",
                "");
    }

    private static Flown median(List<Flown> runs) {
        System.out.println("    seconds: "
                + runs.stream().map(run -> (float) run.seconds()).toList());
        return runs.stream()
                .sorted(Comparator.comparingDouble(Flown::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    private static Flown fly(String classPath, double years) throws IOException, InterruptedException {
        Path output = Files.createTempDirectory("tesseral-long").resolve("out");
        String job =
                "org.tesseral.cli.Main orbits --a 6828km:7138km:10km --e 0.001 --i 51.6 --degree 8 --forces drag,sun,moon,radiation --sample none"
                        + " --master local[1] --epoch " + EPOCH + " --duration " + years * YEAR + " --output "
                        + output;
        double seconds = Timing.elapsed(
                "", Timing.java(List.of(), classPath, job.split(" ", -1)).toArray(String[]::new));
        Table summary = Result.open(output.toString()).table("summary");
        Flown flown = new Flown(
                seconds,
                summary.doubles("elapsed"),
                Arrays.stream(summary.longs("evaluations")).sum());
        Location.absolute(output.resolve("..").toString()).delete();
        return flown;
    }

    /** Seconds for a year at 650 km, with zonal terms to degree 8, NRLMSISE-00 and steps of up to ten days. */
    private static double dsstYear() {
        long began = System.nanoTime();
        GravityModel model = ModelLoader.load(ModelRequest.BUNDLED.withDegree(8));
        UnnormalizedSphericalHarmonicsProvider field =
                GravityFieldFactory.getUnnormalizedProvider(OrekitPeer.field(model));
        Frame gcrf = OrekitData.context().getFrames().getGCRF();
        OneAxisEllipsoid earth = OrekitForces.EARTH;
        AbsoluteDate start = OrekitData.date(Instant.parse(EPOCH));
        DSSTPropagator dsst = new DSSTPropagator(
                new DormandPrince853Integrator(3600, 864_000, 1e-5, 1e-7),
                PropagationType.MEAN,
                new FrameAlignedProvider(gcrf));
        dsst.setInitialState(
                new SpacecraftState(new KeplerianOrbit(
                        7_028e3,
                        0.001,
                        Math.toRadians(51.6),
                        0,
                        0,
                        0,
                        PositionAngleType.TRUE,
                        gcrf,
                        start,
                        model.gm())),
                PropagationType.MEAN);
        dsst.addForceModel(new DSSTZonal(field));
        dsst.addForceModel(new DSSTThirdBody(OrekitForces.sun(), model.gm()));
        dsst.addForceModel(new DSSTThirdBody(OrekitForces.moon(), model.gm()));
        dsst.addForceModel(new DSSTSolarRadiationPressure(
                OrekitForces.sun(), earth, new IsotropicRadiationSingleCoefficient(10, 1.3), model.gm()));
        dsst.addForceModel(new DSSTAtmosphericDrag(
                new NRLMSISE00(
                        new OrekitForces.ModerateActivity(),
                        OrekitForces.sun(),
                        earth,
                        OrekitData.context().getTimeScales().getUTC()),
                new IsotropicDrag(10, 2.2),
                model.gm()));
        dsst.propagate(start.shiftedBy(YEAR));
        return (System.nanoTime() - began) / 1e9;
    }
}
