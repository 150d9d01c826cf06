"""Measures this checkout beside the first release, for docs/results/performance.md.

Run nothing else meanwhile. All parts take about an hour and a half on two cores.
"""

import argparse
import json
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from standalone import ROOT
from turns import FIRST_RELEASE, JAVA, Build, Side, from_history, in_turns

PAGE = ROOT / "docs/results/performance.md"
STUDIES = "datasets/src/main/resources/studies"
# No planner was tuned on this seed's worlds.
FRESH = ["seed=20261231", "pairs_per_world=1", "worlds=1000"]
# The flights of local-multires-paper that take its twelve planners longest together.
SLOWEST_FLIGHTS = [86, 43, 42, 3, 91, 51, 34, 84, 58, 10]
ROOM = "world={size_m: [12, 8, 4], resolution_m: 0.25, clutter: {count: %d, side_m: [0.3, 1]}}"

Table = list[Sequence[object]]


@dataclass(frozen=True)
class Bench:
    old: Build
    new: Build
    turns: int
    share: float

    def first(self, count: int) -> list[tuple[int, int]]:
        return [(0, scenario) for scenario in range(max(2, round(count * self.share)))]

    def released(self, study: str) -> str:
        return str(self.old.folder / STUDIES / f"{study}.yaml")

    def flight(self, build: Build, *planners: str, changes: Sequence[str] = FRESH) -> Side:
        names = [re.sub(r"^\{name: ([\w-]+).*", r"\1", planner) for planner in planners]
        listed = f"planners=[{', '.join(planners)}]"
        return Side(build, [self.released("msa-paper"), *changes, listed], names)


@dataclass(frozen=True)
class Pair:
    """The rows of a baseline and of a planner, on the same scenarios."""

    base: pd.DataFrame
    ours: pd.DataFrame

    @staticmethod
    def of(rows: pd.DataFrame, base: tuple[str, str], ours: tuple[str, str]) -> "Pair":
        groups = rows.set_index(["turn", "variant", "scenario"]).groupby(["side", "planner"])
        return Pair(groups.get_group(base), groups.get_group(ours))

    def typical(self, column: str) -> tuple[pd.Series, pd.Series]:
        """Each scenario's median over the turns."""
        keys = ["variant", "scenario"]
        return self.base[column].groupby(keys).median(), self.ours[column].groupby(keys).median()

    def speed(self) -> list[object]:
        base, ours = self.typical("cpu_ms")
        totals = self.base.cpu_ms.groupby("turn").sum() / self.ours.cpu_ms.groupby("turn").sum()
        geomeans = np.exp(np.log(self.base.cpu_ms / self.ours.cpu_ms).groupby("turn").mean())
        means = f"{base.mean():,.1f}, {ours.mean():,.1f}"
        return [len(base), means, spread(list(totals)), spread(list(geomeans))]

    def differing(self, *columns: str) -> int:
        base, ours = (rows[list(columns)].fillna(0) for rows in (self.base, self.ours))
        return int((base != ours).any(axis=1).groupby(["variant", "scenario"]).any().sum())


SPEED = ["Scenarios", "Mean CPU ms of each", "Speed-up in total", "In the geometric mean"]


def spread(ratios: Sequence[float]) -> str:
    return f"{statistics.median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f})"


def headline(bench: Bench) -> Table:
    textbook = "{name: textbook, use: vector-astar, engine: textbook}"
    guided = "{name: guided, use: vector-astar, heuristic: clear-sky}"
    side = bench.flight(bench.new, textbook, "vector-astar", guided, "wavefront", "clear-sky")
    rows = in_turns({"new": side}, bench.first(30), bench.turns, 10)
    costs = rows.pivot_table("cost", "scenario", "planner")
    assert (costs.max(axis=1) / costs.min(axis=1)).max() < 1.0001, "the optima differ"
    labels = {"guided": "vector-astar, heuristic: clear-sky"}
    table: Table = [["Against the textbook engine", *SPEED]]
    for name in side.planners[1:]:
        pair = Pair.of(rows, ("new", "textbook"), ("new", name))
        table.append([labels.get(name, name), *pair.speed()])
    return table


def a_star(bench: Bench) -> Table:
    planners = ["vector-astar", "msa1", "msa2"]
    sides = {"old": bench.flight(bench.old, *planners), "new": bench.flight(bench.new, *planners)}
    rows = in_turns(sides, bench.first(100), bench.turns, 30)
    table: Table = [["Against the first release", *SPEED, "Other expansions or routes"]]
    for name in planners:
        pair = Pair.of(rows, ("old", name), ("new", name))
        table.append([name, *pair.speed(), pair.differing("expansions", "route")])
    return table


