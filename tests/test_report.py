"""The report and the route viewer, in a browser with no network."""

import io
import itertools
import json
import re
import shutil
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import polars as pl
import pytest
from PIL import Image

from harness import MARKUP, shell, sortie, table

EMPTY_CHARTS = """() => [...document.querySelectorAll('figure svg')]
  .filter(svg => /NaN|undefined|Infinity/.test(svg.outerHTML) || ![...svg.querySelectorAll('.mark')]
    .some(mark => mark.getBBox().width + mark.getBBox().height > 0))
  .map(svg => svg.ariaLabel)"""

CUT_TEXT = """() => [...document.querySelectorAll('svg text')].filter(text => {
  const [own, svg] = [text, text.ownerSVGElement].map(node => node.getBoundingClientRect());
  return own.left < svg.left - 1 || own.right > svg.right + 1 || own.top < svg.top - 1
    || own.bottom > svg.bottom + 1 || Math.min(own.width, own.height) < 3 || text.getCTM().a > 1.01;
}).map(text => text.textContent)"""


@pytest.fixture(params=["quick", "swept", "rotors"])
def folder(request):
    found = request.getfixturevalue(request.param)
    return found[0] if request.param == "quick" else found


def charts(page):
    assert page.evaluate(EMPTY_CHARTS) == []
    assert not re.search(r"NaN|undefined|\bnull\b(?!\.)", page.inner_text("main"))
    return page.eval_on_selector_all("figure svg", "all => all.map(svg => svg.ariaLabel)")


def cells(page, name):
    rows = f"table[aria-label={name}] tr"
    return page.eval_on_selector_all(rows, "r => r.map(r => [...r.cells].map(c => c.textContent))")


def assert_shows(text, *values):
    """The numbers in a text are these, to the last digit shown."""
    shown = re.findall(r"\d[\d,]*(?:\.\d+)?", text)
    values = [value for value in values if not pd.isna(value)]
    assert len(shown) == len(values), text
    for digits, value in zip(shown, values, strict=True):
        half = 0.5 * 10 ** -len(digits.partition(".")[2])
        assert float(digits.replace(",", "")) == pytest.approx(value, abs=half + 1e-6 * value), text


def test_every_chart_has_marks_and_fits_a_laptop_and_a_phone(visit, folder):
    page = visit(folder / "report.html")
    expected = {"Speedup", "Cost ratio", "Runs by status", "Distribution of the speedup"}
    expected |= {"Distribution of the cost ratio", "Planners", "Runs", "Map", "Altitude"}
    for width in (1280, 360):
        page.set_viewport_size({"width": width, "height": 800})
        page.wait_for_function(
            "() => [...document.querySelectorAll('figure')]"
            ".every(f => f.clientWidth === Number(f.lastChild.getAttribute('width')))"
        )
        assert expected <= set(charts(page))
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert page.evaluate(CUT_TEXT) == []
    for button in page.locator("#effects .controls button").all():
        button.dispatch_event("click")
        page.evaluate("document.querySelectorAll('details').forEach(d => d.open = true)")
        page.wait_for_function("() => !document.querySelector('svg:empty')")
        charts(page)


def test_the_numbers_are_those_of_the_tables(visit, folder):
    page = visit(folder / "report.html")
    summary = table(folder, "summary").set_index(["variant", "planner"])
    compared = table(folder, "comparisons").set_index(["variant", "planner", "metric"])
    variants = summary.index.unique("variant")
    for variant in variants:
        if len(variants) > 1:
            page.get_by_label("Variant").select_option(variant)
        head, *rows = cells(page, "Summary")
        assert {row[0] for row in rows} == set(summary.loc[variant].index)
        for planner, *shown in rows:
            assert_shows(" ".join(shown), *summary.loc[variant, planner][head[1:]])
        head, *rows = cells(page, "Success")
        for planner, *shown in rows:
            row = summary.loc[variant, planner]
            rates = 100 * row[["success_rate", "success_ci_low", "success_ci_high"]]
            assert_shows(" ".join(shown), *row[head[1:-1]], *rates)
        rows = cells(page, "Comparisons")[1:]
        assert len(rows) == len(compared.loc[variant])
        columns = ["pairs", "geomean", "geomean_ci_low", "geomean_ci_high", "mean", "ci_low"]
        columns += ["ci_high", "ratio_of_means", "ratio_of_means_ci_low", "ratio_of_means_ci_high"]
        for planner, metric, *shown in rows:
            row = compared.loc[variant, planner, metric]
            assert_shows(" ".join(shown), *row[columns], np.maximum(0.001, row.p_value))
        speedups = [compared.loc[variant, r[0], r[1]] for r in rows if r[1] == "speedup"]
        drawn = page.locator("svg[aria-label=Speedup] .figure").all_text_contents()
        for text, row in zip(drawn, speedups, strict=bool(drawn)):
            assert_shows(text, *row[columns[1:4]])


