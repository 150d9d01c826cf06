"""The manual's commands, as they are written, and the release archive."""

import json
import os
import re
import subprocess
import urllib.request
import zipfile

import pytest

from harness import USUAL, readme_commands, shell, table
from standalone import ROOT, kill, wait_for

FIRST, *OTHERS = readme_commands()
NOTEBOOKS = "notebooks/open"


def test_the_readme_opens_with_its_two_commands_and_a_picture():
    assert FIRST.startswith("./sortie run quick") and OTHERS[0].startswith("./check")
    assert "](docs/report.png)" in "\n".join((ROOT / "README.md").read_text().splitlines()[:22])


@pytest.mark.parametrize("command", [c for c in OTHERS if not c.startswith(("./check", NOTEBOOKS))])
def test_a_command_of_the_readme_works(home, quick, command):
    assert command.startswith("./sortie ")
    # A paper's study takes minutes, so one scenario stands for it.
    smaller = " --set worlds=1 --set pairs_per_world=1" if " run " in command else ""
    done = shell(command + smaller, cwd=home, env=USUAL)
    written = re.search(r"(?:>|--export|--out|new) (\S+)", command)
    assert (home / written[1]).stat().st_size > 0 if written else done.stdout


def test_the_readmes_command_opens_the_notebooks(home, quick, tmp_path):
    (command,) = [c for c in OTHERS if c.startswith(NOTEBOOKS)]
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


def test_every_link_in_the_manual_leads_to_a_file():
    for page in [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]:
        for target in re.findall(r"\]\((?!https?:)([^)#]+)[^)]*\)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name} links to {target}"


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
    (source,) = re.findall(r"```java\n(.*?)```", (ROOT / "docs/reference/install.md").read_text(), re.S)
    (tmp_path / "Wall.java").write_text(source)
    jars = f"{folder / name}.jar:{unpacked[0]}/lib/sortie.jar"
    printed = subprocess.check_output(["java", "-cp", jars, tmp_path / "Wall.java"], text=True)
    planned = shell("./sortie plan wall --planner lattice-astar --json", cwd=unpacked[0])
    assert float(printed) == json.loads(planned.stdout)["cost"]
