"""Low-level flights over real files, and a check of them that shares nothing with sortie's."""

import json
import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import rasterio
import shapely
from rasterio.warp import transform
from scipy.ndimage import map_coordinates
from shapely.geometry import shape

DATA = (
    Path(__file__).parent.parent / os.environ.get("SORTIE_TEST_DATA", "../shared/data")
).resolve()
LOW = DATA / "low-level"
BAND = "vehicle: {type: multicopter}\nrules: {clearance_m: 30, max_agl_m: 120}\n"
ZURICH = f"""
world:
  cell: {{side_m: 50, height_m: 10, seconds: 2.5}}
  centre: {{lat: 47.3743, lon: 8.5431}}
  size: {{x_km: 2.3, y_km: 2.4, minutes: 6}}
  terrain: {{hills: []}}
  buildings: {{file: {LOW}/zurich_buildings.geojson}}
  population: {{file: {LOW}/zurich_population_100m.tif, unit: per_cell, voids: mean}}
"""


@dataclass
class Flight:
    world: str
    start: tuple[float, float, float]
    """Latitude, longitude and height above ground."""
    goal: tuple[float, float, float]
    ground: Path | None = None
    rasters: tuple[Path, ...] = ()
    footprints: Path | None = None

    def case(self):
        start, goal = (
            "{{lat: {}, lon: {}, agl_m: {}}}".format(*end) for end in (self.start, self.goal)
        )
        return f"{self.world}{BAND}start: {start}\ngoal: {goal}\n"


FLIGHTS = {
    "davos": Flight(
        f"""
world:
  cell: {{side_m: 50, height_m: 10, seconds: 2.5}}
  terrain: {{file: {LOW}/davosdorf.tif}}
""",
        (46.8005, 9.8310, 0),
        (46.8340, 9.8560, 60),
        LOW / "davosdorf.tif",
    ),
    "bilbao": Flight(
        f"""
world:
  cell: {{side_m: 50, height_m: 10, seconds: 2.5}}
  terrain: {{file: {LOW}/bilbao_ground.tif}}
  buildings: {{file: {LOW}/bilbao_buildings.tif}}
  trees: {{file: {LOW}/bilbao_trees.tif}}
""",
        (43.3000, -3.0030, 40),
        (43.3250, -2.9700, 50),
        LOW / "bilbao_ground.tif",
        (LOW / "bilbao_buildings.tif", LOW / "bilbao_trees.tif"),
    ),
    "chur": Flight(
        f"""
world:
  cell: {{side_m: 50, height_m: 20, seconds: 2.5}}
  centre: {{lat: 46.915, lon: 9.54}}
  size: {{x_km: 11, y_km: 11, minutes: 15}}
  terrain: {{file: {DATA}/terrain/N46E009.hgt}}
""",
        (46.870, 9.525, 60),
        (46.959, 9.552, 0),
        DATA / "terrain/N46E009.hgt",
    ),
    "zurich": Flight(
        ZURICH,
        (47.3660, 8.5400, 0),
        (47.3835, 8.5350, 70),
        footprints=LOW / "zurich_buildings.geojson",
    ),
}


def sample(file, lat, lon, order=0):
    """A raster at some places: its pixels' own values, or with order 1, linear between them."""
    if file is None:
        return np.zeros(len(lat))
    with rasterio.open(file) as raster:
        columns, rows = ~raster.transform * np.array(transform("EPSG:4326", raster.crs, lon, lat))
        values = raster.read(1).astype(float)
    return map_coordinates(values, [rows - 0.5, columns - 0.5], order=order, mode="nearest")


def roofs_m(file, lat, lon):
    """The height of the tallest building over each place."""
    heights = np.zeros(len(lat))
    if file is not None:
        features = json.loads(file.read_text())["features"]
        tree = shapely.STRtree([shape(feature["geometry"]) for feature in features])
        for place, index in tree.query(shapely.points(lon, lat), predicate="intersects").T:
            given = features[index]["properties"]
            tall = given["height"] or 3 * (given["num_floors"] or 5)
            heights[place] = max(heights[place], tall)
    return heights


def offsets_m(lat, lon, origin):
    local = f"+proj=aeqd +lat_0={origin[0]} +lon_0={origin[1]} +datum=WGS84"
    return np.array(transform("EPSG:4326", local, lon, lat))


def every_metre(route):
    """Latitudes, longitudes and altitudes along a route's legs."""
    points = np.array([[point[key] for key in ("lat", "lon", "altitude_m")] for point in route])
    places = np.vstack([offsets_m(points[:, 0], points[:, 1], points[0]), points[:, 2]]).T
    metres = np.linalg.norm(np.diff(places, axis=0), axis=1)
    legs = zip(points[:-1], points[1:], metres, strict=True)
    return np.vstack([np.linspace(a, b, int(length) + 2) for a, b, length in legs]).T


def margins_m(flight, route):
    """How far a route keeps above 30 m over all that stands, and below 120 m over the ground."""
    lat, lon, altitude = every_metre(route)
    standing = roofs_m(flight.footprints, lat, lon)
    for raster in flight.rasters:
        standing = np.maximum(standing, sample(raster, lat, lon))
    heights = np.array([altitude - sample(flight.ground, lat, lon, order) for order in (0, 1)])
    ends = [np.hypot(*offsets_m(lat, lon, end)) < 0.05 for end in (flight.start, flight.goal)]
    cruises = ~np.any(ends, axis=0)
    assert (heights[1] - standing).min() > -1
    return (heights - standing - 30)[:, cruises].min(), (120 - heights).min()