def test_sentences_curves_and_bins_follow_from_the_runs(visit, quick):
    page = visit(quick[0] / "report.html")
    row = table(quick[0], "comparisons").set_index(["planner", "metric"]).loc["msa2", "speedup"]
    sentence = page.locator("#finding li", has_text="msa2 is").inner_text().split(". ")[0]
    figures = sentence.replace("msa2", "").replace("95%", "")
    assert_shows(figures, row.geomean, row.geomean_ci_low, row.geomean_ci_high)

    (variant,) = json.loads(page.text_content("#data"))["variants"]
    runs = table(quick[0], "runs").pivot(index="scenario", columns="planner")
    speedup = runs.cpu_ms["vector-astar"] / runs.cpu_ms.msa2
    curve = np.array(variant["distributions"][2]["speedup"])
    assert curve == pytest.approx(np.c_[np.sort(speedup), np.arange(1, 41) / 40])

    worst = next(run for run in variant["notable"] if run["kind"] == "Dearest route")
    ratios = runs.cost.div(runs.cost["vector-astar"], axis=0)
    assert (worst["scenario"], worst["planner"]) == ratios.stack().idxmax()


def test_only_features_that_matter_are_shown_and_with_their_runs(visit, rotors):
    page = visit(rotors / "report.html")
    variant = json.loads(page.text_content("#data"))["variants"][0]
    features = {feature["name"]: feature for feature in variant["features"]}
    assert next(iter(features)) == "distance_m"
    assert not [name for name in features if name.startswith(("start_", "goal_"))]
    assert all(effect["p"] < 0.05 for one in features.values() for effect in one["effects"])
    runs = table(rotors, "runs").query("variant == @variant['name'] and planner == 'weighted'")
    runs = runs.merge(table(rotors, "scenarios"), on=["variant", "scenario"])
    bins = features["distance_m"]["bins"]
    assert sum(one["scenarios"] for one in bins) == 32
    for one in bins:
        inside = runs[runs.distance_m.between(one["least"] - 1e-5, one["most"] + 1e-5)]
        assert one["planners"][0][4][0] == pytest.approx(inside.cost.mean())


def test_the_anytime_curve_follows_from_the_solutions(visit, rotors):
    page = visit(rotors / "report.html")
    assert {"Cost so far", "Has a route", "vehicle.rho", "Attitude"} <= set(charts(page))
    variant = json.loads(page.text_content("#data"))["variants"][0]
    solutions = table(rotors, "solutions").query("variant == @variant['name']")
    runs = table(rotors, "runs").query("variant == @variant['name']")
    best = pd.concat([solutions, runs]).groupby("scenario").cost.min().dropna()
    curve = variant["anytime"]["planners"][variant["planners"].index("anytime")]
    for i, time in list(enumerate(variant["anytime"]["cpu_ms"]))[1:]:
        costs = solutions[solutions.cpu_ms <= time].groupby("scenario").cost.min() / best
        median = np.quantile(costs.fillna(np.inf), 0.5, method="higher")
        assert curve["share"][i] == pytest.approx(costs.notna().mean())
        assert (curve["cost"][i] or np.inf) == pytest.approx(median)
    assert cells(page, "Published")[1][4] == "2.500"


