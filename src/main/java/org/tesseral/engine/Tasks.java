package org.tesseral.engine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.tesseral.job.WorkUnit;

/** Deals units out to Spark tasks. */
public final class Tasks {
    /** A unit and its place in the job's list. */
    record Numbered<S>(int number, WorkUnit<S> unit) implements Serializable {}

    /** The units of one task. */
    public static final class Load<S> implements Serializable {
        private static final long serialVersionUID = 1L;

        private final ArrayList<Numbered<S>> units = new ArrayList<>();
        private double cost;

        List<Numbered<S>> units() {
            return units;
        }
    }

    private Tasks() {}

    /** Gives each unit, dearest first, to the task with the least so far. The dearest tasks start first. */
    static <S> List<Load<S>> deal(List<Numbered<S>> units, int count) {
        Comparator<Load<S>> byCost = Comparator.comparingDouble(load -> load.cost);
        PriorityQueue<Load<S>> loads = new PriorityQueue<>(byCost);
        List<Numbered<S>> dearestFirst = new ArrayList<>(units);
        dearestFirst.sort(
                Comparator.comparingDouble(numbered -> -numbered.unit().cost()));
        for (Numbered<S> numbered : dearestFirst) {
            Load<S> load = loads.size() < count ? new Load<>() : loads.remove();
            load.units.add(numbered);
            load.cost += numbered.unit().cost();
            loads.add(load);
        }
        return loads.stream().sorted(byCost.reversed()).toList();
    }
}
