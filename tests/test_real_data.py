"""Real layers and mission files, checked with readers that share nothing with sortie."""

import json
import os
import re
from xml.etree import ElementTree

import numpy as np
import pytest
import rasterio
from matplotlib.path import Path as Outline
from pymavlink import mavwp
from rasterio.warp import transform
from rasterio.windows import Window
from scipy.ndimage import maximum_filter

from harness import USUAL, sortie, table
from pages import blocks, follow
from standalone import ROOT

DATA = (ROOT / os.environ.get("SORTIE_TEST_DATA", "../shared/data")).resolve()
ALPS = DATA / "terrain/alps_46N_47N_8.25E_9.75E.tif"
OPEN_AIR = DATA / "airspace/Switzerland.txt"
DRONE_ZONES = DATA / "airspace/swiss_uas_geozones_ed318_subset.json"
LOCAL = "+proj=aeqd +lat_0=46.55 +lon_0=8.95 +datum=WGS84"
FOOT_M = 0.3048

# Each tile of the terrain is written in another of the ways that GDAL can.
ENCODINGS = [
    {"dtype": "int16", "compress": "lzw", "predictor": 2},
    {"dtype": "float32", "compress": "deflate", "predictor": 3, "tiled": True},
    {"dtype": "uint16", "compress": "packbits", "endianness": "big"},
    {"dtype": "float64", "compress": "zstd", "predictor": 3, "bigtiff": "yes"},
    {"dtype": "int32", "tiled": True, "bigtiff": "yes", "endianness": "big"},
    {"dtype": "float32", "compress": "lzw", "blockysize": 1201},
]

STUDY = f"""
worlds: 20
pairs_per_world: 10
world:
  centre: {{lat: 46.55, lon: 8.95}}
  departure_utc: 2020-02-22T12:00Z
  terrain: {{file: {[f"{i}.tif" for i in range(len(ENCODINGS))]}}}
  population: {{file: {DATA}/population/che_pd_2020_1km.tif, voids: mean}}
  wind: {{file: {DATA}/wind/bella_lui_weather_data_ERA5.nc}}
  no_fly: {{file: [{OPEN_AIR}, {DRONE_ZONES}]}}
planners: [clear-sky, wavefront]
processes: 1
"""


@pytest.fixture(scope="module")
def alps(tmp_path_factory):
    if not DATA.is_dir():
        pytest.skip("the real data files are absent")
    home = tmp_path_factory.mktemp("alps")
    with rasterio.open(ALPS) as source:
        for i, encoding in enumerate(ENCODINGS):
            window = Window(300 * i, 0, 301, 1201)
            place = {"crs": source.crs, "transform": source.window_transform(window)}
            with rasterio.open(
                home / f"{i}.tif", "w", "GTiff", 301, 1201, 1, **place, **encoding
            ) as tile:
                tile.write(source.read(window=window))
    (home / "alps.yaml").write_text(STUDY)
    sortie("run", home / "alps.yaml", "--out", home / "out", env=USUAL)
    for tile in home.glob("*.tif"):
        tile.unlink()
    return home / "out"


@pytest.fixture(scope="module")
def flown(alps):
    """Longitude, latitude, altitude and ground, in feet, at most 40 m apart along every route."""
    routes = table(alps, "routes").query("planner == 'clear-sky'")
    points = routes[["lon", "lat", "altitude_ft"]].to_numpy()
    ends = np.flatnonzero(routes.step > 0)
    lon, lat, feet = np.linspace(points[ends - 1], points[ends], 200).reshape(-1, 3).T
    with rasterio.open(ALPS) as source:
        column, row = ~source.transform @ (lon, lat)
        return lon, lat, feet, source.read(1)[row.astype(int), column.astype(int)] / FOOT_M


