package org.tesseral.harmonics.gradient;

import java.util.stream.IntStream;

/**
 * Decides which points share vectors: it sorts them by falling degree and cuts them into groups, whenever a degree
 * changes.
 */
final class PointGroups {
    /** Summing one point alone costs as much as this many lanes of a full vector, since it shares no coefficients. */
    private static final double LANES_PER_LONE_POINT = 2.5;

    /** A point alone also has this fixed cost, in terms. */
    private static final double LONE_OVERHEAD = 600;

    /** What a further vector adds to the cost of the first. */
    private static final double JOINED_SHARE = 0.6;

    /** The cost of starting an order, in terms. */
    private static final int ORDER_OVERHEAD = 12;

    /** The points, and their degrees, in that order. */
    int[] sorted = {};

    int[] degrees = {};

    /** Where each group starts among them, and where the last one ends. */
    int[] bounds = {0};

    int groups;

    private final int lanes;
    private final int capacity;
    private int count;
    private boolean inOrder;

    /** For vectors of so many lanes, and groups of at most so many points. */
    PointGroups(int lanes, int capacity) {
        this.lanes = lanes;
        this.capacity = capacity;
    }

    /** Takes the present degrees of the first so many points. */
    void update(AttractionPoints points, int newCount) {
        boolean changed = newCount != count;
        if (changed) {
            count = newCount;
            sorted = IntStream.range(0, count).toArray();
            degrees = new int[count];
            bounds = new int[count + 1];
        }
        for (int i = 0; i < count; i++) {
            double degree = points.get(AttractionPoints.DEGREE, sorted[i]);
            if (degree != degrees[i]) {
                degrees[i] = (int) degree;
                changed = true;
            }
        }
        if (changed) {
            sort();
            cut();
            inOrder = true;
            for (int i = 0; i < count; i++) {
                inOrder &= sorted[i] == i;
            }
        }
    }

    /** Whether a whole vector of a group's points, from one of them on, lie side by side in their rows. */
    boolean areNeighbours(int from, int to) {
        return inOrder && from + lanes <= to;
    }

    /** By insertion, because the points are still nearly in order. */
    private void sort() {
        for (int i = 1; i < count; i++) {
            int point = sorted[i];
            int degree = degrees[i];
            int at = i;
            for (;
                    at > 0 && (degrees[at - 1] < degree || (degrees[at - 1] == degree && sorted[at - 1] > point));
                    at--) {
                sorted[at] = sorted[at - 1];
                degrees[at] = degrees[at - 1];
            }
            sorted[at] = point;
            degrees[at] = degree;
        }
    }

    private void cut() {
        groups = 0;
        for (int from = 0; from < count; from = bounds[groups]) {
            int to = Math.min(count, from + lanes);
            int further = Math.min(count, from + capacity);
            if (costOneByOne(from, to) <= cost(degrees[from])) {
                to = from + 1;
            } else if (worthJoining(from, to, further)) {
                to = further;
            }
            bounds[++groups] = to;
        }
    }

    /** Whether the further vectors of a full group would each cost more apart than they add to the first. */
    private boolean worthJoining(int first, int second, int end) {
        double apart = 0;
        for (int from = second; from < end; from += lanes) {
            apart += Math.min(cost(degrees[from]), costOneByOne(from, Math.min(end, from + lanes)));
        }
        return apart > JOINED_SHARE * cost(degrees[first]) * (capacity / lanes - 1);
    }

    private double costOneByOne(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += cost(degrees[i]) * LANES_PER_LONE_POINT + LONE_OVERHEAD;
        }
        return sum / lanes;
    }

    private static double cost(int degree) {
        return (degree + 2.0) * (degree + 2 * ORDER_OVERHEAD);
    }
}
