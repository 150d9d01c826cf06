"""Measures tune, stress and compare, for docs/results/steering.md. It prints its tables.

tune, stress and planted take 35 minutes together. Run nothing beside the part "compare".
"""

import argparse
import json
import math
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt
import optuna

from standalone import ROOT
from turns import JAVA, Build

sys.path.insert(0, str(ROOT / "python"))
from steered.faults import FAULTS  # noqa: E402

HERE = ROOT / "benchmarks/steered"
STUDIES = ["rooms", "skies"]
# The searches were developed on seeds from 101 up.
SEEDS = range(1, 11)
RIVALS_SCENARIOS = 20
RUNS = 400

Array = npt.NDArray[np.float64]
Ask = Callable[..., Any]


@contextmanager
def server() -> Iterator[Ask]:
    program = ["-cp", Build(ROOT).classpath, str(ROOT / "benchmarks/Tried.java")]
    command = [*JAVA, "--add-modules=jdk.incubator.vector", *program]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as jvm:

        def ask(study: str, *words: object) -> Any:
            assert jvm.stdin and jvm.stdout
            print(HERE / f"{study}.yaml", *words, sep="\t", file=jvm.stdin, flush=True)
            return json.loads(jvm.stdout.readline())

        yield ask


def sortie(*words: object) -> subprocess.CompletedProcess[str]:
    # No Java planner is timed here, and short commands spend less without the second compiler.
    extra = {"SORTIE_JAVA_OPTS": "-XX:TieredStopAtLevel=1", "SORTIE_PYTHON": sys.executable}
    command = [str(ROOT / "sortie"), *map(str, words)]
    environment = os.environ | extra | {"SORTIE_VECTOR": "off"}
    done = subprocess.run(command, capture_output=True, text=True, env=environment)
    if done.returncode not in (0, 4):
        raise RuntimeError(done.stderr)
    return done


def search(command: str, study: str, seed: int, *words: object) -> Any:
    with tempfile.TemporaryDirectory() as out:
        options = [f"--set=seed={seed}", f"--out={out}", "--master=local[1]", "--json"]
        return json.loads(sortie(command, HERE / f"{study}.yaml", *options, *words).stdout)


def runs(ask: Ask, study: str, planner: int, count: int, seed: int, **settings: object) -> Array:
    """The logarithms of each run's cost and expansions; NaN if it is not solved."""
    changes = [f"planners.mine.{key}={json.dumps(value)}" for key, value in settings.items()]
    rows = np.array(ask(study, planner, count, f"seed={seed}", *changes), dtype=float)
    rows[np.isnan(rows[:, 0])] = np.nan
    return np.asarray(np.log(rows))


def suggest(trial: optuna.Trial, ranges: dict[str, Any]) -> dict[str, object]:
    def value(name: str, kind: Any) -> object:
        if isinstance(kind, list):
            return trial.suggest_float(name, *kind)
        if "whole" in kind:
            return trial.suggest_int(name, *map(int, kind["whole"]))
        return trial.suggest_categorical(name, kind["one_of"])

    return {name: value(name, kind) for name, kind in ranges.items()}


def rival(
    ask: Ask, study: str, seed: int, tune: Any, all_runs: int, is_tpe: bool
) -> list[dict[str, Any]]:
    """Its choice by the mean cost, and by the cost plus two standard errors, as tune's is."""
    base = runs(ask, study, 0, RIVALS_SCENARIOS, 1000 + seed)
    limit = math.log(tune["subject_to"]["cost_ratio"])

    def objective(trial: optuna.Trial) -> float:
        own = runs(ask, study, 1, RIVALS_SCENARIOS, 1000 + seed, **suggest(trial, tune["ranges"]))
        cost, expansions = (own - base)[~np.isnan((own - base)[:, 0])].T
        excess = float(cost.mean()) - limit
        error = float(cost.std(ddof=1)) / math.sqrt(len(cost))
        trial.set_user_attr("excess", [excess, excess + 2 * error])
        return -float(expansions.mean())

    sampler = (
        optuna.samplers.TPESampler(
            seed=seed, multivariate=True, constraints_func=lambda t: t.user_attrs["excess"][:1]
        )
        if is_tpe
        else optuna.samplers.RandomSampler(seed=seed)
    )
    found = optuna.create_study(direction="maximize", sampler=sampler)
    found.optimize(objective, n_trials=math.ceil(all_runs / RIVALS_SCENARIOS) - 1)
    return [
        max(found.trials, key=lambda t: (-max(0, t.user_attrs["excess"][k]), t.value)).params
        for k in (0, 1)
    ]