@pytest.mark.slow
@pytest.mark.skipif(not DATA.is_dir(), reason="the real data files are absent")
def test_the_guide_leads_from_files_to_a_mission(tmp_path):
    names = {"bella_lui_weather_data_ERA5.nc": "era5.nc", DRONE_ZONES.name: "geozones.json"}
    for file in DATA.glob("*/*"):
        if file.parent.name in ("terrain", "population", "wind", "airspace"):
            (tmp_path / names.get(file.name, file.name)).symlink_to(file)
    follow(blocks("docs/guide/real-data.md", {"worlds: 40": "worlds: 1\nprocesses: 1"}), tmp_path)
    assert list(table(tmp_path / "results/mine", "runs").status) == ["solved"] * 3
    assert len(json.loads((tmp_path / "flight.plan").read_text())["mission"]["items"]) > 2


def test_routes_clear_the_terrain_at_its_full_resolution(alps, flown):
    runs = table(alps, "runs").pivot(index="scenario", columns="planner")
    np.testing.assert_allclose(runs.cost["clear-sky"], runs.cost["wavefront"], rtol=1e-5)
    status = runs.status["clear-sky"]
    assert len(status) == 200
    assert set(status) <= {"solved", "no_route"}
    assert (status == "solved").sum() > 100
    _, _, feet, ground = flown
    assert (feet - ground).min() >= 500


def test_the_stored_terrain_is_no_lower_than_the_source_and_hardly_higher(alps):
    [layer] = alps.glob("inputs/*/terrain-*.layer")
    patches = np.fromfile(layer, ">i2").reshape(2, 800, 800)[0]
    x, y = np.random.default_rng(1).uniform(0, 800, (2, 100_000))
    lon, lat = transform(LOCAL, "EPSG:4326", (x - 400) / 16 * 1852, (y - 400) / 16 * 1852)
    with rasterio.open(ALPS) as source:
        column, row = ~source.transform @ (np.array(lon), np.array(lat))
        feet = source.read(1) / FOOT_M
    stored, at = patches[x.astype(int), y.astype(int)], (row.astype(int), column.astype(int))
    assert (stored >= feet[at]).all()
    assert (stored <= maximum_filter(feet, 7)[at] + 1).all()


def forbidden():
    """Each zone's rings, and its floor and ceiling as feet and whether they are above ground."""
    for record in OPEN_AIR.read_text("utf-8-sig").split("\nAC ")[1:]:
        angles = np.array(
            re.findall(r"(?m)^(?:DP |V X=)(\d+):(\d+):(\d+) N (\d+):(\d+):(\d+)", record), float
        )
        ring = (angles.reshape(-1, 2, 3) @ [1, 1 / 60, 1 / 3600])[:, ::-1]
        if radius := re.search(r"\nDC (\S+)", record):
            around = f"+proj=aeqd +lon_0={ring[0, 0]} +lat_0={ring[0, 1]} +datum=WGS84"
            rim = float(radius[1]) * 1852 * np.exp(2j * np.pi * np.arange(90) / 90)
            ring = np.transpose(transform(around, "EPSG:4326", rim.real, rim.imag))
        limits = [re.findall(rf"\n{key} (\d*)(.*)", record)[0] for key in ("AL", "AH")]
        if not record.startswith("E"):
            yield [ring], [(float(feet or 0), "G" in words) for feet, words in limits]
    for feature in json.loads(DRONE_ZONES.read_text())["features"]:
        layer = feature["geometry"]["layer"]
        yield (
            feature["geometry"]["coordinates"],
            [(layer[end] / FOOT_M, True) for end in ("lower", "upper")],
        )


def test_routes_stay_out_of_forbidden_airspace(flown):
    lon, lat, feet, ground = flown
    passed = 0
    for rings, ((floor, floor_agl), (ceiling, ceiling_agl)) in forbidden():
        (west, south), (east, north) = np.min(rings[0], 0), np.max(rings[0], 0)
        near = np.flatnonzero((lon > west) & (lon < east) & (lat > south) & (lat < north))
        places = np.column_stack([lon[near], lat[near]])
        over = near[sum(Outline(ring).contains_points(places) for ring in rings) == 1]
        above_floor = feet[over] > floor + floor_agl * ground[over]
        assert not (above_floor & (feet[over] < ceiling + ceiling_agl * ground[over])).any()
        passed += len(over) > 0
    assert passed > 20


