"""Each notebook, on fresh results."""

import re
import shutil
import subprocess
import sys

import matplotlib
import nbformat
import numpy as np
import polars as pl
import pytest
from nbclient import NotebookClient

from harness import MARKUP, table
from sortie._latex import escape
from sortie_results import Results
from standalone import ROOT

NOTEBOOKS = {
    "msa_paper": ("quick", 2, {"effort", "speedup", "cost_ratio", "turns"}),
    "multirotor_papers": ("rotors", 4, {"means", "ratios_of_means", "anytime"}),
    "your_planner": ("quick", 1, {"endings", "comparison"}),
    "failures_and_sweeps": ("swept", 2, {"statuses", "reasons", "features", "sweep"}),
}


@pytest.fixture
def use(request, monkeypatch):
    def use(study):
        found = request.getfixturevalue(study)
        folder = found[0] if study == "quick" else found
        monkeypatch.setenv("SORTIE_RESULTS", str(folder))
        return folder

    return use


def read(name):
    return nbformat.read(ROOT / f"notebooks/{name}.ipynb", as_version=4)


def run_cells(name, monkeypatch):
    matplotlib.use("agg")
    monkeypatch.setattr("matplotlib.pyplot.show", matplotlib.pyplot.close)
    names = {}
    for cell in read(name).cells:
        if cell.cell_type == "code":
            exec(cell.source, names)
    return names


def test_every_notebook_is_tested():
    assert {path.stem for path in ROOT.glob("notebooks/*.ipynb")} == set(NOTEBOOKS)


@pytest.mark.parametrize("name", NOTEBOOKS)
def test_a_notebook_gives_its_figures_and_tables(use, name):
    study, figures, tables = NOTEBOOKS[name]
    folder = use(study)
    notebook = read(name)
    NotebookClient(notebook, resources={"metadata": {"path": ROOT / "notebooks"}}).execute()
    outputs = [out for cell in notebook.cells for out in cell.get("outputs", [])]
    assert [out.text for out in outputs if out.get("name") == "stderr"] == []
    assert sum("image/png" in out.get("data", {}) for out in outputs) == figures
    assert not any("<img src=x" in out.get("data", {}).get("text/html", "") for out in outputs)
    assert tables <= {path.stem for path in folder.glob("paper/*.tex")}
    assert len(list(folder.glob("paper/*.pdf"))) >= figures
    for name in tables:
        text = (folder / f"paper/{name}.tex").read_text().replace(r"\allowbreak{}", "")
        assert all(escape(planner) in text for planner in Results.open("").planners), name


@pytest.mark.parametrize("name", NOTEBOOKS)
def test_a_notebook_takes_the_other_domains_results(use, name, monkeypatch):
    use("swept" if NOTEBOOKS[name][0] == "rotors" else "rotors")
    assert run_cells(name, monkeypatch)["results"].planners


def test_latex_holds_names_as_text(use):
    folder = use("rotors")
    rows = pl.DataFrame({"planner": ["[a]_b & 5% #{$~^\\}"], "cpu_ms": [1234.5678], "p": [0.5]})
    Results.open("").save_table(rows, "names")
    assert (folder / "paper/names.tex").read_text().splitlines()[2:5] == [
        r"planner & cpu\_ms & p \\",
        r"\midrule",
        r"{[}a]\_b \& 5\% \#\{\$\textasciitilde{}\textasciicircum{}\textbackslash{}\} "
        r"& 1,235 & 0.5000 \\",
    ]


def test_the_sweeps_table_agrees_with_the_parquet(use, monkeypatch):
    folder = use("swept")
    run_cells("failures_and_sweeps", monkeypatch)
    lines = (folder / "paper/sweep.tex").read_text().splitlines()
    printed = {tuple(cells[:3]): cells[4] for line in lines[4:-3] if (cells := line.split(" & "))}
    rows = table(folder, "comparisons").dropna(subset="geomean")
    assert len(printed) == 16 >= len(rows) > 8
    for row in rows.itertuples():
        cell = printed[escape(row.variant), row.planner, escape(row.metric)]
        assert float(cell.split()[0]) == pytest.approx(row.geomean, rel=1e-3)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="LaTeX is not installed")
