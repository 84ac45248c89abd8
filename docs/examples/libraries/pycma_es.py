"""pycma's CMA-ES, started again from a random point whenever it stops."""

import cma

from trialbook import Problem


def optimize(problem: Problem, sigma: float = 0.3) -> None:
    options = {"bounds": [problem.lower, problem.upper], "verbose": -9}
    while problem.running:
        start = problem.rng.uniform(problem.lower, problem.upper)
        options["seed"] = problem.rng.integers(1, 2**31)
        cma.fmin2(problem, start, sigma * max(problem.upper - problem.lower), options)