def test_a_case_repeats_its_route_from_the_folder_alone(alps, tmp_path):
    route = table(alps, "routes").query("scenario == scenario.max() and planner == 'clear-sky'")
    case = tmp_path / "case.yaml"
    case.write_text(sortie("case", alps, "--scenario", route.scenario.iloc[0]).stdout)
    again = json.loads(sortie("plan", case, "--planner", "clear-sky", "--json").stdout)["route"]
    columns = ["lat", "lon", "altitude_ft", "minute"]
    assert [[point[key] for key in columns] for point in again] == route[columns].values.tolist()


def test_a_huge_raster_is_read_by_window_in_a_small_heap(tmp_path):
    """Ten thousand million samples, of which only those near the world are written."""
    options = {"tiled": True, "sparse_ok": True, "bigtiff": "yes", "compress": "deflate"}
    place = {"crs": "EPSG:32719", "transform": rasterio.Affine(10, 0, 0, 0, -10, 6_800_000)}
    with rasterio.open(
        tmp_path / "a.tif", "w", "GTiff", 100_000, 100_000, 1, dtype="int16", **place, **options
    ) as huge:
        huge.write(
            np.full((1, 2048, 2048), 1000, "int16"), window=Window(49_000, 44_000, 2048, 2048)
        )
    (tmp_path / "a.yaml").write_text(
        "world: {centre: {lat: -32.99, lon: -69}, size: {x_nmi: 9, y_nmi: 9},"
        " terrain: {file: a.tif}}\n"
        "start: {x_nmi: 0, y_nmi: 0}\ngoal: {x_nmi: 6, y_nmi: 6}"
    )
    small = {**os.environ, "SORTIE_JAVA_OPTS": "-Xmx48m"}
    done = sortie("plan", tmp_path / "a.yaml", "--planner", "msa1", "--json", env=small)
    assert json.loads(done.stdout)["route"][0]["altitude_ft"] == 4500


NAME = "=a \"b\" <i>&amp; 'c' ]]>"
ACROSS = """
world:
  centre: {lat: -17, lon: 180}
  size: {x_nmi: 15, y_nmi: 15}
  wind: {from_deg: 270, knots: 20}
start: {x_nmi: 1, y_nmi: 7, altitude_ft: 1500}
goal: {x_nmi: 13, y_nmi: 11, altitude_ft: 3500}
"""


def export(folder, extension, *more):
    """A route across the antimeridian, and the file that it was exported to."""
    case, out = folder / f"{NAME}.yaml", folder / f"out.{extension}"
    case.write_text(ACROSS)
    done = sortie("plan", case, "--planner", "msa1", "--json", "--export", out, *more)
    return json.loads(done.stdout)["route"], out


def test_pymavlink_loads_the_waypoints(tmp_path):
    route, out = export(tmp_path, "waypoints")
    mission = mavwp.MAVWPLoader()
    mission.load(str(out))
    home, *items = mission.wpoints
    assert (home.x, home.y, home.z) == pytest.approx((route[0]["lat"], route[0]["lon"], 0))
    assert {(item.command, item.frame) for item in items} == {(16, 0), (178, 2)}
    reached = [(item.x, item.y, item.z) for item in items if item.command == 16]
    for found, point in zip(reached, route, strict=True):
        assert found == pytest.approx(
            (point["lat"], point["lon"], point["altitude_ft"] * FOOT_M), abs=1e-6
        )


HIGH = """
world:
  centre: {lat: 47, lon: 8}
  wind: {from_deg: 250, knots: 35}
start: {x_nmi: 3, y_nmi: 40, altitude_ft: 9500}
goal: {x_nmi: 42, y_nmi: 6, altitude_ft: 9500}
"""


def true_airspeed_mps(calibrated_mps, altitude_m):
    """By the standard atmosphere and a pitot tube's law, with compressibility."""
    warmth = 1 - 0.0065 * altitude_m / 288.15
    impact = (1 + 0.2 * (calibrated_mps / 340.294) ** 2) ** 3.5 - 1
    mach = np.sqrt(5 * ((impact / warmth**5.25588 + 1) ** (2 / 7) - 1))
    return mach * 340.294 * np.sqrt(warmth)


