"""Turns the keyword defaults of optimize into parameters, and asks Trialbook for their values."""

from __future__ import annotations

import ast
import inspect
import math
from collections.abc import Callable
from numbers import Integral, Real
from typing import Any

from trialbook_pipes import FLAG, NUMBER, REAL, TEXT, WHOLE, Pipes, numbers, text

_LARGEST_WHOLE = 2**31 - 1


def declared_by(optimize: Callable[..., object]) -> list[inspect.Parameter]:
    """The arguments after the problem whose defaults a spec can replace."""
    arguments = list(inspect.signature(optimize).parameters.values())
    if not arguments:
        raise TypeError("optimize must take the problem as its first argument")
    named = [a for a in arguments[1:] if a.kind in (a.POSITIONAL_OR_KEYWORD, a.KEYWORD_ONLY)]
    for argument in named:
        if argument.default is argument.empty:
            raise TypeError(f"The parameter {argument.name} of optimize needs a default value")
    return [argument for argument in named if _can_be_written(argument.default)]


def value_of(parameter: inspect.Parameter, pipes: Pipes) -> Any:
    default = parameter.default
    if isinstance(default, bool):
        return bool(_number(parameter, FLAG, pipes))
    if isinstance(default, Integral) and parameter.annotation not in (float, "float"):
        if abs(int(default)) <= _LARGEST_WHOLE:
            return int(_number(parameter, WHOLE, pipes))
    elif isinstance(default, Real) and math.isfinite(default):
        return _number(parameter, REAL, pipes)
    written = str(default)
    pipes.send(numbers(TEXT) + text(parameter.name) + text(written))
    given = pipes.receive_text()
    if given == written.strip():
        return default
    return given if isinstance(default, str) else _literal(given)


def _number(parameter: inspect.Parameter, kind: int, pipes: Pipes) -> float:
    pipes.send(numbers(NUMBER) + text(parameter.name) + numbers(kind, float(parameter.default)))
    return pipes.receive_numbers(1)[0]


def _can_be_written(value: object) -> bool:
    if type(value) in (list, tuple):
        return isinstance(value, (list, tuple)) and all(map(_can_be_written, value))
    return value is None or type(value) is str or isinstance(value, Real)


def _literal(written: str) -> Any:
    """What Python or YAML means by the text; else the text itself."""
    words = {"true": True, "false": False, "null": None, "inf": math.inf, "-inf": -math.inf}
    if written in words:
        return words[written]
    try:
        return ast.literal_eval(written)
    except (ValueError, SyntaxError):
        return written
