"""A suite's problem, which the server describes and evaluates."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from trialbook._frames import function_id
from trialbook._http import Api, route, to_json

NOISE_SEEDS = 2**48


class BenchmarkProblem:
    """A function of a suite at one dimension. Calling it evaluates points on the server.

    Attributes:
        lower: The lower bound of each coordinate. `upper` has the upper bounds.
        bounded: False if the search may leave the bounds, which then hold the starting points.
        noisy: Whether results have noise, or None for an objective command.
        optimum: The least objective value, or None if it is not known.
        measure: What a call gives: "error" if the optimum is known, else "value".
        budget: The evaluations that the suite's protocol gives a run.
        runs: The repetitions that the protocol asks for.
        checkpoints: The evaluations after which the protocol reports a result.
    """

    def __init__(self, api: Api, facts: dict[str, Any], noise_seed: int | None) -> None:
        self._api = api
        self._noise_seeds = np.random.default_rng(noise_seed)
        self.suite: str = facts["suite"]
        self.function: int | str = function_id(facts["function"])
        self.name: str = facts["name"]
        self.instance: int = facts["instance"]
        self.dimension: int = facts["dimension"]
        self.lower: NDArray[np.float64] = np.array(facts["lower"], dtype=np.float64)
        self.upper: NDArray[np.float64] = np.array(facts["upper"], dtype=np.float64)
        self.bounded: bool = facts["bounded"]
        self.noisy: bool | None = facts["noisy"]
        self.optimum: float | None = facts["optimum"]
        self.measure: str = "value" if self.optimum is None else "error"
        self.budget: int = facts["budget"]
        self.runs: int = facts["runs"]
        self.checkpoints: list[int] = facts["checkpoints"]

    def __repr__(self) -> str:
        return f"<{self.suite} function {self.function} at D = {self.dimension}: {self.name}>"

    def __call__(self, x: ArrayLike, /) -> Any:
        """Evaluates one point to a float, or the rows of a matrix to an array, with any noise."""
        points = np.asarray(x, dtype=np.float64)
        if points.ndim not in (1, 2) or points.shape[-1] != self.dimension:
            raise ValueError(
                f"Give a point of {self.dimension} coordinates, or a row for each such point."
                f" This array has the shape {points.shape}."
            )
        request = {
            "function": self.function,
            "instance": self.instance,
            "points": np.atleast_2d(points),
            "error": self.measure == "error",
            "noiseSeed": self._noise_seeds.integers(NOISE_SEEDS),
        }
        answer = self._api.post(route("suites", self.suite, "evaluations"), to_json(request))
        results = np.array([float(result) for result in answer["values"]])
        return float(results[0]) if points.ndim == 1 else results