def tune(ask: Ask) -> None:
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    names = ["tune", "TPE", "TPE, with a margin", "Random", "Random, with a margin"]
    row("Problem", "Method", "expansion_ratio, by seed", "Limit holds", "Score", heading=True)
    for study in STUDIES:
        with tempfile.TemporaryDirectory() as out:
            sortie("run", HERE / f"{study}.yaml", f"--out={out}", "--set=worlds=1")
            keys = json.loads(Path(out, "study.json").read_text())["study"]["tune"]
        figures: dict[str, list[Array]] = {name: [] for name in names}
        for seed in SEEDS[:5]:
            # The test below is the same for all, so tune's own can be short.
            ours = search("tune", study, seed, "--set=worlds=10")
            chosen = [ours["settings"]]
            for is_tpe in (True, False):
                chosen += rival(ask, study, seed, keys, ours["runs"] + ours["scenarios"], is_tpe)
            base = runs(ask, study, 0, RUNS, seed)
            for name, settings in zip(names, chosen, strict=True):
                logs = runs(ask, study, 1, RUNS, seed, **settings) - base
                figures[name].append(np.exp(np.nanmean(logs, axis=0) * [1, -1]))
        for name in names:
            cost, gain = np.array(figures[name]).T
            holds = cost <= keys["subject_to"]["cost_ratio"]
            each = ", ".join(
                f"{g:.3g}" if h else f"({g:.3g})" for g, h in zip(gain, holds, strict=True)
            )
            score = np.exp(np.log(np.where(holds, gain, 1)).mean())
            row(study, name, each, f"{holds.sum()} of {len(holds)}", f"{score:.3g}")


def stress(ask: Ask) -> None:
    row("Problem", "Worst cost_ratio of stress", "Of random scenarios", "Wins", heading=True)
    for study in STUDIES:
        ours, theirs = [], []
        for seed in SEEDS:
            found = search("stress", study, seed, "--planner=mine", f"--runs={RUNS}")
            ours.append(found["worst_ratio"])
            logs = runs(ask, study, 1, RUNS, seed) - runs(ask, study, 0, RUNS, seed)
            theirs.append(math.exp(np.nanmax(logs[:, 0])))
        wins = int((np.array(ours) > theirs).sum())
        row(study, spread(ours, ".3f"), spread(theirs, ".3f"), f"{wins} of {len(ours)}")


def planted(ask: Ask) -> None:
    cases = ask("faults", -1, 20_000, "seed=1000")
    scores = np.array([[fault(case) for fault in FAULTS] for case in cases])
    thresholds = np.quantile(scores, 0.999, axis=0)
    options = [f"--plugin={HERE / 'faults.py'}", "--planner=faulty", f"--runs={RUNS}"]
    options.append(f"--set=planners.faulty.thresholds={thresholds.tolist()}")
    found = [search("stress", "faults", seed, *options)["cases"] for seed in SEEDS]
    row("Fault", "Rate", "Chance's median", "stress's", "Found", "Most boxes", heading=True)
    for fault, rate in zip(FAULTS, (scores > thresholds).mean(axis=0), strict=True):
        firsts = [next((c for c in one if fault.__name__ in c["reason"]), None) for one in found]
        median = np.median([case["found_at"] if case else math.inf for case in firsts])
        features = [case["features"] for case in firsts if case]
        row(
            fault.__name__,
            f"1 in {1 / rate:,.0f}",
            f"{math.log(2) / rate:.0f}",
            f"{median:.0f}" if math.isfinite(median) else f"Over {RUNS}",
            f"{len(features)} of {len(found)}",
            str(max(features, default="")),
        )


SLOWED = """
import time
import sortie
from faults import corners as plain

@sortie.planner("mine", domain="multirotor")
def mine(problem, budget):
    start = time.process_time()
    route = plain(problem, budget)
    end = start + %s * (time.process_time() - start)
    while time.process_time() < end:
        pass
    return route
"""


def compare(ask: Ask) -> None:
    row("Scenarios", "NEW", "Exits 4", "Change in speed, %", "Half-width, %", heading=True)
    for worlds in (40, 400):
        compare_at(worlds)


def compare_at(worlds: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "faults.py").write_text((HERE / "faults.py").read_text())

        def run(number: int, factor: float) -> Path:
            (folder / "mine.py").write_text(SLOWED % factor)
            plugins = [f"--plugin=base={folder}/faults.py", f"--plugin={folder}/mine.py"]
            out = folder / f"{number}-{factor}"
            changes = ["--set=planners=[base/corners, mine]", f"--set=worlds={worlds}"]
            sortie("run", HERE / "faults.yaml", *changes, *plugins, f"--out={out}")
            return out

        same = [run(number, 1) for number in range(21)]
        pairs = {
            "The same code": zip(same[:-1], same[1:], strict=True),
            "Slowed by 20%": [(same[number], run(number, 1.2)) for number in range(10)],
        }
        for label, folders in pairs.items():
            done = [sortie("compare", *two, "--tolerate=speed=0.05", "--json") for two in folders]
            speeds = [json.loads(one.stdout)["changes"][-1] for one in done]
            row(
                str(worlds),
                label,
                f"{sum(one.returncode == 4 for one in done)} of {len(done)}",
                spread([100 * (one["change"] - 1) for one in speeds], "+.1f"),
                spread([50 * (one["ci_high"] - one["ci_low"]) for one in speeds], ".1f"),
            )


def spread(values: Sequence[float], style: str) -> str:
    return f"{np.median(values):{style}} ({min(values):{style}} to {max(values):{style}})"


def row(*cells: str, heading: bool = False) -> None:
    print("\n" * heading + "| " + " | ".join(cells) + " |", flush=True)
    if heading:
        print("|---" * len(cells) + "|")


def main() -> None:
    parts = {part.__name__: part for part in (tune, stress, planted, compare)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"of {', '.join(parts)}; all by default")
    chosen = parser.parse_args().parts or list(parts)
    if unknown := set(chosen) - set(parts):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    sortie("--version")
    with server() as ask:
        for name in chosen:
            parts[name](ask)


if __name__ == "__main__":
    main()
