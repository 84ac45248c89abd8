"""SciPy's differential evolution. The negative `atol` keeps it from stopping early."""

from scipy.optimize import Bounds, differential_evolution

from trialbook import Problem


def optimize(problem: Problem, popsize: int = 15, CR: float = 0.7) -> None:
    bounds = Bounds(problem.lower, problem.upper)
    limits = {"maxiter": problem.budget, "tol": 0, "atol": -1}
    differential_evolution(
        problem, bounds, popsize=popsize, recombination=CR, rng=problem.rng, **limits
    )
