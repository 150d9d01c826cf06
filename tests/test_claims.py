"""A paper's claims get their verdicts from the runs, in the report and in Markdown."""

import numpy as np
import pytest

from harness import MARKUP, sortie, table


def claims(page):
    return page.eval_on_selector_all(
        ".claim",
        """claims => claims.map(claim => ({
            says: claim.querySelector("h3").textContent,
            verdict: claim.querySelector("p").textContent,
            rows: [...claim.querySelectorAll("tbody tr")].map(
                row => [...row.cells].map(cell => cell.textContent)),
        }))""",
    )


def test_each_kind_of_verdict_stands_in_the_report_beside_what_pandas_finds(visit, rotors):
    shown = claims(visit(rotors / "report.html"))
    assert shown[0]["says"] == MARKUP + " | *"
    assert [claim["verdict"] for claim in shown] == [
        f"Depends on {MARKUP}",
        "Holds",
        "Not tested: ours differs, and our own set-up has not been ruled out",
        "Does not hold. A second program agrees",
        "Not tested: it is about another computer",
        "Not tested: a figure is missing, or its interval is too wide to decide",
    ]

    solved = table(rotors, "runs").query("status == 'solved'")
    wide = solved.pivot(index="scenario", columns=["variant", "planner"])
    slow, fast = "vehicle.rho=16", "vehicle.rho=32"
    costs = wide.cost[[(fast, "anytime"), (slow, "anytime"), (fast, "weighted")]].dropna()
    fewer = (wide.expansions[slow, MARKUP] / wide.expansions[slow, "anytime"]).dropna()
    lengths = wide.length_m[fast, "weighted"].dropna()
    expected = {
        0: (costs[fast, "anytime"].sum() / costs[slow, "anytime"].sum(), len(costs)),
        1: (np.exp(np.log(fewer).mean()), len(fewer)),
        4: (lengths.mean(), len(lengths)),
    }
    for row, (value, scenarios) in expected.items():
        cells = shown[0]["rows"][row]
        ours, low, high = (float(word.strip("[,]")) for word in cells[3].split())
        assert ours == pytest.approx(value, rel=0.005)
        assert low < ours < high
        assert int(cells[4]) == scenarios


def test_tables_fills_the_marked_places_and_nothing_else(swept, rotors, tmp_path):
    page = tmp_path / "page.md"
    lines = ["é", "<!-- sortie runs small -->", "stale", "<!-- sortie end -->", "between"]
    lines += ["<!-- sortie verdicts other -->", "kept", "<!-- sortie end -->"]
    page.write_bytes("\r\n".join(lines).encode())
    assert "line 6 is left as it is" in sortie("tables", swept, "--into", page).stderr
    filled = page.read_bytes().decode().split("\r\n")
    assert filled[:2] + filled[-5:] == lines[:2] + lines[-5:]
    runs = table(swept, "runs")
    limited = runs.status.str.endswith("_limit").sum()
    assert filled[5].startswith(f"| small | 96 | {len(runs)} | {limited} | 0 | ")
    assert "stale" not in filled

    page.write_text("<!-- sortie runs small -->\nmine")
    assert "page.md, line 1: has no" in sortie("tables", swept, "--into", page, status=2).stderr
    assert page.read_text().endswith("mine")

    printed = sortie("tables", rotors).stdout
    assert "| A weight saves expansions | expansions ratio (geomean) 0." in printed
    assert "<" not in printed.replace("\\<", "")
    assert "é \\| \\* |" in printed
