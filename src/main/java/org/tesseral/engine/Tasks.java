package org.tesseral.engine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tesseral.job.Job;
import org.tesseral.job.Stage;
import org.tesseral.job.WorkUnit;

/** Cuts the stages of a job into units of work, and assigns the units to tasks. */
public final class Tasks {
    /**
     * A unit of work.
     *
     * @param number its place among all the units of the job
     * @param stage from 0
     */
    public record Numbered<S>(int number, int stage, WorkUnit<S> unit) implements Serializable {
        /** The unit, ready to run on what its task has received from the stage before. */
        public WorkUnit<S> receiving(List<TaskFunction.Report> received) {
            return unit instanceof KeyRange<S, ?> range ? range.receiving(received) : unit;
        }
    }

    /**
     * The units of one task.
     *
     * @param next where the values that they send go; null in the last stage
     */
    public record Task<S>(List<Numbered<S>> units, @Nullable Route next) implements Serializable {}

    /** Which task of a stage gets a key. Each unit has a run of keys, and the tasks take the units in turn. */
    record Route(int keys, int units, int tasks) implements Serializable {
        int taskOf(int key) {
            return (int) ((long) Objects.checkIndex(key, keys) * units / keys) % tasks;
        }
    }

    private Tasks() {}

    /** The units of all the stages, in order. The same arguments give the same units on any machine. */
    public static <S extends Serializable> List<Numbered<S>> unitsOf(Job<S> job, int pieces) {
        List<Numbered<S>> units = new ArrayList<>();
        job.units(pieces).forEach(unit -> units.add(new Numbered<>(units.size(), 0, unit)));
        int index = 0;
        for (Stage<S, ?> stage : job.laterStages()) {
            index++;
            long keys = stage.keys();
            long count = Math.min(
                    Math.min(keys, pieces), 1 + (int) Math.min(pieces, stage.cost() / WorkUnit.SHORTEST_TASK_SECONDS));
            for (long i = 0; i < count; i++) {
                // Rounded up, which is the inverse of Route.taskOf.
                int first = (int) ((i * keys + count - 1) / count);
                int end = (int) (((i + 1) * keys + count - 1) / count);
                units.add(new Numbered<>(units.size(), index, new KeyRange<>(stage, first, end, List.of())));
            }
        }
        return units;
    }

    /** The tasks of each stage, of which there are at most {@code most}. A later stage must have all its units. */
    public static <S> List<List<Task<S>>> assign(List<Numbered<S>> units, int most) {
        List<List<Task<S>>> stages = new ArrayList<>();
        Route next = null;
        for (int stage = units.stream().mapToInt(Numbered::stage).max().orElse(0); stage >= 0; stage--) {
            int index = stage;
            List<Numbered<S>> own =
                    units.stream().filter(unit -> unit.stage() == index).toList();
            int count = Math.max(1, Math.min(most, own.size()));
            List<Task<S>> tasks = new ArrayList<>();
            for (List<Numbered<S>> share : stage == 0 ? balanced(own, count) : inTurn(own, count)) {
                tasks.add(new Task<>(share, next));
            }
            stages.add(0, tasks);
            if (stage > 0 && own.get(0).unit() instanceof KeyRange<S, ?> range) {
                next = new Route(range.stage().keys(), own.size(), count);
            }
        }
        return stages;
    }

    private static <T> List<List<T>> inTurn(List<T> units, int count) {
        return IntStream.range(0, count)
                .mapToObj(task -> IntStream.iterate(task, i -> i < units.size(), i -> i + count)
                        .mapToObj(units::get)
                        .toList())
                .toList();
    }

    /** Gives each unit, longest first, to the task with the least work so far. The longest tasks start first. */
    private static <S> List<List<Numbered<S>>> balanced(List<Numbered<S>> units, int count) {
        record Share<S>(List<Numbered<S>> units, double cost) {}
        Comparator<Share<S>> byCost = Comparator.comparingDouble(Share::cost);
        PriorityQueue<Share<S>> shares = new PriorityQueue<>(byCost);
        List<Numbered<S>> longestFirst = new ArrayList<>(units);
        longestFirst.sort(Comparator.comparingDouble(each -> -each.unit().cost()));
        for (Numbered<S> each : longestFirst) {
            Share<S> share = shares.size() < count ? new Share<>(new ArrayList<>(), 0) : shares.remove();
            share.units().add(each);
            shares.add(new Share<>(share.units(), share.cost() + each.unit().cost()));
        }
        return shares.stream().sorted(byCost.reversed()).map(Share::units).toList();
    }
}
