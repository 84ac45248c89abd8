"""Expected values of a CEC suite on the made-up data of SyntheticData.java.

Usage: python3 cec_values.py cec2017 > ../resources/org/trialbook/suites/cec/cec2017.tsv
"""

import csv
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from cec_blocks import BLOCKS, Array, lunacek

with Path(__file__).with_name("cec_functions.tsv").open(encoding="utf-8") as table:
    FUNCTIONS: dict[tuple[str, int], dict[str, str]] = {
        (row["suite"], int(row["function"])): row for row in csv.DictReader(table, delimiter="\t")
    }


@dataclass(frozen=True)
class Placement:
    centre: Array
    matrix: Array
    order: list[int]


def numbers(text: str) -> Array:
    return np.array([float(word) for word in text.split()])


def scattered(seed: int, first: int, count: int) -> Array:
    """Whole numbers from -5003 to 5003."""
    entries = range(first, first + count)
    return np.array([(7919 * i * i + 104729 * i * seed + seed) % 10007 - 5003.0 for i in entries])


def synthetic(function: int, dimension: int, component: int) -> Placement:
    size = dimension * dimension
    return Placement(
        scattered(function, 100 * component, dimension) / 64,
        scattered(100 + function, size * component, size).reshape(dimension, dimension) / 8192,
        [(7 * i + function + component) % dimension for i in range(dimension)],
    )


def block(name: str, z: Array, centre: Array, matrix: Array) -> float:
    if name == "lunacek":
        return lunacek(z, centre, matrix)
    scale, formula = BLOCKS[name]
    return formula(matrix @ (scale * z))


def hybrid(row: dict[str, str], x: Array, at: Placement) -> float:
    permuted = (at.matrix @ (x - at.centre))[at.order]
    total = 0.0
    start = 0
    for name, share in zip(row["blocks"].split(), numbers(row["shares"]), strict=True):
        size = round(share * len(x))
        part = permuted[:size] if name == "schaffer7" else permuted[start : start + size]
        total += block(name, part, at.centre, np.eye(size))
        start += size
    return total


def component_value(suite: str, name: str, x: Array, at: Placement) -> float:
    """A name such as H17 is that hybrid, and a star marks a block that is not rotated."""
    if name.startswith("H"):
        return hybrid(FUNCTIONS[suite, int(name[1:])], x, at)
    matrix = np.eye(len(x)) if name.endswith("*") else at.matrix
    return block(name.rstrip("*"), x - at.centre, at.centre, matrix)


def error(row: dict[str, str], x: Array, placements: list[Placement]) -> float:
    if row["shares"] != "-":
        return hybrid(row, x, placements[0])
    names = row["blocks"].split()
    values = [
        component_value(row["suite"], name, x, at)
        for name, at in zip(names, placements, strict=False)
    ]
    if len(names) == 1:
        return values[0]
    squares = np.array([sum((x - at.centre) ** 2) for at in placements[: len(names)]])
    weights = np.exp(-squares / (2 * len(x) * numbers(row["widths"]) ** 2)) / np.sqrt(squares)
    lifted = numbers(row["factors"]) * values + numbers(row["offsets"])
    return np.average(lifted, weights=weights if weights.any() else None)


def print_rows(row: dict[str, str], dimension: int) -> None:
    """One point in the range, one near the optimum, and for a composition one far outside."""
    function = int(row["function"])
    placements = [synthetic(function, dimension, component) for component in range(6)]
    spread = np.round(scattered(200 + function, 0, dimension) / 51)
    points = [spread]
    if dimension == 10:
        points.append(placements[0].centre + spread / 64)
        if row["widths"] != "-":
            points.append(spread * 1000)
    for x in points:
        value = float(row["bias"]) + error(row, x, placements)
        print(function, 1, dimension, *(f"{number:.17g}" for number in (value, *x)), sep="\t")


def main(suite: str) -> None:
    print("function\tinstance\tdimension\tvalue")
    for row in FUNCTIONS.values():
        if row["suite"] == suite:
            print_rows(row, 10)
            print_rows(row, 20 if suite == "cec2022" else 50)


if __name__ == "__main__":
    main(sys.argv[1])
