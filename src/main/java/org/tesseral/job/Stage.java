package org.tesseral.job;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/**
 * A stage of a job after the first. It reduces the values that the stage before it has sent with {@link
 * UnitContext#send}, one key at a time. The values arrive sorted, so the result is bitwise identical however the work
 * was partitioned.
 *
 * @param <S> what all the stages share
 * @param <V> the values that it receives
 */
public interface Stage<S, V extends Serializable> extends Serializable {
    /** The keys run from 0 to one less than this number, which is at least 1. */
    int keys();

    /** The tables that it fills. No other stage may write to them. */
    List<String> tables();

    /** About how many seconds all the keys take on one core; above zero. */
    double cost();

    /**
     * Writes the rows of one key, or sends values to the next stage. It is called for every key, even one without
     * values. The parts that neighbouring keys open are joined into one, so it must leave them open, and their
     * own keys must rise with this one.
     */
    void run(S shared, int key, List<V> values, UnitContext context) throws IOException;
}
