package org.tesseral.orbit.environment;

import java.util.ArrayList;
import java.util.List;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.Lanes;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;

/** Daily tables as the orbits of a batch see them, each at its own date. */
public final class LaneTables {
    final Lanes lanes;
    private final LaneObjects<OrbitContext> orbits;

    /** The noon of each orbit's present day, in seconds from its epoch. */
    private final LaneRow noon;

    /** How far from noon the loaded coefficients hold, in seconds. It is zero until the first day is loaded. */
    private final LaneRow reach;

    private final LaneScalar argument;
    private final List<Followed> followed = new ArrayList<>();

    private record Followed(DailySeries series, int quantity, LaneRow coefficients, LaneScalar value) {}

    /** At the times that this row holds at this point of the step, in seconds from each orbit's epoch. */
    public LaneTables(Lanes lanes, LaneObjects<OrbitContext> orbits, LaneRow time) {
        this.lanes = lanes;
        this.orbits = orbits;
        noon = lanes.newRow();
        reach = lanes.newRow();
        lanes.unless(reach.exceeds(time.minus(noon).abs()), lane -> loadDay(lane, time.get(lane)));
        argument = time.minus(noon).times(DailySeries.PER_SECOND);
    }

    /** One of a table's quantities. */
    public LaneScalar value(DailySeries series, int quantity) {
        for (Followed known : followed) {
            if (known.series().equals(series) && known.quantity() == quantity) {
                return known.value();
            }
        }
        LaneRow coefficients = lanes.newRows(DailySeries.TERMS);
        LaneScalar value = argument.polynomial(coefficients, DailySeries.TERMS);
        followed.add(new Followed(series, quantity, coefficients, value));
        return value;
    }

    /** Three quantities that follow one another. */
    public LaneVector vector(DailySeries series, int first) {
        return new LaneVector(value(series, first), value(series, first + 1), value(series, first + 2));
    }

    public LaneVector vector(DailySeries series) {
        return vector(series, 0);
    }

    private void loadDay(int lane, double time) {
        Epoch epoch = orbits.get(lane).epoch;
        long whole = (long) Math.floor((epoch.second() + time) / Epoch.DAY);
        noon.set(lane, (whole + 0.5) * Epoch.DAY - epoch.second());
        reach.set(lane, DailySeries.SAME_DAY / DailySeries.PER_SECOND);
        for (Followed known : followed) {
            known.coefficients()
                    .set(
                            lane,
                            known.series().coefficients(epoch.day() + whole),
                            known.quantity() * DailySeries.TERMS,
                            DailySeries.TERMS);
        }
    }
}
