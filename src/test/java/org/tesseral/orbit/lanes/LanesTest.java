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

class LanesTest {
    @ParameterizedTest
    @EnumSource(Kernel.class)
    void theSeriesAreStrictMaths(Kernel kernel) {
        Lanes lanes = new Lanes(kernel);
        LaneScalar x = lanes.newScalar();
        Random random = new Random(1);
        for (int lane = 0; lane < 61; lane++) {
            x.set(lanes.add(), lane == 0 ? -59.5 : random.nextDouble(-60, 2));
        }
        LaneScalar exp = x.exp();
        LaneScalar cos = x.fraction().cosOfTurns();
        LaneScalar sin = x.fraction().sinOfTurns();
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
        LaneScalar number = lanes.newScalar();
        LaneObjects<String> name = lanes.newObjects();
        for (String orbit : List.of("0", "1", "2")) {
            int lane = lanes.add();
            number.set(lane, lane);
            name.set(lane, orbit);
        }
        Lanes.Parked first = lanes.remove(0);
        number.set(number.plus(10));
        lanes.restore(first);
        assertThat(IntStream.range(0, 3).mapToObj(lane -> name.get(lane) + " " + number.get(lane)))
                .containsExactly("2 12.0", "1 11.0", "0 0.0");
    }
}
