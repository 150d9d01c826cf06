"""Planners in other languages: what they are told, and what becomes of their faults."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from scipy.interpolate import BPoly, CubicSpline, PPoly, make_interp_spline

from harness import LAUNCHER, planned, settings, sortie, table
from sortie._routes import encode
from standalone import ROOT, kill, wait_for

TROUBLE = ROOT / "tests/outside/trouble.py"
OPEN = """
domain: multirotor
worlds: 1
pairs_per_world: 1
world: {size_m: [10, 10], boxes: []}
vehicle: {control: path}
limits: {seconds: 1, memory_mb: 32, expansions: 100}
"""
FAULTS = {
    "print": ("solved", None),
    "warn": ("solved", None),
    "litter": ("solved", None),
    "burn": ("solved", None),
    "anytime": ("solved", None),
    "raise": ("error", "ValueError: on purpose at trouble.py line"),
    "exit": ("error", "status 7"),
    "segfault": ("error", "segmentation fault"),
    "garble": ("error", "a line is not JSON: 'hello?'"),
    "hang": ("time_limit", "did not return"),
    "hoard": ("memory_limit", "32 MB"),
    "nan": ("invalid_route", "row 1 holds NaN"),
    "shape": ("invalid_route", "wrong shape"),
    "words": ("invalid_route", "wrong shape: 'north by"),
}


def is_alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def run_command(folder, ways, *changes):
    (folder / "open.yaml").write_text(OPEN)
    pids = str(folder / "pids")
    planners = [{"name": way, "use": "trouble", "does": way, "pids": pids} for way in ways]
    options = ["--plugin", TROUBLE, *settings(f"planners={json.dumps(planners)}", *changes)]
    return ["run", folder / "open.yaml", "--out", folder / "out", *options]


def write(folder, text, name="mine.py"):
    (folder / name).write_text(text)
    return folder / name


def test_every_kind_of_trouble_becomes_a_row_with_its_output(tmp_path):
    done = sortie(*run_command(tmp_path, FAULTS))
    assert "last words" not in done.stdout + done.stderr
    runs = table(tmp_path / "out", "runs").set_index("planner")
    for way, (status, reason) in FAULTS.items():
        run = runs.loc[way]
        assert run.status == status, run.reason
        assert reason is None or reason in run.reason and "it printed" in run.reason
        assert f"last words of {way}" in run.output or "trouble.py" in run.output
        assert dict(run.measures) == {"began": 1}
    assert runs.cpu_ms["burn"] >= 250
    assert (runs.cut_off_by["anytime"], runs.expansions["anytime"]) == ("expansion_limit", 98)
    assert runs.peak_bytes.isna().all()
    assert table(tmp_path / "out", "summary").peak_bytes_max.isna().all()
    pids = (tmp_path / "pids").read_text().split()
    wait_for(lambda: not any(map(is_alive, pids)), "the planners' children", seconds=10)


@pytest.mark.parametrize("command", ["run", "plan"])
def test_no_process_outlives_a_driver_that_is_killed(tmp_path, command):
    words = run_command(tmp_path, ["hang"], "limits.seconds=600")
    pids = tmp_path / "pids"
    if command == "plan":
        words = ["plan", "wall", "--planner", "trouble", "--plugin", TROUBLE]
        words += settings("planner.does=hang", f"planner.pids={pids}")
    driver = subprocess.Popen([LAUNCHER, *words], start_new_session=True)
    try:
        wait_for(lambda: pids.exists() and pids.stat().st_size or driver.poll(), "the planner")
        planner, near, far = map(int, pids.read_text().split())
        driver.kill()
        wait_for(lambda: not is_alive(planner) and not is_alive(near), "their end", seconds=10)
        # Without a worker between them, nothing is left that knows a process outside the group.
        if command == "plan":
            os.kill(far, signal.SIGKILL)
        wait_for(lambda: not is_alive(far), "the end of the orphan", seconds=10)
    finally:
        kill(driver)


DECORATED = "import sortie\n@sortie.planner('mine', domain='multirotor')\ndef mine(p, b, n=1):\n"


@pytest.mark.parametrize(
    "text, words",
    [
        ("import no_such\n", ["No module named 'no_such' at mine.py line 1", sys.executable]),
        (DECORATED + "    import no_such\n", ["No module named 'no_such'", sys.executable]),
        ("def (:\n", ["SyntaxError", "line 1"]),
        ("x = 1\n", ["offers no planner", "@sortie.planner"]),
        ("import sortie\nsortie.run('quick', 'out')\n", ["__main__", "line 2"]),
        (DECORATED.replace("multirotor", "sea") + "    pass\n", ["must be flight or multirotor"]),
        (DECORATED.replace("n=1", "n=1, N=2") + "    pass\n", ["two settings called n"]),
        (DECORATED + "    pass\n", ["planners.0.n: must be a number"]),
    ],
)
def test_a_bad_file_is_told_of_before_spark_starts(tmp_path, text, words):
    changes = settings("planners=[{name: mine, n: many}]")
    options = ["--out", tmp_path / "out", "--plugin", write(tmp_path, text), *changes]
    (line,) = sortie("run", write(tmp_path, OPEN, "s.yaml"), *options, status=2).stderr.splitlines()
    assert all(word in line for word in words), line
    assert not (tmp_path / "out").exists()


def test_a_shell_script_can_speak_the_protocol(tmp_path):
    """The manual's own, on a world with no arrays."""
    manual = (ROOT / "docs/reference/protocol.md").read_text()
    script = write(tmp_path, manual.split("```sh\n")[1].split("```")[0], "straight")
    assert "chmod +x" in sortie("list", "--plugin", script, status=2).stderr
    script.chmod(0o755)
    case = "{start: {x_nmi: 0, y_nmi: 0}, goal: {x_nmi: 21, y_nmi: 0}, cost: {time: 1}}"
    run = planned("-", "straight", script, "score=integral", input=case)
    assert run["cost"] == pytest.approx(10)
    script.write_text(script.read_text().replace('"protocol": 1', '"protocol": 2'))
    assert "speaks protocol 2" in sortie("list", "--plugin", script, status=2).stderr


