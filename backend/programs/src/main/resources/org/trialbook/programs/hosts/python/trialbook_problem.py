"""The object that a Python algorithm's optimize function is given."""

from __future__ import annotations

import os
import struct
import threading
from collections.abc import Callable
from typing import Any, NoReturn

import numpy as np
from trialbook_pipes import EVALUATE, PROTOCOL, RECORD, START, Pipes, numbers, text

_DOUBLE = np.dtype("<f8")
_ONE_POINT = numbers(EVALUATE, 1)
_ONE_REPLY = struct.Struct("<2d")
_MOST_CALLS_AFTER_THE_END = 10


class RunFinished(BaseException):
    """Ends the run. Like KeyboardInterrupt, it passes through `except Exception`."""


class Problem:
    """One run's objective. Making it waits until Trialbook has a run to give."""

    current: Problem | None = None
    __name__ = "problem"  # Some libraries log their objective's name.

    def __init__(self, pipes: Pipes) -> None:
        pipes.send(numbers(START, PROTOCOL))
        dimension, budget, seed, bounded = map(int, pipes.receive_numbers(4))
        self.dimension = dimension
        self.budget = budget
        self.seed = seed
        self.bounded = bool(bounded)
        self.lower = np.array(pipes.receive_numbers(dimension))
        self.upper = np.array(pipes.receive_numbers(dimension))
        self.rng = np.random.default_rng(seed)
        self.evaluations = 0
        self.running = True
        self._pipes = pipes
        self._point_shape = (dimension,)
        self._lock = threading.Lock()
        self._calls_after_the_end = 0
        self._usable = False

    def take_over(self) -> None:
        """Makes this process the only one that may evaluate."""
        Problem.current = self
        self._usable = True
        os.register_at_fork(after_in_child=lambda: setattr(self, "_usable", False))

    def __call__(self, x: Any) -> Any:
        points = np.asarray(x)
        if points.dtype != _DOUBLE:
            points = _doubles(points)
        if not (self.running and self._usable):
            self._refuse()
        if points.shape != self._point_shape:
            return self._evaluate_rows(points)
        with self._lock:
            self._pipes.send(_ONE_POINT + points.tobytes())
            state, value = _ONE_REPLY.unpack(self._pipes.receive(16))
            self._count(1, state)
        return value

    def record(self, x: Any, f: Any, /, **series: float) -> None:
        """Ends a generation, with its population, their values and series of your own."""
        members = self._rows(np.atleast_2d(_doubles(x)), "problem.record")
        values = _doubles(f).ravel()
        if len(values) != len(members):
            raise ValueError(f"problem.record got {len(members)} points and {len(values)} values")
        own = b"".join(text(name) + numbers(float(value)) for name, value in series.items())
        head = numbers(RECORD, len(members), len(series))
        if not self._usable:
            _refuse_other_process()
        with self._lock:
            self._pipes.send(head + members.tobytes() + values.tobytes() + own)

    def __reduce__(self) -> tuple[Callable[[], Problem], tuple[()]]:
        """A copy is the same object, since libraries copy their objective and a run has one."""
        return _current_problem, ()

    def _evaluate_rows(self, points: Any) -> Any:
        count = len(self._rows(points, "problem"))
        with self._lock:
            self._pipes.send(numbers(EVALUATE, count) + points.tobytes())
            reply = np.frombuffer(self._pipes.receive(8 * count + 8), _DOUBLE)
            self._count(count, reply[0])
        return reply[1:].copy()

    def _rows(self, points: Any, function: str) -> Any:
        if points.shape[1:] != self._point_shape:
            dimension = self._point_shape[0]
            raise ValueError(
                f"{function} takes a point of shape ({dimension},) or rows of shape"
                f" (n, {dimension}), but got the shape {points.shape}"
            )
        return points

    def _count(self, count: int, state: float) -> None:
        if state <= 0:
            self.running = False
        if state < 0:
            self.evaluations = min(self.budget, self.evaluations + count)
            raise RunFinished
        self.evaluations += count

    def _refuse(self) -> NoReturn:
        if not self._usable:
            _refuse_other_process()
        if self._calls_after_the_end == 0:
            # Trialbook takes no record that comes after such a call.
            with self._lock:
                self._pipes.send(numbers(EVALUATE, 0))
                self._pipes.receive(8)
        self._calls_after_the_end += 1
        if self._calls_after_the_end > _MOST_CALLS_AFTER_THE_END:
            os._exit(0)  # A bare `except:` swallows RunFinished.
        raise RunFinished


def _doubles(x: Any) -> Any:
    array = np.asarray(x)
    if array.dtype.kind == "c":
        raise TypeError("A point or a value is complex. Only real numbers can be used")
    if array.dtype.kind == "O":
        # NumPy would turn None into NaN.
        return np.array([float(item) for item in array.flat]).reshape(array.shape)
    return array.astype(_DOUBLE, copy=False)


def _current_problem() -> Problem:
    if Problem.current is None:
        _refuse_other_process()
    return Problem.current


def _refuse_other_process() -> NoReturn:
    raise RuntimeError(
        "problem cannot be called from another process. Use one worker in your algorithm:"
        " Trialbook computes several runs at once instead"
    )
