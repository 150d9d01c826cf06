"""`compare`, `tune` and `stress`, which call the commands of those names."""

import json
import math
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import polars as pl

from . import _results
from ._commands import File, Plugins, Source, call, run_options


@dataclass(frozen=True)
class Comparison:
    """What changed between two results folders."""

    regression: bool
    notes: list[str]
    changes: pl.DataFrame
    """A row for each variant, planner and metric."""


@dataclass(frozen=True)
class Tuned:
    """The best settings. If none meet the constraints, the first four are None."""

    settings: dict[str, Any] | None
    holds: bool | None
    """Whether the constraints hold on the fresh worlds."""
    best: str | None
    """The study with those settings."""
    fresh: _results.Results | None
    """Its results, on worlds that the search never saw."""
    candidates: pl.DataFrame = field(repr=False)


@dataclass(frozen=True)
class Stressed:
    """Case files that `plan` replays. They were searched for, and are no sample."""

    worst: list[str]
    """Worst first."""
    failed: list[str]
    """Those that only the baseline solves."""
    cases: pl.DataFrame = field(repr=False)


def compare(
    old: "File | _results.Results",
    new: "File | _results.Results",
    *,
    tolerate: Mapping[str, float | str] | None = None,
) -> Comparison:
    """Pairs two folders by scenario. `tolerate` has shares by metric, and infinity for no limit."""
    options = [
        f"--tolerate={metric}={'any' if share == math.inf else share}"
        for metric, share in (tolerate or {}).items()
    ]
    printed = call("compare", _folder(old), ["--json", *options], False, _folder(new))
    keys = json.loads(printed)
    for change in keys["changes"]:
        # A scenario's figure is a status or a number, and a column has one type.
        change["changed_most"] = [mover["scenario"] for mover in change["changed_most"]]
    return Comparison(keys["regression"], keys["notes"], _frame(keys["changes"]))


def tune(
    study: Source,
    out: File,
    *,
    set: Mapping[str, Any] | None = None,
    plugins: Plugins = (),
    master: str | None = None,
    quiet: bool = False,
) -> Tuned:
    """Searches the settings under the study's `tune` key, and tests the best on fresh worlds."""
    keys = _search("tune", study, run_options(out, set, plugins, master), quiet)
    candidates = _frame(
        [{**row, "settings": json.dumps(row["settings"])} for row in keys["candidates"]]
    )
    if not keys["found"]:
        return Tuned(None, None, None, None, candidates)
    fresh = _results.open(_inside(out, "fresh"))
    return Tuned(keys["settings"], keys["holds"], _inside(out, "best.yaml"), fresh, candidates)


def stress(
    study: Source,
    out: File,
    *,
    planner: str,
    metric: str = "cost_ratio",
    runs: int = 400,
    set: Mapping[str, Any] | None = None,
    plugins: Plugins = (),
    master: str | None = None,
    quiet: bool = False,
) -> Stressed:
    """Searches the study's ranges for where a planner fails, or is worst against the baseline."""
    options = [f"--planner={planner}", f"--metric={metric}", f"--runs={runs}"]
    keys = _search("stress", study, options + run_options(out, set, plugins, master), quiet)
    worst, failed = (
        [_inside(out, case["file"]) for case in keys["cases"] if case["file"].startswith(kind)]
        for kind in ("worst", "failed")
    )
    return Stressed(worst, failed, _frame(keys["cases"]))


def _search(name: str, study: Source, options: list[str], quiet: bool) -> dict[str, Any]:
    keys: dict[str, Any] = json.loads(call(name, study, ["--json", *options], quiet))
    if not quiet:
        print(*keys["sentences"], sep="\n")
    return keys


def _folder(results: "File | _results.Results") -> File:
    return (results.url or results.folder) if isinstance(results, _results.Results) else results


def _inside(folder: File, name: str) -> str:
    return f"{os.path.expanduser(folder).rstrip('/')}/{name}"


def _frame(rows: list[dict[str, Any]]) -> pl.DataFrame:
    return pl.DataFrame(rows, infer_schema_length=None)
