"""What a plug-in is billed for, what it is given, and what is kept of it."""

import csv
import json
import re
import shlex
import shutil
import sqlite3
import subprocess
import sys
import zipfile
from pathlib import Path

import duckdb
import numpy as np
import polars as pl
import pytest
from scipy import stats

from harness import assert_same_tables, probe_jar, settings, sortie, table
from standalone import JAR


def entries(*works):
    return "planners=" + json.dumps([{"name": w, "use": "probe", "work": w} for w in works])


@pytest.fixture(scope="module")
def probe(tmp_path_factory):
    return probe_jar(tmp_path_factory.mktemp("probe"), build=1)


RANDOM = settings("planners=[msa2, probe]", "repeats=3", "processes=4")


@pytest.fixture(scope="module")
def repeated(small, probe, tmp_path_factory):
    out = tmp_path_factory.mktemp("repeated")
    done = sortie("run", small, "--out", out, "--plugin", probe, "--master", "local[2]", *RANDOM)
    return out, done


def test_threads_and_child_processes_are_billed_and_set_up_is_not(small, probe, tmp_path):
    works = ["thread", "child", "wrapper", "server", "sleep", "set-up", "no-model", "rare-crash"]
    changes = settings(entries(*works), "worlds=1", "pairs_per_world=1")
    done = sortie("run", small, "--out", tmp_path, "--plugin", probe, *changes)
    runs = table(tmp_path, "runs").set_index("planner")
    # These are CPU clocks, which the machine's load does not move.
    assert runs.cpu_ms[["thread", "child", "wrapper", "server"]].between(299, 590).all(), (
        runs.cpu_ms
    )
    assert runs.cpu_ms[["sleep", "set-up"]].between(0, 150).all(), runs.cpu_ms
    assert runs.setup_cpu_ms["set-up"] >= 299 > runs.setup_cpu_ms["thread"]
    assert "untimed set-up" in done.stdout
    assert runs.status["rare-crash"] == "solved" and runs.warm_up_runs["rare-crash"] > 0
    assert dict(runs.measures["sleep"])["seen_before"] == 0
    assert runs.status["no-model"] == "error"
    assert "set-up failed: java.io.IOException: model.onnx" in runs.reason["no-model"]


@pytest.mark.parametrize("work", ["thread", "child"])
def test_plan_bills_them_too(probe, work):
    command = ["plan", "crossing", "--planner", "probe", "--plugin", probe, "--json"]
    assert json.loads(sortie(*command, "--set", f"planner.work={work}").stdout)["cpu_ms"] >= 299


def test_an_anytime_run_that_a_limit_ends_keeps_its_route_and_is_marked(small, probe, tmp_path):
    changes = settings(entries("none", "anytime", "deaf"), "worlds=1", "pairs_per_world=1")
    changes += settings("limits={expansions: 5000, seconds: 2}")
    done = sortie("run", small, "--out", tmp_path, "--plugin", probe, *changes)
    runs = table(tmp_path, "runs").set_index("planner")
    assert set(runs.status) == {"solved"} and runs.cost.nunique() == 1
    assert runs.cut_off_by.dropna().to_dict() == {
        "anytime": "expansion_limit",
        "deaf": "time_limit",
    }
    assert table(tmp_path, "summary").set_index("planner").cut_off.to_dict() == {
        "anytime": 1,
        "deaf": 1,
        "none": 0,
    }
    assert "anytime has 1 solved runs that a limit cut off" in done.stderr
    assert "A limit cut it off" in (tmp_path / "report.html").read_text()


def test_a_route_after_the_time_limit_does_not_count(probe):
    changes = settings("planner.work=late", "limits.seconds=2")
    done = sortie("plan", "crossing", "--planner", "probe", "--plugin", probe, "--json", *changes)
    assert [json.loads(done.stdout)[key] for key in ("status", "cut_off_by")] == [
        "solved",
        "time_limit",
    ]


def test_a_jars_own_version_of_a_sortie_class_is_not_ignored_in_silence(probe, tmp_path):
    fork = shutil.copy(probe, tmp_path / "fork.jar")
    with zipfile.ZipFile(fork, "a") as jar, zipfile.ZipFile(JAR) as own:
        jar.writestr("dev/sortie/api/Budget.class", own.read("dev/sortie/api/Budget.class"))
        jar.writestr("dev/sortie/api/Limits.class", b"changed")
    done = sortie("plan", "crossing", "--planner", "probe", "--plugin", fork)
    assert "own version of dev/sortie/api/Limits.class" in done.stderr


def test_a_randomised_planner_gives_the_same_rows_on_any_cores(small, probe, repeated, tmp_path):
    changes = [*RANDOM, "--set", "processes=1"]
    sortie("run", small, "--out", tmp_path, "--plugin", probe, "--master", "local[1]", *changes)
    assert_same_tables(repeated[0], tmp_path)
    runs = table(tmp_path, "runs").query("planner == 'probe'")
    assert runs.seed.nunique() == len(runs) == 72
    assert [dict(measures)["seed"] for measures in runs.measures] == list(runs.seed)
    assert runs.groupby("scenario").cost.nunique().max() > 1
    assert "leave out how processes differ" in (tmp_path / "report.html").read_text()


def test_case_then_plan_replays_a_repeat(probe, repeated, tmp_path):
    run = (
        table(repeated[0], "runs")
        .query("planner == 'probe' and repeat == 2")
        .dropna(subset="cost")
        .iloc[-1]
    )
    case = tmp_path / "case.yaml"
    case.write_text(sortie("case", repeated[0], "--scenario", run.scenario, "--repeat", 2).stdout)
    planned = json.loads(
        sortie("plan", case, "--planner", "probe", "--plugin", probe, "--json").stdout
    )
    assert [planned[key] for key in ("seed", "cost")] == [run.seed, run.cost]
    assert planned["measures"]["greed"] == dict(run.measures)["greed"]
    assert planned["cpu_ms"] > 0


