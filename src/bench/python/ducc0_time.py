"""Times ducc0 on one field of degree 2190 on a sphere, on one thread.

The argument is `grid`, for nodes 5 arcminutes apart, or `points`, for a million scattered points. It prints the
seconds of each of three runs, and says on standard error how it ran.
"""

import sys
import time

import ducc0
import numpy as np

DEGREE = 2190
POINTS = 1_000_000
ACCURACY = 1e-9  # relative to the field, which is what Tesseral's interpolation keeps to
RUNS = 3


def main() -> None:
    random = np.random.default_rng(1)
    count = (DEGREE + 1) * (DEGREE + 2) // 2
    coefficients = random.normal(size=(1, count)) + 1j * random.normal(size=(1, count))
    places = np.stack([np.arccos(random.uniform(-1, 1, POINTS)), random.uniform(0, 2 * np.pi, POINTS)], axis=1)
    bits = 64 * ducc0.misc.native_vector_lengths()[1]
    print(f"    ducc0 {ducc0.__version__}, built with vectors of {bits} bits", file=sys.stderr)
    for _ in range(RUNS):
        began = time.perf_counter()
        if sys.argv[1] == "grid":
            ducc0.sht.synthesis_2d(alm=coefficients, spin=0, lmax=DEGREE, geometry="CC", ntheta=2161, nphi=4320)
        else:
            ducc0.sht.synthesis_general(alm=coefficients, spin=0, lmax=DEGREE, loc=places, epsilon=ACCURACY)
        print(time.perf_counter() - began)


if __name__ == "__main__":
    main()
