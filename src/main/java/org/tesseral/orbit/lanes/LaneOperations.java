package org.tesseral.orbit.lanes;

import java.util.stream.IntStream;
import org.tesseral.harmonics.Kernel;

/**
 * The operations on one thread's rows, behind a call that the compiler cannot see through. Java 17 would otherwise
 * inline dozens of vector loops into a force, run out of room halfway, and put the remaining vectors on the heap. A call
 * site that has seen many classes is never inlined.
 */
final class LaneOperations {
    /** Taylor's series in the square of an angle in turns, which hold to rounding up to half a turn. */
    private static final double[] COSINE = circular(0);

    private static final double[] SINE = circular(1);

    /** Taylor's series of exp(x/64), which holds to 10⁻¹⁰ from −60 to 60. */
    private static final double[] ROOT_OF_EXPONENTIAL =
            IntStream.range(0, 14).mapToDouble(n -> term(1.0 / 64, n)).toArray();

    /** The arguments are where rows start, and two numbers; {@link LaneArithmetic} says what each operation makes of them. */
    interface Operation {
        void run(int out, int a, int b, int c, int e, double k, double l);
    }

    final Operation affine;
    final Operation linear;
    final Operation product;
    final Operation productPlus;
    final Operation products;
    final Operation quotient;
    final Operation root;
    final Operation inverseRoot;
    final Operation atLeast;
    final Operation dot;
    final Operation scaled;
    final Operation scaledPlus;
    final Operation quartic;
    final Operation fourthPower;
    final Operation cosine;
    final Operation sine;
    final Operation rootOfExponential;

    private final LaneArithmetic alone = new ScalarArithmetic();
    private final LaneArithmetic together;
    private LaneArithmetic arithmetic = alone;
    private int count;

    LaneOperations(double[] d, Kernel kernel) {
        together = kernel == Kernel.VECTOR ? new VectorArithmetic() : alone;
        affine = (out, a, b, c, e, k, l) -> arithmetic.affine(d, count, out, a, k, l);
        linear = (out, a, b, c, e, k, l) -> arithmetic.linear(d, count, out, a, k, b, l);
        product = (out, a, b, c, e, k, l) -> arithmetic.product(d, count, out, a, b, k);
        productPlus = (out, a, b, c, e, k, l) -> arithmetic.productPlus(d, count, out, a, b, k, c);
        products = (out, a, b, c, e, k, l) -> arithmetic.products(d, count, out, a, b, k, c, e);
        quotient = (out, a, b, c, e, k, l) -> arithmetic.quotient(d, count, out, a, b);
        root = (out, a, b, c, e, k, l) -> arithmetic.root(d, count, out, a);
        inverseRoot = (out, a, b, c, e, k, l) -> arithmetic.inverseRoot(d, count, out, a);
        atLeast = (out, a, b, c, e, k, l) -> arithmetic.atLeast(d, count, out, a, k);
        dot = (out, a, b, c, e, k, l) -> arithmetic.dot(d, count, out, a, b);
        scaled = (out, a, b, c, e, k, l) -> arithmetic.scaled(d, count, out, a, b);
        scaledPlus = (out, a, b, c, e, k, l) -> arithmetic.scaledPlus(d, count, out, a, b, k, c);
        quartic = (out, a, b, c, e, k, l) -> arithmetic.quartic(d, count, out, a, b);
        fourthPower = (out, a, b, c, e, k, l) -> arithmetic.fourthPower(d, count, out, a);
        cosine = polynomial(d, COSINE);
        sine = polynomial(d, SINE);
        rootOfExponential = polynomial(d, ROOT_OF_EXPONENTIAL);
    }

    private Operation polynomial(double[] d, double[] coefficients) {
        return (out, a, b, c, e, k, l) -> arithmetic.polynomial(d, count, out, a, coefficients);
    }

    void run(Operation operation, int out, int a, int b, int c, int e, double k, double l) {
        operation.run(out, a, b, c, e, k, l);
    }

    void resize(int lanes) {
        count = lanes;
        arithmetic = lanes > 1 ? together : alone;
    }

    private static double[] circular(int firstPower) {
        return IntStream.range(0, 14)
                .mapToDouble(n -> (n % 2 == 0 ? 1 : -1) * term(2 * Math.PI, 2 * n + firstPower))
                .toArray();
    }

    /** xⁿ/n!. */
    private static double term(double x, int n) {
        return n == 0 ? 1 : term(x, n - 1) * x / n;
    }
}
