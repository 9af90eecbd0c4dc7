package org.tesseral.orbit.lanes;

import static org.tesseral.orbit.lanes.Lanes.PITCH;

/** One lane at a time. */
final class ScalarArithmetic implements LaneArithmetic {
    /** No constant, or the compiler would split each loop in three, which costs more than the few lanes do. */
    private final int stride;

    ScalarArithmetic() {
        stride = 1;
    }

    @Override
    public void affine(double[] d, int count, int out, int a, double k, double l) {
        for (int i = 0; i < count; i += stride) {
            d[out + i] = k * d[a + i] + l;
        }
    }

    @Override
    public void linear(double[] d, int count, int out, int a, double k, int b, double l) {
        for (int i = 0; i < count; i += stride) {
            d[out + i] = k * d[a + i] + l * d[b + i];
        }
    }

    @Override
    public void product(double[] d, int count, int out, int a, int b, double k) {
        for (int i = 0; i < count; i += stride) {
            d[out + i] = d[a + i] * d[b + i] * k;
        }
    }

    @Override
    public void productPlus(double[] d, int count, int out, int a, int b, double k, int c) {
        for (int i = 0; i < count; i += stride) {
            d[out + i] = d[a + i] * d[b + i] * k + d[c + i];
        }
    }

    @Override
    public void products(double[] d, int count, int out, int a, int b, double k, int c, int e) {
        for (int i = 0; i < count; i += stride) {
            d[out + i] = d[a + i] * d[b + i] + d[c + i] * d[e + i] * k;
        }
    }

    @Override
    public void quotient(double[] d, int count, int out, int a, int b) {
        for (int i = 0; i < count; i += stride) {
            d[out + i] = d[a + i] / d[b + i];
        }
    }

    @Override
    public void root(double[] d, int count, int out, int a) {
        for (int i = 0; i < count; i += stride) {
            d[out + i] = Math.sqrt(d[a + i]);
        }
    }

    @Override
    public void inverseRoot(double[] d, int count, int out, int a) {
        for (int i = 0; i < count; i += stride) {
            d[out + i] = 1 / Math.sqrt(d[a + i]);
        }
    }

    @Override
    public void atLeast(double[] d, int count, int out, int a, double k) {
        for (int i = 0; i < count; i += stride) {
            d[out + i] = Math.max(d[a + i], k);
        }
    }

    @Override
    public void dot(double[] d, int count, int out, int a, int b) {
        for (int i = 0; i < count; i += stride) {
            d[out + i] = d[a + i] * d[b + i]
                    + d[a + PITCH + i] * d[b + PITCH + i]
                    + d[a + 2 * PITCH + i] * d[b + 2 * PITCH + i];
        }
    }

    @Override
    public void scaled(double[] d, int count, int out, int a, int s) {
        for (int i = 0; i < count; i += stride) {
            double scale = d[s + i];
            d[out + i] = d[a + i] * scale;
            d[out + PITCH + i] = d[a + PITCH + i] * scale;
            d[out + 2 * PITCH + i] = d[a + 2 * PITCH + i] * scale;
        }
    }

    @Override
    public void scaledPlus(double[] d, int count, int out, int a, int s, double k, int c) {
        for (int i = 0; i < count; i += stride) {
            double scale = d[s + i] * k;
            d[out + i] = d[a + i] * scale + d[c + i];
            d[out + PITCH + i] = d[a + PITCH + i] * scale + d[c + PITCH + i];
            d[out + 2 * PITCH + i] = d[a + 2 * PITCH + i] * scale + d[c + 2 * PITCH + i];
        }
    }

    @Override
    public void quartic(double[] d, int count, int out, int x, int c) {
        for (int i = 0; i < count; i += stride) {
            double at = d[x + i];
            double sum = d[c + 4 * PITCH + i] * at + d[c + 3 * PITCH + i];
            sum = sum * at + d[c + 2 * PITCH + i];
            sum = sum * at + d[c + PITCH + i];
            d[out + i] = sum * at + d[c + i];
        }
    }

    @Override
    public void polynomial(double[] d, int count, int out, int x, double[] c) {
        for (int i = 0; i < count; i += stride) {
            double at = d[x + i];
            double square = at * at;
            double even = c[c.length - 2];
            double odd = c[c.length - 1];
            for (int j = c.length - 4; j >= 0; j -= 2) {
                even = even * square + c[j];
                odd = odd * square + c[j + 1];
            }
            d[out + i] = odd * at + even;
        }
    }

    @Override
    public void fourthPower(double[] d, int count, int out, int a) {
        for (int i = 0; i < count; i += stride) {
            double square = d[a + i] * d[a + i];
            d[out + i] = square * square;
        }
    }
}
