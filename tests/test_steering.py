"""until, compare, tune and stress."""

import json
import shutil
import subprocess

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from scipy import stats

from harness import LAUNCHER, assert_same_tables, pieces, settings, sortie, table
from pages import blocks, follow
from standalone import ROOT, kill, wait_for

*COMMANDS, PYTHON = blocks("docs/guide/steering.md")
FIRST = ROOT / "tests/releases/1"
ROOMS = """
domain: multirotor
worlds: 3000
pairs_per_world: 1
world: {size_m: [30, 30], clutter: {count: [10, 20], side_m: [1, 4]}}
vehicle: {control: path}
planners: [theta-star, grid-astar]
processes: 1
until: {planner: grid-astar, metric: cost_ratio, within: 0.004}
"""


@pytest.fixture(scope="module")
def guided(tmp_path_factory):
    """A folder in which the guide's commands have run, and what each block printed."""
    folder = tmp_path_factory.mktemp("my planner")
    return folder, follow(COMMANDS, folder)


def runs(folder, planner):
    return table(folder, "runs").query("planner == @planner").set_index("scenario")


def test_until_gives_the_confidence_sequence_and_says_why_it_stopped(guided, visit):
    folder, done = guided[0] / "sure", guided[1][1]
    logs = np.log(runs(folder, "my-rrt").cost / runs(folder, "grid-astar").cost)
    worlds = logs.groupby(logs.index // 2).mean()
    assert logs.notna().all() and 60 <= len(worlds) < 2000
    weight = 0.04 * len(worlds)
    errors = np.sqrt(2 * (weight + 1) / weight * np.log(np.sqrt(weight + 1) / 0.05))
    half = stats.t.ppf(0.975, len(worlds) - 1) * worlds.sem() * errors / stats.norm.ppf(0.975)
    rows = table(folder, "comparisons").query("planner == 'my-rrt' and metric == 'cost_ratio'")
    row = rows.iloc[0]
    assert row.geomean_ci_high == pytest.approx(np.exp(worlds.mean() + half), rel=1e-6)
    assert row.geomean_ci_high / row.geomean <= 1.05
    assert (row.sequential, row.stopped_because) == (True, "narrow_enough")
    said = f"It stopped after {len(worlds)} worlds"
    assert said in done.stdout and "60 worlds: my-rrt's cost_ratio is" in done.stderr
    page = visit(folder / "report.html")
    assert said in page.inner_text("#finding") and "not finished" not in page.inner_text("body")
    assert page.locator("#until .mark").count() > 0


@pytest.mark.slow
def test_until_stops_at_the_same_world_on_other_cores_and_after_a_kill(tmp_path):
    (tmp_path / "study.yaml").write_text(ROOMS)
    one, two = (["run", tmp_path / "study.yaml", "--out", tmp_path / out] for out in "ab")
    sortie(*one, "--master=local[1]")
    doomed = subprocess.Popen([LAUNCHER, *two], stderr=subprocess.DEVNULL, start_new_session=True)
    wait_for(lambda: pieces(tmp_path / "b") > 1, "the first rows")
    kill(doomed)
    assert table(tmp_path / "b", "summary").empty
    assert "not finished" in sortie("compare", tmp_path / "a", tmp_path / "b", status=2).stderr
    shutil.rmtree(tmp_path / "b/_lease")
    sortie(*two)
    assert_same_tables(tmp_path / "a", tmp_path / "b")
    worlds = len(table(tmp_path / "a", "scenarios"))
    assert 100 < worlds < 3000

    more = sortie(*one, *settings("until.within=0.001", f"worlds={worlds + 5}"))
    assert "still wider than until asks" in more.stderr
    assert set(table(tmp_path / "a", "comparisons").stopped_because) == {"most_worlds"}
    assert len(table(tmp_path / "a", "scenarios")) == worlds + 5


@pytest.mark.slow
def test_until_needs_samples_that_both_solved_and_cannot_be_dropped(tmp_path):
    (tmp_path / "study.yaml").write_text(ROOMS + "limits: {expansions: 300}")
    run = ["run", tmp_path / "study.yaml", "--out", tmp_path / "out"]
    sortie(*run, "--set=until.within=0.5")
    until = json.loads((tmp_path / "out/study.json").read_text())["until"]
    assert until["looks"][0]["samples"] < 60 <= until["looks"][-1]["samples"]
    (tmp_path / "study.yaml").write_text(ROOMS.split("until")[0] + "limits: {expansions: 300}")
    assert (
        "until chose its size" in sortie(*run, f"--set=worlds={until['worlds']}", status=2).stderr
    )


@pytest.mark.slow
def test_compare_counts_a_repeat_as_a_share_and_sees_hangs_and_swept_files(tmp_path):
    case = "{domain: multirotor, world: {size_m: [9, 9]}, vehicle: {control: path}, "
    for name, x in (("a", 5), ("b", 7)):
        ends = f"start: {{position_m: [1, 1]}}, goal: {{position_m: [{x}, 8]}}}}"
        (tmp_path / f"{name}.yaml").write_text(case + ends)
    study = "{domain: multirotor, planners: [theta-star, grid-astar], processes: 1, repeats: 10, "
    (tmp_path / "s.yaml").write_text(
        study + "cases: [a.yaml], sweep: {cases: [[a.yaml], [b.yaml]]}}"
    )
    sortie("run", "s.yaml", "--out=old", cwd=tmp_path)

    def compare(name, *words, status):
        return sortie("compare", "old", name, *words, cwd=tmp_path, status=status)

    for status in ("error", "time_limit"):
        for file in shutil.copytree(tmp_path / "old", tmp_path / status).glob("runs/*.parquet"):
            rows = pq.read_table(file)
            marked = rows.to_pandas().eval("planner == 'grid-astar' and repeat == 3")
            column = pa.array(np.where(marked, status, rows["status"].to_pylist()), pa.string())
            at = rows.schema.get_field_index("status")
            pq.write_table(rows.set_column(at, rows.field(at), column), file)
        compare(status, "--tolerate=success=5%", status=4)
    compare("error", "--tolerate=success=15%", status=0)

    (tmp_path / "b.yaml").write_text(case + ends.replace("8]}", "8], tolerance_m: 1}"))
    sortie("run", "s.yaml", "--out=new", cwd=tmp_path)
    assert "b.yaml has changed" in compare("new", status=2).stderr


def test_compare_finds_the_change_that_a_second_reader_does(guided):
    folder, done = guided[0], guided[1][2]
    assert "**Regression: my-rrt's cost" in done.stdout and done.stdout.endswith("exit status 4\n")
    folders = [folder / "before", folder / "after"]
    found = json.loads(sortie("compare", *folders, "--json", status=4).stdout)
    changes = {(one["planner"], one["metric"]): one for one in found["changes"]}
    old, new = (runs(one, "my-rrt") for one in folders)
    cost = changes["my-rrt", "cost"]
    assert cost["change"] == pytest.approx(stats.gmean(new.cost / old.cost))
    assert cost["changed_most"][0]["scenario"] == (new.cost / old.cost).idxmax()
    old_base, new_base = (runs(one, "grid-astar") for one in folders)
    assert changes["my-rrt", "speed"]["change"] == pytest.approx(
        stats.gmean((new_base.cpu_ms / new.cpu_ms) / (old_base.cpu_ms / old.cpu_ms))
    )
    assert changes["theta-star", "cost"]["verdict"] == "unchanged"
    sortie("compare", *folders, "--tolerate=cost=any", "--tolerate=speedup=any")
    more = sortie("compare", folder / "before", folder / "sure", "--tolerate=speed=any").stdout
    assert "only the first 40 scenarios are compared" in more


def test_compare_takes_the_first_release_and_refuses_other_scenarios(guided, tmp_path):
    plugin = f"--plugin={FIRST / 'greedy.jar'}"
    sortie("run", FIRST / "study.yaml", plugin, "--out", tmp_path / "new", "--set=processes=1")
    found = json.loads(sortie("compare", FIRST / "results", tmp_path / "new", "--json").stdout)
    verdicts = {one["verdict"] for one in found["changes"] if one["metric"] != "speed"}
    assert verdicts <= {"unchanged", "not_judged"} and "unchanged" in verdicts
    assert {one["verdict"] for one in found["changes"] if one["metric"] == "speed"} == {
        "not_judged"
    }
    assert "Speed is not judged: the timing method differs (runs.timing_method)." in found["notes"]

    other = shutil.copytree(guided[0] / "before", tmp_path / "other")
    manifest = json.loads((other / "study.json").read_text())
    manifest["passes"][0] |= {"commit": "0123abc", "code": "1"}
    (other / "study.json").write_text(json.dumps(manifest))
    assert "the build of the baseline" in sortie("compare", guided[0] / "before", other).stdout
    manifest["study"]["planners"][1:] = [{"name": "renamed", "use": "theta-star"}]
    (other / "study.json").write_text(json.dumps(manifest))
    refusal = sortie("compare", guided[0] / "before", other, status=2).stderr
    assert "no planner of the same name" in refusal and "except the baseline" in refusal
    manifest["study"]["seed"] = 2
    (other / "study.json").write_text(json.dumps(manifest))
    refusal = sortie("compare", guided[0] / "before", other, status=2).stderr
    assert refusal.endswith("seed was 1 and is now 2\n")


def test_tune_reports_only_fresh_worlds_and_writes_their_study(guided, visit):
    folder = guided[0] / "tuned"
    found = json.loads((folder / "tune.json").read_text())
    trials = pd.read_parquet(folder / "trials")
    assert 115 <= (trials.planner == "my-rrt").sum() <= 120
    assert trials.query("planner == 'my-rrt'").settings.nunique() == len(found["candidates"]) > 5
    row = table(folder / "fresh", "comparisons").query("planner == 'my-rrt'").set_index("metric")
    assert found["fresh"]["speedup"][0] == row.geomean.speedup
    assert not set(trials.query("planner == 'grid-astar'").cost) >= set(
        runs(folder / "fresh", "grid-astar").cost
    )
    best = (folder / "best.yaml").read_text()
    assert f"step_m: {found['settings']['step_m']:g}" in best and "tune:" not in best
    assert best == sortie("show", f"{folder}/fresh/").stdout
    page = visit(folder / "report.html")
    assert page.locator("#search .mark").count() == len(found["candidates"]) + 1


def test_tune_says_when_its_limit_cannot_be_met(small, tmp_path):
    keys = "planner: msa2, ranges: {weight: [1, 5]}, maximise: expansion_ratio, runs: 30"
    change = f"--set=tune={{{keys}, subject_to: {{cost_ratio: 0.5}}}}"
    done = sortie("tune", small, change, "--out", tmp_path, status=3)
    assert "No settings of msa2 were found" in done.stdout and "the limit is 0.5" in done.stdout
    assert not (tmp_path / "best.yaml").exists()
    other = sortie("tune", small, change, "--set=tune.runs=31", "--out", tmp_path, status=2)
    assert "study.tune.runs was 30 and is now 31" in other.stderr
    search = json.loads((tmp_path / "search.json").read_text())
    (tmp_path / "search.json").write_text(json.dumps(search | {"sortie_build": "older"}))
    stale = sortie("tune", small, change, "--out", tmp_path, status=2)
    assert "sortie_build was" in stale.stderr and "choose a new folder" in stale.stderr
    swept = sortie("tune", small, change, "--set=sweep={seed: [7]}", "--out", tmp_path, status=2)
    assert "cannot go with tune" in swept.stderr


def test_stress_writes_a_case_that_replays_with_its_picture(guided, visit):
    folder = guided[0] / "stressed"
    cases = json.loads((folder / "stress.json").read_text())["cases"]
    worst = next(case for case in cases if case["file"] == "worst/1.yaml")
    plugin = f"--plugin={guided[0]}/rrt/planner.py"
    mine, base = (
        json.loads(sortie("plan", folder / worst["file"], plugin, name, "--json").stdout)["cost"]
        for name in ("--planner=my-rrt", "--planner=grid-astar")
    )
    assert mine / base == pytest.approx(worst["ratio"]) and worst["ratio"] > 1.6
    assert worst["features"] < worst["features_at_first"]
    assert len(pd.read_parquet(folder / "trials").query("stage == 'search'")) <= 200
    assert "no sample of the study" in visit(folder / "worst/1.html").inner_text("body")
    assert visit(folder / "report.html").locator("#cases a").count() == len(cases)
    assert "no results folder" in sortie("report", folder, status=2).stderr


@pytest.mark.slow
def test_stress_finds_the_same_flights_on_other_cores_and_after_a_kill(small, tmp_path):
    words = ["stress", small, f"--plugin={FIRST / 'greedy.jar'}", "--planner=greedy", "--runs=40"]
    words += settings("planners=[clear-sky, greedy]")
    sortie(*words, "--out", tmp_path / "a", "--master=local[1]")
    command = [LAUNCHER, *words, "--out", tmp_path / "b"]
    doomed = subprocess.Popen(command, stderr=subprocess.DEVNULL, start_new_session=True)
    wait_for(lambda: list(tmp_path.glob("b/trials/*.parquet")), "the first runs")
    kill(doomed)
    shutil.rmtree(tmp_path / "b/_lease", ignore_errors=True)
    assert "runs are already in" in sortie(*command[1:]).stderr
    files = [file.relative_to(tmp_path / "a") for file in tmp_path.glob("a/*/*.yaml")]
    assert len(files) >= 5
    for file in [*files, "stress.json"]:
        assert (tmp_path / "a" / file).read_text() == (tmp_path / "b" / file).read_text()


def test_the_guides_python_finds_what_its_commands_did(guided, monkeypatch, capsys):
    monkeypatch.chdir(guided[0])
    names = {}
    with pytest.warns(UserWarning):
        exec(PYTHON[1], names)
    found = json.loads((guided[0] / "tuned/tune.json").read_text())
    assert capsys.readouterr().out.endswith(f"True {found['settings']} stressed/worst/1.yaml\n")
    assert names["tuned"].fresh.table("runs").height == 120
    assert names["changes"].changes.height == 11
