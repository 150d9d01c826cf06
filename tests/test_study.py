"""A study from end to end."""

import csv
import json
import os
import shutil
import sqlite3
import subprocess
import sys
from pathlib import Path

import duckdb
import numpy as np
import polars as pl
import pytest
from scipy import stats

from harness import SWEEP, TABLES, assert_same_tables, settings, sortie, table


def test_quick_solves_everything_and_keeps_sparks_log_off_the_terminal(quick):
    folder, done = quick
    assert list(table(folder, "summary").solved) == [40, 40, 40]
    assert "speedup" in done.stdout
    (warning,) = [s for s in done.stderr.splitlines() if not s.startswith(("Scenarios", "The "))]
    assert "leave out how processes differ" in warning
    assert done.stderr.endswith("The report is results/quick/report.html\n")
    manifest = json.loads((folder / "study.json").read_text())
    assert {"format_version", "study", "commit", "jvm", "spark", "cpus", "inputs"} <= set(manifest)


@pytest.mark.parametrize("name", TABLES)
def test_pandas_polars_and_duckdb_read_the_same_rows(quick, name):
    pattern = str(quick[0] / name / "**/*.parquet")
    rows = table(quick[0], name)
    assert len(rows) > 0
    assert pl.read_parquet(pattern).shape == rows.shape
    assert duckdb.read_parquet(pattern).shape == rows.shape


def test_cores_and_vectors_change_nothing_but_timings(small, swept, tmp_path):
    scalar = os.environ | {"SORTIE_VECTOR": "off"}
    sortie("run", small, "--out", tmp_path, "--master", "local[1]", *SWEEP, env=scalar)
    assert_same_tables(swept, tmp_path)
    manifest = json.loads((tmp_path / "study.json").read_text())
    assert manifest["passes"][0]["executors"][0].endswith("scalar")


def test_case_then_plan_gives_the_stored_route(swept, tmp_path):
    variant = "planners.msa2.weight=3, limits.expansions=99999"
    routes = table(swept, "routes").query("variant == @variant and planner == 'msa2'")
    scenario = routes.scenario.iloc[-1]
    case = tmp_path / "case.yaml"
    case.write_text(sortie("case", swept, "--scenario", scenario, "--variant", variant).stdout)
    planned = json.loads(sortie("plan", case, "--planner", "msa2", "--json").stdout)
    columns = ["x_nmi", "y_nmi", "altitude_ft", "minute"]
    columns += ["x_m", "y_m", "altitude_m", "agl_m", "second"]
    stored = routes[routes.scenario == scenario][columns]
    assert planned["route"] == stored.to_dict("records")
    runs = table(swept, "runs").set_index(["variant", "scenario", "planner"])
    assert planned["expansions"] == runs.expansions[variant, scenario, "msa2"]


def test_a_world_with_no_room_gives_rows_and_the_study_goes_on(small, tmp_path):
    changes = settings("world.terrain={count: 1, height_ft: [0, 16000], sigma_nmi: 999}", "seed=2")
    sortie("run", small, "--out", tmp_path, *changes)
    assert "no two free cells" in (tmp_path / "report.html").read_text()
    runs = table(tmp_path, "runs")
    assert len(runs) == 48
    assert {"solved", "error"} <= set(runs.status)
    assert runs.query("status == 'error'").reason.str.contains("no two free cells").all()


def test_statistics_agree_with_numpy_and_scipy(quick):
    runs = table(quick[0], "runs").pivot(index=["world", "scenario"], columns="planner")
    rows = table(quick[0], "comparisons").set_index(["planner", "metric"])
    ratios = runs.cost.msa2 / runs.cost["vector-astar"]
    row = rows.loc["msa2", "cost_ratio"]
    by_world = np.log(ratios).groupby("world").mean()
    assert [row["mean"], row.sd, row.geomean, row.p25, row.p99] == pytest.approx(
        [ratios.mean(), ratios.std(), stats.gmean(ratios), *np.percentile(ratios, [25, 99])]
    )
    assert row.p_value_raw == pytest.approx(stats.ttest_1samp(by_world, 0).pvalue)
    assert row.p_value >= row.p_value_raw
    student = np.exp(stats.ttest_1samp(by_world, 0).confidence_interval())
    ours = [row.geomean_ci_low, row.geomean_ci_high]
    assert ours == pytest.approx(student, abs=0.3 * np.ptp(student))
    assert rows.ratio_of_means["msa1", "speedup"] == pytest.approx(
        runs.cpu_ms["vector-astar"].mean() / runs.cpu_ms.msa1.mean()
    )


def test_the_criteria_add_up_to_the_cost(quick):
    runs = table(quick[0], "runs")
    assert list(runs.filter(like="_cost").sum(axis=1)) == pytest.approx(list(runs.cost))
    assert list(runs.time_cost) == pytest.approx(list(0.3 * runs.duration_min))


def test_ompls_own_reader_loads_the_export(swept, tmp_path):
    sortie("export", swept, "--format", "ompl", "--out", tmp_path / "runs.log")
    reader = Path(sys.executable).parent / "ompl_benchmark_statistics"
    subprocess.run([reader, "runs.log", "-d", "runs.db"], cwd=tmp_path, check=True)
    runs = table(swept, "runs")
    database = sqlite3.connect(tmp_path / "runs.db")
    query = "select count(*), count(distinct plannerid), sum(solved), total(best_cost) from runs"
    expected = (len(runs), 8, (runs.status == "solved").sum(), runs.cost.sum())
    assert database.execute(query).fetchone() == pytest.approx(expected)
    database.close()


def test_the_csv_export_has_every_run(swept, tmp_path):
    sortie("export", swept, "--format", "csv", "--out", tmp_path / "runs.csv")
    with (tmp_path / "runs.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    runs = table(swept, "runs")
    assert sorted(row["variant"] for row in rows) == list(runs.variant)
    assert sum(float(row["cost"] or 0) for row in rows) == pytest.approx(runs.cost.sum())


def test_a_report_that_cannot_be_written_does_not_fail_the_study(small, swept, tmp_path):
    out = shutil.copytree(swept, tmp_path / "out")
    (out / "report.html").unlink()
    (out / "routes/part-000000.parquet").write_text("damaged")
    done = sortie("run", small, "--out", out, *SWEEP)
    assert "speedup" in done.stdout
    assert "Warning: no report was written" in done.stderr
    assert table(out, "summary").equals(table(swept, "summary"))
    assert "part-000000.parquet: is damaged" in sortie("report", out, status=2).stderr


def test_repeats_of_one_case_are_samples_of_its_time_alone(tmp_path):
    study = tmp_path / "one.yaml"
    study.write_text(
        "domain: multirotor\ncases: [wall]\npairs_per_world: 10\n"
        "planners: [lattice-astar, {name: greedy, use: lattice-astar, weight: 3}]"
    )
    sortie("run", study, "--out", tmp_path / "out")
    rows = table(tmp_path / "out", "comparisons").set_index("metric")
    assert rows.clusters[["speedup", "expansion_ratio", "cost_ratio"]].tolist() == [10, 1, 1]
    assert rows.p_value.notna()[["speedup", "expansion_ratio"]].tolist() == [True, False]
