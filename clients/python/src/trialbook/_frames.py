"""Turns the server's CSV and JSON into frames, with every number exact and all text unchanged."""

import csv
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import IO, Any

import pandas as pd

IDENTITY_TYPES = {
    "algorithm": "str",
    "suite": "str",
    "function": "str",
    "instance": "Int64",
    "dimension": "Int64",
    "repetition": "Int64",
    "seed": "Int64",
}
TRACE_TYPES = IDENTITY_TYPES | {"generation": "Int64", "evaluations": "Int64"}
RUN_TYPES = (
    IDENTITY_TYPES
    | dict.fromkeys(["evaluations", "generations", "budget"], "Int64")
    | dict.fromkeys(["value", "error", "cpu_seconds", "target"], "float64")
    | dict.fromkeys(["status", "trace_sha256", "origin", "suite_version", "direction"], "str")
)
CELL_TYPES = (
    dict.fromkeys(["dimension", "runs", "omitted"], "Int64")
    | dict.fromkeys(["mean", "std", "median", "best", "worst"], "float64")
    | dict.fromkeys(["p", "adjusted_p", "cohens_d", "a12"], "float64")
)

ROWS_PER_PART = 200_000
NOT_FINITE = ("NaN", "Infinity", "-Infinity")
NUMBERED_FUNCTION = re.compile(r"[Ff]?([0-9]{1,9})")

# Before version 3.1, pandas gets the last digit of some numbers wrong unless it is told not to.
PANDAS_VERSION = tuple(int(part) for part in pd.__version__.split(".")[:2])
EXACT_NUMBERS: dict[str, Any] = {"float_precision": "round_trip"} if PANDAS_VERSION < (3, 1) else {}

# An export puts an apostrophe before text that a spreadsheet would take for a formula.
FORMULA_GUARD = re.compile(r"^'(?=[' ]*[=+\-@\t\r\n])")


def function_id(function: int | str) -> int | str:
    """9 for 9, "9" and "F9". A function without a number keeps its name."""
    numbered = NUMBERED_FUNCTION.fullmatch(str(function))
    return int(numbered[1]) if numbered else function


def read_runs(lines: IO[str]) -> pd.DataFrame:
    return pd.concat(_read_parts(lines, RUN_TYPES, other_type=None), ignore_index=True)


def read_traces(lines: IO[str], wanted: Mapping[str, object]) -> pd.DataFrame:
    """Keeps only the rows that have the wanted values, so that a large export fits in memory."""
    kept = []
    for part in _read_parts(lines, TRACE_TYPES, other_type="float64"):
        matches = pd.Series(True, index=part.index)
        for column, value in wanted.items():
            matches &= part[column].isin([value])
        kept.append(part[matches])
    return pd.concat(kept, ignore_index=True)


def cells_frame(cells: Sequence[Mapping[str, Any]]) -> pd.DataFrame:
    frame = pd.DataFrame(cells, dtype=object)
    types = {name: kind for name, kind in CELL_TYPES.items() if name in frame}
    return frame.astype(types).infer_objects()


def table_frame(columns: Sequence[str], rows: Sequence[Sequence[object]]) -> pd.DataFrame:
    values = [[_number_or_text(value) for value in row] for row in rows]
    return pd.DataFrame(values, columns=list(columns))


def _number_or_text(value: object) -> object:
    return float(value) if isinstance(value, str) and value in NOT_FINITE else value


def _read_parts(
    lines: IO[str], known_types: Mapping[str, str], other_type: str | None
) -> Iterator[pd.DataFrame]:
    names = _distinct([_unguarded(name) for name in next(csv.reader(lines))])
    types = {name: known_types.get(name, other_type) for name in names}
    texts = [name for name in names if types[name] == "str"]
    dtypes: dict[Any, Any] = {name: kind for name, kind in types.items() if kind}
    # Left to itself, pandas drops a label such as "NA" as a missing value.
    parts = pd.read_csv(
        lines,
        names=names,
        dtype=dtypes,
        keep_default_na=False,
        na_values={name: ["", "NaN"] for name in names if name not in texts},
        chunksize=ROWS_PER_PART,
        **EXACT_NUMBERS,
    )
    for part in parts:
        for name in texts:
            part[name] = part[name].map({text: _unguarded(text) for text in part[name].unique()})
        functions = {text: function_id(text) for text in part["function"].unique()}
        part["function"] = part["function"].map(functions)
        yield part


def _unguarded(text: str) -> str:
    return FORMULA_GUARD.sub("", text)


def _distinct(names: Sequence[str]) -> list[str]:
    """An algorithm's own series gets an underscore if it is named like an earlier column."""
    distinct: list[str] = []
    for name in names:
        free_name = name
        while free_name in distinct:
            free_name += "_"
        distinct.append(free_name)
    return distinct
