"""The worked examples in other languages, each copied out of the checkout."""

import shutil

import pytest

from harness import assert_same_tables, pieces, settings, shell, sortie, table, thorough
from standalone import ROOT, Cluster, wait_for

SMALLER = settings(
    "world.size_m=[24, 24]", "planners.rrt-star.iterations=700", "planners.bit-star.iterations=700"
)


def copy(name, folder):
    return shutil.copytree(ROOT / "examples" / name, folder / name)


def command(example, plugin, worlds):
    changes = settings(f"worlds={worlds}", "processes=1")
    return ["run", str(example / "study.yaml"), "--plugin", str(example / plugin), *changes]


def runs_of(folder, *arguments):
    sortie(*arguments, "--out", folder / "out", "--master", "local[1]")
    return table(folder / "out", "runs").set_index(["planner", "scenario"])


def test_ompl_keeps_out_of_walls_only_with_the_exact_check(tmp_path):
    runs = runs_of(tmp_path, *command(copy("ompl", tmp_path), "ompl_planners.py", 2), *SMALLER)
    for planner in ("rrt-connect", "rrt-star", "bit-star"):
        assert set(runs.status[planner]) <= {"solved", "no_route"}, set(runs.reason[planner])
        assert (runs.cost[planner] / runs.cost["theta-star"]).dropna().between(0.9, 3).sum() >= 2
    through = runs.loc["default-check"].query("status == 'invalid_route'")
    assert len(through) and through.reason.str.fullmatch(r"hits an obs.*, at \(.+, .+\) m").all()
    assert set(table(tmp_path / "out", "solutions").planner) == {"rrt-star", "bit-star"}


@pytest.mark.slow
@thorough
def test_ompl_gives_the_same_rows_on_a_cluster_that_lacks_its_files(tmp_path):
    example = copy("ompl", tmp_path)
    (example / "helpers").mkdir()
    (example / "ompl_planners.py").rename(example / "helpers/inner.py")
    (example / "mine.py").write_text("import helpers.inner\n")
    words = [*command(example, "mine.py", 2), *SMALLER]
    runs_of(tmp_path, *words)
    out = tmp_path / "cluster"
    with Cluster(tmp_path / "spark") as cluster:
        driver = cluster.submit(*words, "--out", out.as_uri())
        wait_for(lambda: pieces(out) or driver.poll() is not None, "the driver")
        shutil.rmtree(example)
        cluster.add_worker("only")
        assert driver.wait(timeout=300) == 0, cluster.log("driver")[-3000:]
    assert_same_tables(tmp_path / "out", out)


def test_minimum_snap_flies_within_the_limits(tmp_path, visit):
    runs = runs_of(tmp_path, *command(copy("minimum-snap", tmp_path), "minimum_snap.py", 3))
    assert set(runs.status) == {"solved"}, set(runs.reason)
    assert (runs.cost["minimum-snap"] / runs.cost["lattice-astar"]).between(0.9, 4).all()
    assert "minimum-snap" in visit(tmp_path / "out/report.html").inner_text("body")


@pytest.mark.slow
def test_the_wind_rider_is_scored_beside_the_best_route_of_nodes(tmp_path):
    runs = runs_of(tmp_path, *command(copy("wind-rider", tmp_path), "wind_rider.py", 2))
    assert set(runs.status) <= {"solved", "no_route"}, set(runs.reason)
    assert (runs.cost["wind-rider"] / runs.cost["wavefront"]).between(0.8, 1.3).sum() >= 3


@pytest.mark.slow
def test_the_cpp_roadmap_builds_and_improves_its_routes(tmp_path):
    example = copy("cpp-roadmap", tmp_path)
    shutil.copy(ROOT / "cpp/sortie.hpp", example)
    shell("cmake -B build && cmake --build build", cwd=example)
    runs = runs_of(tmp_path, *command(example, "build/roadmap", 2))
    assert (runs.cost["roadmap"] / runs.cost["theta-star"]).between(0.95, 1.5).all()
    solutions = table(tmp_path / "out", "solutions").groupby("scenario")
    assert (solutions.cost.last() == runs.cost["roadmap"]).all() and solutions.size().max() > 1
    assert (solutions.cpu_ms.last() <= runs.cpu_ms["roadmap"]).all()
