"""`run` and `plan`, which call the commands of those names."""

import json
import os
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import IO, TYPE_CHECKING, Any

from . import _launcher
from ._errors import InputError, SortieError

if TYPE_CHECKING:
    import polars as pl

    from ._results import Results

File = str | os.PathLike[str]
Source = File | Mapping[str, Any]
Plugins = File | Iterable[File] | Mapping[str, File]

_BAD_INPUT = 2
# Finding no settings, or a regression, is an answer too.
_ANSWERED = (0, 3, 4)


@dataclass(frozen=True)
class Plan:
    """One checked run. A planner that fails gives a status, and raises nothing."""

    status: str
    reason: str | None
    cost: float | None
    """None unless it is solved."""
    expansions: int | None
    cpu_ms: float
    measures: dict[str, float]
    """What the planner reported."""
    route: "pl.DataFrame" = field(repr=False)
    columns: dict[str, Any] = field(repr=False)
    """All that `plan --json` prints."""


def run(
    study: Source,
    out: File,
    *,
    set: Mapping[str, Any] | None = None,
    plugins: Plugins = (),
    master: str | None = None,
    quiet: bool = False,
) -> "Results":
    """Runs or resumes a study, and prints its comparison.

    `study` is a bundled name, a file, or its keys. `set` changes keys by their dotted paths.
    `plugins` are files, or files by their labels. `quiet` leaves only warnings.
    """
    printed = call("run", study, run_options(out, set, plugins, master), quiet)
    if not quiet:
        print(printed, end="")
    from . import _results

    return _results.open(out)


def plan(
    case: Source,
    planner: str,
    *,
    set: Mapping[str, Any] | None = None,
    plugins: Plugins = (),
    export: File | None = None,
) -> Plan:
    """Plans one case, without Spark. `export` also writes the route, as its extension says."""
    options = [f"--planner={planner}", "--json", *_options(set, plugins)]
    options += [] if export is None else [f"--export={_path(export)}"]
    keys = json.loads(call("plan", case, options, quiet=False))
    import polars as pl

    named = ("status", "reason", "cost", "expansions", "cpu_ms", "measures")
    route = pl.DataFrame(keys["route"], infer_schema_length=None)
    return Plan(**{name: keys[name] for name in named}, route=route, columns=keys)


def _path(file: File) -> str:
    return os.path.expanduser(file)


def _plugin(file: File) -> str:
    if callable(file):
        raise InputError("plugins: takes the planners' files; in a notebook, use %%writefile")
    return _path(file)


def _json(value: object) -> str:
    """JSON is YAML too."""

    def plain(other: Any) -> object:
        if isinstance(other, os.PathLike):
            return _path(other)
        if hasattr(other, "tolist"):
            return other.tolist()
        return dict(other) if isinstance(other, Mapping) else list(other)

    try:
        return json.dumps(value, default=plain, ensure_ascii=False)
    except TypeError as error:
        raise InputError(f"a study file cannot hold {value!r}: {error}") from None


def _options(changes: Mapping[str, Any] | None, plugins: Plugins) -> list[str]:
    if isinstance(plugins, Mapping):
        files = [f"{label}={_plugin(file)}" for label, file in plugins.items()]
    elif isinstance(plugins, str) or not isinstance(plugins, Iterable):
        files = [_plugin(plugins)]
    else:
        files = [_plugin(file) for file in plugins]
    changed = [f"--set={key}={_json(value)}" for key, value in (changes or {}).items()]
    return changed + [f"--plugin={file}" for file in files]


def run_options(
    out: File, changes: Mapping[str, Any] | None, plugins: Plugins, master: str | None
) -> list[str]:
    """Those of the commands that start Spark."""
    options = [f"--out={_path(out)}", *_options(changes, plugins)]
    return options + [f"--master={master}"] * (master is not None)


def call(name: str, source: Source, options: list[str], quiet: bool, *more: File) -> str:
    """Runs a command on a source, and any more, and returns its standard output."""
    command, environment = _launcher.command()
    environment["SORTIE_PROGRESS_LINES"] = "1"
    with tempfile.TemporaryFile() as keys, tempfile.TemporaryFile() as printed:
        if isinstance(source, Mapping):
            keys.write(_json(source).encode())
            keys.seek(0)
        where = "-" if isinstance(source, Mapping) else _path(source)
        with subprocess.Popen(
            [*command, name, *options, "--", where, *map(_path, more)],
            env=environment,
            stdin=keys,
            stdout=printed,
            stderr=subprocess.PIPE,
        ) as process:
            assert process.stderr is not None
            try:
                complaint = _follow(process.stderr, quiet)
            except BaseException:
                # As on Ctrl-C, it stores the rows that it has.
                process.terminate()
                process.communicate()
                raise
        printed.seek(0)
        text = printed.read().decode()
    if process.returncode in _ANSWERED or (name == "plan" and text):
        return text
    error = InputError if process.returncode == _BAD_INPUT else SortieError
    raise error(complaint or f"sortie ended with status {process.returncode}")


def _follow(errors: IO[bytes], quiet: bool) -> str | None:
    """Passes on what a command says as it goes, and returns its complaint."""
    complaint = bar = None
    try:
        for line in (raw.decode(errors="replace").rstrip("\n") for raw in errors):
            if line.startswith("sortie-progress "):
                bar = _advanced(bar, line, quiet)
            elif line.startswith("sortie: "):
                complaint = line.removeprefix("sortie: ")
            elif line.startswith("Warning: "):
                warnings.warn(line.removeprefix("Warning: "), stacklevel=4)
            elif not quiet:
                print(line, file=sys.stderr) if bar is None else bar.write(line, file=sys.stderr)
    finally:
        if bar is not None:
            bar.close()
    return complaint


def _advanced(bar: Any, line: str, quiet: bool) -> Any:
    """A study with `until` revises its total, and `tune` counts runs and then scenarios."""
    _, done, total, counted = line.split()
    if bar is None or getattr(bar, "desc", counted) != counted:
        if bar is not None:
            bar.close()
        bar = _bar(int(done), int(total), counted, quiet)
    bar.total = int(total)
    bar.update(int(done) - bar.n)
    return bar


def _bar(done: int, total: int, counted: str, quiet: bool) -> Any:
    """A widget in Jupyter, if ipywidgets is there, and otherwise a line of text."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        from tqdm.auto import tqdm

    return tqdm(desc=counted, initial=done, total=total, unit="", disable=quiet)