def test_every_table_fits_where_it_says(use, monkeypatch, tmp_path):
    tables = []
    for study in ("swept", "rotors"):
        folder = use(study)
        for name in NOTEBOOKS:
            run_cells(name, monkeypatch)
        long = ["Wide WORDS, Δ and 龍 --" * 9, "x" * 300] * 30
        wide = pl.DataFrame({"planner": long} | {f"heading_{i}_ms": [1e9] * 60 for i in range(25)})
        Results.open("").save_table(wide, "wide", note=long[0])
        tables += folder.glob("paper/*.tex")
    source = r"\documentclass[conference]{IEEEtran}\usepackage{booktabs}\begin{document}"
    for number, file in enumerate(tables):
        kind = re.search(
            r"% Fits .*: use (\S+)", shutil.copy(file, tmp_path / f"{number}.tex").read_text()
        )[1]
        source += (
            rf"\begin{{{kind}}}\caption{{T}}\input{{{number}}}\end{{{kind}}}x\clearpage" + "\n"
        )
    (tmp_path / "paper.tex").write_text(source + r"\end{document}")
    done = subprocess.run(
        ["pdflatex", "-interaction=nonstopmode", "paper"], cwd=tmp_path, capture_output=True
    )
    log = done.stdout.decode(errors="replace")
    assert done.returncode == 0 and not re.findall(r".*(?:Overfull|too large).*", log), log[-3000:]


def test_common_means_give_the_tables_ratio_of_means(use):
    folder = use("rotors")
    results = Results.open("")
    means = dict(results.means("cpu_ms").select("planner", "cpu_ms").iter_rows())
    rows = table(folder, "comparisons").set_index(["variant", "planner", "metric"])
    expected = rows.ratio_of_means[results.variant, MARKUP, "speedup"]
    assert means[results.baseline] / means[MARKUP] == pytest.approx(expected)


def test_the_paper_table_is_over_what_the_named_planners_solved(use):
    folder = use("rotors")
    command = [sys.executable, ROOT / "notebooks/paper_table.py", folder]
    printed = subprocess.check_output([*command, "anytime", "weighted"], text=True)
    runs = table(folder, "runs").query("variant == 'vehicle.rho=16' and planner != @MARKUP")
    costs = runs.pivot(index="scenario", columns="planner", values="cost").dropna().sum()
    assert f"| {costs.weighted / costs.anytime:.3f} [" in printed.splitlines()[-1]
    rows = table(folder, "comparisons").set_index(["variant", "planner", "metric"])
    stored = rows.loc["vehicle.rho=16", "anytime", "speedup"]
    inverse = [float(cell) for cell in printed.splitlines()[-1].split("|")[-3:-1]]
    assert inverse == pytest.approx([1 / stored.geomean, 1 / stored.ratio_of_means], rel=1e-3)
    printed = subprocess.check_output([*command, "weighted", "anytime"], text=True)
    assert f"| {stored.geomean:#.4g} [{stored.geomean_ci_low:#.4g}, " in printed.splitlines()[-1]
    bins = subprocess.check_output([*command, "--histogram", "0", "--", MARKUP], text=True)
    counted = sum(int(line.split("|")[2].replace(",", "")) for line in bins.splitlines()[4:])
    assert counted == table(folder, "runs").query("planner == @MARKUP").expansions.iloc[0]


def test_pooled_turn_angles_equal_those_of_the_routes(use):
    turns = []
    for _, route in table(use("quick"), "routes").query("planner == 'msa1'").groupby("scenario"):
        headings = np.unwrap(np.arctan2(np.diff(route.x_nmi), np.diff(route.y_nmi)))
        turns += list(np.degrees(abs(np.diff(headings))))
    pooled = Results.open("").turns().row(0)
    assert pooled[1:] == pytest.approx((np.mean(turns), np.std(turns, ddof=1)))


def test_a_published_figure_stands_beside_its_own_variant_alone(use):
    use("rotors")
    for variant, expected in (("vehicle.rho=16", []), ("vehicle.rho=32", [1.1])):
        assert Results.open("", variant).published("cost_ratio")["published"].to_list() == expected
