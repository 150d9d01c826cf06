"""Users' planners, good and bad, in local mode and on a cluster."""

import json
import shutil
import subprocess
import zipfile

import numpy as np
import pytest

from harness import assert_same_tables, pieces, settings, sortie, table
from standalone import JAR, ROOT, Cluster, kill, wait_for

FAULTS = {
    "throws": ("error", "on purpose"),
    "recurses": ("error", "StackOverflowError"),
    "spins": ("time_limit", "did not return"),
    "hoards": ("memory_limit", "heap"),
    "exits": ("error", "status 7"),
    "tunnels": ("invalid_route", "above ground"),
}


@pytest.fixture(scope="module")
def greedy(tmp_path_factory):
    """The worked example, built outside the repository against the installed core."""
    project = tmp_path_factory.mktemp("example") / "greedy-planner"
    shutil.copytree(ROOT / "examples/greedy-planner", project)
    subprocess.run(["mvn", "-B", "-q", "package"], cwd=project, check=True)
    return project / "target/greedy.jar"


@pytest.fixture(scope="module")
def faulty(tmp_path_factory):
    folder = tmp_path_factory.mktemp("faulty")
    subprocess.run(
        ["javac", "-cp", JAR, "-d", folder, ROOT / "tests/faulty/Faulty.java"], check=True
    )
    with zipfile.ZipFile(folder / "faulty.jar", "w") as jar:
        jar.write(folder / "faulty/Faulty.class", "faulty/Faulty.class")
        jar.writestr("META-INF/services/dev.sortie.api.PlannerProvider", "faulty.Faulty")
    return folder / "faulty.jar"


def test_every_kind_of_failure_becomes_rows_and_spares_the_others(small, faulty, tmp_path):
    planners = ["msa1"] + [{"name": f, "use": "faulty", "fault": f} for f in FAULTS]
    changes = settings(
        "worlds=1",
        f"planners={json.dumps(planners)}",
        "world.terrain={hills: [{x_nmi: 10, y_nmi: 10, height_ft: 5000, sigma_nmi: 2}]}",
        "limits={seconds: 3, memory_mb: 32}",
    )
    done = sortie("run", small, "--out", tmp_path, "--plugin", faulty, *changes)
    assert "chatter" not in done.stdout
    runs = table(tmp_path, "runs").set_index("planner")
    assert list(runs.status["msa1"]) == ["solved"] * 2
    for name, (status, reason) in FAULTS.items():
        assert list(runs.status[name]) == [status] * 2, list(runs.reason[name])
        assert runs.reason[name].str.contains(reason).all()
    assert runs.expansions["hoards"].isna().all()
    assert set(table(tmp_path, "routes").planner) == {"msa1"}
    assert f"--plugin {faulty}" in (tmp_path / "report.html").read_text().replace("\\/", "/")
    assert "faulty" in sortie("case", tmp_path, "--scenario", 1).stdout


def test_plan_ends_a_plugin_that_never_returns(faulty):
    changes = settings("planner.fault=spins", "limits.seconds=0.1")
    command = ["plan", "crossing", "--planner", "faulty", "--plugin", faulty, "--json"]
    assert json.loads(sortie(*command, *changes, status=1).stdout)["status"] == "time_limit"


@pytest.mark.slow
def test_a_cluster_with_no_shared_disk_survives_the_loss_of_a_worker(small, greedy, tmp_path):
    inputs = tmp_path / "inputs"
    inputs.mkdir()
    ridges = 300 + 250 * np.sin(np.arange(1201) / 30)
    np.tile(ridges, (1201, 1)).astype(">i2").tofile(inputs / "N10E020.hgt")
    shutil.copy(small, inputs / "study.yaml")
    shutil.copy(greedy, inputs / "greedy.jar")
    command = ["run", str(inputs / "study.yaml"), "--plugin", str(inputs / "greedy.jar")]
    command += settings(
        "worlds=100",
        "processes=1",
        "world.terrain={file: N10E020.hgt}",
        "planners=[msa1, {name: mine, use: greedy, greed: 6}]",
    )
    sortie(*command, "--out", tmp_path / "local")

    out = tmp_path / "cluster"
    with Cluster(tmp_path / "spark") as cluster:
        driver = cluster.submit(*command, "--out", out.as_uri())
        wait_for(lambda: pieces(out) or driver.poll() is not None, "the driver")
        # Only the driver has seen the files.
        shutil.rmtree(inputs)
        doomed = cluster.add_worker("doomed")
        wait_for(lambda: pieces(out) > 1 or driver.poll() is not None, "a commit")
        kill(doomed)
        cluster.add_worker("spare")
        assert driver.wait(timeout=300) == 0, cluster.log("driver")[-3000:]
        assert "Lost executor" in cluster.log("driver")

    assert_same_tables(tmp_path / "local", out)
    assert json.loads((out / "study.json").read_text())["passes"][0]["master"] == cluster.url
    mine = table(out, "runs").query("planner == 'mine'")
    assert set(mine.status) <= {"solved", "no_route"}
    assert (mine.status == "solved").mean() > 0.8

    # The folder holds its own copy of the terrain.
    scenario = mine[mine.status == "solved"].iloc[0]
    case = tmp_path / "case.yaml"
    case.write_text(sortie("case", out, "--scenario", scenario.scenario).stdout)
    planned = sortie("plan", case, "--planner", "mine", "--plugin", greedy, "--json")
    assert json.loads(planned.stdout)["cost"] == scenario.cost
