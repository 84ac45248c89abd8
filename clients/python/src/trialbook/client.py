"""The client for notebooks and scripts."""

import os
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Literal

from trialbook import _local
from trialbook._http import Api, route
from trialbook._spec import Spec, SpecLike
from trialbook.benchmark import BenchmarkProblem
from trialbook.campaign import Campaign
from trialbook.comparison import Comparison
from trialbook.errors import CampaignError, TrialbookError, TrialbookWarning
from trialbook.logged_run import LoggedRun


class Client:
    """A connection to a Trialbook server.

    Args:
        url: The server's address. Default: TRIALBOOK_URL, or else the server on the data folder.
        token: For a team's server. Default: TRIALBOOK_TOKEN.
        data: The data folder on which `trialbook serve` runs. Default: the command line's.
        command: The `trialbook` command, which `run` needs for a spec that names a program.
    """

    def __init__(
        self,
        url: str | None = None,
        token: str | None = None,
        *,
        data: str | os.PathLike[str] | None = None,
        command: str | os.PathLike[str] = "trialbook",
    ) -> None:
        self._folder = _local.data_folder() if data is None else Path(data).expanduser().absolute()
        self._command = os.fspath(command)
        if url is None and data is None:
            url = os.environ.get("TRIALBOOK_URL")
        if url:
            self._api = Api(url, token or os.environ.get("TRIALBOOK_TOKEN"))
        elif server := _local.find_server(self._folder):
            self._api = Api(server.address, token or server.secret)
        else:
            raise TrialbookError(
                f"No server runs on {self._folder}. Start 'trialbook serve', or give a URL."
            )
        self._api.get("server")

    def __repr__(self) -> str:
        return f"Client({self._api.url!r})"

    def submit(self, spec: SpecLike, name: str | None = None) -> Campaign:
        """Starts a campaign, or resumes and extends the one of that name, and does not wait.

        Args:
            spec: A dictionary, YAML text or the path of a file.
            name: The campaign's name, in place of the spec's.
        """
        return self._submit(Spec.of(spec), name)

    def run(self, spec: SpecLike, name: str | None = None) -> Campaign:
        """Submits a spec and waits for its campaign, as `Campaign.wait` does.

        A spec that names a program goes through the local command, since no server runs a program
        that it was sent. Its paths start from the spec's file, or else from the working folder.
        """
        loaded = Spec.of(spec)
        if loaded.names_program():
            return self._run_locally(loaded, name)
        return self._submit(loaded, name).wait()

    def campaign(self, name: str) -> Campaign:
        """A campaign that the server has."""
        return Campaign(self._api, self._api.get(route("campaigns", name))["name"])

    def compare(self, *sources: Campaign | str, **options: object) -> Comparison:
        """Compares campaigns and published tables. Each of its warnings is a `TrialbookWarning`.

        Args:
            sources: Campaigns, or the names of campaigns and published tables.
            options: Such as `reference="jade"`, `zero=1e-8` or `functions=range(1, 15)`.
        """
        names = [source if isinstance(source, str) else source.name for source in sources]
        return Comparison(self._api, names, options)

    def problem(
        self,
        suite: str,
        function: int | str,
        dimension: int | None = None,
        *,
        instance: int = 1,
        noise_seed: int | None = None,
    ) -> BenchmarkProblem:
        """A suite's problem, with its bounds and protocol. `noise_seed` makes its noise repeat."""
        query = {"dimension": dimension, "instance": instance}
        facts = self._api.get(route("suites", suite, "functions", function), query)
        return BenchmarkProblem(self._api, facts, noise_seed)

    def log(
        self,
        campaign: str,
        algorithm: str,
        *,
        suite: str,
        function: int | str,
        dimension: int,
        measure: Literal["error", "value"],
        seed: int | None = None,
        repetition: int | None = None,
        instance: int | None = None,
        budget: int | None = None,
        target: float | None = None,
        noise: bool | None = None,
        parameters: Mapping[str, object] | None = None,
    ) -> LoggedRun:
        """Opens a run that you compute yourself. Use it in a `with` statement.

        The arguments are the fields of `POST /logged-runs`. The same seed or repetition finds the
        same run again, and an unfinished earlier attempt at it is discarded.
        """
        opening = {
            "campaign": campaign,
            "algorithm": algorithm,
            "parameters": parameters,
            "suite": suite,
            "function": function,
            "instance": instance,
            "dimension": dimension,
            "measure": measure,
            "seed": seed,
            "repetition": repetition,
            "budget": budget,
            "target": target,
            "noise": noise,
            "restart": True,
        }
        given = {field: value for field, value in opening.items() if value is not None}
        return LoggedRun(self._api, given)

    def _submit(self, spec: Spec, name: str | None) -> Campaign:
        if spec.names_program():
            raise TrialbookError(
                "This spec names a program, and no server runs a program that it was sent."
                " Use run(), which goes through the local command."
            )
        submitted = self._api.post("campaigns", spec.content, {"name": name})
        return Campaign(self._api, submitted["name"])

    def _run_locally(self, spec: Spec, name: str | None) -> Campaign:
        self._require_local_server()
        name = name or spec.name()
        naming = [f"--name={name}"] if name else []
        arguments = ["run", str(spec.file or "-"), f"--data={self._folder}", *naming]
        status, messages = _local.run_command(self._command, arguments, spec.content)
        if status != 0:
            kind = TrialbookError if status == _local.BAD_INPUT_STATUS else CampaignError
            raise kind(messages)
        for line in messages.splitlines():
            if line.startswith("Warning: "):
                warnings.warn(line.removeprefix("Warning: "), TrialbookWarning, stacklevel=3)
        return self.campaign(name)

    def _require_local_server(self) -> None:
        local = _local.find_server(self._folder)
        if local is None or local.process_id != self._api.get("server")["processId"]:
            raise TrialbookError(
                f"This spec names a program, and {self._api.url} runs no program that it was sent."
                " Run the spec on your own machine's server and send the results with"
                " 'trialbook push'. Or ask whoever runs that server for 'trialbook plugin add'."
            )