def test_names_with_markup_stay_text_and_their_commands_run(visit, rotors, unpacked):
    page = visit(rotors / "report.html")
    assert page.title() == f"{MARKUP} · sortie"
    assert page.inner_text(".facts b") == MARKUP
    assert MARKUP in [row[0] for row in cells(page, "Summary")]
    assert MARKUP in page.inner_text("#published p")
    assert page.locator("img").count() == 0
    assert page.locator("script").count() == 4

    variant = json.loads(page.text_content("#data"))["variants"][0]
    runs = table(rotors, "runs").set_index(["variant", "scenario", "planner"]).loc[variant["name"]]
    chosen = next(run for run in variant["notable"] if run["planner"] == MARKUP)
    assert chosen["command"] in page.locator("#worst pre").all_text_contents()
    stored = runs.loc[chosen["scenario"], MARKUP]
    command = chosen["command"] + " --json --export route.html"
    done = shell(command, status=1, cwd=unpacked[0], env=unpacked[1])
    assert json.loads(done.stdout)["expansions"] == stored.expansions
    # A failed run has no route, and still has its world.
    page = visit(unpacked[0] / "route.html")
    assert charts(page) == ["Map"]
    assert page.inner_text("h1").endswith(f"ended with {stored.status}.")


def test_a_chart_is_saved_as_svg(visit, rotors):
    page = visit(rotors / "report.html")
    with page.expect_download() as download:
        page.locator("#success figure button").click()
    assert download.value.suggested_filename == "runs-by-status.svg"
    svg = ElementTree.parse(download.value.path()).getroot()
    assert svg.tag == "{http://www.w3.org/2000/svg}svg"
    assert MARKUP in list(svg.itertext())
    assert any(part.get("class") == "mark" for part in svg.iter())


@pytest.mark.parametrize(
    ("case", "planner", "moving"),
    [
        ("crossing", "wavefront", [".vehicle", ".traffic", ".weather", ".cursor"]),
        ("gap", "se3", [".vehicle", ".airframe", ".cursor"]),
    ],
)
def test_the_slider_moves_the_vehicle_along_its_route(visit, tmp_path, case, planner, moving):
    file = tmp_path / "route.HTML"
    route = json.loads(
        sortie("plan", case, "--planner", planner, "--json", "--export", file).stdout
    )["route"]
    page = visit(file)
    assert {"Map", "Altitude", "Speed"} <= set(charts(page))

    def drawn():
        return [page.locator(part).first.evaluate("node => node.outerHTML") for part in moving]

    def place(selector):
        transform = page.locator(selector).last.get_attribute("transform")
        return [float(number) for number in re.findall(r"-?[\d.]+", transform)[:2]]

    before = drawn()
    assert place(".vehicle") == pytest.approx(place("g.mark:has(> text:text('Start'))"))
    page.get_by_label("Time").fill("450")
    assert all(then != now for then, now in zip(before, drawn(), strict=True))
    page.get_by_label("Time").fill("1000")
    assert place(".vehicle") == pytest.approx(place("g.mark:has(> text:text('Goal'))"))
    assert_shows(page.inner_text("output"), route[-1].get("minute") or route[-1]["second"])
    (track,) = json.loads(page.text_content("#data"))["scene"]["tracks"]
    clock = "minute" if "minute" in route[0] else "second"
    columns = {clock: "time", "altitude_ft": "height", "roll_deg": "roll"}
    for point in route:
        known = {columns[name]: value for name, value in point.items() if name in columns}
        at = track["time"].index(round(known["time"], 3))
        assert {name: track[name][at] for name in known} == pytest.approx(known, abs=1e-3)


def test_colour_blind_readers_can_tell_the_colours_apart(visit, quick):
    page = visit(quick[0] / "report.html")
    sets = page.evaluate("""async () => {
      const { Palette, STATUS_COLOURS } = await import('sortie/palette.js');
      const names = [...'abcdef'];
      const planners = names.map(n => new Palette(names).lookOf(n).colour);
      const sets = [planners, [...STATUS_COLOURS.values()]];
      document.body.innerHTML = sets.flat()
        .map(colour => `<div style="height: 10px; background: ${colour}"></div>`).join('');
      return sets;
    }""")
    devtools = page.context.new_cdp_session(page)
    for vision in ("none", "protanopia", "deuteranopia", "tritanopia"):
        devtools.send("Emulation.setEmulatedVisionDeficiency", {"type": vision})
        shot = page.screenshot(clip={"x": 0, "y": 0, "width": 10, "height": 200})
        image = Image.open(io.BytesIO(shot)).convert("RGB")
        seen = [image.getpixel((5, 10 * i + 5)) for i in range(sum(map(len, sets)))]
        to_lab = "all => all.map(c => d3.lab(d3.rgb(...c))).map(c => [c.l, c.a, c.b])"
        lab = np.array(page.evaluate(to_lab, [list(colour) for colour in seen]))
        for colours in np.split(lab, [len(sets[0])]):
            # A distance of about 2 is the least that the eye notices.
            nearest = min(np.linalg.norm(a - b) for a, b in itertools.combinations(colours, 2))
            assert nearest > 15, vision


