package org.tesseral.options.cases;

import static org.tesseral.options.cases.OptionCase.of;
import static org.tesseral.options.cases.OptionCase.reference;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The model, the field, the grid, the sweep, the flight and the run. */
public final class BasicCases implements OptionCases {
    private static final String FIELDS = "grid points";
    private static final String ALL = "grid points orbits";

    @Override
    public List<OptionCase> cases(Path directory) throws IOException {
        return Stream.of(models(directory), fields(directory), orbits(directory), runs(directory))
                .flatMap(List::stream)
                .toList();
    }

    private static List<OptionCase> models(Path directory) throws IOException {
        Path table =
                Files.writeString(directory.resolve("table.txt"), "2 0 -4.84165e-4 0\n2 1 0 0\n2 2 2.4e-6 -1.4e-6\n");
        Path relief = Files.writeString(
                directory.resolve("relief.txt"), "0 0 500 0\n1 0 0 0\n1 1 0 0\n2 0 400 0\n2 1 0 0\n2 2 90 0\n");
        Path drifting = Files.writeString(directory.resolve("drifting.gfc"), """
                modelname drifting
                earth_gravity_constant 3.986004415e14
                radius 6378136.3
                max_degree 2
                errors no
                end_of_head
                gfc 0 0 1 0
                gfct 2 0 -4.84165e-4 0 20050101
                trnd 2 0 1e-9 0
                gfc 2 1 0 0
                gfc 2 2 0 0
                """);
        return List.of(
                of(ALL, "model", "synthetic:12"),
                of(ALL, "degree", 4),
                of(ALL, "epoch", "2015-06-01").with("model", drifting),
                of(ALL, "tide-system", "zero-tide"),
                of(ALL, "model-gm", 3.986004415e14).with("model", table).with("model-radius", 6378136.3),
                of(ALL, "model-radius", "6378.1363km").with("model", table).with("model-gm", 3.986004415e14),
                of(ALL, "model-tide-system", "zero-tide")
                        .with("model", drifting)
                        .with("epoch", "2005-01-01")
                        .with("tide-system", "tide-free"),
                of(FIELDS, "minus", "synthetic:12"),
                of(FIELDS, "gaussian", "900km"),
                of(FIELDS, "terrain", relief).with("quantities", "geoid"));
    }

    private static List<OptionCase> fields(Path directory) throws IOException {
        Path latin = Files.writeString(
                directory.resolve("cyrillic.csv"), "name,lat,lon\nМосква,55.7,37.6\n", Charset.forName("koi8-r"));
        return List.of(
                of(FIELDS, "quantities", "tensor,gravity"),
                of(FIELDS, "height", "250km"),
                of(FIELDS, "surface", "sphere"),
                of(FIELDS, "radius", "6400km"),
                of(FIELDS, "reference", "grs80"),
                of(FIELDS, "min-degree", 5),
                of(FIELDS, "rotation-rate", 0.01).with("reference", "oblate").with("quantities", "gravity"),
                of(FIELDS, "precision", "float"),
                of("grid", "step", "1350arcmin"),
                of("grid", "region", "150/-120/-40/50"),
                of("grid", "registration", "cell"),
                of(
                        "points",
                        "input",
                        Files.writeString(
                                directory.resolve("other.csv"), "lat,lon,height,id,ok\n1,2,3,4,true\n5,6,7,,false\n")),
                of("points", "encoding", "koi8-r").with("input", latin));
    }

    private static List<OptionCase> orbits(Path directory) throws IOException {
        Path latin = Files.writeString(
                directory.resolve("orbits.csv"), "name,a,e,i\nСпутник,6955200,0.05,65.1\n", Charset.forName("koi8-r"));
        List<OptionCase> cases = new ArrayList<>();
        Map.of(
                        "a",
                        "7000km:7100km:50km",
                        "e",
                        "0,0.01",
                        "i",
                        "98",
                        "raan",
                        "10",
                        "argp",
                        "20",
                        "true-anomaly",
                        "30",
                        "mean-anomaly",
                        "40")
                .forEach((name, value) -> cases.add(of("orbits", name, value)));
        Map.of("mass", "5", "area", "2,3", "cd", "3", "cr", "1.9", "atmosphere", "nrlmsise00", "solar-activity", "high")
                .forEach((name, value) -> cases.add(of("orbits", name, value).with("forces", "drag,radiation")));
        Map.of(
                        "duration",
                        "-20min",
                        "sample",
                        "45s",
                        "tolerance",
                        "100",
                        "frame",
                        "teme",
                        "output-frame",
                        "itrf",
                        "order",
                        "0",
                        "integrator",
                        "rk4",
                        "forces",
                        "all")
                .forEach((name, value) -> cases.add(of("orbits", name, value)));
        Map.of("rotation", "uniform", "rotation-rate", "0.01", "prime-meridian", "45")
                .forEach((name, value) -> cases.add(of("orbits", name, value)));
        cases.addAll(List.of(
                of("orbits", "draws", 3).with("i", "normal(50,1)"),
                of("orbits", "seed", 7).with("i", "normal(50,1)"),
                of("orbits", "method", "interpolated"),
                of("orbits", "step", "5s").with("integrator", "rk4"),
                of("orbits", "input", Path.of("jobs/paper-orbits.csv")),
                of("orbits", "encoding", "koi8-r").with("input", latin),
                of("orbits", "eop", reference("reference/eop/finals.all.iau2000.txt")),
                of("orbits", "ephemeris", reference("reference/ephemerides/unxp0007.440"))
                        .with("epoch", "2007-06-01")
                        .with("forces", "sun,moon")));
        return cases;
    }

    private static List<OptionCase> runs(Path directory) {
        List<OptionCase> cases = new ArrayList<>(List.of(
                of(ALL, "threads", 2).withoutEffect(), of(ALL, "partitions", 3).withoutEffect()));
        for (String job : ALL.split(" ")) {
            cases.add(of(job, "output", directory.resolve(job)).withoutEffect());
            for (String flag : List.of("overwrite", "resume", "plot")) {
                cases.add(of(job, flag, true)
                        .with("output", directory.resolve(job + "-" + flag))
                        .with("quantities", job.equals("orbits") ? "" : "t_r")
                        .withoutEffect());
            }
        }
        return cases;
    }
}
