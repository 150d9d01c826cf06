import os
import shutil
import zipfile

import pytest
from playwright.sync_api import sync_playwright

from harness import ROTORS, SMALL, SWEEP, USUAL, shell, sortie
from pages import blocks
from standalone import ROOT

# These modules share their results folders, so one process runs them all.
SHARING = {"test_claims", "test_manual", "test_notebooks", "test_report", "test_study"}

# These start first, so that no process is left with a long module at the end.
LONGEST = ["test_clusters", "test_steering", "test_claims", "test_resume", "test_guide"]

# Tests that need these fixtures are slow.
DEAR = {"guided", "alps"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    order = {stem: place for place, stem in enumerate(LONGEST)}
    items.sort(key=lambda item: order.get(item.path.stem, len(order)))
    for item in items:
        group = "folders" if item.path.stem in SHARING else item.path.stem
        item.add_marker(pytest.mark.xdist_group(group))
        is_slow = item.get_closest_marker("slow") or DEAR & set(item.fixturenames)
        if is_slow and not os.environ.get("SORTIE_SKIP_NOTHING"):
            item.add_marker(pytest.mark.skip(reason="it is slow; SORTIE_SKIP_NOTHING=1 runs it"))


@pytest.fixture(scope="session", autouse=True)
def built():
    """Most commands here are short, and spend less in all without the optimising compiler."""
    os.environ.update(SORTIE_JAVA_OPTS="-XX:TieredStopAtLevel=1", SORTIE_VECTOR="off")
    sortie("--version")


@pytest.fixture(scope="session")
def small(tmp_path_factory):
    study = tmp_path_factory.mktemp("study") / "small.yaml"
    study.write_text(SMALL)
    return study


@pytest.fixture(scope="session")
def home(tmp_path_factory):
    """Stands in for the checkout, so that the README's commands leave nothing in it."""
    folder = tmp_path_factory.mktemp("a user's home")
    for name in ("sortie", "notebooks"):
        (folder / name).symlink_to(ROOT / name)
    return folder


@pytest.fixture(scope="session")
def quick(home):
    """The README's first command. Its results folder, and what it printed."""
    command = blocks("README.md")[0][1].splitlines()[0]
    return home / "results/quick", shell(command, cwd=home, env=USUAL)


@pytest.fixture(scope="session")
def swept(small, tmp_path_factory):
    out = tmp_path_factory.mktemp("swept")
    done = sortie("run", small, "--out", out, "--master", "local[2]", *SWEEP, env=USUAL)
    assert "expansion_limit runs" in done.stderr
    return out


@pytest.fixture(scope="session")
def unpacked(tmp_path_factory):
    """The release archive's folder, and an environment that has Java and no build tool."""
    archives = list((ROOT / "target").glob("sortie-*.zip"))
    assert len(archives) == 1, "./check builds the archive, as does mvn -Prelease verify"
    folder = tmp_path_factory.mktemp("my downloads")
    with zipfile.ZipFile(archives[0]) as archive:
        for entry in archive.infolist():
            os.chmod(archive.extract(entry, folder), entry.external_attr >> 16)
    (folder / "bin").mkdir()
    for tool in ("bash", "dirname", "java"):
        (folder / "bin" / tool).symlink_to(shutil.which(tool))
    return folder / archives[0].stem, {"PATH": str(folder / "bin"), "HOME": str(folder)}


@pytest.fixture(scope="session")
def rotors(unpacked):
    """A multirotor study whose names are markup, run from the release archive."""
    folder, environment = unpacked
    (folder / "rotors.yaml").write_text(ROTORS, encoding="utf-8")
    shell("./sortie run rotors.yaml --out 'results/my rotors'", cwd=folder, env=environment)
    return folder / "results/my rotors"


@pytest.fixture(scope="session")
def browser():
    names = [os.environ.get("SORTIE_CHROMIUM"), "chromium", "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, filter(None, names))), None)
    if path is None:
        stop = pytest.fail if os.environ.get("SORTIE_SKIP_NOTHING") else pytest.skip
        stop("no Chromium is on PATH or named by SORTIE_CHROMIUM")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
    with sync_playwright() as playwright:
        options = [*quiet, "--disable-gpu", "--disable-quic", "--no-first-run"]
        yield playwright.chromium.launch(executable_path=path, args=options)


@pytest.fixture
def visit(browser):
    """Opens a file with no network. The test fails if the page logs or asks for anything."""
    context = browser.new_context(offline=True, viewport={"width": 1280, "height": 800})
    complaints = []
    context.on("console", lambda message: complaints.append(message.text))
    context.on("weberror", lambda error: complaints.append(error.error))
    context.on("dialog", lambda dialog: (complaints.append(dialog.message), dialog.dismiss()))
    local = ("file:", "data:", "blob:")
    context.on("request", lambda asked: asked.url.startswith(local) or complaints.append(asked.url))

    def visit(file):
        page = context.new_page()
        page.set_default_timeout(15_000)
        page.goto(file.as_uri())
        # Folded parts are drawn when they open.
        page.evaluate("document.querySelectorAll('details').forEach(d => d.open = true)")
        page.wait_for_function("() => !document.querySelector('svg:empty')")
        return page

    yield visit
    context.close()
    assert not complaints
