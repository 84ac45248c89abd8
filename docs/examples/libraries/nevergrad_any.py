"""Any optimiser in Nevergrad's registry."""

import nevergrad as ng

from trialbook import Problem


def optimize(problem: Problem, method: str = "TwoPointsDE") -> None:
    space = ng.p.Array(shape=(problem.dimension,), lower=problem.lower, upper=problem.upper)
    space.random_state.seed(problem.rng.integers(2**32))
    ng.optimizers.registry[method](space, budget=problem.budget).minimize(problem)
