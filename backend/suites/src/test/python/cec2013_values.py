"""Expected values of CEC2013 on the made-up data of SyntheticData.java.

Usage: python3 cec2013_values.py > ../resources/org/trialbook/suites/cec/cec2013.tsv
"""

import numpy as np
from cec_blocks import BLOCKS, Array, lunacek
from cec_values import Placement, blend, print_row, scattered, synthetic

# A star marks a recipe that is not rotated.
SIMPLE = (
    "sphere elliptic cigar discus powers* rosenbrock schaffer7 ackley weierstrass griewank"
    " rastrigin* rastrigin steprastrigin schwefel* schwefel katsuura lunacek* lunacek grierosen"
    " scaffer6"
)

# The recipes, widths and factors of F21 to F28.
COMPOSITIONS = [
    ("rosenbrock powers cigar discus sphere", "10 20 30 40 50", "1 1e-6 1e-26 1e-6 0.1"),
    ("schwefel* schwefel* schwefel*", "20 20 20", "1 1 1"),
    ("schwefel schwefel schwefel", "20 20 20", "1 1 1"),
    ("schwefel rastrigin weierstrass", "20 20 20", "0.25 1 2.5"),
    ("schwefel rastrigin weierstrass", "10 30 50", "0.25 1 2.5"),
    ("schwefel rastrigin elliptic weierstrass griewank", "10 10 10 10 10", "0.25 1 1e-7 2.5 10"),
    ("griewank rastrigin schwefel weierstrass sphere", "10 10 10 20 20", "100 10 2.5 25 0.1"),
    ("grierosen schaffer7 schwefel scaffer6 sphere", "10 20 30 40 50", "2.5 2.5e-3 2.5 5e-4 0.1"),
]


def ramp(size: int) -> Array:
    return np.arange(size, dtype=np.float64) / (size - 1)


def osz(v: Array) -> Array:
    out = v.copy()
    for i in (0, -1):
        if v[i] != 0:
            h = np.log(abs(v[i]))
            a, b = (10, 7.9) if v[i] > 0 else (5.5, 3.1)
            out[i] = np.sign(v[i]) * np.exp(h + 0.049 * (np.sin(a * h) + np.sin(b * h)))
    return out


def asy(beta: float, v: Array, fallback: Array) -> Array:
    return np.where(v > 0, abs(v) ** (1 + beta * ramp(len(v)) * np.sqrt(abs(v))), fallback)


def argument(name: str, s: Array, a: Array, b: Array) -> Array:
    """What the block's formula is given, for the shifted and scaled point s."""
    c10 = 10 ** (ramp(len(s)) / 2)
    c100 = 100 ** (ramp(len(s)) / 2)
    y = a @ s
    if name == "steprastrigin":
        y = np.where(abs(y) > 0.5, np.floor(2 * y + 0.5) / 2, y)
    arguments: dict[str, Array] = {
        "elliptic discus": osz(y),
        "cigar scaffer6": b @ asy(0.5, y, s),
        "rosenbrock": y,
        "schaffer7 ackley weierstrass": b @ (c10 * asy(0.5, y, s)),
        "griewank": c100 * y,
        "rastrigin steprastrigin": a @ (c10 * (b @ asy(0.2, osz(y), y))),
        "schwefel": c10 * y,
        "katsuura": b @ (c100 * y),
        "grierosen": s,
    }
    return next(z for names, z in arguments.items() if name in names.split())


def recipe(starred: str, x: Array, at: Placement, following: Placement) -> float:
    name = starred.rstrip("*")
    a, b = (at.matrix, following.matrix) if name == starred else (np.eye(len(x)), np.eye(len(x)))
    z = x - at.centre
    if name == "sphere":
        return float(sum(z**2))
    if name == "powers":
        return float(np.sqrt(sum(abs(a @ z) ** (2 + 4 * np.arange(len(x)) // (len(x) - 1)))))
    if name == "lunacek":
        return lunacek(z, at.centre, b @ np.diag(100 ** (ramp(len(x)) / 2)) @ a)
    scale, formula = BLOCKS[name.removeprefix("step")]
    return formula(argument(name, scale * z, a, b))


def error(function: int, x: Array, at: list[Placement]) -> float:
    if function <= 20:
        return recipe(SIMPLE.split()[function - 1], x, at[0], at[1])
    names, widths, factors = COMPOSITIONS[function - 21]
    values = [recipe(name, x, at[k], at[k + 1]) for k, name in enumerate(names.split())]
    offsets = " ".join(str(100 * k) for k in range(len(values)))
    row = {"widths": widths, "factors": factors, "offsets": offsets}
    return blend(row, x, at[: len(values)], values)


def print_rows(function: int, dimension: int) -> None:
    """A point near the optimum and one in the range. Far out, F7 and F8 are rounding noise."""
    at = [
        Placement(
            scattered(0, dimension * k, dimension) / 64, synthetic(0, dimension, k).matrix, []
        )
        for k in range(6)
    ]
    spread = np.round(scattered(200 + function, 0, dimension) / 51)
    points = [at[0].centre + spread / 64]
    if function not in (7, 8):
        points.append(spread)
    bias = 100 * (function - 15 if function <= 14 else function - 14)
    for x in points:
        print_row(function, 1, bias + error(function, x, at), x)


def main() -> None:
    print("function\tinstance\tdimension\tvalue")
    for function in range(1, 29):
        print_rows(function, 10)
        print_rows(function, 20)


if __name__ == "__main__":
    main()
