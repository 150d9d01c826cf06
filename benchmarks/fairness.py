"""Measures whether the intervals of speedups keep their promise. Build sortie first."""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import polars as pl

from standalone import JAR, ROOT

# How often the example's search is repeated, for runs of about 2 ms and 50 ms.
TIMES = {"short": 2, "long": 78, "busy": 2}


def build_plugin(folder: Path) -> Path:
    example = ROOT / "examples/greedy-planner/src/main/java/example/GreedyPlanner.java"
    sources = [example, ROOT / "benchmarks/Repeated.java"]
    subprocess.run(["javac", "-cp", JAR, "-d", folder, *sources], check=True)
    with zipfile.ZipFile(folder / "repeated.jar", "w") as jar:
        for file in folder.glob("example/*.class"):
            jar.write(file, f"example/{file.name}")
        jar.writestr("META-INF/services/dev.sortie.api.PlannerProvider", "example.Repeated")
    return folder / "repeated.jar"


def run(launcher: Path, out: Path, *arguments: str) -> float:
    """Runs `quick` with some changes, and returns the command's seconds."""
    start = time.monotonic()
    command = [str(launcher), "run", "quick", "--out", str(out), *arguments]
    subprocess.run(command, check=True, capture_output=True)
    return time.monotonic() - start


def speedups(out: Path, worlds: int, *arguments: str) -> pl.DataFrame:
    """Runs a study with two pairs a world. Prints its speedups, and returns their rows."""
    seconds = run(ROOT / "sortie", out, "--set", f"worlds={worlds}", *arguments)
    rows = pl.read_parquet(out / "comparisons/*.parquet").filter(metric="speedup")
    median_ms = pl.read_parquet(out / "summary/*.parquet")["cpu_ms_p50"][0]
    ends = rows.select("geomean", "geomean_ci_low", "geomean_ci_high").iter_rows()
    shown = " ".join(f"{value:.3f} [{low:.3f}, {high:.3f}]" for value, low, high in ends)
    print(f"{out.name}: {seconds:.0f} s, median run {median_ms:.1f} ms: {shown}", flush=True)
    return rows


def copies(jar: Path, seed: int, times: list[int]) -> list[str]:
    planners = [{"name": f"copy{i}", "use": "repeated", "times": n} for i, n in enumerate(times)]
    changes = [f"seed={seed}", f"planners={json.dumps(planners)}", "limits.expansions=2000"]
    return ["--plugin", str(jar), *(word for change in changes for word in ("--set", change))]


@contextmanager
def busy_core(is_busy: bool) -> Iterator[None]:
    spinner = subprocess.Popen([sys.executable, "-c", "while True: pass" if is_busy else ""])
    try:
        yield
    finally:
        spinner.kill()
        spinner.wait()


def same(folder: Path, kind: str, seeds: range) -> None:
    """One plug-in under four names: every true speedup is 1."""
    jar = build_plugin(folder)
    with busy_core(kind == "busy"):
        rows = pl.concat(
            speedups(folder / f"{kind}-{seed}", 30, *copies(jar, seed, [TIMES[kind]] * 4))
            for seed in seeds
        )
    low, high = rows["geomean_ci_low"], rows["geomean_ci_high"]
    print(f"{((low > 1) | (high < 1)).sum()} of {len(rows)} intervals leave out 1")
    print(f"the median interval's ends are {statistics.median(high / low):.3f}x apart")


def slower(folder: Path, seeds: range) -> None:
    """A copy that does 15% more work."""
    jar = build_plugin(folder)
    rows = pl.concat(
        speedups(folder / f"slower-{seed}", 100, *copies(jar, seed, [20, 23])) for seed in seeds
    )
    found = rows.filter(pl.col("geomean_ci_high") < 1, pl.col("p_value") < 0.05)
    print(f"found slower, by interval and corrected test, in {len(found)} of {len(rows)} studies")


def rerun(folder: Path) -> None:
    """One study of the built-in planners, five times."""
    rows = pl.concat(speedups(folder / f"rerun-{turn}", 100) for turn in range(5))
    mean = pl.col("geomean").mean().over("planner")
    held = rows.filter(mean.is_between("geomean_ci_low", "geomean_ci_high"))
    for planner in rows["planner"].unique(maintain_order=True):
        print(f"{planner}: {len(held.filter(planner=planner))} of 5 intervals hold the mean")


def quick(folder: Path, other: Path) -> None:
    """The first study that a user runs, in turns with another checkout's launcher."""
    turns = [
        (run(other, folder / f"other-{turn}"), run(ROOT / "sortie", folder / f"this-{turn}"))
        for turn in range(5)
    ]
    before, now = (statistics.median(side) for side in zip(*turns, strict=True))
    print(f"quick takes {now:.1f} s against {before:.1f} s, or {now / before:.2f}x")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=[*TIMES, "slower", "rerun", "quick"])
    parser.add_argument("--studies", type=int, default=10)
    parser.add_argument("--first-seed", type=int, default=1)
    parser.add_argument("--against", type=Path, help="for 'quick': another checkout's launcher")
    parser.add_argument("--keep", type=Path, help="a new folder in which to keep the results")
    arguments = parser.parse_args()
    seeds = range(arguments.first_seed, arguments.first_seed + arguments.studies)
    with tempfile.TemporaryDirectory() as temporary:
        folder = arguments.keep or Path(temporary)
        if arguments.part in TIMES:
            same(folder, arguments.part, seeds)
        elif arguments.part == "slower":
            slower(folder, seeds)
        elif arguments.part == "rerun":
            rerun(folder)
        elif arguments.against:
            quick(folder, arguments.against)
        else:
            parser.error("quick needs --against")


if __name__ == "__main__":
    main()
