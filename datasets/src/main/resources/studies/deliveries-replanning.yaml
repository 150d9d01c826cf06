# Deliveries among drones and helicopters that leave their forecast paths
name: deliveries-replanning
domain: flight
seed: 1
worlds: 100
pairs_per_world: 1
world:
  cell: {side_m: 50, height_m: 10, seconds: 2.5}
  size: {x_km: 2.5, y_km: 2.5, minutes: 6}
  buildings: {}
  helicopters: {}
vehicle: {type: multicopter, max_airspeed_mps: 20}
rules: {clearance_m: 30, max_agl_m: 120}
replanning: {lead_s: 2, expansions_per_s: 100000, drift: {heading_deg: 10, speed_share: 0.1}}
planners:
  - {name: no-replanning, plan_with: clear-sky}
  - clear-sky
