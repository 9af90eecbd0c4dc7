package org.tesseral.orbit.environment;

import java.util.ArrayList;
import java.util.List;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.Lanes;
import org.tesseral.orbit.time.DailySeries;
import org.tesseral.orbit.time.Epoch;

/** Daily tables as the orbits in flight see them, each at its own date. */
public final class LaneTables {
    private final Lanes lanes;
    private final LaneObjects<OrbitContext> orbits;

    /** The noon of each orbit's present day, in seconds from its epoch. */
    private final LaneScalar noon;

    private final List<Followed> tables = new ArrayList<>();

    private record Followed(DailySeries series, int size, LaneScalar coefficients, LaneScalar values) {}

    public LaneTables(Lanes lanes, LaneObjects<OrbitContext> orbits) {
        this.lanes = lanes;
        this.orbits = orbits;
        noon = lanes.newScalar();
    }

    /** The first of the rows that {@link #moveTo} fills with so many of a table's quantities. */
    public LaneScalar follow(DailySeries series, int size) {
        for (Followed table : tables) {
            if (table.series().equals(series) && table.size() >= size) {
                return table.values();
            }
        }
        Followed table = new Followed(series, size, lanes.newRows(size * DailySeries.TERMS), lanes.newRows(size));
        tables.add(table);
        return table.values();
    }

    public LaneVector follow(DailySeries positions) {
        return follow(positions, 3).asVector();
    }

    public void admit(int lane) {
        noon.set(lane, Double.POSITIVE_INFINITY);
    }

    /** The times are seconds from each orbit's epoch. */
    public void moveTo(LaneScalar time) {
        LaneScalar x = time.timesPlus(DailySeries.PER_SECOND, noon, -DailySeries.PER_SECOND);
        for (int lane = 0; lane < lanes.count(); lane++) {
            if (!(Math.abs(x.get(lane)) < DailySeries.SAME_DAY)) {
                turnPage(lane, time.get(lane));
                x.set(lane, DailySeries.PER_SECOND * time.get(lane) - DailySeries.PER_SECOND * noon.get(lane));
            }
        }
        for (int t = 0; t < tables.size(); t++) {
            Followed table = tables.get(t);
            for (int i = 0; i < table.size(); i++) {
                table.values().row(i).setQuartic(x, table.coefficients().row(i * DailySeries.TERMS));
            }
        }
    }

    private void turnPage(int lane, double time) {
        Epoch epoch = orbits.get(lane).epoch;
        long whole = (long) Math.floor((epoch.second() + time) / Epoch.DAY);
        noon.set(lane, (whole + 0.5) * Epoch.DAY - epoch.second());
        for (Followed table : tables) {
            double[] coefficients = table.series().coefficients(epoch.day() + whole);
            for (int i = 0; i < table.size() * DailySeries.TERMS; i++) {
                table.coefficients().row(i).set(lane, coefficients[i]);
            }
        }
    }
}
