"""Runs sortie as a user does, and reads its tables with another library."""

import json
import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pandas as pd
import pytest

from standalone import JAR, ROOT

LAUNCHER = str(ROOT / "sortie")
os.environ["SORTIE_PYTHON"] = sys.executable
USUAL = dict(os.environ)
TABLES = ["scenarios", "runs", "routes", "summary", "comparisons"]
KEYS = ["variant", "scenario", "planner", "repeat", "metric", "measure", "step", "solution"]
TIMED = ("cpu_ms", "wall_ms", "side_by_side", "process", "covers_processes", "warm_up", "setup_")

# CI keeps to a few tries, and one of each kind.
IS_THOROUGH = bool(os.environ.get("SORTIE_THOROUGH"))
thorough = pytest.mark.skipif(not IS_THOROUGH, reason="SORTIE_THOROUGH=1 runs it")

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
SWEEP = ["--set", "sweep={planners.msa2.weight: [1, 3], limits.expansions: [1500, 99999]}"]

MARKUP = """-</script><!--<img src=x onerror="alert('&amp;')"> $1 $(ls) {{data}} \\ é"""

# The expansion limit stops the plain search in some scenarios.
ROTORS = f"""
name: {json.dumps(MARKUP)}
domain: multirotor
worlds: 16
pairs_per_world: 2
world: {{size_m: [16, 16, 2], resolution_m: 0.25, clutter: {{count: [8, 14], side_m: [1, 3]}}}}
vehicle: {{control: acceleration, v_max: 3, u_max: 2, du: 2, tau_s: 0.5, rho: 16}}
pairs: {{min_distance_m: 8}}
planners:
  - {{name: weighted, use: lattice-astar, weight: 2}}
  - {{name: {json.dumps(MARKUP)}, use: lattice-astar, histogram_bin: 2}}
  - {{name: anytime, use: tunnel, weight: 1.5, anytime: true, max_radius_m: 2}}
limits: {{expansions: 3000}}
sweep: {{vehicle.rho: [16, 32]}}
published:
  source: {json.dumps(MARKUP)}
  figures:
    - {{planner: anytime, metric: speedup, statistic: ratio_of_means, value: 2.5}}
    - {{variant: vehicle.rho=32, planner: anytime, metric: cost_ratio, value: 1.1}}
  claims:
    - says: {json.dumps(MARKUP + " | *")}
      depends_on: {json.dumps(MARKUP)}
      figures:
        - {{planner: anytime, metric: cost, statistic: ratio_of_means, where: rho=32,
           against_where: rho=16, among: [weighted], below: 1}}
        - {{planner: anytime, metric: expansion_ratio, statistic: geomean,
           against: {json.dumps(MARKUP)}, above: 0}}
        - {{planner: weighted, metric: length_m, value: 10, above: 1}}
        - {{planner: anytime, metric: cost, against: weighted, above: 0.1}}
    - says: A weight saves expansions
      figures:
        - {{planner: weighted, against: {json.dumps(MARKUP)}, metric: expansions,
           statistic: geomean, below: 1}}
    - says: It costs expansions
      depends_on: a setting that changes nothing
      figures: &costs
        - {{planner: weighted, against: {json.dumps(MARKUP)}, metric: expansions,
           statistic: geomean, above: 1}}
    - {{says: It really does, figures: *costs, ruled_out: A second program agrees}}
    - {{says: It is quick, not_tested: it is about another computer}}
    - {{says: Another is better, figures: [{{planner: absent, metric: speedup, value: 2}}]}}
"""


def sortie(*arguments, **options):
    return _run([LAUNCHER, *map(str, arguments)], **options)


def planned(case, planner, plugin, *changes, **options):
    words = ["--planner", planner, "--plugin", plugin, "--json", *settings(*changes)]
    return json.loads(sortie("plan", case, *words, **options).stdout)


def shell(command, **options):
    return _run(["bash", "-c", command], **options)


def _run(command, status=0, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=600, **options)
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
    if name == "runs":
        rows = rows.assign(
            measures=rows.measures.map(str).str.replace(r"'seen_before', [01]", "", regex=True)
        )
    return rows.drop(columns=[c for c in rows if c.startswith(TIMED)]).reset_index(drop=True)


def assert_same_tables(first, second):
    for name in TABLES:
        pd.testing.assert_frame_equal(untimed(first, name), untimed(second, name), check_exact=True)


def probe_jar(folder, build, holds=".*"):
    """A jar of the probe, whose class Build gives a number, or of the classes that it `holds`."""
    folder.mkdir(exist_ok=True)
    (folder / "Build.java").write_text(
        f"package example; public class Build {{ static double number() {{ return {build}; }} }}"
    )
    example = ROOT / "examples/greedy-planner/src/main/java/example/GreedyPlanner.java"
    sources = [example, ROOT / "tests/probe/Probe.java", folder / "Build.java"]
    subprocess.run(["javac", "-encoding", "UTF-8", "-cp", JAR, "-d", folder, *sources], check=True)
    with zipfile.ZipFile(folder / "probe.jar", "w") as jar:
        for file in folder.glob("example/*.class"):
            if re.fullmatch(holds, file.stem):
                jar.write(file, f"example/{file.name}")
        if "example/Probe.class" in jar.namelist():
            services = "\ufeff# As Notepad saves it\r\nexample.Probe\r\n"
            jar.writestr("META-INF/services/dev.sortie.api.PlannerProvider", services)
    return folder / "probe.jar"


def pieces(folder):
    return len(list(Path(folder).glob("runs/*.parquet")))