def clear_sky(bench: Bench) -> Table:
    sides = {
        "old": bench.flight(bench.old, "wavefront"),
        "new": bench.flight(bench.new, "clear-sky"),
    }
    rows = in_turns(sides, bench.first(1000), bench.turns, 300)
    pair = Pair.of(rows, ("old", "wavefront"), ("new", "clear-sky"))
    (base_ms, our_ms), (base_bytes, our_bytes) = pair.typical("cpu_ms"), pair.typical("peak_bytes")
    memory = ["Mean MB of each", "Most MB of each", "Scenarios with more memory"]
    return [
        ["Against wavefront", *SPEED, "Least speed-up", "Over 2x slower", *memory],
        [
            "clear-sky",
            *pair.speed(),
            f"{(base_ms / our_ms).min():.2f}",
            (our_ms > 2 * base_ms).sum(),
            f"{base_bytes.mean() / 2**20:.1f}, {our_bytes.mean() / 2**20:.1f}",
            f"{base_bytes.max() / 2**20:.1f}, {our_bytes.max() / 2**20:.1f}",
            (our_bytes > base_bytes).sum(),
        ],
    ]


def sameness(bench: Bench) -> Table:
    usual = bench.flight(bench.new, "clear-sky", changes=[])
    widths = {
        "256-bit vectors at most": [*usual.options, "-XX:MaxVectorSize=32"],
        "128-bit vectors at most": [*usual.options, "-XX:MaxVectorSize=16"],
        "No vector module": [],
    }
    sides = {name: Side(bench.new, usual.study, usual.planners, o) for name, o in widths.items()}
    sides |= {"old": bench.flight(bench.old, "wavefront", changes=[]), "new": usual}
    scenarios = bench.first(1000)
    rows = in_turns(sides, scenarios, 1, 0)
    costs = Pair.of(rows, ("old", "wavefront"), ("new", "clear-sky")).differing("status", "cost")
    table: Table = [
        ["clear-sky on msa-paper, against", "Scenarios", "In", "Scenarios that differ"],
        ["The first release's wavefront", len(scenarios), "Status, cost", costs],
    ]
    for name in widths:
        pair = Pair.of(rows, (name, "clear-sky"), ("new", "clear-sky"))
        count = pair.differing("status", "cost", "expansions", "peak_bytes", "route")
        table.append([name, len(scenarios), "Those, expansions, memory, route", count])
    return table


def first_plans(bench: Bench) -> str:
    """The file of local-multires-paper with no replanning."""
    flights = Path(bench.released("local-multires-paper")).read_text()
    file = bench.old.folder / "first-plans.yaml"
    file.write_text(re.sub(r"(?m)^replanning:.*", "", flights))
    return str(file)


def obstacles(bench: Bench) -> Table:
    towns = [first_plans(bench)]
    rooms = [*towns, *FRESH, "vehicle.clearance_m=0.2", "start={position_m: [1, 1, 1]}"]
    rooms.append("pairs={min_distance_m: 6}")
    kinds = {
        "The ten slowest flights": (bench.old, towns, [(0, n) for n in SLOWEST_FLIGHTS], 1),
        "Rooms with one box": (bench.new, [*rooms, ROOM % 1], bench.first(300), 300),
        "Rooms with three boxes": (bench.new, [*rooms, ROOM % 3], bench.first(300), 300),
    }
    table: Table = [["obstacles against auto", *SPEED, "Solved by each", "Other costs"]]
    for label, (baseline, study, scenarios, warm_up) in kinds.items():
        ours = "planners=[{use: lattice-astar, heuristic: obstacles}]"
        sides = {
            "old": Side(baseline, [*study, "planners=[lattice-astar]"], ["lattice-astar"]),
            "new": Side(bench.new, [*study, ours], ["lattice-astar"]),
        }
        rows = in_turns(sides, scenarios, bench.turns, warm_up)
        pair = Pair.of(rows, ("old", "lattice-astar"), ("new", "lattice-astar"))
        base, ours_cost = pair.typical("cost")
        others = int(((base - ours_cost).abs() > 1e-9).sum())
        table.append([label, *pair.speed(), f"{base.count()}, {ours_cost.count()}", others])
    return table


def delta_space(bench: Bench) -> Table:
    names = ["uniform", "delta-100cm", "delta-h-100cm"]
    side = Side(bench.new, ["delta-spaces-3d", *FRESH], names)
    table: Table = [["Against the uniform search", "Cells, m", *SPEED, "Solved by each", "Cost"]]
    for variant, cell_m in enumerate((0.25, 0.5)):
        tasks = [(variant, scenario) for _, scenario in bench.first(50)]
        rows = in_turns({"new": side}, tasks, bench.turns, 10)
        for name in names[1:]:
            pair = Pair.of(rows, ("new", "uniform"), ("new", name))
            base, ours = pair.typical("cost")
            solved = f"{base.count()}, {ours.count()}"
            table.append([name, cell_m, *pair.speed(), solved, f"{(ours / base).mean():.3f}"])
    return table


