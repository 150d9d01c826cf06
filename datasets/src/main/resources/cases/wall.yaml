# A multirotor flies round a wall in 2-D, under acceleration control
domain: multirotor
world:
  size_m: [20, 10]
  resolution_m: 0.25
  boxes: [{min_m: [8, 0], max_m: [9, 7]}]
vehicle: {control: acceleration, v_max: 4, u_max: 2, du: 2, tau_s: 0.5, rho: 16, clearance_m: 0}
start: {position_m: [2, 2]}
goal: {position_m: [18, 2], tolerance_m: 0}
