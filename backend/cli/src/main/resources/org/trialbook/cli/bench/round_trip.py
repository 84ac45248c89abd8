"""Asks for the same N points until the budget is spent."""

from trialbook import Problem


def optimize(problem: Problem, N: int = 1) -> None:
    rows = problem.rng.uniform(problem.lower, problem.upper, (N, problem.dimension))
    x = rows[0] if N == 1 else rows
    for _ in range(problem.budget // N):
        problem(x)
