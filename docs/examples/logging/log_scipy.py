"""Logs SciPy's differential evolution to Trialbook, and compares it with CoBiDE.

Usage: python3 log_scipy.py [RUNS [BUDGET]], with TRIALBOOK_URL and, for a team's server,
TRIALBOOK_TOKEN in the environment. It needs SciPy 1.9 or later.
"""

import json
import os
import sys
import time
import urllib.error
import urllib.request
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import differential_evolution

SERVER = os.environ.get("TRIALBOOK_URL", "http://localhost:8080").rstrip("/")
BOUNDS = {1: (-100, 100), 9: (-5, 5)}  # of CEC2005's functions
DIMENSION = 10
POPULATION = 50
GENERATIONS_PER_BATCH = 100


def call(route: str, body: dict[str, Any] | None = None) -> str:
    """Gets a route, or posts a body to it."""
    content = None if body is None else json.dumps(body).encode()
    request = urllib.request.Request(f"{SERVER}/api/v1/{route}", content)
    request.add_header("Content-Type", "application/json")
    if token := os.environ.get("TRIALBOOK_TOKEN"):
        request.add_header("Authorization", f"Bearer {token}")
    try:
        with urllib.request.urlopen(request) as response:
            return str(response.read().decode())
    except urllib.error.HTTPError as refusal:
        sys.exit(f"{route}: {refusal.read().decode()}")


class LoggedObjective:
    """Evaluates whole generations on the server, and logs each one."""

    def __init__(self, run_id: int, function: int, seed: int) -> None:
        self.run_id = run_id
        self.function = function
        self.noise_seeds = np.random.default_rng([seed, function])
        self.spent = 0
        self.evaluations: list[int] = []
        self.best: list[float] = []

    def __call__(self, columns: NDArray[np.float64]) -> list[float]:
        points = {
            "function": self.function,
            "points": columns.T.tolist(),
            "error": True,
            # A noisy function, such as F4, has its noise only with a seed, and needs a new one
            # for each request. Other functions ignore it.
            "noiseSeed": int(self.noise_seeds.integers(2**48)),
        }
        errors: list[float] = json.loads(call("suites/cec2005/evaluations", points))["values"]
        self.spent += len(errors)
        self.evaluations.append(self.spent)
        self.best.append(min(errors))
        if len(self.best) == GENERATIONS_PER_BATCH:
            self.flush()
        return errors

    def flush(self) -> None:
        batch = {"evaluations": self.evaluations, "best": self.best}
        call(f"logged-runs/{self.run_id}/trace", batch)
        self.evaluations, self.best = [], []


def log_run(function: int, seed: int, budget: int) -> None:
    opening = {
        "campaign": "scipy-de",
        "algorithm": "SciPy DE",
        "parameters": {"strategy": "best1bin", "NP": POPULATION},
        "suite": "cec2005",
        "function": function,
        "dimension": DIMENSION,
        "measure": "error",
        "noise": True,
        "seed": seed,
        "budget": budget,
        "restart": True,
    }
    run = json.loads(call("logged-runs", opening))
    if run["status"] == "finished":
        return
    objective = LoggedObjective(run["id"], function, seed)
    result = differential_evolution(
        objective,
        [BOUNDS[function]] * DIMENSION,
        popsize=POPULATION // DIMENSION,
        maxiter=budget // POPULATION - 1,
        tol=0,
        seed=seed,
        polish=False,
        vectorized=True,
        updating="deferred",
    )
    objective.flush()
    call(f"logged-runs/{run['id']}/finish", {"bestPoint": result.x.tolist()})


def run_cobide(runs: int, budget: int) -> None:
    problems = {"suite": "cec2005", "functions": list(BOUNDS), "dimensions": DIMENSION}
    spec = {"name": "scipy-rival", "algorithms": ["cobide"], "problems": [problems]}
    call("campaigns", spec | {"runs": runs, "budget": budget})
    while json.loads(call("campaigns/scipy-rival"))["status"] == "running":
        time.sleep(0.5)


def main(runs: int = 10, budget: int = 20_000) -> None:
    for function in BOUNDS:
        for seed in range(1, runs + 1):
            log_run(function, seed, budget)
    run_cobide(runs, budget)
    print(call("comparison/export?source=scipy-rival&source=scipy-de&format=text"))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
