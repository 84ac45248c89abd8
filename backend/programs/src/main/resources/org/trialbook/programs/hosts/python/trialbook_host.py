"""Serves runs of a Python algorithm. It loads the file once, and forks a process for each run."""

from __future__ import annotations

import faulthandler
import gc
import os
import random
import signal
import sys
import time
import traceback
from collections.abc import Callable
from typing import TYPE_CHECKING

import trialbook_modules
import trialbook_parameters
from trialbook_pipes import END, FAILED, VERSION, Pipes, numbers, text

if TYPE_CHECKING:
    from trialbook_problem import Problem

MODE = os.environ["TRIALBOOK_MODE"]


def main() -> None:
    faulthandler.enable()
    pipes = Pipes()
    try:
        from trialbook_problem import Problem

        trialbook_modules.offer_type(Problem)
        optimize = load(sys.argv[1])
    except BaseException as failure:
        report(failure, pipes)
        sys.exit(1)
    for name, version in trialbook_modules.versions().items():
        pipes.send(numbers(VERSION) + text(name) + text(version))
    if MODE == "foreground":
        problem = Problem(pipes)
        start = time.process_time()
        run(optimize, problem, pipes)
        pipes.send(numbers(END, time.process_time() - start))
        return
    gc.freeze()
    while run_in_child(optimize, Problem(pipes), pipes):
        pass


def load(file: str) -> Callable[..., object]:
    seed_global_generators(0)
    optimize: Callable[..., object] | None = getattr(trialbook_modules.load(file), "optimize", None)
    if not callable(optimize):
        raise TypeError(f"{file} needs a function 'def optimize(problem):'")
    trialbook_parameters.declared_by(optimize)
    trialbook_modules.preload_libraries()
    return optimize


def run_in_child(optimize: Callable[..., object], problem: Problem, pipes: Pipes) -> bool:
    """False if the child died, since it may then have left half a message in a pipe."""
    child = os.fork()
    if child == 0:
        try:
            run(optimize, problem, pipes)
        finally:
            os._exit(0)
    _, status, usage = os.wait4(child, 0)
    if os.WIFSIGNALED(status):
        crash = signal.strsignal(os.WTERMSIG(status))
        pipes.send(numbers(FAILED) + text(f"it crashed ({crash})"))
    elif status != 0:
        pipes.send(numbers(FAILED) + text(f"it exited with status {os.WEXITSTATUS(status)}"))
    pipes.send(numbers(END, usage.ru_utime + usage.ru_stime))
    return status == 0


def run(optimize: Callable[..., object], problem: Problem, pipes: Pipes) -> None:
    try:
        declared = trialbook_parameters.declared_by(optimize)
        values = {each.name: trialbook_parameters.value_of(each, pipes) for each in declared}
        if MODE != "describe":
            problem.take_over()
            seed_global_generators(problem.seed)
            optimize(problem, **values)
    except BaseException as failure:
        report(failure, pipes)


def seed_global_generators(seed: int) -> None:
    import numpy as np

    random.seed(seed)
    np.random.seed(seed)


def report(failure: BaseException, pipes: Pipes) -> None:
    """Prints the traceback without this host's frames, and sends its last line."""
    if type(failure).__name__ == "RunFinished":
        return
    frames = failure.__traceback__
    while frames and is_ours(frames.tb_frame.f_code.co_filename):
        frames = frames.tb_next
    traceback.print_exception(type(failure), failure, frames)
    pipes.send(numbers(FAILED) + text(f"{type(failure).__name__}: {failure}"[:1000]))


def is_ours(file: str) -> bool:
    return file.startswith(("<frozen importlib", os.path.dirname(__file__) + os.sep))


if __name__ == "__main__":
    main()
