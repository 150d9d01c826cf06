"""The README's commands, as they are written, and the release archive."""

import json
import os
import re
import subprocess
import urllib.request
import zipfile

from harness import shell, table
from pages import blocks, follow
from standalone import kill, wait_for

TWO_COMMANDS, *OTHERS = blocks("README.md")
NOTEBOOKS = "notebooks/open"


def test_the_readme_opens_with_its_two_commands():
    assert [line.split()[0] for line in TWO_COMMANDS[1].splitlines()] == ["./sortie", "./check"]


def test_the_readmes_other_blocks_work(home):
    follow([(language, text.split(NOTEBOOKS)[0]) for language, text in OTHERS], home)
    runs = table(home / "results/corner", "runs").query("planner == 'corner'")
    assert set(runs.status) == {"solved", "no_route"}
    assert "<html" in (home / "route.html").read_text()


def test_the_readmes_command_opens_the_notebooks(home, quick, tmp_path):
    command = OTHERS[-1][1].splitlines()[-1]
    assert command.startswith(NOTEBOOKS)
    settings = {"open_browser": False, "allow_root": True, "port": 0}
    (tmp_path / "jupyter_server_config.json").write_text(
        json.dumps({"ServerApp": settings, "LabApp": {"open_browser": False}})
    )
    folders = {f"JUPYTER_{name}_DIR": str(tmp_path) for name in ("CONFIG", "RUNTIME", "DATA")}
    log = tmp_path / "log"
    with log.open("w") as file:
        server = subprocess.Popen(
            ["bash", "-c", command],
            cwd=home,
            env=os.environ | folders,
            stdout=file,
            stderr=file,
            start_new_session=True,
        )
    try:
        address = re.compile(r"(http://127\.0\.0\.1:[1-9]\d*)/lab(\?token=\w+)\s")
        wait_for(lambda: address.search(log.read_text()) or server.poll() is not None, "Jupyter")
        assert server.poll() is None, log.read_text()
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(address.search(log.read_text()).expand(r"\1/api/contents\2")) as answer:
            assert "msa_paper.ipynb" in [entry["name"] for entry in json.load(answer)["content"]]
    finally:
        kill(server)


def test_the_archive_runs_a_study_with_java_alone(unpacked, rotors):
    assert table(rotors, "summary").solved.min() > 0
    assert (rotors / "report.html").is_file()
    for name in ("README.md", "docs/report.png", "notebooks/msa_paper.ipynb", "javadoc/index.html"):
        assert (unpacked[0] / name).is_file()
    assert os.access(unpacked[0] / NOTEBOOKS, os.X_OK)


def test_core_plans_without_spark_and_its_javadoc_has_only_the_api(unpacked, tmp_path):
    (folder,) = unpacked[0].glob("maven/dev/sortie/sortie-core/*")
    name = f"sortie-core-{folder.name}"
    with zipfile.ZipFile(folder / f"{name}-javadoc.jar") as javadoc:
        assert "dev/sortie/api/Planner.html" in javadoc.namelist()
        assert not [page for page in javadoc.namelist() if "internal" in page]
    assert "spark" not in re.findall(r"<artifactId>(.*)<", (folder / f"{name}.pom").read_text())

    # sortie.jar has core's own dependencies, and no Spark.
    source = dict(blocks("docs/reference/install.md"))["java"]
    (tmp_path / "Wall.java").write_text(source)
    jars = f"{folder / name}.jar:{unpacked[0]}/lib/sortie.jar"
    printed = subprocess.check_output(["java", "-cp", jars, tmp_path / "Wall.java"], text=True)
    planned = shell("./sortie plan wall --planner lattice-astar --json", cwd=unpacked[0])
    assert float(printed) == json.loads(planned.stdout)["cost"]
