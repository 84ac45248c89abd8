"""my_de: differential evolution, DE/rand/1/bin. Make it your own."""

import numpy as np
from numpy.typing import NDArray

from trialbook import Problem


def optimize(problem: Problem, NP: int = 50, F: float = 0.5, CR: float = 0.9) -> None:
    """One run. The arguments with defaults are the parameters that a spec can set."""
    if NP < 4:
        raise ValueError("NP must be at least 4")

    x = problem.rng.uniform(problem.lower, problem.upper, (NP, problem.dimension))
    f = problem(x)  # One result for each row. Lower is better.
    problem.record(x, f)

    while problem.running:
        r1, r2, r3 = three_others(problem.rng, NP)
        mutants = x[r1] + F * (x[r2] - x[r3])

        crossed = problem.rng.random(x.shape) < CR
        crossed[np.arange(NP), problem.rng.integers(problem.dimension, size=NP)] = True
        trials = np.where(crossed, mutants, x)
        if problem.bounded:
            trials = np.clip(trials, problem.lower, problem.upper)

        f_trials = problem(trials)
        accepted = f_trials <= f
        x[accepted] = trials[accepted]
        f[accepted] = f_trials[accepted]
        problem.record(x, f, acceptance=accepted.mean())  # Optional: for the run's plots.


def three_others(rng: np.random.Generator, NP: int) -> NDArray[np.intp]:
    """For each member, three different members that are not itself."""
    keys = rng.random((NP, NP))
    np.fill_diagonal(keys, np.inf)
    return keys.argsort(axis=1)[:, :3].T
