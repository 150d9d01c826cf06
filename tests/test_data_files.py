"""Data files from a user's side: what is said of them, and what a results folder keeps."""

import gzip
import json
import shutil

from harness import sortie, table
from standalone import ROOT

RESOURCES = ROOT / "datasets/src/test/resources"
ODD_NAME = "<b>zones&amp;.gz"
STUDY = f"""
worlds: 1
pairs_per_world: 6
world:
  centre: {{lat: 47.5, lon: 8.5}}
  size: {{x_nmi: 16, y_nmi: 16, ceiling_ft: 8000, minutes: 40}}
  terrain: {{count: 0}}
  aircraft: {{count: 0}}
  storms: {{count: 0}}
  no_fly: {{file: ["{ODD_NAME}", zones.shp]}}
endpoints: {{min_distance_nmi: 5}}
planners: [wavefront]
"""


def test_plan_says_what_it_read():
    case = RESOURCES / "inputs/openair-limit-with-remark/case.yaml"
    done = sortie("plan", case, "--planner", "wavefront", "--json")
    (account,) = json.loads(done.stdout)["read"]
    assert done.stderr.startswith("Read airspace from zones.txt\n")
    for fact in ("format: OpenAir", "3900 ft AMSL", "kept: 1 zone", "skipped: 1 outside the world"):
        assert fact in done.stderr
    assert account["kept"] == "1 zone"


def test_damaged_lidar_is_refused_in_one_line(tmp_path):
    shutil.copytree(RESOURCES / "inputs/laz-cloud", tmp_path, dirs_exist_ok=True)
    (tmp_path / "c.laz").write_bytes(
        (RESOURCES / "clouds/feet-and-metres-1.4.laz").read_bytes()[:-60]
    )
    done = sortie("plan", tmp_path / "case.yaml", "--planner", "lattice-astar", status=2)
    (line,) = done.stderr.splitlines()
    assert "cut off" in line


def test_a_run_tells_the_terminal_and_the_report_and_its_cases_still_plan(visit, tmp_path):
    shutil.copytree(RESOURCES / "inputs/shapefile-zones", tmp_path, dirs_exist_ok=True)
    zones = (RESOURCES / "inputs/openair-centre-carried-over/zones.txt").read_bytes()
    (tmp_path / ODD_NAME).write_bytes(gzip.compress(zones))
    (tmp_path / "study.yaml").write_text(STUDY)
    out = tmp_path / "out"
    done = sortie("run", tmp_path / "study.yaml", "--out", out)
    facts = [ODD_NAME, "OpenAir, shapefile", "gzip", "3 zones", "centre of an earlier record"]
    assert [fact for fact in facts if fact not in done.stderr] == []

    solved = table(out, "runs").query("status == 'solved'").iloc[0]
    (tmp_path / "again.yaml").write_text(sortie("case", out, "--scenario", solved.scenario).stdout)
    again = sortie("plan", tmp_path / "again.yaml", "--planner", "wavefront", "--json")
    assert json.loads(again.stdout)["cost"] == solved.cost

    shown = visit(out / "report.html").inner_text("#read")
    assert [fact for fact in facts if fact not in shown] == []


def test_a_study_plans_among_lidar_whose_unit_only_the_driver_can_look_up(tmp_path):
    study = {
        "domain": "multirotor",
        "worlds": 1,
        "pairs_per_world": 2,
        "world": {"cloud": {"file": str(RESOURCES / "clouds/feet-1.2.laz")}, "resolution_m": 1},
        "pairs": {"max_offset_m": 4},
        "planners": ["lattice-astar"],
    }
    (tmp_path / "study.yaml").write_text(json.dumps(study))
    done = sortie("run", tmp_path / "study.yaml", "--out", tmp_path / "out")
    assert "x and y in ft" in done.stderr
    assert list(table(tmp_path / "out", "runs").status) == ["solved", "solved"]
