# MRA* among boxes in 2-D, against the optimum
name: rooms
domain: multirotor
worlds: 400
pairs_per_world: 1
world: {size_m: [32, 32], resolution_m: 0.25, clutter: {count: [15, 25], side_m: [1, 4]}}
vehicle: {control: acceleration, v_max: 4, u_max: 2, du: 2, tau_s: 0.5, rho: 16}
goal: {tolerance_m: 0.25}
pairs: {min_distance_m: 16}
planners: [lattice-astar, {name: mine, use: mra-star}]
limits: {expansions: 200000}
processes: 1
tune:
  planner: mine
  ranges:
    weight: [1, 4]
    bound: [1, 3]
    levels: {whole: [2, 4]}
    policy: {one_of: [RR, RR-a, CF, SHF]}
  maximise: expansion_ratio
  subject_to: {cost_ratio: 1.1}
  runs: 600