def remade(source, out, study, **changes):
    """An unfinished copy of a results folder, with other keys and with its tables changed."""
    shutil.copytree(source, out)
    manifest = json.loads((out / "study.json").read_text())
    manifest["study"] |= study
    (out / "study.json").write_text(json.dumps(manifest))
    for name, change in ({"summary": pl.DataFrame.clear} | changes).items():
        pieces = sorted((out / name).glob("*.parquet"))
        rows = change(pl.read_parquet(pieces))
        for piece in pieces:
            piece.unlink()
        rows.write_parquet(pieces[0], compression="snappy")
    assert sortie("report", out).stdout == f"{out}/report.html\n"
    return out / "report.html"


@pytest.mark.slow
def test_a_half_finished_study_of_100_000_runs_is_small(visit, quick, tmp_path):
    def repeated(rows):
        copies = pl.DataFrame({"copy": range(834)}, schema={"copy": pl.Int32})
        shifted = {"scenario": pl.col("copy") * 40, "world": pl.col("copy") * 20}
        rows = copies.join(rows, how="cross")
        return rows.with_columns(pl.col(key) + by for key, by in shifted.items()).drop("copy")

    file = remade(quick[0], tmp_path / "big", {"worlds": 33_360}, runs=repeated, scenarios=repeated)
    assert file.stat().st_size < 2_000_000
    page = visit(file)
    assert "not finished: 100,080 of its 200,160 runs" in page.inner_text(
        "#finding .notice >> nth=0"
    )
    assert "Map" in charts(page)


def test_one_planner_that_solved_nothing_gives_a_sensible_page(visit, quick, tmp_path):
    failed = {"status": pl.lit("time_limit"), "reason": pl.lit("slow"), "cost": pl.lit(None, float)}
    changes = {
        "runs": lambda rows: rows.filter(planner="msa1").with_columns(**failed),
        "routes": pl.DataFrame.clear,
    }
    page = visit(remade(quick[0], tmp_path / "none", {"planners": ["msa1"]}, **changes))
    assert page.inner_text("h1") == "No planner solved any scenario."
    assert {"Runs by status", "Map"} <= set(charts(page))
    assert "time_limit: slow" in page.inner_text("#worst")


def test_a_world_that_cannot_be_rebuilt_costs_only_the_viewer(visit, quick, tmp_path):
    study = {"world": {"terrain": {"file": "N10E020.hgt"}}}
    page = visit(remade(quick[0], tmp_path / "gone", study, summary=lambda rows: rows))
    assert "cannot be rebuilt" in page.inner_text("#routes")
    assert "N10E020.hgt" in page.inner_text("#finding .notice >> nth=0")
    assert {"Speedup", "Runs"} <= set(charts(page)) and "Map" not in charts(page)


def test_a_closed_loop_flight_is_drawn_among_the_true_aircraft(visit, tmp_path):
    file = tmp_path / "flown.html"
    drift = "replanning={drift: {heading_deg: 10, new_aircraft: 4}}"
    options = ["--planner", "no-replanning", "--set", drift, "--json", "--export", file]
    run = json.loads(sortie("plan", "crossing", *options).stdout)
    page = visit(file)
    assert "Map" in charts(page)
    closest = page.evaluate("""async () => {
      const { motionAt, valueAt } = await import('sortie/scene.js');
      const { layers, tracks: [track] } = JSON.parse(data.textContent).scene;
      return d3.min(d3.range(0, track.time.at(-1), 0.002), time => {
        const [x, y, height] = ['x', 'y', 'height'].map(name => valueAt(track, name, time));
        const level = layers.find(layer => layer.name === 'Aircraft').shapes
          .filter(({ heights }) => heights[0] < height && height < heights[1]);
        const places = level.map(shape => motionAt(shape, time)).filter(Boolean);
        return d3.min(places, place => Math.hypot(x - place[0], y - place[1]));
      });
    }""")
    assert closest == pytest.approx(run["closest_aircraft_nmi"], abs=0.02)
