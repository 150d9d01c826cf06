# MRA* against local multiresolution, on Seine's second set of 500 pairs (Table 5.7)
name: mra-local
domain: multirotor
seed: 1
worlds: 20
pairs_per_world: 25
world: {size_m: [128, 128, 10], resolution_m: 0.25, buildings: {}}
# The thesis's text gives rho = 2, but its tables' costs fit only 16. mra-headline runs both.
vehicle: {control: acceleration, v_max: 4, u_max: 2, du: 2, tau_s: 0.5, rho: 16, clearance_m: 1}
goal: {tolerance_m: 0.25}
pairs: {moving_start: true, max_offset_m: 64}
planners:
  - &mra {name: mra3-rr-a-waypoint, use: mra-star, heuristic: lqmt, reopen: false}
  - {<<: *mra, name: mra2-rr-a-waypoint, levels: 2}
  - {<<: *mra, name: mra3-cf-waypoint, policy: CF}
  - {<<: *mra, name: mra3-shf-a-waypoint, policy: SHF-a}
  # The thesis does not say which of the two local lattices it used.
  - &local {name: local-w1, use: local-multires-variable, heuristic: 1d, reopen: false}
  - {<<: *local, name: local-w1-level, level_astar: true}
  - {<<: *local, name: local-w2, weight: 2}
  - {<<: *local, name: local-w2-level, weight: 2, level_astar: true}
limits: {expansions: 1000000, memory_mb: 1024, seconds: 600}
published:
  source: Seine, "Dynamic UAV Trajectory Planning using Multi-Resolution A*", Table 5.7
  claims:
    - says: With weight 1, local multiresolution with Level-A* gives cheaper routes than MRA*
      figures:
        - {planner: local-w1-level, against: mra3-rr-a-waypoint, metric: cost_ratio, statistic: ratio_of_means, value: 0.8941, below: 1}
    - says: It takes 11 times as long
      not_tested: it compares two other programs, of which one takes five times as long for an expansion
      figures:
        - {planner: local-w1-level, against: mra3-rr-a-waypoint, metric: cpu_ms, statistic: ratio_of_means, value: 10.8}
        - {planner: local-w1-level, against: mra3-rr-a-waypoint, metric: expansions, statistic: ratio_of_means, value: 2.17}
    - says: With weight 2 and Level-A* its routes cost what MRA*'s do
      figures:
        - {planner: local-w2-level, against: mra3-rr-a-waypoint, metric: cost_ratio, statistic: ratio_of_means, value: 0.997, above: 0.97, below: 1.03}
    - says: It then takes about as long
      not_tested: it compares two other programs, of which one takes five times as long for an expansion
      figures:
        - {planner: local-w2-level, against: mra3-rr-a-waypoint, metric: cpu_ms, statistic: ratio_of_means, value: 0.8057}
        - {planner: local-w2-level, against: mra3-rr-a-waypoint, metric: cpu_ms, statistic: geomean}
  figures:
    - {planner: mra3-rr-a-waypoint, metric: success_rate, value: 1}
    - {planner: local-w1, metric: success_rate, value: 0.654}
    - {planner: local-w1-level, metric: success_rate, value: 0.988}
    - {planner: local-w2, metric: success_rate, value: 0.99}
    - {planner: local-w2-level, metric: success_rate, value: 0.992}
    - {planner: local-w2-level, against: mra3-rr-a-waypoint, metric: expansions, statistic: ratio_of_means, value: 0.15}
    - {planner: local-w2, against: mra3-rr-a-waypoint, metric: expansions, statistic: ratio_of_means, value: 0.5414}
    - {planner: local-w2, against: mra3-rr-a-waypoint, metric: cost_ratio, statistic: ratio_of_means, value: 0.9374}
