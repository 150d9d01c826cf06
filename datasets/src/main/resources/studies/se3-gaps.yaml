# Liu et al.'s quadrotor, 0.7 m wide, through gaps and tilted windows (Figures 7 and 8)
name: se3-gaps
domain: multirotor
worlds: 1
pairs_per_world: 1
# Cells this fine let the sphere through the widest gap, which it clears by 2.5 cm a side.
world: {size_m: [6, 4, 3], resolution_m: 0.025, wall: {gap_m: 0.75}}
vehicle:
  control: jerk
  v_max: 7
  a_max: 10
  u_max: 50
  du: 12.5
  tau_s: 0.2
  rho: 10000
  body: {radius_m: 0.35, half_height_m: 0.1}
start: {position_m: [1, 2, 1.5]}
goal: {position_m: [5, 2, 1.5]}
# Level flight cannot roll past 45.5 degrees, so the narrowest planar variants end at the limit.
sweep:
  vehicle.planar: [true, false]
  world.wall:
    - {gap_m: 0.75}
    - {gap_m: 0.65}
    - {gap_m: 0.55}
    - {gap_m: 0.45}
    - {gap_m: 0.35}
    - {window_m: [0.4, 0.8], tilt_deg: 30}
    - {window_m: [0.4, 0.8], tilt_deg: 45}
    - {window_m: [0.4, 0.8], tilt_deg: 60}
# With 729 controls in 3-D, weight 1 mostly meets a limit.
planners:
  - {name: se3, weight: 2, reopen: false}
  - {name: se3-w10, use: se3, weight: 10, reopen: false}
  - {name: se3-w1, use: se3}
  - {name: sphere, use: lattice-astar, weight: 2, reopen: false}
limits: {expansions: 250000, memory_mb: 1024, seconds: 600}
published:
  source: >-
    Liu, Mohta, Atanasov and Kumar, "Search-Based Motion Planning for Aggressive Flight in SE(3)", Figures 7 and 8
  claims:
    - says: A vehicle 0.7 m wide rolls through gaps of 0.65 down to 0.35 m, where a sphere has no route (one task each, with weight 10)
      figures:
        - {planner: se3-w10, label: 'se3-w10, 0.65 m, planar', where: ['planar=true', 'gap_m: 0.65'], metric: success_rate, value: 1, above: 0.5}
        - {planner: se3-w10, label: 'se3-w10, 0.55 m, planar', where: ['planar=true', 'gap_m: 0.55'], metric: success_rate, value: 1, above: 0.5}
        - {planner: se3-w10, label: 'se3-w10, 0.55 m, 3-D', where: ['planar=false', 'gap_m: 0.55'], metric: success_rate, value: 1, above: 0.5}
        - {planner: se3-w10, label: 'se3-w10, 0.45 m, 3-D', where: ['planar=false', 'gap_m: 0.45'], metric: success_rate, value: 1, above: 0.5}
        - {planner: se3-w10, label: 'se3-w10, 0.35 m, 3-D', where: ['planar=false', 'gap_m: 0.35'], metric: success_rate, value: 1, above: 0.5}
        - {planner: sphere, label: 'sphere, 0.65 m, 3-D', where: ['planar=false', 'gap_m: 0.65'], metric: no_route_rate, value: 1, above: 0.5}
    - says: In planar flight the optimal route rolls by 27 degrees at 0.65 m (one task)
      figures:
        - {planner: se3-w1, label: 'se3-w1, 0.65 m, planar', where: ['planar=true', 'gap_m: 0.65'], metric: gap_roll_deg, value: 27, above: 22, below: 32}
    - says: It rolls by 45 degrees at 0.55 m
      not_tested: only our search of weight 10 finds a route there, and the paper's is optimal
      figures:
        - {planner: se3-w10, label: 'se3-w10, 0.55 m, planar', where: ['planar=true', 'gap_m: 0.55'], metric: gap_roll_deg, value: 45}
    - says: In 3-D it rolls by 46, 73 and 90 degrees
      not_tested: >-
        those are optimal routes between endpoints that the paper does not give. Our optimal search meets its
        limits there, and weighted ones roll more
      figures:
        - {planner: se3, label: 'se3, 0.55 m, 3-D', where: ['planar=false', 'gap_m: 0.55'], metric: gap_roll_deg, value: 46}
        - {planner: se3-w10, label: 'se3-w10, 0.55 m, 3-D', where: ['planar=false', 'gap_m: 0.55'], metric: gap_roll_deg, value: 46}
        - {planner: se3, label: 'se3, 0.45 m, 3-D', where: ['planar=false', 'gap_m: 0.45'], metric: gap_roll_deg, value: 73}
        - {planner: se3-w10, label: 'se3-w10, 0.45 m, 3-D', where: ['planar=false', 'gap_m: 0.45'], metric: gap_roll_deg, value: 73}
        - {planner: se3, label: 'se3, 0.35 m, 3-D', where: ['planar=false', 'gap_m: 0.35'], metric: gap_roll_deg, value: 90}
        - {planner: se3-w10, label: 'se3-w10, 0.35 m, 3-D', where: ['planar=false', 'gap_m: 0.35'], metric: gap_roll_deg, value: 90}
    - says: It passes 0.4 x 0.8 m windows tilted by 30, 45 and 60 degrees
      figures:
        - {planner: se3-w10, label: 'se3-w10, 30 degrees', where: ['planar=false', 'tilt_deg: 30'], metric: success_rate, value: 1, above: 0.5}
        - {planner: se3-w10, label: 'se3-w10, 45 degrees', where: ['planar=false', 'tilt_deg: 45'], metric: success_rate, value: 1, above: 0.5}
        - {planner: se3-w10, label: 'se3-w10, 60 degrees', where: ['planar=false', 'tilt_deg: 60'], metric: success_rate, value: 1, above: 0.5}
  figures:
    - {planner: se3, label: 'se3, 0.65 m, planar', where: ['planar=true', 'gap_m: 0.65'], metric: gap_roll_deg, value: 27}
    - {planner: se3-w10, label: 'se3-w10, 0.65 m, planar', where: ['planar=true', 'gap_m: 0.65'], metric: gap_roll_deg, value: 27}
    - {planner: se3, label: 'se3, 0.55 m, 3-D', where: ['planar=false', 'gap_m: 0.55'], metric: max_body_rate_dps}
    - {planner: se3, label: 'se3, 0.45 m, 3-D', where: ['planar=false', 'gap_m: 0.45'], metric: max_body_rate_dps}
    - {planner: se3, label: 'se3, 0.35 m, 3-D', where: ['planar=false', 'gap_m: 0.35'], metric: max_body_rate_dps}
