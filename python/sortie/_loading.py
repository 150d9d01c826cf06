"""Imports a plug-in file, and works out what to announce of it."""

from __future__ import annotations

import ast
import inspect
import math
import numbers
import sys
import textwrap
import traceback
from importlib.machinery import PathFinder
from pathlib import Path
from types import ModuleType
from typing import Any, Callable

from ._plugin import REGISTERED, Registered


def load(file: Path) -> None:
    """Runs the file as a module, with its folder first on the path, as for a script."""
    sys.argv = [str(file)]
    sys.path.insert(0, str(file.parent))
    # Where the file has a library's name, as in ompl.py, an import must still find the library.
    if _is_library(file.stem, file.parent):
        sys.path.append(sys.path.pop(0))
        module = ModuleType("sortie_plugin")
    else:
        module = ModuleType(file.stem)
    module.__file__ = str(file)
    sys.modules[module.__name__] = module
    exec(compile(file.read_bytes(), str(file), "exec", dont_inherit=True), vars(module))


def _is_library(name: str, folder: Path) -> bool:
    others = [entry for entry in sys.path if Path(entry) != folder]
    return name in sys.modules or PathFinder.find_spec(name, others) is not None


def hello(file: Path) -> dict[str, Any]:
    planners = [_announce(entry, file) for entry in REGISTERED]
    return {"type": "hello", "protocol": 1, "planners": planners, "files": _siblings(file.parent)}


def _announce(entry: Registered, file: Path) -> dict[str, Any]:
    settings = parameters(entry.function)[2:]
    keys: dict[str, Any] = {
        "name": entry.name,
        "domain": entry.domain,
        "description": (inspect.getdoc(entry.function) or "").partition("\n")[0],
        "settings": {setting.name: _plain(setting.default) for setting in settings},
        "required": [setting.name for setting in settings if setting.default is setting.empty],
    }
    try:
        _import_ahead(entry.function)
    except Exception as error:
        keys["fault"] = describe(error, file)
    return keys


def parameters(function: Callable[..., object]) -> list[inspect.Parameter]:
    every = inspect.signature(function).parameters.values()
    return [one for one in every if one.kind not in (one.VAR_POSITIONAL, one.VAR_KEYWORD)]


def _plain(default: object) -> object:
    """A default as a study file would spell it, or None if only Python can hold it."""
    if type(default) in (bool, str):
        return default
    if isinstance(default, numbers.Integral):
        return int(default)
    return float(default) if isinstance(default, numbers.Real) and math.isfinite(default) else None


def _import_ahead(function: Callable[..., object]) -> None:
    """Runs the imports that a function always makes, so that they fail early and are not timed."""
    try:
        (definition,) = ast.parse(textwrap.dedent(inspect.getsource(function))).body
    except (OSError, TypeError, SyntaxError, ValueError):
        return
    for line in getattr(definition, "body", []):
        if isinstance(line, ast.Import) or (isinstance(line, ast.ImportFrom) and not line.level):
            exec(compile(ast.Module([line], []), "<import>", "exec"), {})


def _siblings(folder: Path) -> list[str]:
    """The files of the modules that were imported from the plug-in's folder."""
    found = set()
    for name, module in list(sys.modules.items()):
        top = name.partition(".")[0]
        origin = getattr(module, "__dict__", {}).get("__file__")
        if isinstance(origin, str) and folder in Path(origin).parents and top != "sortie":
            inside = Path(origin).relative_to(folder)
            # A virtual environment may lie in the folder too.
            if inside.parts[0].partition(".")[0] == top:
                found.add(str(inside))
    return sorted(found)


def describe(error: BaseException, file: Path) -> str:
    """What was raised, and the last of the user's own lines on the way there."""
    text = " ".join(f"{type(error).__name__}: {error}".split()).rstrip(":")[:400]
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if Path(frame.filename).parent == file.parent]
    return text + (f" at {Path(own[-1].filename).name} line {own[-1].lineno}" if own else "")
