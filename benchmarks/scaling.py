"""Measures how a study scales with workers and with scenarios. Build sortie first."""

import argparse
import json
import tempfile
import time
from pathlib import Path

from standalone import Cluster

# Two or three expansions in a small world: what is left is the pipeline's own work.
TRIVIAL = [
    "world.size={x_nmi: 6, y_nmi: 6, ceiling_ft: 4000, minutes: 8}",
    "world.terrain.count=0",
    "world.no_fly=[]",
    "world.storms=[]",
    "world.aircraft=[]",
    "planners=[{use: msa1, weight: 50}, {name: again, use: msa1, weight: 50}]",
    "pairs_per_world=10",
]


def measure(cluster: Cluster, name: str, changes: list[str]) -> float:
    """Runs a study, prints its figures, and returns the whole command's seconds."""
    out = cluster.folder / name
    settings = [word for change in changes for word in ("--set", change)]
    start = time.monotonic()
    if cluster.submit(
        "run", "quick", "--out", str(out), "--set", "pairs_per_world=5", *settings
    ).wait():
        raise RuntimeError(cluster.log("driver")[-3000:])
    seconds = time.monotonic() - start
    run = json.loads((out / "study.json").read_text())["passes"][-1]
    print(
        f"{name}: {run['scenarios']} scenarios in {seconds:.0f} s,"
        f" planning {run['planning_s'] / run['task_s']:.1%} of {run['task_s']:.0f} s in tasks,"
        f" {run['writing_s']:.1f} s writing, {len(list(out.rglob('*.parquet')))} files",
        flush=True,
    )
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["workers", "scenarios"])
    parser.add_argument("--worlds", type=int, default=200, help="of five pairs each, for 'workers'")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, Cluster(Path(folder)) as cluster:
        cluster.add_worker("first")
        if arguments.part == "workers":
            one = measure(cluster, "one-worker", [f"worlds={arguments.worlds}"])
            cluster.add_worker("second")
            two = measure(cluster, "two-workers", [f"worlds={arguments.worlds}"])
            print(f"two workers are {one / two:.2f}x one")
        else:
            cluster.add_worker("second")
            few = measure(cluster, "ten-thousand", [*TRIVIAL, "worlds=1000"])
            many = measure(cluster, "hundred-thousand", [*TRIVIAL, "worlds=10000"])
            print(f"ten times the scenarios take {many / few:.1f}x as long")


if __name__ == "__main__":
    main()
