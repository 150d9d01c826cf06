"""The Python package: its calls in the checkout, and its wheel in a new environment."""

import subprocess
import sys
import sysconfig
from pathlib import Path

import numpy as np
import polars as pl
import pytest

import sortie
from harness import USUAL, shell
from pages import blocks
from standalone import ROOT


def test_plan_takes_keys_and_gives_a_frame():
    keys = {"start": {"x_nmi": 3, "y_nmi": 24}, "goal": {"x_nmi": np.int64(33), "y_nmi": 24}}
    plan = sortie.plan(keys, planner="wavefront", set={"cost": {"time": 1}})
    # Along an axis, the quickest track is 3 nmi in 2 minutes.
    assert (plan.status, plan.cost, plan.route["minute"][-1]) == ("solved", 20, 20)
    stopped = sortie.plan("crossing", "msa1", set={"limits.expansions": 5})
    assert (stopped.status, stopped.cost) == ("expansion_limit", None)


def test_errors_are_exceptions(tmp_path, monkeypatch):
    with pytest.raises(sortie.InputError, match="did you mean 'worlds'"):
        sortie.run("quick", tmp_path / "out", set={"world_s": 3})
    with pytest.raises(sortie.InputError, match="no study.json"):
        sortie.open(tmp_path)
    with pytest.raises(sortie.InputError, match="writefile"):
        sortie.plan("wall", "mine", plugins=[print])
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(sortie.JavaError, match="is not there. Install OpenJDK 17"):
        sortie.plan("crossing", "wavefront")
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/java").write_text("#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2")
    (tmp_path / "bin/java").chmod(0o755)
    with pytest.raises(sortie.JavaError, match="cannot use Java 8"):
        sortie.plan("crossing", "wavefront")


@pytest.mark.slow
def test_pip_installs_it_from_a_fresh_clone(tmp_path):
    """The new environment borrows this one's libraries, since pyspark alone is 400 MB."""
    if not (ROOT / ".git").exists():
        pytest.skip("this is no git checkout")
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "new"], check=True)
    (packages,) = tmp_path.glob("new/lib/python*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    options = {"cwd": tmp_path, "env": USUAL | {"PATH": f"{tmp_path}/new/bin:{USUAL['PATH']}"}}
    options["env"].pop("SORTIE_PYTHON")
    subprocess.run(["git", "clone", "--quiet", ROOT, tmp_path / "clone"], check=True)
    shell(blocks("docs/guide/first-study.md")[0][1], cwd=tmp_path / "clone", env=options["env"])
    assert (packages / "sortie/py.typed").is_file()
    assert "solved" in shell("sortie plan crossing --planner wavefront", **options).stdout
    call = "sortie.run('quick', out='q', set={'worlds': 2}, quiet=True).table('summary').height"
    assert shell(f'python -c "import sortie; print({call})"', **options).stdout == "3\n"
    run = shell("sortie new mine --domain flight", **options).stdout
    assert run.startswith("sortie run")
    shell(run.strip() + " --set worlds=1", **options)
    assert (tmp_path / "mine/results/report.html").is_file()


def test_tables_of_a_url_are_read_afresh_until_the_study_is_finished(tmp_path, monkeypatch):
    stored = {"scenarios": 1, "runs": 1, "summary": 0}
    copies = []

    def copy(command, url, options, quiet):
        out, *names = (option.partition("=")[2] for option in options)
        copies.append(names)
        (Path(out) / "study.json").write_text("{}")
        for name in stored.keys() & names:
            (Path(out) / name).mkdir()
            rows = pl.DataFrame({"scenario": range(stored[name])})
            rows.write_parquet(Path(out) / name / "a.parquet")

    monkeypatch.setattr("sortie._commands.call", copy)
    results = sortie.open("hdfs:///somewhere")
    assert len(results.table("scenarios")) == 1
    stored.update(scenarios=5, runs=5, summary=1)
    assert [len(results.table(name)) for name in (*stored, *stored)] == [5, 5, 1] * 2
    assert len(copies) == 4
