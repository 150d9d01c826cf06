"""Runs sortie as a user does, and reads its tables with another library."""

import subprocess
from pathlib import Path

import pandas as pd

from standalone import ROOT

LAUNCHER = str(ROOT / "sortie")
TABLES = ["scenarios", "runs", "routes", "summary", "comparisons"]
KEYS = ["variant", "scenario", "planner", "metric", "step"]

# Worlds a sixth of the paper's, so that a scenario takes milliseconds.
SMALL = """
name: small
worlds: 12
pairs_per_world: 2
world:
  size: {x_nmi: 21, y_nmi: 21, ceiling_ft: 10000, minutes: 40}
  terrain: {count: 3, sigma_nmi: [1, 3]}
  no_fly: {radius_nmi: [1, 2]}
  aircraft: {count: 2}
  storms: {count: [0, 1], radius_nmi: 3}
planners: [vector-astar, msa2]
"""


def sortie(*arguments, status=0, **options):
    done = subprocess.run(
        [LAUNCHER, *map(str, arguments)], capture_output=True, text=True, timeout=600, **options
    )
    assert done.returncode == status, done.stderr
    assert "\tat " not in done.stderr
    return done


def settings(*changes):
    return [word for change in changes for word in ("--set", change)]


def table(folder, name):
    rows = pd.read_parquet(Path(folder) / name)
    return rows.sort_values([key for key in KEYS if key in rows]).reset_index(drop=True)


def untimed(folder, name):
    rows = table(folder, name)
    if name == "comparisons":
        # The correction of each p-value depends on the timed ones.
        rows = rows[~rows.metric.str.startswith("speedup")].drop(columns="p_value")
    timed = [c for c in rows if c.startswith(("cpu_ms", "wall_ms")) or c == "side_by_side"]
    return rows.drop(columns=timed).reset_index(drop=True)


def assert_same_tables(first, second):
    for name in TABLES:
        pd.testing.assert_frame_equal(untimed(first, name), untimed(second, name), check_exact=True)


def pieces(folder):
    return len(list(Path(folder).glob("runs/*.parquet")))
