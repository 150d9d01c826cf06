import pytest

from harness import SMALL, sortie


@pytest.fixture(scope="session", autouse=True)
def built():
    sortie("--version")


@pytest.fixture(scope="session")
def small(tmp_path_factory):
    study = tmp_path_factory.mktemp("study") / "small.yaml"
    study.write_text(SMALL)
    return study


@pytest.fixture(scope="session")
def quick(tmp_path_factory):
    """The README's first command. Its results folder, and what it printed."""
    home = tmp_path_factory.mktemp("a user's home")
    done = sortie("run", "quick", "--out", "results/quick", cwd=home)
    return home / "results/quick", done
