"""A folder survives whatever ends its writer."""

import json
import random
import resource
import signal
import subprocess
import time

import pytest

from harness import LAUNCHER, TABLES, assert_same_tables, pieces, settings, sortie, table
from standalone import kill, wait_for


@pytest.fixture
def start():
    started = []

    def start(*arguments):
        process = subprocess.Popen(
            [LAUNCHER, *map(str, arguments)],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            start_new_session=True,
            # A shell starts background jobs with Ctrl-C ignored, and children inherit that.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        started.append(process)
        return process

    yield start
    for process in started:
        kill(process)


@pytest.mark.slow
def test_kills_and_a_full_disk_lose_and_double_no_row(small, tmp_path, start):
    """Each try extends the study, so that there is always work to interrupt."""
    out = tmp_path / "out"
    chance = random.Random(1)

    def command(worlds):
        changes = settings(f"worlds={worlds}", "planners=[msa1, msa2]", "processes=1")
        return ["run", small, "--out", out, *changes]

    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, 10_000))

    full = sortie(*command(90), status=1, preexec_fn=limit_files)
    assert "cannot be written: File too large" in full.stderr.splitlines()[-1]

    done = 0
    for _ in range(2):
        worlds = done // 2 + 90
        before = pieces(out)
        driver = start(*command(worlds))
        wait_for(lambda d=driver, n=before: pieces(out) > n or d.poll() is not None, "a commit")
        time.sleep(chance.random())
        kill(driver)
        for name in TABLES:
            table(out, name)
        runs = table(out, "runs")
        assert not runs.duplicated(["scenario", "planner"]).any()
        assert len(runs) >= 2 * done
        done = len(runs) // 2

    sortie(*command(worlds))
    sortie("run", small, "--out", tmp_path / "calm", *command(worlds)[4:])
    assert_same_tables(out, tmp_path / "calm")
    assert (
        json.loads((out / "study.json").read_text())["passes"][-1]["scenarios"] <= 2 * worlds - done
    )


def test_a_second_writer_is_refused_and_ctrl_c_keeps_finished_work(small, tmp_path, start):
    command = ["run", small, "--out", tmp_path, *settings("worlds=1000000")]
    first = start(*command)
    wait_for(lambda: pieces(tmp_path) > 1, "a commit")
    assert "another run is writing" in sortie(*command, status=2).stderr
    committed = len(table(tmp_path, "runs"))
    first.send_signal(signal.SIGINT)
    assert b"Finished work is kept" in first.communicate(timeout=60)[1]
    assert len(table(tmp_path, "runs")) >= committed > 0
    assert not list((tmp_path / "_lease").iterdir())

    worlds = int(table(tmp_path, "runs").world.max()) + 1
    sortie(*command, *settings(f"worlds={worlds}"))
    assert list(table(tmp_path, "summary").runs) == [2 * worlds] * 2
    assert json.loads((tmp_path / "study.json").read_text())["study"]["worlds"] == worlds


@pytest.mark.slow
def test_a_stop_within_a_slow_scenario_keeps_its_finished_runs(tmp_path, start):
    out = tmp_path / "out"
    # Each takes its 2.5 s, since a textbook search of a large world needs far more.
    slow = [f"{{name: p{i}, use: msa1, engine: textbook, heuristic: zero}}" for i in range(4)]
    changes = ["worlds=1", "pairs_per_world=1", f"planners=[{', '.join(slow)}]"]
    command = ["run", "msa-large", "--out", out, *settings(*changes, "limits.seconds=2.5")]
    driver = start(*command)
    wait_for(lambda: pieces(out) > 1, "a commit")
    kill(driver)
    before = table(out, "runs")
    assert 0 < len(before) < 4
    sortie("report", out)

    assert "not timed side by side" in sortie(*command).stderr
    runs = table(out, "runs")
    assert list(runs.planner) == ["p0", "p1", "p2", "p3"]
    assert list(runs[runs.planner.isin(before.planner)].cpu_ms) == list(before.cpu_ms)
    assert len(table(out, "scenarios")) == 1


def test_a_folder_takes_more_worlds_and_planners_and_nothing_else(small, tmp_path):
    out = tmp_path / "out"
    few = sortie("run", small, "--out", out, *settings("worlds=4"))
    assert "too few samples" in few.stderr
    assert table(out, "comparisons").ci_low.isna().all()
    before = table(out, "runs")

    three = settings("planners=[vector-astar, msa2, msa1]")
    assert "msa1 was not timed side by side" in sortie("run", small, "--out", out, *three).stderr
    runs = table(out, "runs")
    assert runs.query("world < 4 and planner != 'msa1'").reset_index(drop=True).equals(before)
    assert list(~runs.side_by_side) == list((runs.world < 4) & (runs.planner == "msa1"))
    assert list(table(out, "scenarios").scenario) == list(range(24))

    files = {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}
    for change, difference in {
        "seed=2": "seed was 1 and is now 2",
        "worlds=11": "worlds was 12 and is now 11",
        "planners.msa2.weight=2": "planners.msa2.weight was 1 and is now 2",
        "planners=[vector-astar, msa2]": "planner msa1 is gone",
        "planners=[msa2, vector-astar, msa1]": "the baseline",
    }.items():
        refused = sortie("run", small, "--out", out, *three, "--set", change, status=2)
        assert difference in refused.stderr
    assert files == {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}

    comparisons = table(out, "comparisons")
    assert "24 of 24 scenarios are already" in sortie("run", small, "--out", out, *three).stderr
    assert table(out, "runs").equals(runs)
    assert table(out, "comparisons").equals(comparisons)
