"""Runs searches on two builds in turns, so that a machine's drift falls on both alike."""

import json
import subprocess
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from standalone import ROOT

FIRST_RELEASE = "4c031ab"
COLUMNS = ["status", "cost", "expansions", "cpu_ms", "peak_bytes", "allocated_bytes", "route"]
# As a study's workers have them.
JAVA = ["java", "-XX:+UseSerialGC", "-Xmn64m", "-Xms320m", "-Xmx3g"]


@dataclass(frozen=True)
class Build:
    """A checkout, which its launcher builds."""

    folder: Path

    @property
    def classpath(self) -> str:
        target = self.folder / "spark-jobs/target"
        return f"{target / 'sortie.jar'}:{(target / 'spark.classpath').read_text()}"

    def sortie(self, *words: str) -> str:
        command = [str(self.folder / "sortie"), *words]
        return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def from_history(commit: str) -> Build:
    folder = ROOT / "target/history" / commit
    if not (folder / "sortie").exists():
        folder.mkdir(parents=True, exist_ok=True)
        files = subprocess.run(
            ["git", "archive", commit], cwd=ROOT, check=True, capture_output=True
        )
        subprocess.run(["tar", "-x", "-C", folder], input=files.stdout, check=True)
    return Build(folder)


@dataclass(frozen=True)
class Side:
    """A JVM of one build, with a study and the planners of it that are to run."""

    build: Build
    study: Sequence[str]
    planners: Sequence[str]
    options: Sequence[str] = ("--add-modules=jdk.incubator.vector",)

    def start(self) -> subprocess.Popen[str]:
        program = ["-cp", self.build.classpath, str(ROOT / "benchmarks/Searches.java")]
        return subprocess.Popen(
            [*JAVA, *self.options, *program, *self.study],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )


def _search(jvm: subprocess.Popen[str], variant: int, scenario: int, planner: str) -> list[object]:
    assert jvm.stdin and jvm.stdout
    print(variant, scenario, planner, file=jvm.stdin, flush=True)
    return list(json.loads(jvm.stdout.readline()))


def in_turns(
    sides: Mapping[str, Side], scenarios: Iterable[tuple[int, int]], turns: int, warm_up: int
) -> pd.DataFrame:
    """A row for each search. A scenario is a variant and a number, and the first few warm up."""
    chosen = list(scenarios)
    searches = [(name, planner) for name, side in sides.items() for planner in side.planners]
    rows = []
    with ExitStack() as stack:
        jvms = {name: stack.enter_context(side.start()) for name, side in sides.items()}
        for turn in range(-1, turns):
            for index, (variant, scenario) in enumerate(chosen[:warm_up] if turn < 0 else chosen):
                for name, planner in searches[:: 1 if (turn + index) % 2 else -1]:
                    found = _search(jvms[name], variant, scenario, planner)
                    rows.append([turn, variant, scenario, name, planner, *found])
    keys = ["turn", "variant", "scenario", "side", "planner"]
    return pd.DataFrame(rows, columns=keys + COLUMNS).query("turn >= 0")
