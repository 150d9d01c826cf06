"""What users made with an earlier release keeps working."""

import json
import re
import shutil

import duckdb
import pandas as pd
import polars as pl
import pytest

from harness import LAUNCHER, TABLES, settings, shell, sortie, table
from sortie_results import Results
from standalone import ROOT

FIRST = ROOT / "tests/releases/1"
OLD_WAY = "timed the old way"


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(FIRST / "results", tmp_path / "results/quick")


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*.parquet")}


def test_a_folder_opens_unchanged_with_its_timings_marked(folder, tmp_path):
    before = contents(folder)
    sortie("report", folder)
    assert f"30 runs were {OLD_WAY}" in (folder / "report.html").read_text()
    sortie("export", folder, "--format", "csv", "--out", tmp_path / "runs.csv")
    assert list(pd.read_csv(tmp_path / "runs.csv").timing_method) == [1] * 30
    assert len(Results.open(str(folder)).ratios()) > 10
    assert OLD_WAY in Results.open(str(folder)).against

    run = table(folder, "runs").query("planner == 'greedy' and status == 'solved'").iloc[0]
    (tmp_path / "case.yaml").write_text(sortie("case", folder, "--scenario", run.scenario).stdout)
    command = ["plan", tmp_path / "case.yaml", "--planner", "greedy", "--json"]
    assert json.loads(sortie(*command, "--plugin", FIRST / "greedy.jar").stdout)["cost"] == run.cost
    assert contents(folder) == before


def test_a_folder_extends_and_every_reader_takes_it(folder, tmp_path, monkeypatch):
    before = {name: table(folder, name) for name in ("scenarios", "runs", "routes", "solutions")}
    # As an upgrade leaves it, if it is killed on a store that deletes a file to replace it.
    last = sorted(folder.glob("runs/*.parquet"))[-1]
    (folder / "_upgrade/runs").mkdir(parents=True)
    last.rename(folder / "_upgrade/runs" / last.name)

    command = ["run", FIRST / "study.yaml", "--out", folder, "--plugin", FIRST / "greedy.jar"]
    assert (
        f"30 runs were {OLD_WAY}" in sortie(*command, *settings("worlds=12", "processes=1")).stderr
    )
    for name, old in before.items():
        assert len(old) > 0
        kept = table(folder, name).query("scenario < 10")[old.columns].reset_index(drop=True)
        pd.testing.assert_frame_equal(kept, old, check_exact=True)
    runs = table(folder, "runs")
    assert list(runs.timing_method) == [1] * 30 + [2] * 6
    assert list(runs.process.notna()) == list(runs.timing_method == 2)
    assert json.loads((folder / "study.json").read_text())["format_version"] == 2

    for name in TABLES:
        pattern = str(folder / name / "*.parquet")
        shape = table(folder, name).shape
        assert pl.read_parquet(pattern).shape == duckdb.read_parquet(pattern).shape == shape
    monkeypatch.chdir(tmp_path)
    for code in re.findall(
        r"```python\n(.*?)```", (ROOT / "docs/reference/tables.md").read_text(), re.S
    ):
        names = {}
        exec(code, names)
        assert len(names["runs"]) == 36


def test_a_folder_of_a_study_that_has_changed_says_how_to_go_on(folder, tmp_path):
    plugin = ["--plugin", FIRST / "greedy.jar"]
    refusal = sortie("run", "msa-paper", "--out", folder, status=2).stderr
    shell(f"{LAUNCHER} {refusal.split('writes it: sortie ')[1]}", cwd=tmp_path)
    more = settings("worlds=11", "processes=1", "published.source=A corrected citation")
    sortie("run", tmp_path / "stored.yaml", "--out", folder, *plugin, *more)
    assert len(table(folder, "runs")) == 33
