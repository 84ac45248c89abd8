"""A campaign on a server."""

import io
import time
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import IO, Any, cast

import pandas as pd

from trialbook._frames import function_id, read_runs, read_traces
from trialbook._http import Api, route
from trialbook.comparison import Comparison
from trialbook.errors import CampaignError, TrialbookError, TrialbookWarning

FIRST_POLL_SECONDS = 0.1
LONGEST_POLL_SECONDS = 3.0


class Campaign:
    """A named set of runs. Each method asks the server for its present state."""

    def __init__(self, api: Api, name: str) -> None:
        self._api = api
        self.name = name

    def __repr__(self) -> str:
        return f"Campaign({self.name!r})"

    def status(self) -> str:
        """One of "running", "paused", "cancelled", "failed" and "finished"."""
        return str(self._api.get(route("campaigns", self.name))["status"])

    def wait(self, timeout: float | None = None) -> "Campaign":
        """Waits until the campaign ends. Interrupting the wait does not stop the campaign.

        Raises:
            CampaignError: Not every run finished. The message has the causes.
            TimeoutError: It still runs after `timeout` seconds.
        """
        start = time.monotonic()
        pause = FIRST_POLL_SECONDS
        warned: set[str] = set()
        while (progress := self._progress())["status"] == "running":
            if timeout is not None and time.monotonic() - start >= timeout:
                raise TimeoutError(f"{self._count(progress)} after {timeout} seconds.")
            for needed in set(progress["waitingFor"]) - warned:
                _warn(f"Waiting for a worker that has {needed}.")
                warned.add(needed)
            time.sleep(pause)
            pause = min(1.5 * pause, LONGEST_POLL_SECONDS)
        for note in progress["outdated"]:
            _warn(note)
        if progress["status"] != "finished":
            raise CampaignError(self._describe_end(progress))
        return self

    def runs(self) -> pd.DataFrame:
        """A row for each run, finished or not, with the columns of the `runs` export."""
        with self._export("runs") as lines:
            return read_runs(lines)

    def traces(
        self,
        algorithm: str | None = None,
        function: int | str | None = None,
        dimension: int | None = None,
    ) -> pd.DataFrame:
        """A row for each generation of each finished run, or only of those that are asked for."""
        progress = self._progress()
        if progress["status"] != "finished":
            _warn(f"{self._count(progress)}. The others have no traces.")
        given = {
            "algorithm": algorithm,
            "function": None if function is None else function_id(function),
            "dimension": dimension,
        }
        wanted = {column: value for column, value in given.items() if value is not None}
        with self._export("traces") as lines:
            traces = read_traces(lines, wanted)
        if wanted and traces.empty:
            raise TrialbookError(f"No finished run of '{self.name}' has {wanted}.")
        return traces

    def compare(self, **options: object) -> Comparison:
        """Compares the campaign's algorithms, with the options of `Client.compare`."""
        return Comparison(self._api, [self.name], options)

    def _progress(self) -> Any:
        return self._api.get(route("campaigns", self.name, "progress"))

    def _count(self, progress: Mapping[str, Any]) -> str:
        runs = progress["runs"]
        return f"{runs['finished']} of the {runs['total']} runs of '{self.name}' have finished"

    def _describe_end(self, progress: Mapping[str, Any]) -> str:
        causes = [
            f"{failure['runs']} failed, such as run {failure['firstRunId']}: {failure['cause']}"
            for failure in progress["failures"]
        ]
        return "\n".join([f"{self._count(progress)}. Its status is {progress['status']}.", *causes])

    @contextmanager
    def _export(self, format: str) -> Iterator[IO[str]]:
        path = route("campaigns", self.name, "export")
        with self._api.download(path, {"format": format}) as response:
            response.raw.decode_content = True
            response.raw.auto_close = False
            yield io.TextIOWrapper(cast("IO[bytes]", response.raw), encoding="utf-8", newline="")


def _warn(message: str) -> None:
    warnings.warn(message, TrialbookWarning, stacklevel=3)
