package org.tesseral.orbit.events;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.frames.Axes;
import org.tesseral.orbit.math.Roots;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.time.Dates;
import org.tesseral.time.LeapSeconds;

/**
 * Records one orbit's passes over the stations. A station that does not see the orbit is skipped until the orbit has moved
 * far enough to have reached its elevation mask, so most stations cost one comparison a step. A step is divided where the
 * elevation turns, so a pass shorter than a step is found too.
 */
final class PassDetector implements Detector {

    private final List<Station> stations;
    private final Step step;
    private final Axes body;

    /** For each station, the {@link #way} at which it must be looked at again, and its pass under way. */
    private final double[] due;

    private final @Nullable Pass[] open;

    /** The states on the body's axes at the two ends of the step. */
    private final double[] before = new double[6];

    private final double[] after = new double[6];

    private final Station.View first = new Station.View();
    private final Station.View last = new Station.View();
    private final Station.View turn = new Station.View();
    private final Station.View probe = new Station.View();
    private final List<Edge> edges = new ArrayList<>();
    private double followed;

    /** An upper bound on the metres covered so far on the body's axes. */
    private double way;

    private long passes;
    private int inView;
    private double lastEdge;
    private double contact;
    private double longestGap;

    /** A pass begins (1) or ends (−1), so many seconds into the propagation. */
    private record Edge(double elapsed, int change) {}

    private static final class Pass {
        double firstTime;
        double firstAzimuth;
        double highestTime;
        double highest = Double.NEGATIVE_INFINITY;
        double nearest = Double.POSITIVE_INFINITY;

        void include(Station station, Station.View view) {
            double elevation = station.elevation(view);
            if (elevation > highest) {
                highest = elevation;
                highestTime = view.time;
            }
            nearest = Math.min(nearest, view.range);
        }
    }

    PassDetector(List<Station> stations, Step step) {
        this.stations = stations;
        this.step = step;
        body = new Axes.BodyFixed(step.orientation);
        due = new double[stations.size()];
        open = new Pass[stations.size()];
    }

    @Override
    public Optional<Action> begin(double time, double[] state) {
        resume(time, state);
        for (int id = 0; id < due.length; id++) {
            if (open[id] == null && last.of(stations.get(id), time, after).margin > 0) {
                openPass(id, last);
            }
        }
        countContact();
        return Optional.empty();
    }

    private void resume(double time, double[] state) {
        System.arraycopy(state, 0, after, 0, 6);
        body.fromInertial(time, after);
        followed = time;
        Arrays.fill(due, way);
    }

    @Override
    public Optional<Action> follow() {
        if (step.afterGap) {
            resume(step.start, step.stateAt(step.start));
        }
        double time = step.end;
        System.arraycopy(after, 0, before, 0, 6);
        System.arraycopy(step.endState(), 0, after, 0, 6);
        body.fromInertial(time, after);
        double length = Passes.SPEED_MARGIN
                * Math.abs(time - followed)
                * Math.max(Vectors.norm(before[3], before[4], before[5]), Vectors.norm(after[3], after[4], after[5]));
        way += length;
        for (int id = 0; id < due.length; id++) {
            if (way >= due[id]) {
                examine(id, time, length);
            }
        }
        countContact();
        followed = time;
        return Optional.empty();
    }

    private void examine(int id, double time, double length) {
        Station station = stations.get(id);
        double clearance = open[id] != null ? 0 : station.clearance(after);
        if (clearance <= 0 || (clearance < length && clearance + station.clearance(before) < length)) {
            first.of(station, followed, before);
            last.of(station, time, after);
            if (first.marginRate * last.marginRate < 0) {
                double at = Roots.between(
                        t -> look(station, t, probe).marginRate, followed, first.marginRate, time, last.marginRate);
                followOneWay(id, first, look(station, at, turn));
                include(id, turn);
                followOneWay(id, turn, last);
            } else {
                followOneWay(id, first, last);
            }
        }
        due[id] = open[id] != null ? way : way + Math.max(0, clearance);
    }

    /** Over a part of the step in which the elevation only rises or only falls. */
    private void followOneWay(int id, Station.View from, Station.View to) {
        Station station = stations.get(id);
        if (open[id] == null && to.margin <= 0) {
            return;
        }
        double start = from.time;
        double startRate = from.rangeRate;
        Station.View end = to;
        if ((from.margin > 0) != (to.margin > 0)) {
            double at = Roots.between(t -> look(station, t, probe).margin, from.time, from.margin, to.time, to.margin);
            Station.View edge = look(station, at, new Station.View());
            if (to.margin > 0) {
                openPass(id, edge);
                start = at;
                startRate = edge.rangeRate;
            } else {
                end = edge;
            }
        }
        if (startRate * end.rangeRate < 0) {
            double nearest =
                    Roots.between(t -> look(station, t, probe).rangeRate, start, startRate, end.time, end.rangeRate);
            include(id, look(station, nearest, probe));
        }
        if (to.margin <= 0) {
            closePass(id, end);
        }
    }

    private Station.View look(Station station, double time, Station.View view) {
        double[] within = step.stateAt(time);
        body.fromInertial(time, within);
        return view.of(station, time, within);
    }

    private void include(int id, Station.View view) {
        Pass pass = open[id];
        if (pass != null) {
            pass.include(stations.get(id), view);
        }
    }

    private void openPass(int id, Station.View view) {
        Pass pass = new Pass();
        pass.firstTime = view.time;
        pass.firstAzimuth = stations.get(id).azimuth(view);
        open[id] = pass;
        include(id, view);
        edges.add(new Edge(Math.abs(view.time), 1));
    }

    /** A propagation that runs backwards meets the setting first. */
    private void closePass(int id, Station.View view) {
        Pass pass = Objects.requireNonNull(open[id]);
        Station station = stations.get(id);
        include(id, view);
        open[id] = null;
        passes++;
        edges.add(new Edge(Math.abs(view.time), -1));
        boolean forwards = step.orbit.direction > 0;
        double azimuth = station.azimuth(view);
        step.write(
                Passes.TABLE,
                (long) id,
                station.name,
                date(Math.min(pass.firstTime, view.time)),
                date(Math.max(pass.firstTime, view.time)),
                Math.abs(view.time - pass.firstTime),
                date(pass.highestTime),
                pass.highest,
                forwards ? pass.firstAzimuth : azimuth,
                forwards ? azimuth : pass.firstAzimuth,
                pass.nearest);
    }

    private Instant date(double time) {
        return Dates.ofMicros(LeapSeconds.utcMicrosAfter(step.orbit.start.epoch(), time));
    }

    /** Takes the step's edges in the order of the propagation. */
    private void countContact() {
        if (edges.isEmpty()) {
            return;
        }
        edges.sort(Comparator.comparingDouble(Edge::elapsed));
        for (Edge edge : edges) {
            contact += inView > 0 ? edge.elapsed() - lastEdge : 0;
            longestGap = Math.max(longestGap, inView > 0 ? 0 : edge.elapsed() - lastEdge);
            inView += edge.change();
            lastEdge = edge.elapsed();
        }
        edges.clear();
    }

    @Override
    public Optional<Passes.Contact> finish(OrbitSample end, double[] state) {
        for (int id = 0; id < due.length; id++) {
            if (open[id] != null) {
                closePass(id, last.of(stations.get(id), followed, after));
            }
        }
        edges.add(new Edge(Math.abs(followed), 0));
        countContact();
        return Optional.of(new Passes.Contact(
                passes,
                followed == 0 ? Math.signum((double) passes) : Math.min(1, contact / Math.abs(followed)),
                longestGap));
    }
}
