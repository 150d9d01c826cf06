"""Reads a results folder."""

import atexit
import json
import os
import re
import shutil
import tempfile
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl

from . import _commands
from ._errors import InputError

TABLES = ("scenarios", "runs", "routes", "solutions", "summary", "comparisons", "measures")
_SMALL = ("summary", "comparisons", "measures")


@dataclass(frozen=True)
class Results:
    """A results folder. `sortie.paper` makes figures and LaTeX tables from one."""

    folder: Path
    """For a URL, a temporary folder. A table is copied there when it is read, and kept if whole."""
    url: str | None = None

    @property
    def report(self) -> Path:
        """The page to open in a browser."""
        return self.folder / "report.html"

    @property
    def study(self) -> dict[str, Any]:
        """The study's keys, with every default filled in."""
        return dict(json.loads((self.folder / "study.json").read_bytes())["study"])

    def table(self, name: str) -> pl.DataFrame:
        """All the rows of a table of docs/reference/tables.md, in every variant."""
        if name not in TABLES:
            raise InputError(f"no table is named {name!r}; there are {', '.join(TABLES)}")
        if self.url is not None:
            is_here = name in _SMALL or (self.folder / name).exists()
            if not (is_here and _is_finished(self.folder)):
                _copy(self.url, self.folder, {name, *_SMALL})
        if name == "measures" and not (self.folder / name).exists():
            # The first release kept none.
            return pl.DataFrame(schema=dict.fromkeys(["variant", "planner", "measure"], pl.String))
        files = sorted((self.folder / name).rglob("*.parquet"))
        if not files:
            raise InputError(
                f"{self.url or self.folder}: has no table {name} yet; run the study again"
            )
        rows = pl.read_parquet(files, glob=False)
        if name in ("runs", "routes", "solutions") and "repeat" not in rows.columns:
            # Nor had it repeats.
            rows = rows.with_columns(repeat=pl.lit(0, pl.Int32))
        if name == "runs" and "cut_off_by" not in rows.columns:
            rows = rows.with_columns(cut_off_by=pl.lit(None, pl.String))
        return rows


def open(folder: str | os.PathLike[str]) -> Results:
    """Opens a folder that `run` wrote: a path, or a URL such as hdfs:///x or s3a://bucket/x."""
    if isinstance(folder, str) and is_url(folder):
        copy = Path(tempfile.mkdtemp(prefix="sortie-"))
        atexit.register(shutil.rmtree, copy, ignore_errors=True)
        _copy(folder, copy, _SMALL)
        return Results(copy, folder)
    path = Path(os.fspath(folder).removeprefix("file:")).expanduser()
    if not (path / "study.json").is_file():
        raise InputError(f"{folder}: is no results folder on this machine: it has no study.json")
    return Results(path.absolute())


def is_url(folder: str) -> bool:
    return re.match("(?!file:)[a-zA-Z][a-zA-Z0-9+.-]+:/", folder) is not None


def _is_finished(folder: Path) -> bool:
    files = sorted((folder / "summary").rglob("*.parquet"))
    return bool(files) and not pl.read_parquet(files, glob=False).is_empty()


def _copy(url: str, folder: Path, tables: Collection[str]) -> None:
    """A copy that fails halfway leaves no part of a table."""
    with tempfile.TemporaryDirectory(dir=folder) as draft:
        options = [f"--out={draft}", *(f"--table={name}" for name in tables)]
        _commands.call("copy", url, options, quiet=True)
        # Tables of different moments would not join.
        manifest = folder / "study.json"
        is_same = (
            _is_finished(folder)
            and manifest.read_bytes() == (Path(draft) / manifest.name).read_bytes()
        )
        for name in tables if is_same else TABLES:
            shutil.rmtree(folder / name, ignore_errors=True)
        for entry in Path(draft).iterdir():
            entry.replace(folder / entry.name)
