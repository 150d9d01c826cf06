"""Measures the driver: its CPU time beside another build's, and how it takes a large folder."""

import argparse
import json
import os
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from scaling import TRIVIAL
from standalone import JAR, Cluster

# Searches so short that ten million of them take minutes.
TINY = """
domain: multirotor
pairs_per_world: 10
world: {size_m: [2, 2], resolution_m: 0.5, boxes: []}
vehicle: {control: velocity, v_max: 1, u_max: 1, du: 1, tau_s: 0.5, clearance_m: 0}
planners:
  - {name: exact, use: lattice-astar}
  - {name: twice, use: lattice-astar, weight: 2}
  - {name: thrice, use: lattice-astar, weight: 3}
  - {name: greedy, use: lattice-astar, weight: 10}
"""
RUNS_A_WORLD = 40


@dataclass
class Measured:
    wall_s: float
    cpu_s: float
    peak_mb: float


def submit(cluster: Cluster, *words: str, jar: Path = JAR) -> Measured:
    """In client mode spark-submit becomes the driver, and has no other child to speak of."""
    start = time.monotonic()
    pid = cluster.submit(*words, jar=jar).pid
    _, status, usage = os.wait4(pid, 0)
    if status:
        raise RuntimeError(cluster.log("driver")[-3000:])
    cpu_s = usage.ru_utime + usage.ru_stime
    return Measured(time.monotonic() - start, cpu_s, usage.ru_maxrss / 1024)


def run(out: Path, *changes: str) -> list[str]:
    return ["run", "quick", f"--out={out}", *(f"--set={change}" for change in [*TRIVIAL, *changes])]


def last_pass(out: Path) -> dict[str, Any]:
    return dict(json.loads((out / "study.json").read_text())["passes"][-1])


def cpu_per_scenario(cluster: Cluster, jar: Path, sizes: list[int]) -> None:
    """The slope between two sizes, which leaves out what any study costs."""
    found = []
    for size in sizes:
        out = Path(tempfile.mkdtemp(dir=cluster.folder))
        found.append(submit(cluster, *run(out, f"worlds={size // 10}"), jar=jar))
        print(f"{jar}: {size} scenarios, {found[-1]}, {last_pass(out)}", flush=True)
    few, many = found
    print(f"{1e6 * (many.cpu_s - few.cpu_s) / (sizes[1] - sizes[0]):.1f} microseconds a scenario")


def large_folder(cluster: Cluster, runs: int) -> float:
    """Writes half of a folder, resumes it, sums it up once more, and reports it."""
    out = cluster.folder / f"runs-{runs}"
    study = cluster.folder / "tiny.yaml"
    study.write_text(TINY)
    half, whole = (
        ["run", str(study), f"--out={out}", f"--set=worlds={part // RUNS_A_WORLD}"]
        for part in (runs // 2, runs)
    )
    commands = {
        "first half": half,
        "second half": whole,
        "finished already": whole,
        "report": ["report", str(out)],
    }
    seconds = 0.0
    for name, words in commands.items():
        measured = submit(cluster, *words)
        if "no report was written" in cluster.log("driver"):
            raise RuntimeError(cluster.log("driver")[-3000:])
        seconds += measured.wall_s
        print(f"{runs} runs, {name}: {measured}", flush=True)
    files = list(out.rglob("*.parquet"))
    print(f"{len(files)} files of {sum(file.stat().st_size for file in files) >> 20} MB")
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["cpu", "large"])
    parser.add_argument("--beside", type=Path, help="the other build's sortie.jar, for 'cpu'")
    parser.add_argument("--sizes", type=int, nargs=2, help="scenarios for 'cpu', runs for 'large'")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, Cluster(Path(folder)) as cluster:
        cluster.add_worker("only", cores=2)
        if arguments.part == "cpu":
            sizes = arguments.sizes or [100_000, 500_000]
            for jar in [JAR, *([arguments.beside.resolve()] if arguments.beside else [])]:
                cpu_per_scenario(cluster, jar, sizes)
        else:
            few, many = (large_folder(cluster, size) for size in arguments.sizes or [10**6, 10**7])
            print(f"the larger folder takes {many / few:.1f} times as long")


if __name__ == "__main__":
    main()
