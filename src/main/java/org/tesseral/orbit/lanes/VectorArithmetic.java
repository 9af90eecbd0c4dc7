package org.tesseral.orbit.lanes;

import static org.tesseral.harmonics.Simd.LANES;
import static org.tesseral.harmonics.Simd.SPECIES;
import static org.tesseral.orbit.lanes.Lanes.PITCH;

import jdk.incubator.vector.DoubleVector;

/**
 * A vector of lanes at a time. The loads are spelled out: in a large caller the compiler would leave a helper method
 * out of line, and put its vector on the heap.
 */
final class VectorArithmetic implements LaneArithmetic {
    /** No constant, or the compiler would split each loop in three, which costs more than the few lanes do. */
    private final int stride;

    VectorArithmetic() {
        stride = LANES;
    }

    @Override
    public void affine(double[] d, int count, int out, int a, double k, double l) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector.fromArray(SPECIES, d, a + i).mul(k).add(l).intoArray(d, out + i);
        }
    }

    @Override
    public void linear(double[] d, int count, int out, int a, double k, int b, double l) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector.fromArray(SPECIES, d, a + i)
                    .mul(k)
                    .add(DoubleVector.fromArray(SPECIES, d, b + i).mul(l))
                    .intoArray(d, out + i);
        }
    }

    @Override
    public void product(double[] d, int count, int out, int a, int b, double k) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector.fromArray(SPECIES, d, a + i)
                    .mul(DoubleVector.fromArray(SPECIES, d, b + i))
                    .mul(k)
                    .intoArray(d, out + i);
        }
    }

    @Override
    public void productPlus(double[] d, int count, int out, int a, int b, double k, int c) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector.fromArray(SPECIES, d, a + i)
                    .mul(DoubleVector.fromArray(SPECIES, d, b + i))
                    .mul(k)
                    .add(DoubleVector.fromArray(SPECIES, d, c + i))
                    .intoArray(d, out + i);
        }
    }

    @Override
    public void products(double[] d, int count, int out, int a, int b, double k, int c, int e) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector.fromArray(SPECIES, d, a + i)
                    .mul(DoubleVector.fromArray(SPECIES, d, b + i))
                    .add(DoubleVector.fromArray(SPECIES, d, c + i)
                            .mul(DoubleVector.fromArray(SPECIES, d, e + i))
                            .mul(k))
                    .intoArray(d, out + i);
        }
    }

    @Override
    public void quotient(double[] d, int count, int out, int a, int b) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector.fromArray(SPECIES, d, a + i)
                    .div(DoubleVector.fromArray(SPECIES, d, b + i))
                    .intoArray(d, out + i);
        }
    }

    @Override
    public void root(double[] d, int count, int out, int a) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector.fromArray(SPECIES, d, a + i).sqrt().intoArray(d, out + i);
        }
    }

    @Override
    public void inverseRoot(double[] d, int count, int out, int a) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector.broadcast(SPECIES, 1.0)
                    .div(DoubleVector.fromArray(SPECIES, d, a + i).sqrt())
                    .intoArray(d, out + i);
        }
    }

    @Override
    public void atLeast(double[] d, int count, int out, int a, double k) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector.fromArray(SPECIES, d, a + i).max(k).intoArray(d, out + i);
        }
    }

    @Override
    public void dot(double[] d, int count, int out, int a, int b) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector.fromArray(SPECIES, d, a + i)
                    .mul(DoubleVector.fromArray(SPECIES, d, b + i))
                    .add(DoubleVector.fromArray(SPECIES, d, a + PITCH + i)
                            .mul(DoubleVector.fromArray(SPECIES, d, b + PITCH + i)))
                    .add(DoubleVector.fromArray(SPECIES, d, a + 2 * PITCH + i)
                            .mul(DoubleVector.fromArray(SPECIES, d, b + 2 * PITCH + i)))
                    .intoArray(d, out + i);
        }
    }

    @Override
    public void scaled(double[] d, int count, int out, int a, int s) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector scale = DoubleVector.fromArray(SPECIES, d, s + i);
            DoubleVector.fromArray(SPECIES, d, a + i).mul(scale).intoArray(d, out + i);
            DoubleVector.fromArray(SPECIES, d, a + PITCH + i).mul(scale).intoArray(d, out + PITCH + i);
            DoubleVector.fromArray(SPECIES, d, a + 2 * PITCH + i).mul(scale).intoArray(d, out + 2 * PITCH + i);
        }
    }

    @Override
    public void scaledPlus(double[] d, int count, int out, int a, int s, double k, int c) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector scale = DoubleVector.fromArray(SPECIES, d, s + i).mul(k);
            DoubleVector.fromArray(SPECIES, d, a + i)
                    .mul(scale)
                    .add(DoubleVector.fromArray(SPECIES, d, c + i))
                    .intoArray(d, out + i);
            DoubleVector.fromArray(SPECIES, d, a + PITCH + i)
                    .mul(scale)
                    .add(DoubleVector.fromArray(SPECIES, d, c + PITCH + i))
                    .intoArray(d, out + PITCH + i);
            DoubleVector.fromArray(SPECIES, d, a + 2 * PITCH + i)
                    .mul(scale)
                    .add(DoubleVector.fromArray(SPECIES, d, c + 2 * PITCH + i))
                    .intoArray(d, out + 2 * PITCH + i);
        }
    }

    @Override
    public void quartic(double[] d, int count, int out, int x, int c) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector at = DoubleVector.fromArray(SPECIES, d, x + i);
            DoubleVector.fromArray(SPECIES, d, c + 4 * PITCH + i)
                    .mul(at)
                    .add(DoubleVector.fromArray(SPECIES, d, c + 3 * PITCH + i))
                    .mul(at)
                    .add(DoubleVector.fromArray(SPECIES, d, c + 2 * PITCH + i))
                    .mul(at)
                    .add(DoubleVector.fromArray(SPECIES, d, c + PITCH + i))
                    .mul(at)
                    .add(DoubleVector.fromArray(SPECIES, d, c + i))
                    .intoArray(d, out + i);
        }
    }

    @Override
    public void polynomial(double[] d, int count, int out, int x, double[] c) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector at = DoubleVector.fromArray(SPECIES, d, x + i);
            DoubleVector square = at.mul(at);
            DoubleVector even = DoubleVector.broadcast(SPECIES, c[c.length - 2]);
            DoubleVector odd = DoubleVector.broadcast(SPECIES, c[c.length - 1]);
            for (int j = c.length - 4; j >= 0; j -= 2) {
                even = even.mul(square).add(c[j]);
                odd = odd.mul(square).add(c[j + 1]);
            }
            odd.mul(at).add(even).intoArray(d, out + i);
        }
    }

    @Override
    public void fourthPower(double[] d, int count, int out, int a) {
        for (int i = 0; i < count; i += stride) {
            DoubleVector value = DoubleVector.fromArray(SPECIES, d, a + i);
            DoubleVector square = value.mul(value);
            square.mul(square).intoArray(d, out + i);
        }
    }
}
