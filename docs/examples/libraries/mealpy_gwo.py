"""mealpy's grey wolf optimiser, with as many epochs as the budget allows."""

from mealpy import GWO, FloatVar

from trialbook import Problem


def optimize(problem: Problem, N: int = 30) -> None:
    bounds = FloatVar(lb=problem.lower, ub=problem.upper)
    task = {"obj_func": problem, "bounds": bounds, "minmax": "min", "log_to": None}
    model = GWO.OriginalGWO(epoch=max(problem.budget // N, 1), pop_size=N)
    model.solve(task, seed=problem.seed)