@pytest.mark.parametrize(
    "more",
    [[], ["--airspeeds"], ["--set", "goal.altitude_ft=1500"], ["--set", "start.x_nmi=49"]],
)
def test_a_mission_flown_at_calibrated_airspeeds_keeps_its_times(tmp_path, more):
    case, out = tmp_path / "high.yaml", tmp_path / "high.plan"
    case.write_text(HIGH)
    done = sortie("plan", case, "--planner", "msa1", "--json", "--export", out, *more)
    wind = -35 * 1852 / 3600 * np.array([np.sin(np.radians(250)), np.cos(np.radians(250)), 0])
    local = "+proj=aeqd +lat_0=47 +lon_0=8 +datum=WGS84"
    places, seconds, speed = [], [0.0], 0.0
    for item in json.loads(out.read_text())["mission"]["items"]:
        if item["command"] == 178:
            kind, speed = item["params"][:2]
            assert kind == 0
            continue
        lat, lon, altitude = item["params"][4:]
        places.append(np.array([*np.ravel(transform("EPSG:4326", local, [lon], [lat])), altitude]))
        if len(places) > 1:
            leg = places[-1] - places[-2]
            along = wind @ leg / np.linalg.norm(leg)
            true = true_airspeed_mps(speed, np.linspace(places[-2][2], altitude, 50))
            ground = along + np.sqrt(true**2 - wind @ wind + along**2)
            seconds.append(seconds[-1] + np.mean(np.linalg.norm(leg) / ground))
    planned = [60 * point["minute"] for point in json.loads(done.stdout)["route"]]
    assert seconds == pytest.approx(planned, rel=0.005)


def test_the_plan_has_the_shape_of_a_real_one(tmp_path):
    route, out = export(tmp_path, "plan")
    plan = json.loads(out.read_text())
    items = plan["mission"]["items"]
    assert [item["doJumpId"] for item in items] == list(range(1, len(items) + 1))
    assert [item["params"][4:6] for item in items if item["command"] == 16] == [
        [p["lat"], p["lon"]] for p in route
    ]
    if not DATA.is_dir():
        pytest.skip("the real mission is absent")
    real = json.loads((DATA / "missions/example-mission.plan").read_text())
    assert plan.keys() == real.keys()
    for part in ("mission", "geoFence", "rallyPoints"):
        assert plan[part].keys() == real[part].keys()
        assert plan[part]["version"] == real[part]["version"]
    assert {tuple(item) for item in items} == {tuple(item) for item in real["mission"]["items"]}


def test_geojson_is_cut_at_the_antimeridian_and_keeps_names(tmp_path):
    route, out = export(tmp_path, "GeoJSON")
    line, *points = json.loads(out.read_text())["features"]
    assert line["properties"]["name"] == NAME
    west, east = line["geometry"]["coordinates"]
    assert (west[-1][0], east[0][0], west[-1][1:]) == (180, -180, east[0][1:])
    assert [p["geometry"]["coordinates"][:2] for p in points] == [
        [p["lon"], p["lat"]] for p in route
    ]


def test_kml_keeps_names_as_text(tmp_path):
    route, out = export(tmp_path, "kml")
    document = ElementTree.parse(out)
    assert document.findtext(".//{*}name") == NAME
    places = document.findtext(".//{*}LineString/{*}coordinates", "").split()
    expected = [[p["lon"], p["lat"], p["altitude_ft"] * FOOT_M] for p in route]
    np.testing.assert_allclose(np.array([place.split(",") for place in places], float), expected)


def test_voids_that_only_a_mask_marks_are_refused(tmp_path):
    place = {"crs": "EPSG:4326", "transform": rasterio.Affine(0.01, 0, 8, 0, -0.01, 46)}
    with rasterio.open(tmp_path / "a.tif", "w", "GTiff", 40, 40, 1, dtype="int16", **place) as file:
        file.write(np.zeros((1, 40, 40), "int16"))
        file.write_mask(np.eye(40) == 0)
    terrain = f"world.terrain={{file: {tmp_path}/a.tif}}"
    done = sortie("plan", "crossing", "--planner", "msa1", "--set", terrain, status=2)
    assert "a.tif: marks its voids with a mask" in done.stderr
