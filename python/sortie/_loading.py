"""Imports a plug-in file, and works out what to announce of it."""

from __future__ import annotations

import ast
import inspect
import itertools
import math
import numbers
import os
import sys
import textwrap
import traceback
from enum import Enum
from importlib.machinery import PathFinder
from importlib.util import find_spec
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
    return {"type": "hello", "protocol": 1, "planners": planners, "files": _siblings(file)}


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
        for line in _imports(entry.function):
            for name in _names(line):
                if name not in sys.modules and find_spec(name) is None:
                    raise ModuleNotFoundError(f"No module named {name!r}")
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
    if isinstance(default, Enum):
        return None
    if isinstance(default, numbers.Integral):
        return int(default)
    return float(default) if isinstance(default, numbers.Real) and math.isfinite(default) else None


def _imports(function: Callable[..., object]) -> list[ast.stmt]:
    """The imports that a function always makes, unless it changes where they are looked for."""
    try:
        source = textwrap.dedent(inspect.getsource(function))
        (definition,) = ast.parse(source).body
    except (OSError, TypeError, SyntaxError, ValueError):
        return []
    lines = [] if "sys.path" in source else getattr(definition, "body", [])
    return [line for line in lines if _names(line)]


def _names(node: ast.AST) -> list[str]:
    """The top-level modules that a statement imports."""
    if isinstance(node, ast.Import):
        return [alias.name.partition(".")[0] for alias in node.names]
    is_absolute = isinstance(node, ast.ImportFrom) and not node.level
    return [str(getattr(node, "module", "")).partition(".")[0]] * is_absolute


def import_ahead(function: Callable[..., object]) -> None:
    """Runs a function's own imports, so that they are not timed."""
    exec(compile(ast.Module(_imports(function), []), "<import>", "exec"), {})


def _siblings(file: Path) -> list[str]:
    """The modules below the plug-in's folder that it has imported, or names in any import."""
    folder = file.parent

    def is_own(path: Path) -> bool:
        # A virtual environment may lie in the folder too, and so may sortie itself.
        inside = path.relative_to(folder).parts if folder in (path, *path.parents) else ("..",)
        foreign = {"..", "site-packages", "dist-packages"}.intersection(inside)
        return not foreign and not {Path(os.__file__).parent, Path(__file__).parent} & {
            path,
            *path.parents,
        }

    roots = [Path(entry) for entry in sys.path if is_own(Path(entry))]
    origins = [
        getattr(module, "__dict__", {}).get("__file__") for module in list(sys.modules.values())
    ]
    waiting = [file, *(Path(origin) for origin in origins if isinstance(origin, str))]
    found: set[Path] = set()
    while waiting:
        path = waiting.pop()
        if path not in found and is_own(path) and path.is_file():
            found.add(path)
            for root, name in itertools.product(roots, _named_in(path)):
                modules = [*root.glob(f"{name}.*"), *root.glob(f"{name}/**/*.*")]
                waiting += [module for module in modules if module.suffix in (".py", ".so")]
    return sorted(str(path.relative_to(folder)) for path in found)


def _named_in(path: Path) -> set[str]:
    try:
        names = {name for node in ast.walk(ast.parse(path.read_bytes())) for name in _names(node)}
    except (SyntaxError, ValueError):
        return set()
    return names - {"sortie"}


def describe(error: BaseException, file: Path) -> str:
    """What was raised, and the last of the user's own lines on the way there."""
    text = " ".join(f"{type(error).__name__}: {error}".split()).rstrip(":")[:400]
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if Path(frame.filename).parent == file.parent]
    return text + (f" at {Path(own[-1].filename).name} line {own[-1].lineno}" if own else "")
