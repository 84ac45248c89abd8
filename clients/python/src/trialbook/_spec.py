"""A spec in any of the forms in which a notebook has it."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import yaml

from trialbook._http import to_json
from trialbook.errors import TrialbookError

SpecLike = Mapping[str, object] | str | os.PathLike[str]

PROGRAM_FIELDS = frozenset({"file", "command"})
PROGRAM_ENDINGS = (".py", ".m", ".c", ".cpp", ".cc", ".cxx")


@dataclass(frozen=True)
class Spec:
    """The bytes of a spec, and the file that they came from, if any."""

    content: bytes
    file: Path | None = None

    @staticmethod
    def of(spec: SpecLike) -> "Spec":
        """A string is the spec's text if it has several lines or starts with a brace."""
        if isinstance(spec, Mapping):
            return Spec(to_json(spec))
        if isinstance(spec, str) and ("\n" in spec or spec.lstrip().startswith("{")):
            return Spec(spec.encode())
        file = Path(spec).expanduser().absolute()
        try:
            return Spec(file.read_bytes(), file)
        except OSError as failure:
            raise TrialbookError(f"Cannot read the spec {file}: {failure.strerror}.") from failure

    def name(self) -> str:
        return str(self._fields().get("name", "")).strip()

    def names_program(self) -> bool:
        """Whether one of its algorithms is a file or a command of the user's own."""
        algorithms = self._fields().get("algorithms")
        items = algorithms if isinstance(algorithms, list) else [algorithms]
        return any(self._is_program(item) for item in items)

    def _is_program(self, item: object) -> bool:
        """A bare "my_de.py" means that file too, and not a version that was installed earlier."""
        fields = _by_lower_case_name(item)
        if PROGRAM_FIELDS & fields.keys():
            return True
        name = fields.get("use", item)
        folder = self.file.parent if self.file else Path()
        return (
            isinstance(name, str)
            and name.lower().endswith(PROGRAM_ENDINGS)
            and os.path.isfile(folder / name)
        )

    def _fields(self) -> dict[str, object]:
        """Empty if the spec is malformed. The server then says what is wrong, and where."""
        try:
            return _by_lower_case_name(yaml.load(self._text(), Loader=yaml.BaseLoader))
        except yaml.YAMLError:
            return {}

    def _text(self) -> str:
        if self.content.startswith((b"\xff\xfe", b"\xfe\xff")):
            return self.content.decode("utf-16", errors="replace")
        try:
            return self.content.decode("utf-8-sig")
        except UnicodeDecodeError:
            return self.content.decode("cp1252", errors="replace")


def _by_lower_case_name(node: object) -> dict[str, object]:
    if not isinstance(node, dict):
        return {}
    return {str(name).lower(): value for name, value in node.items()}
