# Whether the two means of mra-policies that differ from the thesis's follow the town
name: mra-towns
domain: multirotor
seed: 3
worlds: 200
pairs_per_world: 5
# No claim here is about time.
processes: 1
world: {size_m: [128, 128, 10], resolution_m: 0.25, buildings: {}}
vehicle: {control: acceleration, v_max: 4, u_max: 2, du: 2, tau_s: 0.5, rho: 16, clearance_m: 1}
goal: {tolerance_m: 0.25}
pairs: {moving_start: true}
planners:
  - &mra {name: mra3-rr-a, use: mra-star, heuristic: lqmt, reopen: false, levels: 3, stagnation: none}
  - {<<: *mra, name: mra3-rr, levels: 3, policy: RR}
  - {<<: *mra, name: mra3-shf, levels: 3, policy: SHF}
  - {<<: *mra, name: mra4-rr, levels: 4, policy: RR}
  - {<<: *mra, name: mra4-rr-a, levels: 4, policy: RR-a}
  - {<<: *mra, name: mra4-shf, levels: 4, policy: SHF}
limits: {expansions: 1000000, memory_mb: 1024, seconds: 600}
# Buildings that can all be flown over, and ones of half the side.
sweep: {world.buildings: [{height_m: [3, 7]}, {side_m: [5, 15]}]}
published:
  source: Seine, "Dynamic UAV Trajectory Planning using Multi-Resolution A*", Table 5.2
  figures:
    - {planner: mra3-rr-a, metric: expansions, value: 2772, among: [mra3-rr-a, mra3-rr, mra3-shf]}
    - {planner: mra3-rr, against: mra3-rr-a, metric: expansions, statistic: ratio_of_means, value: 1.94}
    - {planner: mra4-rr, against: mra4-rr-a, metric: expansions, statistic: ratio_of_means, value: 1.61}
    - {planner: mra3-shf, against: mra3-rr-a, metric: expansions, statistic: ratio_of_means, value: 4.28}
    - {planner: mra4-shf, against: mra4-rr-a, metric: expansions, statistic: ratio_of_means, value: 2.92}
