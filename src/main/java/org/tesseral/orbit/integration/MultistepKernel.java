package org.tesseral.orbit.integration;

import static org.tesseral.orbit.lanes.Lanes.PITCH;

/** The sums of {@link Multistep}, over the first {@code count} lanes of its rows, which start at {@code base} in d. */
interface MultistepKernel {
    int NODES = 12;

    /** Only the newest nodes predict, since each further one doubles the error that the shortest waves cause. */
    int PREDICTING = 8;

    /** The times of the nodes, newest first. */
    int TIMES = 0;

    /** The acceleration's divided differences over them, three rows for each. */
    int DIFFERENCES = TIMES + NODES * PITCH;

    /** The states at the two ends of the arc, and their times. */
    int START = DIFFERENCES + 3 * NODES * PITCH;

    int END = START + 6 * PITCH;
    int ARC_START = END + 6 * PITCH;
    int ARC_END = ARC_START + PITCH;

    /** An acceleration a at the next node puts that node at offset + gain · a from its predicted place. */
    int GAIN = ARC_END + PITCH;

    int OFFSET = GAIN + PITCH;

    /** For each node, Newton's basis from the arc's end to the next node: its mean, its weighted mean, and its last value. */
    int BASIS = OFFSET + 3 * PITCH;

    int ROWS = BASIS / PITCH + 3 * NODES;

    /** Adds a node and drops the oldest. The other arguments are where rows start. */
    void addNode(double[] d, int base, int count, int time, int acceleration);

    /** Makes the end of the last arc the start of the new one, and integrates over that by the four-point Gauss rule. */
    void carry(double[] d, int base, int count);

    /**
     * Gives the state at the next node, and prepares the correction there. Newton's basis is integrated from the arc's
     * end by the six-point Gauss rule. The next node will add the multiple of the last basis polynomial that makes up
     * its surprise, which is the gain.
     */
    void predict(double[] d, int base, int count, int time, int position, int velocity);
}
