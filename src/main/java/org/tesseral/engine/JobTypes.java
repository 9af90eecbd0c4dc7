package org.tesseral.engine;

import java.util.List;
import org.tesseral.store.StoredResult;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;

/** Every kind of job. Each is a command, and a value of the data source's {@code job}. */
public final class JobTypes {
    public static final JobType GRID = new GridType();
    public static final JobType POINTS = new PointsType();
    public static final JobType ORBITS = new OrbitsType();

    public static final JobType SPECTRUM = new SpectrumType();
    public static final List<JobType> ALL = List.of(GRID, POINTS, ORBITS, SPECTRUM);

    private JobTypes() {}

    public static JobType named(String name) {
        List<String> names = ALL.stream().map(JobType::name).toList();
        return ALL.stream()
                .filter(type -> type.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> Refusal.BAD_VALUE.of(
                        "there is no job %s; the jobs are %s.%s",
                        Messages.quote(name), String.join(", ", names), Spelling.hint(name, names)));
    }

    /** The kind of job that made a result. */
    public static JobType of(StoredResult result) {
        return named(result.metadata().command());
    }
}
