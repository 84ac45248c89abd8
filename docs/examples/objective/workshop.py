"""Two objectives for Trialbook, which starts this program once for each run."""

import math
import os
import sys
from collections.abc import Callable
from itertools import pairwise

Point = list[float]


def rosenbrock(point: Point) -> float:
    return sum(100 * (y - x**2) ** 2 + (1 - x) ** 2 for x, y in pairwise(point))


def can(point: Point) -> float:
    """The surface of a can, with a penalty if it holds less than 330 ml."""
    radius, height = point
    shortfall = max(0.0, 330 - math.pi * radius**2 * height)
    return 2 * math.pi * radius * (radius + height) + 10 * shortfall


def serve(objective: Callable[[Point], float]) -> None:
    while header := sys.stdin.readline():
        count = int(header.split()[0])
        for _ in range(count):
            point = [float(word) for word in sys.stdin.readline().split()]
            print(objective(point))
        sys.stdout.flush()


if __name__ == "__main__":
    serve({"rosenbrock": rosenbrock, "can": can}[os.environ["TRIALBOOK_FUNCTION"]])
