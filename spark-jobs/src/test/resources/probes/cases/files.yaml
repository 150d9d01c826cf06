world:
  centre: {lat: 47.5, lon: 8.5}
  departure_utc: 2025-03-14T12:00Z
  cell: {side_m: 100, height_m: 20, seconds: 5}
  size: {x_km: 2, y_km: 2, ceiling_m: 400}
  terrain: {file: ../data/flat.asc, crs: "EPSG:4326", unit: m, geoid_m: 0, below_sea: land, voids: fill, uncovered: avoid}
  population: {file: ../data/flat.asc, crs: "EPSG:4326", unit: per_km2, full_per_km2: 100}
  wind: {file: ../data/wind.csv}
  no_fly: {file: ../data/square.geojson, forbid: all, unclear: widest, qnh_hpa: 1000, unit: m, reference: agl, radius_unit: m, crs: "EPSG:4326"}
  buildings: {file: ../data/square.geojson, height_property: height, unit: m, crs: "EPSG:4326"}
  trees: {file: ../data/square.geojson, height_property: height, unit: m, crs: "EPSG:4326"}
vehicle: {type: multicopter, ceiling_m: 3000, battery_wh: 100, size_m: 1}
rules: {max_agl_m: 120, cruising_above_m: 1000}
cost: {fuel: 1, time: 1, limits: {fuel: 1}}
start: {lat: 47.495, lon: 8.495, agl_m: 0}
goal: {lat: 47.505, lon: 8.505, agl_m: 0}
