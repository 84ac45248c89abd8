"""The type of the argument that Trialbook gives to an algorithm's `optimize`."""

from collections.abc import Sequence
from typing import Any, Protocol, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray


class Problem(Protocol):
    """One run's function to minimise, with its bounds, budget and random numbers."""

    @property
    def dimension(self) -> int:
        """The number of coordinates of a point."""

    @property
    def lower(self) -> NDArray[np.float64]:
        """The lower bound of each coordinate."""

    @property
    def upper(self) -> NDArray[np.float64]:
        """The upper bound of each coordinate."""

    @property
    def bounded(self) -> bool:
        """False if the search may leave the bounds, which then only hold the starting points."""

    @property
    def budget(self) -> int:
        """The evaluations that the run may spend."""

    @property
    def evaluations(self) -> int:
        """The evaluations spent so far."""

    @property
    def running(self) -> bool:
        """False once the budget is spent or the target is reached."""

    @property
    def seed(self) -> int:
        """A seed for generators of your own, which follows from the run's."""

    @property
    def rng(self) -> np.random.Generator:
        """Random numbers that follow from the run's seed."""

    @overload
    def __call__(self, x: Sequence[float], /) -> float: ...

    @overload
    def __call__(self, x: Sequence[Sequence[float]], /) -> NDArray[np.float64]: ...

    @overload
    def __call__(self, x: ArrayLike, /) -> Any: ...

    def __call__(self, x: ArrayLike, /) -> Any:
        """Evaluates one point to a float, or the rows of a matrix to an array.

        A call past the budget or the target ends the run as finished.
        """

    def record(self, x: ArrayLike, f: ArrayLike, /, **series: float) -> None:
        """Ends a generation, with its population, their results and any series of your own."""
