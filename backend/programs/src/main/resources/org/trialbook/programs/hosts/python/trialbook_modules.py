"""Loads an algorithm's file and its libraries, and tells which versions are in use."""

from __future__ import annotations

import ast
import contextlib
import importlib
import importlib.machinery
import importlib.metadata
import importlib.util
import os
import platform
import sys
from collections.abc import Iterator
from types import ModuleType

_SOURCE = os.path.realpath(os.environ["TRIALBOOK_SOURCE"]) + os.sep
_HOST = os.path.dirname(os.path.realpath(__file__)) + os.sep
_STANDARD_LIBRARY = os.path.dirname(os.path.realpath(os.__file__)) + os.sep


def offer_type(problem: type) -> None:
    """Lets `from trialbook import Problem` work where the package is not installed."""
    if importlib.util.find_spec("trialbook") is None:
        package = ModuleType("trialbook")
        vars(package)["Problem"] = problem
        sys.modules["trialbook"] = package


def load(file: str) -> ModuleType:
    """Imports the file as `import` would, so its `if __name__ == "__main__"` part does not run."""
    path = os.path.abspath(file)
    name = os.path.splitext(file)[0]
    if name in sys.modules or not name.isidentifier():
        name = "trialbook_algorithm"
    sys.argv = [file]
    sys.path.insert(0, os.path.dirname(path))
    loader = importlib.machinery.SourceFileLoader(name, path)
    spec = importlib.util.spec_from_file_location(name, path, loader=loader)
    if spec is None:
        raise ImportError(f"{file} cannot be imported")
    module = importlib.util.module_from_spec(spec)
    sys.modules[name] = module
    loader.exec_module(module)
    return module


def preload_libraries() -> None:
    """Imports now what functions import when they are called, so that no run pays for it."""
    for file in [
        file for _, file in _loaded() if file.startswith(_SOURCE) and file.endswith(".py")
    ]:
        for name in _imports_of(file):
            # An import that fails will fail again where the algorithm has it, if that is reached.
            with contextlib.suppress(Exception):
                if not _is_local(name):
                    importlib.import_module(name)


def versions() -> dict[str, str]:
    """Each library's version. An author's module outside the snapshot gives its path."""
    found = {"Python": platform.python_version()}
    for name, file in _loaded():
        if name.partition(".")[0] == "trialbook":
            continue
        if "site-packages" in file or "dist-packages" in file:
            if "." not in name and not name.startswith("_"):
                found[name] = _version_of(name)
        elif not file.startswith((_SOURCE, _HOST, _STANDARD_LIBRARY)) and _is_own(name, file):
            found[file] = "outside"
    return {name: version for name, version in found.items() if version}


def _loaded() -> Iterator[tuple[str, str]]:
    for name, module in list(sys.modules.items()):
        file = getattr(module, "__dict__", {}).get("__file__")
        if isinstance(file, str) and os.path.isabs(file):
            yield name, file if "-packages" in file else os.path.realpath(file)


def _is_own(name: str, file: str) -> bool:
    return os.path.isfile(file) and name not in ("sitecustomize", "usercustomize")


def _imports_of(file: str) -> Iterator[str]:
    with open(file, "rb") as source:
        statements = [s for s in ast.parse(source.read()).body if not _is_main_block(s)]
    for node in (node for statement in statements for node in ast.walk(statement)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.level == 0 and node.module:
            yield node.module


def _is_main_block(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.If) and "'__main__'" in ast.dump(statement.test)


def _is_local(name: str) -> bool:
    spec = importlib.util.find_spec(name.partition(".")[0])
    places = [spec.origin, *(spec.submodule_search_locations or [])] if spec else []
    return any(place and os.path.realpath(place).startswith(_SOURCE) for place in places)


def _version_of(name: str) -> str:
    version = vars(sys.modules[name]).get("__version__")
    if isinstance(version, str):
        return version
    try:
        return importlib.metadata.version(name)
    except importlib.metadata.PackageNotFoundError:
        return ""