SPLINE = """
import sortie
from scipy.interpolate import CubicSpline

@sortie.planner("spline", domain="multirotor")
def spline(problem, budget):
    return CubicSpline([0, 9, 18], [problem.start_m, [8.5, 8], problem.goal_m], bc_type="clamped")
"""


def test_scipys_splines_are_routes(tmp_path):
    file = write(tmp_path, SPLINE)
    run = planned("wall", "spline", file)
    assert run["duration_s"] == 18 and len(run["route"][0]["polynomial"]) == 2 * 4
    path = CubicSpline([0, 9, 18], [[2, 2], [8.5, 8], [18, 2]], bc_type="clamped")
    yaws = np.arctan2(*path(np.linspace(0.05, 17.95, 999), 1).T[::-1])
    assert run["total_turn_deg"] == pytest.approx(np.degrees(abs(np.diff(yaws)).sum()), abs=1)
    clamped = PPoly.from_spline(make_interp_spline([1, 2, 4], [0, 2, 3], bc_type="clamped"))
    assert [piece["seconds"] for piece in encode(clamped)["pieces"]] == [1, 2]
    cubic = CubicSpline([1, 2, 4], [[0, 1], [2, 5], [3, 3]], bc_type="clamped")
    others = (
        make_interp_spline(cubic.x, cubic(cubic.x), bc_type="clamped"),
        BPoly.from_power_basis(cubic),
    )
    for spline in (cubic, *others):
        pieces = encode(spline)["pieces"]
        assert [piece["seconds"] for piece in pieces] == [1, 2]
        coefficients = [piece["coefficients"] for piece in pieces]
        np.testing.assert_allclose(coefficients, cubic.c[::-1].transpose(1, 2, 0), atol=1e-12)


STEPS = """
import numpy as np, sortie

@sortie.planner("nodes", domain="flight")
def nodes(problem, budget):
    budget.report("seed", problem.case["seed"])
    minutes = round((problem.goal[0] - problem.start[0]) / 1852)
    end = [*problem.goal[:3], problem.start[3] + 60 * minutes]
    return np.linspace(problem.start, end, minutes + 1)
"""


def test_a_route_of_nodes_flies_in_closed_loop(tmp_path):
    case = "{start: {x_nmi: 0, y_nmi: 9}, goal: {x_nmi: 20, y_nmi: 9}, seed: 5}"
    loop = "replanning={deviation_min: 0.01, drift: {new_aircraft: 0, new_zones: 0, wind_kn: 0}}"
    run = planned("-", "nodes", write(tmp_path, STEPS), loop, input=case)
    assert run["measures"] == {"seed": 5}
    assert run["duration_min"] == 20 and run["replanning_steps"] >= 1


HABITS = """
import enum, functools, math, subprocess, sys, sortie

class Mode(enum.IntEnum):
    A = 1

@functools.cache
def load(model):
    import lazy.helper
    print("LOADING")

@sortie.planner("habits", domain="multirotor", setup=load)
def habits(problem, budget, model="m", mode=Mode.A, cap=math.inf):
    load(model)
    assert mode is Mode.A and cap == -math.inf
    subprocess.run([sys.executable, "-S", "-c", "import time\\nwhile time.process_time() < .1: 0"])
    budget.improved([problem.start_m, problem.goal_m])
"""


def test_a_planner_with_pythons_habits_is_billed_and_hashed_whole(tmp_path):
    (tmp_path / "lazy").mkdir()
    helper = write(tmp_path / "lazy", "", "helper.py")
    words = ["run", write(tmp_path, OPEN, "s.yaml"), "--out", tmp_path / "out"]
    words += [
        "--plugin",
        write(tmp_path, HABITS),
        *settings("planners=[{name: habits, cap: -.inf}]"),
    ]
    sortie(*words)
    (run,) = table(tmp_path / "out", "runs").itertuples()
    assert run.status == "solved", run.reason
    assert table(tmp_path / "out", "solutions").cpu_ms.item() >= 80
    helper.write_text("changed = True")
    assert "has changed" in sortie(*words, status=2).stderr
    options = ["--plugin", tmp_path / "mine.py", *settings("planner.cap=-.inf")]
    done = sortie("plan", "wall", "--planner", "habits", *options, status=1)
    assert done.stderr.count("LOADING") == 1