def test_repeats_are_not_taken_for_new_scenarios(repeated):
    runs = table(repeated[0], "runs")
    costs = runs.pivot(index=["scenario", "repeat"], columns="planner", values="cost").dropna()
    logs = np.log(costs.probe / costs.msa2).groupby("scenario").mean()
    row = table(repeated[0], "comparisons").set_index("metric").loc["cost_ratio"]
    assert (row.pairs, row.clusters) == (len(logs), 12)
    assert row.geomean == pytest.approx(np.exp(logs.mean()))
    assert list(table(repeated[0], "summary").runs) == [72, 72]


def test_each_planner_has_several_processes_and_the_interval_covers_them(repeated):
    runs = table(repeated[0], "runs")
    assert runs.groupby("process").planner.nunique().max() == 1
    assert runs.groupby("planner").process.nunique().min() >= 3
    assert runs.warm_up_runs.min() > 0
    row = table(repeated[0], "comparisons").set_index("metric").loc["speedup"]
    assert row.processes == runs.groupby("planner").process.nunique().min()
    assert row.covers_processes != ("leave out how processes differ" in repeated[1].stderr)


def test_measures_are_kept_and_summarised(repeated):
    out, done = repeated
    pattern = str(out / "runs/*.parquet")
    query = f"select world, measures['greed'] as greed from '{pattern}' where planner = 'probe'"
    greed = duckdb.sql(query).df()
    assert pl.read_parquet(pattern)["cpu_ms"].min() > 0
    rows = table(out, "measures").set_index("measure")
    assert {"greed", "cpu_ms", "=é & list[0]"} <= set(rows.index)
    row = rows.loc["greed"]
    assert [row.runs, row["mean"], row.p50] == pytest.approx(
        [72, greed.greed.mean(), greed.greed.median()]
    )
    student = stats.ttest_1samp(greed.groupby("world").greed.mean(), 0).confidence_interval()
    assert [row.ci_low, row.ci_high] == pytest.approx(student, abs=0.3 * np.ptp(student))
    assert re.search(rf"probe +greed +72 +{row['mean']:.4g}", done.stdout)


def test_measures_reach_the_report_and_the_exports(repeated, visit, tmp_path):
    out = repeated[0]
    mean = table(out, "measures").set_index("measure")["mean"]["greed"]
    page = visit(out / "report.html")
    assert f"{mean:#.4g} [" in page.locator("#measures tr", has_text="greed").inner_text()
    assert "3 repeats of each" in page.locator(".facts").inner_text()

    sortie("export", out, "--format", "csv", "--out", tmp_path / "runs.csv")
    with (tmp_path / "runs.csv").open(newline="", encoding="utf-8-sig") as file:
        cells = [json.loads(row["measures"]) for row in csv.DictReader(file)]
    assert np.mean([cell["greed"] for cell in cells if cell]) == pytest.approx(mean)

    sortie("export", out, "--format", "ompl", "--out", tmp_path / "runs.log")
    reader = Path(sys.executable).parent / "ompl_benchmark_statistics"
    subprocess.run([reader, "runs.log", "-d", "runs.db"], cwd=tmp_path, check=True)
    database = sqlite3.connect(tmp_path / "runs.db")
    found = database.execute("select count(*), avg(measure_greed) from runs").fetchone()
    database.close()
    assert found == pytest.approx((144, mean))


def test_two_builds_of_one_planner_stand_side_by_side(small, probe, tmp_path):
    after = probe_jar(tmp_path / "after", build=2)
    refused = sortie("list", "--plugin", probe, "--plugin", after, status=2).stderr
    remedy = shlex.split(re.search(r"as in (.*), and call", refused)[1])
    names = re.search(r"call the planners (\S+) and (\S+)", refused).groups()
    changes = settings(f"planners={list(names)}", "worlds=1", "pairs_per_world=1")
    sortie("run", small, "--out", tmp_path / "out", *remedy, *changes)
    builds = table(tmp_path / "out", "measures").query("measure == 'build'")
    assert dict(zip(builds.planner, builds["mean"], strict=True)) == {names[0]: 1, names[1]: 2}


def test_a_library_serves_every_plugin_or_those_with_its_label(small, tmp_path):
    thin = probe_jar(tmp_path / "thin", build=1, holds=r"(?!Build).*")
    one, two = (probe_jar(tmp_path / f"{n}", build=n, holds="Build") for n in (1, 2))

    def plan(planner, *jars):
        options = [word for jar in jars for word in ("--plugin", jar)]
        done = sortie("plan", "crossing", "--json", "--planner", planner, *options)
        return json.loads(done.stdout)["measures"]["build"], "different versions" in done.stderr

    assert plan("probe", two, thin, one) == (2, True)
    assert plan("b/probe", one, f"a={thin}", f"b={thin}", f"b={two}") == (2, False)

    command = ["run", small, "--out", tmp_path / "out", "--plugin", thin]
    command += settings("planners=[probe]", "worlds=1", "pairs_per_world=1")
    sortie(*command, "--plugin", one.rename(tmp_path / "lib-1.jar"))
    refused = sortie(*command, "--plugin", two.rename(tmp_path / "lib-2.jar"), status=2)
    assert "library lib-1.jar is now lib-2.jar" in refused.stderr
