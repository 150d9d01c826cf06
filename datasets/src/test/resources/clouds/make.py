"""Writes the clouds beside it with laspy (laspy[lazrs], pyproj), and what laspy reads back."""

import laspy
import numpy as np
import pyproj

US_FOOT_M = 1200 / 3937
FILES = [
    ("metres-1.2.las", "1.2", 3, "EPSG:32632", 1, 1),
    ("feet-1.2.laz", "1.2", 1, "EPSG:2263", US_FOOT_M, US_FOOT_M),
    ("feet-and-metres-1.4.laz", "1.4", 7, "EPSG:2263+5703", US_FOOT_M, 1),
    ("feet-1.4.las", "1.4", 6, "EPSG:2263+6360", US_FOOT_M, US_FOOT_M),
    ("infrared-1.4.laz", "1.4", 8, "EPSG:32632", 1, 1),
    ("up-in-feet-1.2.las", "1.2", 0, "EPSG:26910", 1, US_FOOT_M),
    ("mercator-1.2.las", "1.2", 0, "EPSG:3857", 1, 1),
    ("mercator-1.4.las", "1.4", 6, "EPSG:3857", 1, 1),
    ("degrees-1.4.las", "1.4", 6, "EPSG:4326", 1, 1),
]

for name, version, point_format, crs, across_m, up_m in FILES:
    header = laspy.LasHeader(version=version, point_format=point_format)
    header.scales, header.offsets = [0.001, 0.01, 0.005], [300_000, 60_000, -5]
    header.add_crs(pyproj.CRS(crs))
    if name.startswith("up-in-feet"):
        directory = header.vlrs.get("GeoKeyDirectoryVlr")[0]
        directory.geo_keys.append(laspy.vlrs.known.GeoKeyEntryStruct(4096, 0, 1, 6360))
        directory.geo_keys_header.number_of_keys += 1
    cloud = laspy.LasData(header)
    units_m = [across_m, across_m, up_m]
    points_m = np.random.default_rng(1).uniform(0, 30, (40, 3)) + np.array([300_000, 60_000, 0])
    cloud.x, cloud.y, cloud.z = (points_m / units_m).T
    cloud.classification = [7, 18, *[2] * 38]
    cloud.withheld = np.arange(40) == 2
    cloud.write(name)
    if name.startswith("metres"):
        np.savetxt("points.txt", laspy.read(name).xyz[3:], fmt="%.3f")
