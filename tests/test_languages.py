"""What `new` writes, and the three clients against each other."""

import json

import numpy as np
import pandas as pd
import pytest

from harness import planned, settings, shell, sortie, table
from languages import OUTSIDE, build_probes
from test_real_data import ALPS, DATA, DRONE_ZONES, OPEN_AIR

LANGUAGES = {"java": "planner.jar", "python": "planner.py", "cpp": "planner"}


@pytest.fixture(scope="module")
def probes(tmp_path_factory):
    jar, program = build_probes(tmp_path_factory.mktemp("probes"))
    return jar, OUTSIDE / "legs.py", program


@pytest.mark.parametrize("domain", ["multirotor", pytest.param("flight", marks=pytest.mark.slow)])
def test_the_three_starters_give_the_same_routes(domain, tmp_path):
    options = []
    for language, file in LANGUAGES.items():
        folder = tmp_path / f"it's {language}"
        done = sortie("new", folder, "--language", language, "--domain", domain)
        *builds, run = done.stdout.splitlines()
        for build in builds:
            shell(build)
        options += ["--plugin", f"{language}={folder / file}"]
    planners = json.dumps([f"{language}/my-rrt" for language in LANGUAGES])
    changes = ["worlds=5", f"planners={planners}", "limits.expansions=300"]
    sizes = "[{size_m: [30, 30], clutter: {}}, {size_m: [20, 20, 2], clutter: {count: 30}}]"
    changes += [f"sweep={{world: {sizes}}}"] * (domain == "multirotor")
    sortie("run", folder / "study.yaml", "--out", tmp_path / "out", *options, *settings(*changes))
    runs, routes = table(tmp_path / "out", "runs"), table(tmp_path / "out", "routes")
    assert set(runs.status) <= {"solved", "expansion_limit"}, set(runs.reason)
    assert (runs.status == "solved").mean() > 0.6 and runs.expansions.max() > 5
    place = (
        ["position_m"] if domain == "multirotor" else ["x_nmi", "y_nmi", "altitude_ft", "minute"]
    )
    java, *others = (
        np.array(routes[routes.planner == planner][place].to_numpy().tolist(), dtype=object)
        for planner in json.loads(planners)
    )
    for other in others:
        np.testing.assert_allclose(np.hstack(other.ravel()), np.hstack(java.ravel()), atol=1e-9)
    assert "is there already" in sortie("new", folder, status=2).stderr


CROWDED = """
world:
  size: {x_nmi: 20, y_nmi: 20, ceiling_ft: 9000}
  terrain: {hills: [{x_nmi: 5, y_nmi: 15, height_ft: 5000, sigma_nmi: 3}]}
  population: {centres: [{x_nmi: 10, y_nmi: 8, density: 1.0, sigma_nmi: 5}]}
  wind:
    seeds:
      - {x_nmi: 2, y_nmi: 3, from_deg: 250, knots: 9, kn_per_1000ft: 2, veer_deg_per_1000ft: 4}
      - {x_nmi: 15, y_nmi: 12, from_deg: 10, knots: 20}
    draughts: [{x_nmi: 9, y_nmi: 9, up_fpm: 300, sigma_nmi: 4}]
  no_fly:
    - {circle: {x_nmi: 15, y_nmi: 15, radius_nmi: 2}, ceiling_ft: 7000}
    - {polygon_nmi: [[3, 9], [9, 9], [9, 18], [7, 11]], floor_agl_ft: 1500, ceiling_agl_ft: 5000}
  aircraft: [{x_nmi: 19, y_nmi: 4, altitude_ft: 3500, heading_deg: 280, knots: 70}]
  storms: [{x_nmi: 12, y_nmi: 1, radius_nmi: 2, heading_deg: 0, knots: 20}]
rules: {separation_nmi: 2, sigma_nmi: 1}
start: {x_nmi: 1, y_nmi: 1}
goal: {x_nmi: 18, y_nmi: 8}
"""
REAL = f"""
world:
  centre: {{lat: 46.55, lon: 8.95}}
  size: {{x_nmi: 40, y_nmi: 40, ceiling_ft: 14000}}
  departure_utc: 2020-02-22T12:00Z
  terrain: {{file: {ALPS}}}
  population: {{file: {DATA}/population/che_pd_2020_1km.tif, voids: mean}}
  wind: {{file: {DATA}/wind/bella_lui_weather_data_ERA5.nc}}
  no_fly: {{file: [{OPEN_AIR}, {DRONE_ZONES}]}}
rules: {{cruising_above_ft: 60000}}
start: {{x_nmi: 33, y_nmi: 30}}
goal: {{x_nmi: 36, y_nmi: 30}}
"""
TOWN = """
world:
  cell: {side_m: 50, height_m: 10, seconds: 2.5}
  size: {x_m: 1200, y_m: 1200, ceiling_m: 160, minutes: 3}
  terrain: {hills: [{x_m: 300, y_m: 900, height_m: 40, sigma_m: 300}]}
  buildings: [{polygon_m: [[500, 300], [900, 350], [700, 700]], height_m: 60}]
  population: {centres: [{x_m: 600, y_m: 500, density: 1.0, sigma_m: 300}]}
  wind: {from_deg: 250, speed_mps: 5, up_mps: 0.5}
  aircraft: [{x_m: 1100, y_m: 200, altitude_m: 70, heading_deg: 280, speed_mps: 15}]
vehicle: {type: multicopter}
rules: {clearance_m: 15, max_agl_m: 120}
start: {x_m: 50, y_m: 50}
goal: {x_m: 1100, y_m: 1100}
"""
WARY = "cost: {fuzzy: {}, limits: {population: 0.9}}\ncorridor: {min_tolerance_ft: 300}"


@pytest.mark.parametrize(
    "case", [CROWDED, CROWDED + WARY, REAL, TOWN], ids=["plain", "wary", "real", "town"]
)
def test_the_clients_read_a_flights_world_as_the_check_does(probes, case):
    if case == REAL and not DATA.is_dir():
        pytest.skip("the real data files are absent")

    def read(probe):
        measures = pd.Series(planned("-", "legs", probe, input=case, status=3)["measures"])
        measures.index = measures.index.str.split(expand=True)
        return measures.astype(float).unstack(0)

    java, python, cpp = map(read, probes)
    pd.testing.assert_frame_equal(python, cpp, rtol=1e-9, atol=1e-12)
    for layer in ("ground", "population", "wind"):
        np.testing.assert_allclose(python[layer], java[layer], rtol=1e-6, atol=1e-5)
    allowed = python.cost.notna()
    assert java.cost[allowed].notna().all() and (python.free <= java.free).all()
    assert 25 < 0.75 * java.cost.count() < allowed.sum() < 200
    assert python.free.sum() > 0.9 * java.free.sum()
    for total in ("cost", "fuel"):
        np.testing.assert_allclose(python[total][allowed], java[total][allowed], rtol=0.01)
