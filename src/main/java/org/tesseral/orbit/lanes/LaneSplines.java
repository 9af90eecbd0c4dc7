package org.tesseral.orbit.lanes;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tesseral.orbit.math.Spline;

/** Splines with the same knots, as formulas. Each lane keeps the cubics between its two knots, which it seldom leaves. */
public final class LaneSplines {
    private LaneSplines() {}

    /** The values at x of so many splines, which may differ from lane to lane. */
    public static List<LaneScalar> at(LaneScalar x, int count, IntFunction<List<Spline>> splines) {
        Lanes lanes = x.lanes;
        LaneRow argument = x.stored();
        LaneRow lower = lanes.newRow();
        LaneRow upper = lanes.newRow();
        LaneRow origin = lanes.newRow();
        LaneRow cubics = lanes.newRows(count * Spline.TERMS);
        double[] terms = new double[count * Spline.TERMS];
        lanes.unless(x.minus(lower).times(upper.minus(x)).isPositive(), lane -> {
            List<Spline> own = splines.apply(lane);
            Spline first = own.get(0);
            int interval = first.intervalOf(argument.get(lane));
            lower.set(lane, interval < 0 ? -Float.MAX_VALUE : interval);
            upper.set(lane, interval < first.lastKnot() ? interval + 1 : Float.MAX_VALUE);
            origin.set(lane, interval);
            for (int i = 0; i < count; i++) {
                own.get(i).cubic(interval, terms, i * Spline.TERMS);
            }
            cubics.set(lane, terms, 0, terms.length);
        });
        LaneScalar within = argument.minus(origin);
        return IntStream.range(0, count)
                .mapToObj(i -> within.polynomial(cubics.row(i * Spline.TERMS), Spline.TERMS))
                .toList();
    }
}
