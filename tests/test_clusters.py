"""The second tier: real Spark 3.5 and 4, YARN, HDFS and S3."""

import json
import os
import random
import re
import shlex
import shutil
import signal
import subprocess
import time
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest

import sortie as package
from harness import (
    IS_THOROUGH,
    LAUNCHER,
    SMALL,
    assert_same_tables,
    settings,
    sortie,
    table,
    thorough,
)
from pages import blocks, follow
from services import S3, SPARK_35, Hadoop
from standalone import JAR, ROOT, Cluster, descendants, kill, spark_home, wait_for

pytestmark = pytest.mark.slow

STUDY = SMALL.replace("worlds: 12", "worlds: 3").replace(
    "[vector-astar, msa2]", "[msa1, greedy, direct]"
)
STUDY = STUDY.replace("{count: 3, sigma_nmi: [1, 3]}", "{file: data/N10E020.hgt.gz}")
STUDY += "score: integral\n"
# This search reaches the default limit of 1,024 MB within seconds.
HOG = """
domain: multirotor
worlds: 1
pairs_per_world: 1
world: {size_m: [40, 40, 20], resolution_m: 1, clutter: {count: 0}}
vehicle: {control: jerk, v_max: 9, a_max: 9, u_max: 4, du: 1, tau_s: 0.5}
pairs: {min_distance_m: 30}
planners: [{use: lattice-astar, heuristic: zero}]
limits: {expansions: 1000000000}
"""

LAUNCHERS_JARS = ROOT / "spark-jobs/target/spark.classpath"
ROOMY = ["--num-executors=1", "--conf=spark.executor.memoryOverhead=6g"]


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    """A study with a data file, a Java plug-in and a Python one."""
    folder = tmp_path_factory.mktemp("inputs") / "my study"
    shutil.copytree(ROOT / "tests/outside/direct", folder, ignore=shutil.ignore_patterns("__*"))
    shutil.copy(ROOT / "tests/releases/1/greedy.jar", folder)
    (folder / "study.yaml").write_text(STUDY)
    (folder / "data").mkdir()
    ridges = 300 + 250 * np.sin(np.arange(1201) / 30)
    np.tile(ridges, (1201, 1)).astype(">i2").tofile(folder / "data/N10E020.hgt")
    subprocess.run(["gzip", folder / "data/N10E020.hgt"], check=True)
    return folder


def run(inputs, out, *changes):
    plugins = [f"--plugin={inputs}/{file}" for file in ("greedy.jar", "direct.py")]
    return ["run", f"{inputs}/study.yaml", *plugins, f"--out={out}", *settings(*changes)]


@pytest.fixture(scope="module")
def local(inputs):
    out = inputs.parent / "local"
    sortie(*run(inputs, out), "--master=local[1]")
    assert set(table(out, "runs").status) == {"solved", "no_route"}
    return out


@pytest.fixture(scope="module")
def hadoop(tmp_path_factory):
    with Hadoop(tmp_path_factory.mktemp("hadoop")) as service:
        yield service


@pytest.fixture(scope="module")
def s3(tmp_path_factory):
    with S3(tmp_path_factory.mktemp("s3")) as service:
        yield service


def finish(service, driver):
    assert driver.wait(timeout=400) == 0, service.log("driver")[-4000:]
    return service.log("driver")


def last_pass(folder):
    return json.loads((folder / "study.json").read_text())["passes"][-1]


def test_spark_35_gives_the_same_rows_and_outlives_a_planner_that_kills_it(inputs, local, tmp_path):
    fatal = table(local, "runs").query("planner == 'direct'").seed.iloc[3]
    more = f"planners=[msa1, greedy, direct, {{name: fatal, use: direct, fatal_seed: {fatal}}}]"
    out = tmp_path / "out"
    with Cluster(tmp_path / "spark", SPARK_35) as cluster:
        cluster.add_worker("only")
        finish(cluster, cluster.submit(*run(inputs, out)))
        assert last_pass(out)["spark"].startswith("3.5")
        assert_same_tables(local, out)
        finish(cluster, cluster.submit(*run(inputs, out, more)))
    runs = table(out, "runs").pivot(index="scenario", columns="planner")
    assert list(runs.status.fatal.drop(3)) == list(runs.status.direct.drop(3))
    assert runs.status.fatal[3] == "error"
    assert "kept ending its executor" in runs.reason.fatal[3]


