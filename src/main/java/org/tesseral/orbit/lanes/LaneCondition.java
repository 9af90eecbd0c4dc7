package org.tesseral.orbit.lanes;

/**
 * A condition on each orbit of a batch. The formulas have no comparisons, so it is held as a number that is positive
 * where the condition holds. A NaN anywhere in it makes it false.
 */
public record LaneCondition(LaneScalar margin) {
    public LaneCondition and(LaneCondition other) {
        return new LaneCondition(margin.min(other.margin));
    }

    public LaneCondition or(LaneCondition other) {
        return new LaneCondition(margin.max(other.margin));
    }
}
