# Does MSA*'s saving hold for small drones? 200 deliveries in generated towns
name: deliveries
domain: flight
seed: 1
worlds: 100
pairs_per_world: 2
world:
  cell: {side_m: 50, height_m: 10, seconds: 2.5}
  size: {x_km: 2.5, y_km: 2.5, minutes: 6}
  buildings: {}
  helicopters: {}
vehicle: {type: multicopter, max_airspeed_mps: 20}
rules: {clearance_m: 30, max_agl_m: 120}
planners: [vector-astar, msa1, msa2, clear-sky]
