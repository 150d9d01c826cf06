# The seven planners of Seine's Table 5.6 alone: MRA* against weighted A* on 500 pairs
name: mra-headline
domain: multirotor
seed: 1
worlds: 20
pairs_per_world: 25
world: {size_m: [128, 128, 10], resolution_m: 0.25, buildings: {}}
# The thesis's text gives rho = 2, but its costs fit only 16.
vehicle: {control: acceleration, v_max: 4, u_max: 2, du: 2, tau_s: 0.5, rho: 16, clearance_m: 1}
goal: {tolerance_m: 0.25}
pairs: {moving_start: true}
planners:
  - {name: astar-w2, use: lattice-astar, heuristic: lqmt, weight: 2, reopen: false}
  - {name: virtual1, use: virtual-astar, heuristic: lqmt, level: 1}
  - {name: virtual2, use: virtual-astar, heuristic: lqmt, level: 2}
  - &mra {name: mra2-rr-a-waypoint, use: mra-star, heuristic: lqmt, reopen: false, levels: 2}
  - {<<: *mra, name: mra3-rr-a-waypoint, levels: 3}
  - {<<: *mra, name: mra3-cf-waypoint, levels: 3, policy: CF}
  - {<<: *mra, name: mra3-shf-a-waypoint, levels: 3, policy: SHF-a}
limits: {expansions: 1000000, memory_mb: 1024, seconds: 600}
published:
  source: >-
    Seine, "Dynamic UAV Trajectory Planning using Multi-Resolution A*", Table 5.6 (over the 323
    pairs that all seven solved)
  figures:
    - {planner: virtual1, metric: speedup, statistic: ratio_of_means, value: 9.1}
    - {planner: virtual1, metric: expansion_ratio, statistic: ratio_of_means, value: 10.2}
    - {planner: virtual1, metric: cost_ratio, statistic: ratio_of_means, value: 1.058}
    - {planner: virtual2, metric: speedup, statistic: ratio_of_means, value: 18.0}
    - {planner: virtual2, metric: expansion_ratio, statistic: ratio_of_means, value: 36.0}
    - {planner: virtual2, metric: cost_ratio, statistic: ratio_of_means, value: 1.292}
    - {planner: mra2-rr-a-waypoint, metric: speedup, statistic: ratio_of_means, value: 8.2}
    - {planner: mra2-rr-a-waypoint, metric: expansion_ratio, statistic: ratio_of_means, value: 9.9}
    - {planner: mra2-rr-a-waypoint, metric: cost_ratio, statistic: ratio_of_means, value: 1.051}
    - {planner: mra3-rr-a-waypoint, metric: speedup, statistic: ratio_of_means, value: 18.9}
    - {planner: mra3-rr-a-waypoint, metric: expansion_ratio, statistic: ratio_of_means, value: 23.3}
    - {planner: mra3-rr-a-waypoint, metric: cost_ratio, statistic: ratio_of_means, value: 1.107}
    - {planner: mra3-cf-waypoint, metric: speedup, statistic: ratio_of_means, value: 18.0}
    - {planner: mra3-cf-waypoint, metric: expansion_ratio, statistic: ratio_of_means, value: 24.0}
    - {planner: mra3-cf-waypoint, metric: cost_ratio, statistic: ratio_of_means, value: 1.13}
    - {planner: mra3-shf-a-waypoint, metric: speedup, statistic: ratio_of_means, value: 15.1}
    - {planner: mra3-shf-a-waypoint, metric: expansion_ratio, statistic: ratio_of_means, value: 18.5}
    - {planner: mra3-shf-a-waypoint, metric: cost_ratio, statistic: ratio_of_means, value: 1.083}
