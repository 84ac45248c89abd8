"""A run that the notebook computes and the server stores."""

import time
import traceback
from collections.abc import Mapping
from contextlib import suppress
from types import TracebackType
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from trialbook._http import Api, route, to_json
from trialbook.errors import TrialbookError

ENTRIES_PER_BATCH = 1_000
SECONDS_PER_BATCH = 5.0


class LoggedRun:
    """Sends a trace in batches. Leaving its `with` block ends the run, as failed on an exception.

    Attributes:
        id: The run's number on the server.
        finished: Whether the server has it as finished. Such a run never changes, so skip it.
        best_point: Set it to store the best point with the run.
    """

    def __init__(self, api: Api, opening: Mapping[str, object]) -> None:
        opened = api.post("logged-runs", to_json(opening))
        self._api = api
        self.id: int = opened["id"]
        self.finished: bool = opened["status"] == "finished"
        self.best_point: ArrayLike | None = None
        self._entries: list[tuple[int, float, dict[str, float]]] = []
        self._series_names: set[str] | None = None
        self._last_sent = time.monotonic()

    def __enter__(self) -> "LoggedRun":
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        failure: BaseException | None,
        trace: TracebackType | None,
    ) -> None:
        if self.finished:
            return
        if failure is not None:
            self._fail(failure)
            return
        try:
            self._finish()
        except TrialbookError as refusal:
            self._fail(refusal)
            raise

    def record(self, evaluations: int, best: float, /, **series: float) -> None:
        """Adds an entry to the trace, usually one for each generation.

        Args:
            evaluations: Those spent since the run's start.
            best: The best result so far, or only that of this generation.
            series: `mean`, `worst`, `diversity` or any of your own, the same in every entry.
        """
        if self.finished:
            raise TrialbookError(
                f"Run {self.id} has this algorithm, problem and seed, and is finished. Skip it"
                " where `run.finished` is true, or log under another algorithm's name."
            )
        self._require_same_series(set(series))
        if evaluations != int(evaluations):
            raise ValueError(f"The evaluations come first and are whole, but are {evaluations}.")
        values = {name: float(value) for name, value in series.items()}
        self._entries.append((int(evaluations), float(best), values))
        is_due = time.monotonic() - self._last_sent >= SECONDS_PER_BATCH
        if is_due or len(self._entries) >= ENTRIES_PER_BATCH:
            self._send_entries()

    def _finish(self) -> None:
        self._send_entries()
        point = None if self.best_point is None else np.asarray(self.best_point, dtype=float)
        self._post("finish", {"bestPoint": point})
        self.finished = True

    def _fail(self, failure: BaseException) -> None:
        """Tells the server as much as it takes. The caller must see the failure itself."""
        with suppress(TrialbookError):
            self._send_entries()
        with suppress(TrialbookError):
            cause = "".join(traceback.format_exception_only(failure)).strip()
            self._post("finish", {"failure": cause})

    def _require_same_series(self, names: set[str]) -> None:
        if self._series_names is None:
            self._series_names = names
        elif names != self._series_names:
            raise ValueError(
                f"Every entry needs the series {sorted(self._series_names)},"
                f" but this one has {sorted(names)}."
            )

    def _send_entries(self) -> None:
        if self._entries:
            evaluations, best, series = zip(*self._entries, strict=True)
            by_name = {name: [entry[name] for entry in series] for name in series[0]}
            self._post("trace", {"evaluations": evaluations, "best": best, "series": by_name})
        self._entries = []
        self._last_sent = time.monotonic()

    def _post(self, action: str, body: Mapping[str, Any]) -> None:
        self._api.post(route("logged-runs", self.id, action), to_json(body))
