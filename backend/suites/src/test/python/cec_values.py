"""Expected values of a CEC suite on the made-up data of SyntheticData.java.

Usage: python3 cec_values.py cec2017 > ../resources/org/trialbook/suites/cec/cec2017.tsv
"""

import csv
import sys
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path

import numpy as np
from cec_blocks import BLOCKS, Array, lunacek

with Path(__file__).with_name("cec_functions.tsv").open(encoding="utf-8") as table:
    FUNCTIONS: dict[tuple[str, int], dict[str, str]] = {
        (row["suite"], int(row["function"])): row for row in csv.DictReader(table, delimiter="\t")
    }

DIMENSIONS = {"cec2019": [10], "cec2020": [5, 10, 15], "cec2021": [10, 20], "cec2022": [10, 20]}
FILES_OF_2020 = [1, 2, 3, 7, 4, 16, 6, 22, 24, 25]

# The lengths of CEC2020's hybrid parts, by function and dimension, where the shares are not whole.
LENGTHS = {
    (5, 5): [1, 2, 2],
    (6, 5): [1, 1, 1, 2],
    (5, 15): [4, 5, 6],
    (6, 15): [2, 3, 5, 5],
    (7, 15): [1, 3, 3, 3, 5],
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
    whole = [round(share * len(x)) for share in numbers(row["shares"])]
    sizes = LENGTHS.get((int(row["function"]), len(x)), whole)
    for name, size in zip(row["blocks"].split(), sizes, strict=True):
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
    return blend(row, x, placements[: len(names)], values)


def blend(row: dict[str, str], x: Array, placements: list[Placement], values: list[float]) -> float:
    squares = np.array([sum((x - at.centre) ** 2) for at in placements])
    weights = np.exp(-squares / (2 * len(x) * numbers(row["widths"]) ** 2)) / np.sqrt(squares)
    lifted = numbers(row["factors"]) * values + numbers(row["offsets"])
    return np.average(lifted, weights=weights if weights.any() else None)


def print_rows(row: dict[str, str], dimension: int) -> None:
    """One point in the range, one near the optimum, and for a composition one far outside."""
    function = int(row["function"])
    file = FILES_OF_2020[function - 1] if row["suite"] == "cec2020" else function
    placements = [synthetic(file, dimension, component) for component in range(6)]
    spread = np.round(scattered(200 + function, 0, dimension) / 51)
    points = [spread]
    if dimension == 10:
        points.append(placements[0].centre + spread / 64)
        if row["widths"] != "-":
            points.append(spread * 1000)
    for x in points:
        print_row(function, 1, float(row["bias"]) + error(row, x, placements), x)


def print_row(function: int, instance: int, value: float, x: Array) -> None:
    print(function, instance, len(x), *(f"{number:.17g}" for number in (value, *x)), sep="\t")


def print_settings(row: dict[str, str], dimension: int) -> None:
    """One point in each setting of CEC2021 at D = 10, and in the last setting elsewhere."""
    function = int(row["function"])
    x = np.round(scattered(200 + function, 0, dimension) / 51)
    settings = list(enumerate(product([False, True], repeat=3), start=1))
    for instance, (bias, shift, rotation) in settings if dimension == 10 else settings[-1:]:
        placements = [synthetic(function, dimension, component) for component in range(6)]
        switched = dict(row)
        if not shift:
            placements = [replace(at, centre=np.zeros(dimension)) for at in placements]
            switched["offsets"] = "0"
        if not rotation:
            placements = [replace(at, matrix=np.eye(dimension)) for at in placements]
        print_row(function, instance, bias * float(row["bias"]) + error(switched, x, placements), x)


def main(suite: str) -> None:
    print("function\tinstance\tdimension\tvalue")
    show = print_settings if suite == "cec2021" else print_rows
    for row in FUNCTIONS.values():
        for dimension in DIMENSIONS.get(suite, [10, 50]):
            has_no_value = row["function"] == "7" and dimension == 5
            if row["suite"] == suite and not has_no_value:
                show(row, dimension)


if __name__ == "__main__":
    main(sys.argv[1])
