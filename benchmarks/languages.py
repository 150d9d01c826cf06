"""Measures whether planners in other languages are billed fairly. Build sortie first."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import polars as pl

from standalone import JAR, ROOT

OUTSIDE = ROOT / "tests/outside"
STARTER = ROOT / "templates/multirotor"


def build_probes(folder: Path) -> tuple[Path, Path]:
    """A jar and an executable, each with the planners `legs` and `nothing`."""
    subprocess.run(["javac", "-cp", JAR, "-d", folder, OUTSIDE / "Legs.java"], check=True)
    with zipfile.ZipFile(folder / "legs.jar", "w") as jar:
        for file in folder.glob("outside/*.class"):
            jar.write(file, f"outside/{file.name}")
        services = "outside.Legs\noutside.Legs$Nothing"
        jar.writestr("META-INF/services/dev.sortie.api.PlannerProvider", services)
    source, program = OUTSIDE / "legs.cpp", folder / "legs"
    subprocess.run(["c++", "-std=c++17", "-I", ROOT / "cpp", source, "-o", program], check=True)
    return folder / "legs.jar", program


def run(out: Path, plugins: dict[str, Path], planner: str, *changes: str) -> None:
    """The starter's study, with one planner from each of some labelled plug-ins."""
    planners = json.dumps([f"{label}/{planner}" for label in plugins])
    command = [str(ROOT / "sortie"), "run", str(STARTER / "study.yaml"), f"--out={out}"]
    command += [f"--plugin={label}={file}" for label, file in plugins.items()]
    command += [f"--set={change}" for change in (f"planners={planners}", *changes)]
    environment = os.environ | {"SORTIE_PYTHON": sys.executable}
    subprocess.run(command, check=True, capture_output=True, env=environment)


def nothing(folder: Path) -> None:
    jar, program = build_probes(folder)
    plugins = {"java": jar, "python": OUTSIDE / "trouble.py", "cpp": program}
    run(folder / "out", plugins, "nothing", "worlds=100")
    runs = pl.read_parquet(folder / "out/runs/*.parquet")
    for (planner,), rows in runs.group_by("planner", maintain_order=True):
        cpu = rows.select(median=pl.median("cpu_ms"), most=pl.max("cpu_ms")).row(0)
        print(f"{planner}: {len(rows)} runs, median {cpu[0]:.3f} ms, at most {cpu[1]:.3f} ms")


def twice(folder: Path, studies: int) -> None:
    plugins = {"first": STARTER / "planner.py", "second": STARTER / "planner.py"}
    for seed in range(1, studies + 1):
        out = folder / str(seed)
        changes = (f"seed={seed}", "worlds=30", "processes=auto", "limits.expansions=500")
        run(out, plugins, "my-rrt", *changes)
        rows = pl.read_parquet(out / "comparisons/*.parquet").filter(metric="speedup")
        value, low, high = rows.select("geomean", "geomean_ci_low", "geomean_ci_high").row(0)
        print(f"seed {seed}: {value:.3f} [{low:.3f}, {high:.3f}]", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["nothing", "twice"])
    parser.add_argument("--studies", type=int, default=3)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        if arguments.part == "nothing":
            nothing(Path(temporary))
        else:
            twice(Path(temporary), arguments.studies)


if __name__ == "__main__":
    main()
