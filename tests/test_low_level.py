"""Small drones over real towns and valleys, their missions, and users' planners at that scale."""

import json

import numpy as np
import pytest
from pymavlink import mavwp

from harness import planned, settings, sortie, table
from pages import blocks, follow
from real_towns import DATA, FLIGHTS, LOW, margins_m, offsets_m, sample
from standalone import ROOT

needs_data = pytest.mark.skipif(
    not LOW.is_dir(), reason=f"the real data files are absent from {DATA}"
)
PLACED = settings("world.centre={lat: 47, lon: 8}")


@needs_data
@pytest.mark.parametrize("name", FLIGHTS)
def test_a_route_keeps_the_band_at_every_metre_of_the_raw_files(name):
    flight = FLIGHTS[name]
    done = sortie("plan", "-", "--planner", "clear-sky", "--json", input=flight.case())
    run = json.loads(done.stdout)
    assert min(margins_m(flight, run["route"])) >= 0
    for point, (lat, lon, agl_m) in (
        (run["route"][0], flight.start),
        (run["route"][-1], flight.goal),
    ):
        assert np.hypot(*offsets_m([point["lat"]], [point["lon"]], (lat, lon))) < 0.05
        ground_m = sample(flight.ground, [lat], [lon], order=1)[0]
        assert point["altitude_m"] == pytest.approx(ground_m + agl_m, abs=1)
    if name == "zurich":
        assert "guessed at 15 m" in done.stderr and run["ground_risk_class"] in (6, 7)
    else:
        assert "ground_risk_class" not in run


@needs_data
@pytest.mark.slow
def test_the_guide_leads_from_files_to_a_mission(tmp_path):
    for file in LOW.glob("zurich*"):
        (tmp_path / file.name).symlink_to(file)
    follow(blocks("docs/guide/deliveries.md", {"worlds: 100": "worlds: 5\nprocesses: 1"}), tmp_path)
    runs = table(tmp_path / "results/town", "runs").query("planner != 'msa1'")
    assert set(runs.status) <= {"solved", "no_route"} and (runs.status == "solved").mean() >= 0.9
    assert (
        runs.query("status == 'solved'")[["energy_wh", "ground_risk_class"]].notna().all(axis=None)
    )
    page = (tmp_path / "results/town/report.html").read_text()
    assert "length_km_mean" in page and "length_nmi_mean" not in page
    items = json.loads((tmp_path / "delivery.plan").read_text())["mission"]["items"]
    assert (items[0]["command"], items[0]["params"][4:6], items[-1]["command"]) == (
        22,
        [47.366, 8.54],
        21,
    )


def test_a_multicopters_mission_takes_off_keeps_its_times_and_lands(tmp_path):
    command = [
        "plan",
        "delivery",
        "--planner",
        "clear-sky",
        "--json",
        *PLACED,
        *settings("goal.earliest_min=4"),
    ]
    route = json.loads(sortie(*command, "--export", tmp_path / "a.waypoints").stdout)["route"]
    loader = mavwp.MAVWPLoader()
    loader.load(str(tmp_path / "a.waypoints"))
    home, take_off, *items, landing = loader.wpoints
    assert (take_off.command, take_off.frame, landing.command, landing.frame) == (22, 3, 21, 3)
    for item, point in ((take_off, route[1]), (items[-1], route[-2]), (landing, route[-1])):
        expected = (point["lat"], point["lon"], point["altitude_m"])
        assert (item.x, item.y, home.z + item.z) == pytest.approx(expected, abs=0.011)

    seconds, here = 0.0, take_off
    for item in items:
        if item.command == 178:
            assert item.param1 == 1
            speed_mps = item.param2
        else:
            length_m = np.hypot(*offsets_m([item.x], [item.y], (here.x, here.y)))[0]
            seconds += item.param1 + (
                length_m / speed_mps if length_m > 0.1 else abs(item.z - here.z) / 4
            )
            here = item
    assert seconds == pytest.approx(route[-2]["second"] - route[1]["second"], rel=0.02)

    sortie(*command, "--export", tmp_path / "a.plan")
    mission = json.loads((tmp_path / "a.plan").read_text())["mission"]
    assert (mission["vehicleType"], mission["globalPlanAltitudeMode"]) == (2, 1)
    assert [item["command"] for item in mission["items"]] == [
        item.command for item in loader.wpoints[1:]
    ]


def test_a_home_on_a_roof_gets_a_note_and_one_on_the_ground_none(tmp_path):
    command = ["plan", "delivery", "--planner=clear-sky", *PLACED, "--export", tmp_path / "a.plan"]
    assert "on a roof" not in sortie(*command).stderr
    back = settings("start={x_m: 2210, y_m: 890, agl_m: 18}", "goal={x_m: 160, y_m: 420, agl_m: 0}")
    assert "on a roof or on trees, taken to be 18 m above" in sortie(*command, *back).stderr


@pytest.mark.parametrize(("reach_deg", "is_noted"), [(0.001, True), (0.03, False)])
def test_footprints_in_part_of_the_world_get_a_note(tmp_path, reach_deg, is_noted):
    def house(step):
        lon, lat = 8 + step, 47 + step
        ring = [[lon, lat], [lon + 1e-4, lat], [lon, lat + 1e-4], [lon, lat]]
        shape = {"type": "Polygon", "coordinates": [ring]}
        return {"type": "Feature", "properties": {"height": 9}, "geometry": shape}

    town = {"type": "FeatureCollection", "features": list(map(house, (-reach_deg, 0, reach_deg)))}
    (tmp_path / "a.geojson").write_text(json.dumps(town))
    layer = settings(f"world.buildings={{file: '{tmp_path}/a.geojson'}}")
    done = sortie("plan", "delivery", "--planner=clear-sky", *PLACED, *layer)
    assert ("in only part of the world" in done.stderr) == is_noted


def test_the_first_releases_plug_in_is_refused_under_another_cell():
    plugin = ["--planner", "greedy", "--plugin", ROOT / "tests/releases/1/greedy.jar"]
    assert "whole nautical miles" in sortie("plan", "delivery", *plugin, status=2).stderr


OVER_THE_TOP = """
import sortie

@sortie.planner("over", domain="flight")
def over(problem, budget):
    assert problem.hovers and problem.floor_m(1540, 540) >= 125 > problem.max_agl_m
    start, goal = problem.start[:3], problem.goal[:3]
    return [start, [600, 750, 110], [1000, 800, 110], [2000, 1000, 100], goal]
"""


def test_a_python_planner_gets_the_vertical_legs_added(tmp_path):
    (tmp_path / "over.py").write_text(OVER_THE_TOP)
    run = planned(
        "delivery", "over", tmp_path / "over.py", "score=integral", "world.helicopters=[]"
    )
    heights = [round(point["agl_m"]) for point in run["route"]]
    assert (heights[0], heights[1], heights[-2], heights[-1]) == (0, 45, 55, 18)
    assert 5 < run["energy_wh"] < 9


def test_the_viewer_draws_buildings_and_the_height_above_ground(visit, tmp_path):
    sortie("plan", "delivery", "--planner", "clear-sky", "--export", tmp_path / "a.html")
    page = visit(tmp_path / "a.html")
    assert page.locator("g.building path").last.get_attribute("d").count("Z") == 4
    assert page.locator("path.band").count() == page.locator("path.standing").count() == 1
    assert "x and y (km)" in page.content()
