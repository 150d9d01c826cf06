# What control order, rho, tau and du do to a search and its route (Liu et al., Figures 4 and 6, section V-C)
name: lattice-parameters
domain: multirotor
seed: 1
worlds: 20
pairs_per_world: 1
world: {size_m: [32, 16], resolution_m: 0.25, office: {door_m: [2, 3]}}
goal: {tolerance_m: 0.5, at_rest: false}
pairs: {min_distance_m: 20}
# The three orders, and then one change at a time to the second.
sweep:
  vehicle:
    - {control: velocity, v_max: 1, a_max: 1, u_max: 1, du: 0.5, tau_s: 1, rho: 10}
    - {control: acceleration, v_max: 1, a_max: 1, u_max: 1, du: 0.5, tau_s: 1, rho: 10}
    - {control: jerk, v_max: 1, a_max: 1, u_max: 1, du: 0.5, tau_s: 1, rho: 10}
    - {control: acceleration, v_max: 1, a_max: 1, u_max: 1, du: 0.5, tau_s: 1, rho: 0.1}
    - {control: acceleration, v_max: 1, a_max: 1, u_max: 1, du: 0.5, tau_s: 1, rho: 1}
    - {control: acceleration, v_max: 1, a_max: 1, u_max: 1, du: 0.5, tau_s: 0.5, rho: 10}
    - {control: acceleration, v_max: 1, a_max: 1, u_max: 1, du: 0.5, tau_s: 2, rho: 10}
    - {control: acceleration, v_max: 1, a_max: 1, u_max: 1, du: 1, tau_s: 1, rho: 10}
    - {control: acceleration, v_max: 1, a_max: 1, u_max: 1, du: 0.25, tau_s: 1, rho: 10}
planners:
  - {name: direct, use: lattice-astar, heuristic: lqmt}
  - {name: refined, use: se3-refined, prior: velocity}
limits: {expansions: 2000000, memory_mb: 1024, seconds: 600}
