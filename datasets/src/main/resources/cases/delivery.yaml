# A multicopter's delivery past a hill, a town, a zone and a helicopter, from the ground to a roof
domain: flight
world:
  cell: {side_m: 50, height_m: 10, seconds: 2.5}
  size: {x_km: 2.5, y_km: 1.5, minutes: 6}
  terrain: {hills: [{x_m: 750, y_m: 1000, height_m: 70, sigma_m: 350}]}
  buildings:
    - {polygon_m: [[1500, 480], [1580, 480], [1580, 600], [1500, 600]], height_m: 95}
    - {polygon_m: [[1620, 700], [1760, 700], [1760, 760], [1620, 760]], height_m: 35}
    - {polygon_m: [[1820, 820], [1900, 820], [1900, 940], [1820, 940]], height_m: 55}
    - {polygon_m: [[2160, 860], [2240, 860], [2240, 930], [2160, 930]], height_m: 18}
  population: {centres: [{x_m: 1700, y_m: 600, density: 0.6, sigma_m: 300}]}
  wind: {from_deg: 250, speed_mps: 5}
  no_fly: [{circle: {x_m: 1100, y_m: 480, radius_m: 200}}]
  helicopters: [{x_m: 1300, y_m: -2800, altitude_m: 90, heading_deg: 0, speed_mps: 45}]
vehicle: {type: multicopter, max_airspeed_mps: 20, battery_wh: 40}
rules: {clearance_m: 30, max_agl_m: 120}
start: {x_m: 160, y_m: 420, agl_m: 0}
goal: {x_m: 2210, y_m: 890, agl_m: 18}
