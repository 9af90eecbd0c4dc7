"""Times heyoka on a day of low orbits, in batch mode on one thread.

The arguments are the degree and the order of the field. It prints the seconds for one orbit, and says on standard
error how it ran. Compiling the integrator is not timed, although it takes longer than the orbits do.
"""

import sys
import time

import heyoka
import numpy as np
from numpy.typing import NDArray

DAY = 86_400.0
ACCURACY = 0.01  # m after a day, which is Tesseral's default tolerance
RADIUS = 6_778_137.0  # m, 400 km above the equator
ROTATION = 7.292115e-5  # rad/s
BATCHES = 32
LANES = heyoka.recommended_simd_size()


def equations(degree: int, order: int) -> list[tuple[heyoka.expression, heyoka.expression]]:
    """The motion on axes that turn with the Earth, where the field is constant and so is cheapest for heyoka."""
    x, y, z, vx, vy, vz = heyoka.make_vars("x", "y", "z", "vx", "vy", "vz")
    ax, ay, az = heyoka.model.egm2008_acc([x, y, z], degree, order)
    return [
        (x, vx),
        (y, vy),
        (z, vz),
        (vx, ax + 2 * ROTATION * vy + ROTATION**2 * x),
        (vy, ay - 2 * ROTATION * vx + ROTATION**2 * y),
        (vz, az),
    ]


def starts() -> NDArray[np.float64]:
    """Nearly circular orbits in many planes, each at its ascending node, as batches of six rows."""
    random = np.random.default_rng(1)
    node = random.uniform(0, 2 * np.pi, (BATCHES, LANES))
    inclination = np.radians(random.uniform(51.6, 98.6, (BATCHES, LANES)))
    speed = np.sqrt(heyoka.model.get_egm2008_mu() / RADIUS)
    eastward = speed * np.cos(inclination) - ROTATION * RADIUS
    position = [RADIUS * np.cos(node), RADIUS * np.sin(node), 0 * node]
    velocity = [-eastward * np.sin(node), eastward * np.cos(node), speed * np.sin(inclination)]
    return np.stack(position + velocity, axis=1)


def propagate(degree: int, order: int, tolerance: float) -> tuple[NDArray[np.float64], float]:
    """The final positions, and the median seconds for one batch."""
    batches = starts()
    # Only the compact mode compiles in reasonable time beyond J2.
    integrator = heyoka.taylor_adaptive_batch(
        equations(degree, order), batches[0], tol=tolerance, compact_mode=degree > 2
    )
    ends, seconds = [], []
    for batch in batches:
        integrator.set_time(0.0)
        integrator.state[:] = batch
        began = time.perf_counter()
        integrator.propagate_until(DAY)
        seconds.append(time.perf_counter() - began)
        ends.append(integrator.state[:3].copy())
    return np.stack(ends), float(np.median(seconds))


def main() -> None:
    degree, order = int(sys.argv[1]), int(sys.argv[2])
    converged, _ = propagate(degree, order, 1e-17)
    for exponent in range(9, 17):
        ends, seconds = propagate(degree, order, 10.0**-exponent)
        error = np.linalg.norm(ends - converged, axis=1).max()
        if error <= ACCURACY:
            print(
                f"    heyoka {heyoka.__version__}, compiled for this processor with vectors of {64 * LANES} bits:"
                f" tolerance 1e-{exponent}, {1e3 * error:.1f} mm off at worst",
                file=sys.stderr,
            )
            print(seconds / LANES)
            return
    sys.exit(f"heyoka does not reach {ACCURACY} m")


if __name__ == "__main__":
    main()