def limits(bench: Bench) -> Table:
    machine = [*JAVA, "--add-modules=jdk.incubator.vector", str(ROOT / "benchmarks/Machine.java")]
    ns = json.loads(subprocess.run(machine, check=True, capture_output=True).stdout)
    # The sweeps expand a column of 15 levels at once.
    tracks = {"vector-astar": 360, "wavefront": 15 * 360, "clear-sky": 15 * 360}
    flights = in_turns({"new": bench.flight(bench.new, *tracks)}, bench.first(50), bench.turns, 30)
    flights["edges"] = flights.expansions * flights.planner.map(tracks)
    flights["memory_ns"] = flights.peak_bytes * ns["byte"]
    study = [first_plans(bench), "planners=[lattice-astar]"]
    side = Side(bench.new, study, ["lattice-astar"])
    town = in_turns({"new": side}, [(0, SLOWEST_FLIGHTS[0])], bench.turns, 1)
    # Each of its 27 successors is looked up in a table that no cache holds.
    town["edges"] = town.expansions * 27
    town["memory_ns"] = town.peak_bytes * ns["byte"] + town.edges * ns["read"]
    arithmetic = f"Arithmetic ms, at {ns['edge']:.3f} ns an edge"
    memory = f"Memory ms, at {ns['byte']:.3f} ns a byte and {ns['read']:.1f} a lookup"
    table: Table = [["Search", "Mean CPU ms", arithmetic, memory, "Time over the larger"]]
    for name, rows in pd.concat([flights, town]).groupby("planner", sort=False):
        floors_ms = [rows.edges.mean() * ns["edge"] / 1e6, rows.memory_ns.mean() / 1e6]
        cells = [f"{ms:,.1f}" for ms in (rows.cpu_ms.mean(), *floors_ms)]
        table.append([name, *cells, f"{rows.cpu_ms.mean() / max(floors_ms):.0f}"])
    return table


def whole_run(build: Build, study: str, share: float) -> tuple[float, float]:
    """Its wall time and its planners' CPU time, in seconds."""
    worlds = int(re.findall(r"^worlds: (\d+)", Path(study).read_text(), re.M)[0])
    with tempfile.TemporaryDirectory() as out:
        words = [f"--out={out}", "--master=local[2]", f"--set=worlds={round(worlds * share) or 1}"]
        start = time.monotonic()
        build.sortie("run", study, *words)
        return time.monotonic() - start, pd.read_parquet(f"{out}/runs").cpu_ms.sum() / 1000


def studies(bench: Bench) -> Table:
    table: Table = [
        [
            "The first release's study",
            "Wall s of each",
            "Speed-up",
            "Planning s of each",
            "Speed-up",
        ]
    ]
    for name in ("msa-paper", "se3-paper"):
        found: dict[Build, list[tuple[float, float]]] = {bench.old: [], bench.new: []}
        for turn in range(bench.turns):
            for build in list(found)[:: -1 if turn % 2 else 1]:
                found[build].append(whole_run(build, bench.released(name), bench.share))
        row: list[object] = [name]
        for old, new in zip(*(np.array(times).T for times in found.values()), strict=True):
            row += [f"{np.median(old):.0f}, {np.median(new):.0f}", spread(list(old / new))]
        table.append(row)
    return table


PARTS: dict[str, Callable[[Bench], Table]] = {
    part.__name__.replace("_", "-"): part
    for part in (headline, a_star, clear_sky, sameness, obstacles, delta_space, limits, studies)
}


def markdown(table: Table) -> str:
    head, *lines = ("| " + " | ".join(map(str, row)) + " |" for row in table)
    return "\n".join([head, "|---" * len(table[0]) + "|", *lines])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"of {', '.join(PARTS)}; all by default")
    parser.add_argument("--trial", action="store_true", help="a twentieth, once; only printed")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    old, new = from_history(FIRST_RELEASE), Build(ROOT)
    for build in (old, new):
        build.sortie("--version")
    bench = Bench(old, new, 1, 0.05) if arguments.trial else Bench(old, new, 5, 1)
    git = ["git", "describe", "--always", "--dirty", "--exclude=*"]
    commit = subprocess.run(git, cwd=ROOT, check=True, capture_output=True, text=True).stdout
    vectors = "AVX-512" if "avx512f" in Path("/proc/cpuinfo").read_text() else "no AVX-512"
    for name in arguments.parts or PARTS:
        table = f"{markdown(PARTS[name](bench))}\n\nAt commit {commit.strip()}, with {vectors}."
        print(table, end="\n\n", flush=True)
        if not arguments.trial:
            before, marker, rest = PAGE.read_text().partition(f"<!-- speed {name} -->")
            PAGE.write_text(
                f"{before}{marker}\n\n{table}\n\n{rest[rest.index('<!-- speed end') :]}"
            )


if __name__ == "__main__":
    main()
