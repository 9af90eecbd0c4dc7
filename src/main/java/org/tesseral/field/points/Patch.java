package org.tesseral.field.points;

import java.util.Arrays;
import java.util.List;
import org.tesseral.harmonics.interpolation.Shells;

/**
 * Points in one belt of latitudes, or in its mirror image, that are interpolated between the same heights.
 *
 * @param points their indices
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Patch(Shells shells, int[] points) {
    /** Belts are cut at multiples of a quarter of a degree. */
    private static final int STEPS_PER_DEGREE = 4;

    /** The narrowest belt, in such steps. Most of a narrower one's cost would be the rows of its margins. */
    private static final int NARROWEST = 16;

    /** A ring costs in proportion to its cosine plus this, for its transforms. */
    private static final double COST_AT_POLE = 0.3;

    /** Cuts the patch into belts of about equal cost, one for each thread. No value depends on the cut. */
    List<Patch> cut(int pieces, double[] latitudes) {
        if (pieces == 1) {
            return List.of(this);
        }
        int[] steps = new int[points.length];
        int first = Integer.MAX_VALUE;
        int last = 0;
        for (int i = 0; i < steps.length; i++) {
            steps[i] = (int) (Math.abs(latitudes[points[i]]) * STEPS_PER_DEGREE);
            first = Math.min(first, steps[i]);
            last = Math.max(last, steps[i]);
        }
        int belts = Math.max(1, Math.min(pieces, (last - first) / NARROWEST));
        int[] beltOfStep = new int[last + 1];
        for (int step = first; step <= last; step++) {
            double share = (costUpTo(step) - costUpTo(first)) / (costUpTo(last + 1) - costUpTo(first));
            beltOfStep[step] = (int) (share * belts);
        }
        int[][] members = group(steps, beltOfStep, belts);
        for (int[] belt : members) {
            Arrays.setAll(belt, i -> points[belt[i]]);
        }
        return Arrays.stream(members).map(belt -> new Patch(shells, belt)).toList();
    }

    private static double costUpTo(int step) {
        double latitude = Math.toRadians((double) step / STEPS_PER_DEGREE);
        return Math.sin(latitude) + COST_AT_POLE * latitude;
    }

    /** For each group, the indices of the keys that belong to it. */
    static int[][] group(int[] keys, int[] groupOfKey, int groups) {
        int[] counts = new int[groups];
        for (int key : keys) {
            counts[groupOfKey[key]]++;
        }
        int[][] members = new int[groups][];
        Arrays.setAll(members, group -> new int[counts[group]]);
        for (int i = keys.length - 1; i >= 0; i--) {
            int group = groupOfKey[keys[i]];
            members[group][--counts[group]] = i;
        }
        return members;
    }
}
