"""Finds the server that runs on this machine's data folder, and runs the local command."""

import json
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

from trialbook.errors import TrialbookError

BAD_INPUT_STATUS = 2


@dataclass(frozen=True)
class LocalServer:
    """What a data folder's `server.json` says of the server that runs on it."""

    folder: Path
    address: str
    process_id: int
    secret: str = field(repr=False)


def data_folder() -> Path:
    """The folder that the command line uses when it is given no --data."""
    if named := os.environ.get("TRIALBOOK_DATA"):
        return Path(named)
    usual = "Library/Application Support" if sys.platform == "darwin" else ".local/share"
    parent = os.environ.get("XDG_DATA_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(parent or Path.home() / usual) / "trialbook"


def find_server(folder: Path) -> LocalServer | None:
    try:
        note = json.loads((folder / "server.json").read_text(encoding="utf-8"))
    except (FileNotFoundError, NotADirectoryError):
        return None
    except PermissionError as denied:
        raise TrialbookError(
            f"The server on {folder} belongs to another user. Give its URL and a token."
        ) from denied
    return LocalServer(folder, note["address"], note["processId"], note["secret"])


def run_command(command: str, arguments: list[str], standard_input: bytes) -> tuple[int, str]:
    """Runs the command to its end, and gives its exit status and what it said of itself."""
    program = shutil.which(os.path.expanduser(command))
    if program is None:
        raise TrialbookError(
            f"A spec that names a program runs through the command '{command}', which was not"
            " found. Put it on the PATH, or give Client(command='path/to/trialbook')."
        )
    finished = subprocess.run(
        [program, *arguments], input=standard_input, capture_output=True, check=False
    )
    return finished.returncode, finished.stderr.decode(errors="replace").strip()
