package org.tesseral.engine;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tesseral.harmonics.Kernel;
import org.tesseral.io.IoWork;
import org.tesseral.job.Job;
import org.tesseral.job.Keyed;
import org.tesseral.job.Threads;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.store.commit.CommitRecord;
import org.tesseral.table.Tallies;
import org.tesseral.text.Note;

/** What every task does, on Spark or without it. A subclass decides what becomes of the rows. */
public abstract class TaskFunction implements Serializable {
    private static final long serialVersionUID = 1L;

    /**
     * What a task passes to a task of the next stage, or in the last stage to the driver.
     *
     * @param records of the units that have run, in this stage and the earlier ones
     * @param notes what the user should know about the executors
     */
    public record Report(List<Keyed> sent, List<CommitRecord> records, List<Note> notes) implements Serializable {
        static Report empty() {
            return new Report(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    private final int threads;
    private final int unitsAtOnce;

    /** {@code unitsAtOnce} is 1, or else the number of threads. */
    TaskFunction(int threads, int unitsAtOnce) {
        this.threads = threads;
        this.unitsAtOnce = unitsAtOnce;
    }

    /** What all the units of a job have counted, from the reports of its last stage. */
    public static Tallies tallies(List<Report> reports) {
        Tallies tallies = new Tallies();
        reports.forEach(
                report -> report.records().forEach(record -> record.totals().addTo(tallies)));
        return tallies;
    }

    /** The notes that only the end of a job can give, from the same reports. */
    static List<Note> finalNotes(Job<?> job, List<Report> reports) {
        return Stream.concat(
                        job.notesOn(tallies(reports)).stream(),
                        reports.stream().flatMap(report -> report.notes().stream()))
                .distinct()
                .toList();
    }

    /**
     * Runs the units of a task.
     *
     * @param checkCancelled is called now and then, and stops the task by throwing
     * @return the reports by the number of the next stage's task; the last stage has one, under 0
     */
    public <S> Map<Integer, Report> run(S shared, Tasks.Task<S> task, List<Report> received, Runnable checkCancelled)
            throws IOException {
        List<IoWork<Report>> units = task.units().stream()
                .<IoWork<Report>>map(unit -> () -> {
                    checkCancelled.run();
                    return runUnit(
                            unit.number(), unit.receiving(received), shared, task.next() != null, checkCancelled);
                })
                .toList();
        Report first = Report.empty();
        Map<Integer, Report> reports = new TreeMap<>(Map.of(0, first));
        received.forEach(report -> first.records().addAll(report.records()));
        received.forEach(report -> first.notes().addAll(report.notes()));
        Kernel.fallbackReason()
                .ifPresent(reason ->
                        first.notes().add(Note.of("scalar-kernel", "The slower scalar kernel ran: %s.", reason)));
        for (Report unit : Threads.runAll(unitsAtOnce, units)) {
            first.records().addAll(unit.records());
            for (Keyed value : unit.sent()) {
                int receiver = Objects.requireNonNull(task.next(), "the last stage sent a value")
                        .taskOf(value.key());
                reports.computeIfAbsent(receiver, key -> Report.empty()).sent().add(value);
            }
        }
        return reports;
    }

    /** Runs one unit by calling {@link #compute}. {@code feedsNextStage} tells whether another stage follows. */
    abstract <S> Report runUnit(int number, WorkUnit<S> unit, S shared, boolean feedsNextStage, Runnable checkCancelled)
            throws IOException;

    /** Runs a unit, and returns what it sent to the next stage. */
    <S> List<Keyed> compute(
            WorkUnit<S> unit, S shared, UnitContext.Parts parts, Tallies tallies, Runnable checkCancelled)
            throws IOException {
        List<Keyed> sent = new ArrayList<>();
        Consumer<Keyed> send = Collections.synchronizedList(sent)::add;
        unit.run(shared, new UnitContext(parts, tallies, send, threads / unitsAtOnce, checkCancelled));
        return sent;
    }
}