def test_yarn_in_cluster_mode_needs_nothing_but_hdfs(inputs, local, hadoop, tmp_path):
    hadoop.shell("-put", inputs.as_uri(), f"{hadoop.url}/studies")
    instead = {
        "  sortie.jar": f"--num-executors 1 {shlex.quote(str(JAR))}",
        "mine.py": "direct.py --plugin hdfs:///studies/greedy.jar",
        "/results/mine": "/cluster",
    }
    _, submit, _ = blocks("docs/guide/clusters.md", instead)
    follow([submit, submit], tmp_path, os.environ | hadoop.environment(spark_home()))
    if IS_THOROUGH:
        export = ["export", "/cluster", "--format=csv", "--out=/cluster/runs.csv"]
        finish(hadoop, hadoop.submit("cluster", *export, options=ROOMY))
    out = hadoop.download(f"{hadoop.url}/cluster", tmp_path / "out")
    assert (out / "runs.csv").is_file() == IS_THOROUGH
    assert f"{hadoop.url}/cluster" in (out / "report.html").read_text()
    assert_same_tables(local, out)
    assert len(json.loads((out / "study.json").read_text())["passes"]) == 1
    opens_as_a_local_folder_does(
        "hdfs:///cluster", local, tmp_path, HADOOP_CONF_DIR=str(hadoop.conf)
    )


@thorough
@pytest.mark.parametrize(
    ("home", "mode"),
    [(None, "client"), (SPARK_35, "client"), (SPARK_35, "cluster")],
    ids=["4-client", "3.5-client", "3.5-cluster"],
)
def test_yarn_gives_the_same_rows_in_its_other_modes(inputs, local, hadoop, tmp_path, home, mode):
    out = f"{hadoop.url}/{tmp_path.name}"
    for words in (run(inputs, out), run(inputs, out), ["report", out]):
        finish(hadoop, hadoop.submit(mode, *words, home=home, options=ROOMY))
    assert_same_tables(local, hadoop.download(out, tmp_path / "out"))


@pytest.mark.parametrize("limit_mb", [1024, pytest.param(6000, marks=thorough)])
def test_yarn_with_its_defaults_turns_a_full_heap_into_a_row(hadoop, tmp_path, limit_mb):
    """With the larger limit, YARN ends the container first."""
    (tmp_path / "hog.yaml").write_text(
        HOG.replace("limits: {", f"limits: {{memory_mb: {limit_mb}, ")
    )
    log = finish(
        hadoop,
        hadoop.submit("client", "run", tmp_path / "hog.yaml", f"--out={tmp_path.as_uri()}/out"),
    )
    assert re.search(f"Warning: .* spark.executor.memoryOverhead={2 * limit_mb + 784}m", log)
    assert list(table(tmp_path / "out", "runs").status) == ["memory_limit"]


def test_dynamic_allocation_grows_with_the_waiting_work(inputs, tmp_path):
    conf = {"enabled": "true", "executorAllocationRatio": "0.3", "shuffleTracking.enabled": "true"}
    conf = {f"spark.dynamicAllocation.{key}": value for key, value in conf.items()}
    changes = ["worlds=10000", "planners=[{use: direct, sleep_s: 1}]"]
    with Cluster(tmp_path / "spark") as cluster:
        cluster.add_worker("large", cores=3)
        cluster.submit(
            *run(inputs, tmp_path / "out", *changes), conf=conf | {"spark.executor.cores": "1"}
        )
        wait_for(lambda: cluster.log("large").count("Asked to launch executor") >= 3, "executors")


def test_s3_holds_a_study_and_its_results_and_one_of_two_runs_wins(inputs, local, s3, tmp_path):
    s3.upload(inputs, f"{s3.url}/my inputs")
    instead = {"BUCKET/study": "bucket/'my inputs'/study", "BUCKET/results": "bucket/out"}
    _, _, (_, line) = blocks("docs/guide/clusters.md", instead)
    plugins = [f"--plugin={s3.url}/my inputs/{file}" for file in ("greedy.jar", "direct.py")]
    command = [LAUNCHER, *shlex.split(line)[1:], *plugins, "--master=local[1]"]
    rivals = [s3.start(name, command, s3.environment) for name in ("first", "second")]
    statuses = sorted(rival.wait(timeout=400) for rival in rivals)
    logs = s3.log("first") + s3.log("second")
    assert statuses == [0, 2], logs
    assert logs.count("another run is writing") == 1
    assert_same_tables(local, s3.download(f"{s3.url}/out", tmp_path / "out"))
    opens_as_a_local_folder_does(f"{s3.url}/out", local, tmp_path, **s3.environment)
    assert s3.refused > 5

    words = {"env": os.environ | s3.environment, "status": 2}
    missing = sortie("run", "s3://bucket/none.yaml", "--out", tmp_path / "none", **words)
    assert missing.stderr == "sortie: s3://bucket/none.yaml: no such file\n"
    assert "bucket does not exist" in sortie("report", "s3a://none/x", **words).stderr
    words["env"] |= {"AWS_SECRET_ACCESS_KEY": "wrong"}
    assert "access denied" in sortie("report", f"{s3.url}/out", **words).stderr


