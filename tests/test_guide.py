"""The guide's pages, as they are written. Those that need more stand beside their subjects."""

import json
import os
import re

import pandas as pd
import pytest

from harness import table
from pages import blocks, follow
from standalone import ROOT, free_port, spark_home


@pytest.fixture
def checkout(tmp_path):
    (tmp_path / "spark-jobs").symlink_to(ROOT / "spark-jobs")
    return tmp_path


def test_some_test_follows_each_page():
    tests = "".join(file.read_text() for file in ROOT.glob("tests/test_*.py"))
    followed = set(re.findall(r'blocks\(\s*"docs/guide/(.*?)"', tests))
    assert followed == {page.name for page in ROOT.glob("docs/guide/*.md")}


def test_no_two_pages_make_the_same_folder():
    pages = [ROOT / "README.md", *ROOT.glob("docs/guide/*.md")]
    made = re.findall(r"sortie new (\w[\w-]*)", "".join(page.read_text() for page in pages))
    assert len(made) == len(set(made)) > 3


@pytest.mark.slow
def test_a_first_study_leads_to_a_table_for_a_paper(tmp_path):
    smaller = {"worlds: 20": "worlds: 2\nprocesses: 1", "worlds=30": "worlds=3"}
    # test_package runs the first block, which installs.
    follow(blocks("docs/guide/first-study.md", smaller)[1:], tmp_path)
    assert len(table(tmp_path / "results/first", "runs")) == 18
    assert "<html" in (tmp_path / "three.html").read_text()
    assert "definitions" in json.loads((tmp_path / "study.schema.json").read_text())

    follow(blocks("docs/guide/paper.md"), tmp_path)
    rows = pd.read_csv(tmp_path / "comparisons.csv").set_index(["planner", "metric"])
    latex = (tmp_path / "results/first/paper/speedup.tex").read_text()
    shown = re.search(r"clear-sky & (\d+) & \D*([\d.]+)", latex)
    assert int(shown[1]) == rows.pairs["clear-sky", "speedup"]
    assert float(shown[2]) == pytest.approx(rows.geomean["clear-sky", "speedup"], rel=0.01)
    assert "| clear-sky |" in (tmp_path / "table.md").read_text()


def test_a_python_planner_reaches_a_report(tmp_path):
    steps = blocks("docs/guide/python.md", {'"worlds": 100': '"worlds": 10'})
    *_, notebook = follow(steps, tmp_path)
    assert "20/20" in notebook.stderr and "theta-star" in notebook.stdout
    assert "UserWarning" in notebook.stderr and "processes" in notebook.stderr
    for folder in ("mine/results", "results/a"):
        runs = table(tmp_path / folder, "runs").query("planner == 'my-rrt'")
        assert (runs.status == "solved").mean() >= 0.5
        assert (tmp_path / folder / "report.html").is_file()


def test_a_java_planner_needs_only_the_jdk(checkout):
    (done,) = follow(blocks("docs/guide/java.md"), checkout)
    assert "solved" in done.stdout


@pytest.mark.slow
def test_a_cpp_planner_reaches_a_report(tmp_path):
    follow(blocks("docs/guide/cpp.md"), tmp_path)
    runs = table(tmp_path / "mine-cpp/results", "runs").query("planner == 'my-rrt'")
    assert (runs.status == "solved").mean() > 0.9


@pytest.mark.slow
def test_a_standalone_cluster_starts_runs_a_study_and_stops(checkout):
    smaller = "run quick --set worlds=1 --set pairs_per_world=2 --set processes=1"
    instead = {"7077": str(free_port()), "run quick": smaller}
    # test_clusters runs the other two.
    standalone, _, _ = blocks("docs/guide/clusters.md", instead)
    quick = {"JAVA_TOOL_OPTIONS": "-XX:TieredStopAtLevel=1", "SPARK_HOME": str(spark_home())}
    # Should a line fail, the daemons still end.
    guarded = ("sh", f"trap 'kill $(jobs -p) 2>/dev/null || true' EXIT\n{standalone[1]}")
    follow([guarded], checkout, os.environ | quick)
    assert len(table(checkout / "results/cluster", "runs")) == 6
    assert "Asked to launch executor" in (checkout / "worker.log").read_text()
