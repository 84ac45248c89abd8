"""The basic functions of the CEC suites since 2014, written plainly for cec_values.py."""

from collections.abc import Callable

import numpy as np
from numpy import cos, exp, pi, sin, sqrt
from numpy.typing import NDArray

Array = NDArray[np.float64]


def positions(z: Array) -> Array:
    return np.arange(1.0, len(z) + 1)


def rosenbrock_terms(z: Array) -> Array:
    return 100 * ((z + 1) ** 2 - np.roll(z + 1, -1)) ** 2 + z**2


def zakharov(z: Array) -> float:
    moment = sum(0.5 * positions(z) * z)
    return sum(z**2) + moment**2 + moment**4


def ackley(z: Array) -> float:
    return np.e - 20 * exp(-0.2 * sqrt(np.mean(z**2))) - exp(np.mean(cos(2 * pi * z))) + 20


def weierstrass(z: Array) -> float:
    terms = (0.5**k * (cos(2 * pi * 3**k * (z + 0.5)) - cos(pi * 3**k)) for k in range(21))
    return sum(sum(terms))


def schwefel(z: Array) -> float:
    u = z + 420.9687462275036
    folded = 500 - abs(u) % 500
    outside = np.sign(u) * folded * sin(sqrt(folded)) - (abs(u) - 500) ** 2 / (10000 * len(z))
    return sum(418.9828872724338 - np.where(abs(u) <= 500, u * sin(sqrt(abs(u))), outside))


def katsuura(z: Array) -> float:
    roughness = sum(abs(2**j * z - np.floor(2**j * z + 0.5)) / 2**j for j in range(1, 33))
    product = np.prod((1 + positions(z) * roughness) ** (10 / len(z) ** 1.2))
    return 10 / len(z) ** 2 * (product - 1)


def bowl(z: Array) -> float:
    return (sum((z - 1) ** 2) / 2 + sum(z - 1)) / len(z) + 0.5


def griewank_rosenbrock(z: Array) -> float:
    terms = rosenbrock_terms(z)
    return sum(terms**2 / 4000 - cos(terms) + 1)


def schaffer6(z: Array) -> float:
    squares = z**2 + np.roll(z, -1) ** 2
    return sum(0.5 + (sin(sqrt(squares)) ** 2 - 0.5) / (1 + 0.001 * squares) ** 2)


def schaffer7(z: Array) -> float:
    radii = np.hypot(z[:-1], z[1:])
    return np.mean(sqrt(radii) * (1 + sin(50 * radii**0.2) ** 2)) ** 2


def levy(w: Array) -> float:
    middle = sum((w[:-1] - 1) ** 2 * (1 + 10 * sin(pi * w[:-1] + 1) ** 2))
    return sin(pi * w[0]) ** 2 + middle + (w[-1] - 1) ** 2 * (1 + sin(2 * pi * w[-1]) ** 2)


def lunacek(unscaled: Array, centre: Array, matrix: Array) -> float:
    size = len(unscaled)
    v = np.where(centre[:size] < 0, -0.2, 0.2) * unscaled
    steepness = 1 - 1 / (2 * sqrt(size + 20) - 8.2)
    second = size + steepness * sum((v + 2.5 + sqrt(5.25 / steepness)) ** 2)
    return min(sum(v**2), second) + 10 * (size - sum(cos(2 * pi * matrix @ v)))


# The scale and the formula of each block but Lunacek's.
BLOCKS: dict[str, tuple[float, Callable[[Array], float]]] = {
    "elliptic": (1, lambda z: sum(np.logspace(0, 6, len(z)) * z**2)),
    "cigar": (1, lambda z: z[0] ** 2 + 1e6 * sum(z[1:] ** 2)),
    "discus": (1, lambda z: 1e6 * z[0] ** 2 + sum(z[1:] ** 2)),
    "powers": (1, lambda z: sum(abs(z) ** positions(z))),
    "zakharov": (1, zakharov),
    "rosenbrock": (0.02048, lambda z: sum(rosenbrock_terms(z)[:-1])),
    "ackley": (1, ackley),
    "weierstrass": (0.005, weierstrass),
    "griewank": (6, lambda z: 1 + sum(z**2) / 4000 - np.prod(cos(z / sqrt(positions(z))))),
    "rastrigin": (0.0512, lambda z: sum(z**2 - 10 * cos(2 * pi * z) + 10)),
    "schwefel": (10, schwefel),
    "katsuura": (0.05, katsuura),
    "happycat": (0.05, lambda z: abs(sum((z - 1) ** 2) - len(z)) ** 0.25 + bowl(z)),
    "hgbat": (0.05, lambda z: abs(sum((z - 1) ** 2) ** 2 - sum(z - 1) ** 2) ** 0.5 + bowl(z)),
    "grierosen": (0.05, griewank_rosenbrock),
    "scaffer6": (1, schaffer6),
    "schaffer7": (1, schaffer7),
    "levy17": (1, lambda z: levy(1 + (z - 1) / 4)),
    "levy22": (1, lambda z: levy(1 + z / 4)),
}