@thorough
def test_on_s3_one_of_two_runs_always_wins_and_no_rival_ends_it(inputs, s3, tmp_path):
    # It sleeps for longer than a run takes to find that it has lost.
    changes = ["worlds=1", "world.terrain={count: 0}", "planners=[{use: direct, sleep_s: 2}]"]
    for number in range(20):
        out = f"{s3.url}/race-{number}"
        command = [LAUNCHER, *run(inputs, out, *changes), "--master=local[1]"]
        rivals = [s3.start(name, command, s3.environment) for name in ("first", "second")]
        statuses = sorted(rival.wait(timeout=400) for rival in rivals)
        logs = s3.log("first") + s3.log("second")
        assert statuses == [0, 2] and "another run is writing" in logs, logs
        assert len(table(s3.download(out, tmp_path / str(number)), "runs")) == 2
    sortie(
        "export",
        out,
        "--format=csv",
        "--out",
        tmp_path / "runs.csv",
        env=os.environ | s3.environment,
    )


@pytest.mark.parametrize(
    "store", ["hdfs", pytest.param("disk", marks=thorough), pytest.param("s3", marks=thorough)]
)
def test_kills_of_drivers_and_executors_lose_and_double_no_row(inputs, tmp_path, request, store):
    service = (
        None if store == "disk" else request.getfixturevalue({"hdfs": "hadoop"}.get(store, store))
    )
    out = f"{service.url if service else tmp_path}/killed"
    # The launcher's own connector, and Spark's jars again.
    connector = {
        "spark.driver.extraClassPath": LAUNCHERS_JARS.read_text(),
        "spark.executor.extraClassPath": LAUNCHERS_JARS.read_text(),
    }
    conf = service.conf | connector if store == "s3" else {}
    eager = {
        "spark.speculation": "true",
        "spark.speculation.efficiency.enabled": "false",
        "spark.speculation.quantile": "0.1",
        "spark.speculation.multiplier": "0.1",
    }
    chance = random.Random(store)
    planners = "planners=[{use: direct, sleep_s: 0.02}, {name: again, use: direct}]"

    def submit(worlds, more):
        changes = [f"worlds={worlds}", "processes=1", "world.terrain={count: 0}", planners]
        return cluster.submit(*run(inputs, out, *changes), conf=conf | more)

    def executors():
        found = [pid for worker in workers for pid in descendants(worker.pid)]
        return [pid for pid in found if b"ExecutorBackend" in command_line(pid)]

    def stored(name):
        return service.download(out, tmp_path / name) if service else Path(out)

    with Cluster(tmp_path / "spark") as cluster:
        # Spark starts a twin only on another host.
        workers = [cluster.add_worker(host, host=host) for host in ("127.0.0.1", "127.0.0.2")]
        for number in range(5 if IS_THOROUGH else 1):
            driver = submit(1_000_000, {} if number % 2 else eager)
            # A twin is asked for only once some task has ended.
            sign = "as speculatable" if IS_THOROUGH and number % 2 == 0 else "Starting task"
            wait_for(lambda sign=sign: sign in cluster.log("driver"), sign)
            time.sleep(chance.uniform(5, 25))
            wait_for(executors, "an executor")
            os.kill(chance.choice(executors()), signal.SIGKILL)
            time.sleep(chance.uniform(2, 25 if IS_THOROUGH else 10))
            assert driver.poll() is None, cluster.log("driver")[-4000:]
            kill(driver)
        before = table(stored("before"), "runs")
        worlds = int(before.world.max()) + 400 if len(before) else 400
        finish(cluster, submit(worlds, eager))

    folder = stored("after")
    runs = table(folder, "runs")
    assert list(runs.scenario) == [s for s in range(2 * worlds) for _ in range(2)]
    assert list(runs.planner) == ["again", "direct"] * 2 * worlds
    assert list(table(folder, "scenarios").scenario) == list(range(2 * worlds))
    assert set(runs.status) <= {"solved", "no_route"}
    points = table(folder, "routes").groupby(["scenario", "planner"]).size()
    assert points.index.equals(
        runs.query("status == 'solved'").set_index(["scenario", "planner"]).index
    )
    assert set(points) == {2}
    assert len(before.merge(runs, on=["scenario", "planner", "cpu_ms", "process"])) == len(before)
    assert last_pass(folder)["pieces"]["written_by_executors"] > 0


def command_line(pid):
    with suppress(OSError):
        return Path(f"/proc/{pid}/cmdline").read_bytes()
    return b""


def opens_as_a_local_folder_does(url, local, tmp_path, **environment):
    with pytest.MonkeyPatch.context() as patch:
        for name, value in environment.items():
            patch.setenv(name, value)
        assert sortie("report", url).stdout == f"{url}/report.html\n"
        sortie("export", url, "--format=csv", "--table=routes", f"--out={url}/routes.csv")
        onto_folder = sortie("export", url, "--format=csv", f"--out={url}/runs", status=2)
        assert "is a folder, not a file" in onto_folder.stderr
        case = tmp_path / "case.yaml"
        case.write_text(sortie("case", url, "--scenario", 0).stdout)
        assert (
            json.loads(sortie("plan", case, "--planner=msa1", "--json").stdout)["cost"]
            == table(local, "runs").query("planner == 'msa1'").cost.iloc[0]
        )
        results = package.open(url)
        assert results.report.is_file()
        assert results.table("routes").shape == table(local, "routes").shape
