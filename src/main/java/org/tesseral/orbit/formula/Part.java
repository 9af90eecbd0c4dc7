package org.tesseral.orbit.formula;

import java.util.function.IntConsumer;

/** A part of a {@link Program}: a loop over the lanes, or ordinary code. It is a class because interface calls are slower. */
abstract class Part {
    /** The stride is no constant, or the compiler would split a loop in three, which costs more than a few lanes do. */
    abstract void run(double[] data, double[] constants, int count, int stride);

    static Part calling(IntConsumer code) {
        return new Part() {
            @Override
            void run(double[] data, double[] constants, int count, int stride) {
                code.accept(count);
            }
        };
    }

    static Part visiting(int margin, IntConsumer visitor) {
        return new Part() {
            @Override
            void run(double[] data, double[] constants, int count, int stride) {
                for (int lane = next(data, margin, 0, count);
                        lane < count;
                        lane = next(data, margin, lane + 1, count)) {
                    visitor.accept(lane);
                }
            }
        };
    }

    /** The first lane from one on whose margin is not positive, or else the count. */
    private static int next(double[] data, int margin, int from, int count) {
        int lane = from;
        while (lane < count && data[margin + lane] > 0) {
            lane++;
        }
        return lane;
    }
}
