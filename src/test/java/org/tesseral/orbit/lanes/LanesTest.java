package org.tesseral.orbit.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tesseral.harmonics.Kernel;
import org.tesseral.orbit.math.Spline;

class LanesTest {
    @ParameterizedTest
    @EnumSource(Kernel.class)
    void theSeriesAreStrictMaths(Kernel kernel) {
        Lanes lanes = new Lanes(kernel);
        LaneRow x = lanes.newRow();
        LaneRow exp = x.exp().stored();
        LaneRow cos = x.minus(x.rounded()).cosOfTurns().stored();
        LaneRow sin = x.minus(x.rounded()).sinOfTurns().stored();
        Random random = new Random(1);
        for (int lane = 0; lane < Lanes.CAPACITY - 3; lane++) {
            x.set(lanes.add(), lane == 0 ? -59.5 : random.nextDouble(-60, 2));
        }
        lanes.step();
        for (int lane = 0; lane < lanes.count(); lane++) {
            double angle = 2 * Math.PI * Math.IEEEremainder(x.get(lane), 1);
            assertThat(exp.get(lane) / StrictMath.exp(x.get(lane))).isCloseTo(1, within(1e-8));
            assertThat(new double[] {cos.get(lane), sin.get(lane)})
                    .containsExactly(new double[] {StrictMath.cos(angle), StrictMath.sin(angle)}, within(4e-15));
        }
    }

    @Test
    void anOrbitThatLeavesItsLaneComesBackWithAllThatWasKept() {
        Lanes lanes = new Lanes(Kernel.best());
        LaneRow number = lanes.newRow();
        number.set(number.plus(10));
        LaneObjects<String> name = lanes.newObjects();
        for (String orbit : List.of("0", "1", "2")) {
            int lane = lanes.add();
            number.set(lane, lane);
            name.set(lane, orbit);
        }
        Runnable restoreFirst = lanes.remove(0);
        lanes.step();
        restoreFirst.run();
        assertThat(IntStream.range(0, 3).mapToObj(lane -> name.get(lane) + " " + number.get(lane)))
                .containsExactly("2 12.0", "1 11.0", "0 0.0");
    }

    @Test
    void splinesInTheLanesFollowTheirArgumentsFromKnotToKnotAndBeyond() {
        Spline parabola = Spline.through(
                IntStream.range(0, 9).mapToDouble(knot -> knot * knot).toArray());
        Lanes lanes = new Lanes(Kernel.best());
        LaneRow x = lanes.newRow();
        LaneRow value = LaneSplines.at(x, 1, lane -> List.of(parabola)).get(0).stored();
        lanes.add();
        for (double at = -2; at < 11; at += 0.125) {
            x.set(0, at);
            lanes.step();
            assertThat(value.get(0)).isCloseTo(at >= 2 && at <= 6 ? at * at : parabola.at(at), within(1e-12));
        }
    }
}
