"""A comparison of campaigns and published tables."""

import html
import os
import re
import warnings
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import pandas as pd

from trialbook._frames import cells_frame, table_frame
from trialbook._http import Api
from trialbook.errors import TrialbookWarning

EXPORT = "comparison/export"


class Comparison:
    """The statistics and tests of some sources.

    Attributes:
        summary: The outcome in a sentence.
        reference: The label that the others are tested against.
        cells: A row for each algorithm on each problem, as in the `csv` export.
        mean_ranks: Friedman's mean rank of each algorithm. Lower is better.
        warnings: What may make the comparison misleading.
        notes: How the figures were made.
    """

    def __init__(self, api: Api, sources: Sequence[str], options: Mapping[str, object]) -> None:
        self._api = api
        self._query = {"source": list(sources)} | _query_of(options)
        answer = api.get(EXPORT, self._query | {"format": "json"})
        self.summary: str = answer["summary"]
        self.reference: str | None = answer["reference"]
        self.cells: pd.DataFrame = cells_frame(answer["cells"])
        self.mean_ranks: pd.Series[float] = pd.Series(
            answer["friedman"]["meanRanks"], dtype=float, name="mean rank"
        )
        self.warnings: list[str] = answer["warnings"]
        self.notes: list[str] = answer["notes"]
        for warning in self.warnings:
            warnings.warn(warning, TrialbookWarning, stacklevel=3)

    def table(self, name: str, **options: object) -> pd.DataFrame:
        """A table such as "wilcoxon" or "ranks". Its caption and notes are in the frame's attrs."""
        query = self._query | _query_of(options) | {"format": "json", "table": name}
        answer = self._api.get(EXPORT, query)
        frame = table_frame(answer["columns"], answer["rows"])
        frame.attrs.update(caption=answer["caption"], notes=answer["notes"])
        return frame

    def export(self, path: str | os.PathLike[str], format: str, **options: object) -> None:
        """Saves a table or a figure, with the options of `trialbook export`."""
        query = self._query | _query_of(options) | {"format": format}
        Path(path).write_bytes(self._api.download(EXPORT, query).content)

    def __repr__(self) -> str:
        return "\n\n".join([*self._paragraphs(), repr(self.cells)])

    def _repr_html_(self) -> str:
        paragraphs = [f"<p>{html.escape(text)}</p>" for text in self._paragraphs()]
        return "".join(paragraphs) + self.cells.to_html(max_rows=60, float_format="{:.3g}".format)

    def _paragraphs(self) -> list[str]:
        return [self.summary, *(f"Warning: {warning}" for warning in self.warnings)]


def _query_of(options: Mapping[str, object]) -> dict[str, object]:
    given = {name: value for name, value in options.items() if value is not None}
    return {_camel_case(name): _option_text(value) for name, value in given.items()}


def _camel_case(name: str) -> str:
    return re.sub("_(.)", lambda letter: letter[1].upper(), name)


def _option_text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(str(item).replace(",", r"\,") for item in value)
    return str(value)
