"""pymoo's particle swarm optimiser."""

from pymoo.algorithms.soo.nonconvex.pso import PSO
from pymoo.optimize import minimize
from pymoo.problems.functional import FunctionalProblem

from trialbook import Problem


def optimize(problem: Problem, N: int = 25) -> None:
    task = FunctionalProblem(problem.dimension, problem, xl=problem.lower, xu=problem.upper)
    minimize(task, PSO(pop_size=N), ("n_eval", problem.budget), seed=problem.seed)
