package org.tesseral.orbit.lanes;

/**
 * The operations on rows, which are named by where they start in d. Each fills the first {@code count} lanes of the row
 * {@code out}. None fuses a multiplication with an addition, so both implementations give the same bits.
 */
interface LaneArithmetic {
    /** k a + l. */
    void affine(double[] d, int count, int out, int a, double k, double l);

    /** k a + l b. */
    void linear(double[] d, int count, int out, int a, double k, int b, double l);

    /** k a b. */
    void product(double[] d, int count, int out, int a, int b, double k);

    /** k a b + c. */
    void productPlus(double[] d, int count, int out, int a, int b, double k, int c);

    /** a b + k c e. */
    void products(double[] d, int count, int out, int a, int b, double k, int c, int e);

    /** a / b. */
    void quotient(double[] d, int count, int out, int a, int b);

    /** √a. */
    void root(double[] d, int count, int out, int a);

    /** 1/√a. */
    void inverseRoot(double[] d, int count, int out, int a);

    /** The greater of a and k. */
    void atLeast(double[] d, int count, int out, int a, double k);

    /** The scalar product of the three rows from a and the three from b. */
    void dot(double[] d, int count, int out, int a, int b);

    /** s a, for the three rows from a and from out. */
    void scaled(double[] d, int count, int out, int a, int s);

    /** k s a + c, for the three rows from a, from c and from out. */
    void scaledPlus(double[] d, int count, int out, int a, int s, double k, int c);

    /** The quartic in x whose coefficients are the five rows from c, the constant first. */
    void quartic(double[] d, int count, int out, int x, int c);

    /** The polynomial in x with an even number of coefficients, the constant first. Its even and odd halves overlap in time. */
    void polynomial(double[] d, int count, int out, int x, double[] c);

    /** a⁴. */
    void fourthPower(double[] d, int count, int out, int a);
}
