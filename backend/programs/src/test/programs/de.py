"""DE/rand/1/bin. A coordinate that leaves the box is drawn again."""

import numpy as np

from trialbook import Problem


def optimize(problem: Problem, NP: int = 20, F: float = 0.5, CR: float = 0.9) -> None:
    rng, shape = problem.rng, (NP, problem.dimension)
    x = rng.uniform(problem.lower, problem.upper, shape)
    f = problem(x)
    problem.record(x, f)
    while problem.running:
        keys = rng.random((NP, NP)) + np.eye(NP)  # A member's own key is the largest.
        a, b, c = np.argsort(keys, axis=1)[:, :3].T
        crossed = rng.random(shape) < CR
        crossed[np.arange(NP), rng.integers(problem.dimension, size=NP)] = True
        u = np.where(crossed, x[a] + F * (x[b] - x[c]), x)
        outside = (u < problem.lower) | (u > problem.upper)
        u = np.where(outside, rng.uniform(problem.lower, problem.upper, shape), u)
        g = problem(u)
        wins = g <= f
        x[wins], f[wins] = u[wins], g[wins]
        problem.record(x, f, meanF=F)
