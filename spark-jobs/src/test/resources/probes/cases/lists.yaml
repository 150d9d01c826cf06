world:
  centre: {lat: 47.5, lon: 8.5}
  cell: {side_m: 100, height_m: 20, seconds: 5}
  size: {x_km: 2, y_km: 2, ceiling_m: 400}
  no_fly: [{file: ../data/square.geojson, forbid: all, unclear: widest, qnh_hpa: 1000, unit: m, reference: agl, radius_unit: m, crs: "EPSG:4326"}]
  buildings: &parts
    - {file: ../data/square.geojson, height_property: height, unit: m, crs: "EPSG:4326"}
    - {file: ../data/flat.asc, crs: "EPSG:4326", unit: m}
    - {polygon_m: [[0, 0], [9, 0], [9, 9]], height_m: 5}
  trees: *parts
vehicle: {type: multicopter}
cost: {fuzzy: {rules: [{energy: high, population: high, traffic: high, storm: high, rules: high, then: 1}]}}
replanning: {}
start: {x_m: 300, y_m: 300, altitude_m: 90}
goal: {x_m: 1700, y_m: 1700, altitude_m: 90}
