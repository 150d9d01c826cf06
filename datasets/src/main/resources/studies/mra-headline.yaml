# The seven planners of Seine's Table 5.6 alone: MRA* against weighted A* on 500 pairs
name: mra-headline
domain: multirotor
seed: 1
worlds: 20
pairs_per_world: 25
world: {size_m: [128, 128, 10], resolution_m: 0.25, buildings: {}}
# The thesis's text gives rho = 2, but its tables' costs fit only 16, so both are run.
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
sweep: {vehicle.rho: [16, 2]}
published:
  source: >-
    Seine, "Dynamic UAV Trajectory Planning using Multi-Resolution A*", Table 5.6 (over the pairs that all seven
    solved)
  claims:
    - says: MRA* is 19 times as fast as A* of weight 2, with 23 times fewer expansions
      depends_on: rho, which the text gives as 2 and the tables imply is 16
      figures:
        - {planner: mra3-rr-a-waypoint, metric: speedup, statistic: ratio_of_means, value: 18.9}
        - {planner: mra3-rr-a-waypoint, metric: expansion_ratio, statistic: ratio_of_means, value: 23.3}
    - says: Its routes cost 11% more, and it solves nearly every pair
      figures:
        - {planner: mra3-rr-a-waypoint, where: 'rho=16', metric: cost_ratio, statistic: ratio_of_means, value: 1.107}
        - {planner: mra3-rr-a-waypoint, where: 'rho=16', metric: success_rate, value: 0.996}
  figures:
    - {planner: astar-w2, metric: cost, value: 354}
    - {planner: astar-w2, metric: success_rate, value: 0.976}
    - {planner: mra3-rr-a-waypoint, metric: speedup, statistic: geomean}
    - {planner: mra3-rr-a-waypoint, where: 'rho=2', metric: cost_ratio, statistic: ratio_of_means, value: 1.107}
    - {planner: virtual1, where: 'rho=16', metric: speedup, statistic: ratio_of_means, value: 9.1}
    - {planner: virtual1, where: 'rho=16', metric: expansion_ratio, statistic: ratio_of_means, value: 10.2}
    - {planner: virtual1, where: 'rho=16', metric: cost_ratio, statistic: ratio_of_means, value: 1.058}
    - {planner: virtual1, where: 'rho=16', metric: success_rate, value: 0.94}
    - {planner: virtual2, where: 'rho=16', metric: speedup, statistic: ratio_of_means, value: 18}
    - {planner: virtual2, where: 'rho=16', metric: expansion_ratio, statistic: ratio_of_means, value: 36}
    - {planner: virtual2, where: 'rho=16', metric: cost_ratio, statistic: ratio_of_means, value: 1.292}
    - {planner: virtual2, where: 'rho=16', metric: success_rate, value: 0.658}
    - {planner: mra2-rr-a-waypoint, where: 'rho=16', metric: speedup, statistic: ratio_of_means, value: 8.2}
    - {planner: mra2-rr-a-waypoint, where: 'rho=16', metric: expansion_ratio, statistic: ratio_of_means, value: 9.9}
    - {planner: mra2-rr-a-waypoint, where: 'rho=16', metric: cost_ratio, statistic: ratio_of_means, value: 1.051}
    - {planner: mra2-rr-a-waypoint, where: 'rho=16', metric: success_rate, value: 0.998}
    - {planner: mra3-cf-waypoint, where: 'rho=16', metric: speedup, statistic: ratio_of_means, value: 18}
    - {planner: mra3-cf-waypoint, where: 'rho=16', metric: expansion_ratio, statistic: ratio_of_means, value: 24}
    - {planner: mra3-cf-waypoint, where: 'rho=16', metric: cost_ratio, statistic: ratio_of_means, value: 1.13}
    - {planner: mra3-cf-waypoint, where: 'rho=16', metric: success_rate, value: 0.996}
    - {planner: mra3-shf-a-waypoint, where: 'rho=16', metric: speedup, statistic: ratio_of_means, value: 15.1}
    - {planner: mra3-shf-a-waypoint, where: 'rho=16', metric: expansion_ratio, statistic: ratio_of_means, value: 18.5}
    - {planner: mra3-shf-a-waypoint, where: 'rho=16', metric: cost_ratio, statistic: ratio_of_means, value: 1.083}
    - {planner: mra3-shf-a-waypoint, where: 'rho=16', metric: success_rate, value: 0.996}
