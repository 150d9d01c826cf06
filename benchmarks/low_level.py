"""An optimal 10 km route over real terrain on 50 m cells, beside default vector-astar scenarios."""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd

from standalone import ROOT

VALLEY = """
world:
  cell: {{side_m: 50, height_m: 20, seconds: 2.5}}
  centre: {{lat: {lat}, lon: 9.54}}
  size: {{x_km: {x_km}, y_km: {y_km}, minutes: 15}}
  terrain: {{file: {terrain}}}
  wind: {{from_deg: 20, speed_mps: 4}}
  aircraft: {aircraft}
vehicle: {{type: multicopter}}
rules: {{clearance_m: 30, max_agl_m: 120}}
start: {{lat: 46.870, lon: 9.525, agl_m: 60}}
goal: {{lat: 46.959, lon: 9.552, agl_m: 0}}
"""
# It flies up the valley, against the route.
ONCOMING = (
    "[{x_m: 6400, y_m: 10400, altitude_m: 600, heading_deg: 191, speed_mps: 15,"
    " separation_m: 300, vertical_separation_m: 100}]"
)
WORLDS = {
    "11 x 11 km": {"lat": 46.915, "x_km": 11, "y_km": 11, "aircraft": "[]"},
    "with traffic": {"lat": 46.915, "x_km": 11, "y_km": 11, "aircraft": ONCOMING},
    "ten times the area": {"lat": 46.83, "x_km": 35, "y_km": 35, "aircraft": "[]"},
}


def run(study: str, out: Path, *changes: str) -> pd.DataFrame:
    words = [f"--set={change}" for change in ("processes=1", *changes)]
    command = [str(ROOT / "sortie"), "run", study, "--out", str(out), "--master=local[1]", *words]
    subprocess.run(command, check=True, capture_output=True)
    return pd.read_parquet(out / "runs")


def least_heap_mb(case: Path, planner: str) -> int | None:
    """Of a whole `plan` command, which also reads the file and holds the world."""
    for heap_mb in (64, 128, 256, 512, 1024):
        command = [str(ROOT / "sortie"), "plan", str(case), "--planner", planner, "--json"]
        environment = {**os.environ, "SORTIE_JAVA_OPTS": f"-Xmx{heap_mb}m"}
        if subprocess.run(command, env=environment, capture_output=True).returncode == 0:
            return heap_mb
    return None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("terrain", type=Path, help="the SRTM tile N46E009.hgt")
    parser.add_argument("--planner", default="clear-sky")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        usual = run("quick", folder / "usual", "worlds=30", "planners=[vector-astar]").cpu_ms.mean()
        print(f"a default vector-astar scenario: {usual:.0f} ms in the mean")
        for index, (label, keys) in enumerate(WORLDS.items()):
            case = folder / f"{index}.yaml"
            case.write_text(VALLEY.format(terrain=arguments.terrain.resolve(), **keys))
            study = folder / f"study-{index}.yaml"
            study.write_text(
                json.dumps(
                    {"cases": [case.name], "pairs_per_world": 5, "planners": [arguments.planner]}
                )
            )
            runs = run(str(study), folder / f"out-{index}")
            if set(runs.status) != {"solved"}:
                sys.exit(f"{label}: {runs.reason[0]}")
            cpu_ms = statistics.median(runs.cpu_ms)
            print(
                f"{label}: {runs.length_nmi[0] * 1.852:.1f} km in {cpu_ms:.0f} ms,"
                f" or {cpu_ms / usual:.2f} of those;"
                f" the search counts {runs.peak_bytes[0] / 2**20:.0f} MB,"
                f" and the command runs in a heap of {least_heap_mb(case, arguments.planner)} MB"
            )


if __name__ == "__main__":
    main()
