# The means of mra-thesis that a few hard pairs set, on four times as many pairs
name: mra-policies
domain: multirotor
seed: 2
worlds: 400
pairs_per_world: 5
# No claim here is about time.
processes: 1
world: {size_m: [128, 128, 10], resolution_m: 0.25, buildings: {}}
# The thesis's text gives rho = 2, but its tables' costs fit only 16. mra-headline runs both.
vehicle: {control: acceleration, v_max: 4, u_max: 2, du: 2, tau_s: 0.5, rho: 16, clearance_m: 1}
goal: {tolerance_m: 0.25}
pairs: {moving_start: true}
planners:
  - &mra {name: mra3-rr-a, use: mra-star, heuristic: lqmt, reopen: false, levels: 3, stagnation: none}
  - {<<: *mra, name: mra3-rr, levels: 3, policy: RR}
  - {<<: *mra, name: mra3-shf, levels: 3, policy: SHF}
  - {<<: *mra, name: mra3-shf-a, levels: 3, policy: SHF-a}
  - {<<: *mra, name: mra4-rr, levels: 4, policy: RR}
  - {<<: *mra, name: mra4-rr-a, levels: 4, policy: RR-a}
  - {<<: *mra, name: mra4-shf, levels: 4, policy: SHF}
  - {<<: *mra, name: mra4-shf-a, levels: 4, policy: SHF-a}
  - {<<: *mra, name: mra3-rr-a-no-goal-queue, levels: 3, goal_queue: false}
  - {<<: *mra, name: mra4-rr-a-no-goal-queue, levels: 4, goal_queue: false}
  - {<<: *mra, name: mra3-shf-count, levels: 3, policy: SHF, stagnation: count, discard: none}
  - {<<: *mra, name: mra3-shf-queue, levels: 3, policy: SHF, stagnation: queue, discard: none}
  - {<<: *mra, name: mra4-shf-count, levels: 4, policy: SHF, stagnation: count, discard: none}
  - {<<: *mra, name: mra4-shf-queue, levels: 4, policy: SHF, stagnation: queue, discard: none}
  - {<<: *mra, name: mra3-shf-waypoint, levels: 3, policy: SHF, stagnation: queue}
  - {<<: *mra, name: mra4-shf-waypoint, levels: 4, policy: SHF, stagnation: queue}
limits: {expansions: 1000000, memory_mb: 1024, seconds: 600}
published:
  source: Seine, "Dynamic UAV Trajectory Planning using Multi-Resolution A*", Tables 5.1 to 5.3
  claims:
    - says: The goal queue saves expansions with three or four levels too
      figures:
        - {planner: mra3-rr-a, against: mra3-rr-a-no-goal-queue, metric: expansion_ratio, statistic: ratio_of_means, value: 1.57, above: 1}
        - {planner: mra4-rr-a, against: mra4-rr-a-no-goal-queue, metric: expansion_ratio, statistic: ratio_of_means, value: 1.93, above: 1}
        - {planner: mra3-rr-a, against: mra3-rr-a-no-goal-queue, metric: expansion_ratio, statistic: geomean}
        - {planner: mra4-rr-a, against: mra4-rr-a-no-goal-queue, metric: expansion_ratio, statistic: geomean}
    - says: With three or four levels too, RR expands more than RR-a, which leaves the anchor out
      not_tested: >-
        ours differs in three kinds of town, though our search follows the thesis's text. A few hard pairs set these
        means, and its one map is not published
      figures:
        - {planner: mra3-rr, against: mra3-rr-a, metric: expansions, statistic: ratio_of_means, value: 1.94, above: 1}
        - {planner: mra4-rr, against: mra4-rr-a, metric: expansions, statistic: ratio_of_means, value: 1.61, above: 1}
        - {planner: mra3-rr, against: mra3-rr-a, metric: expansions, statistic: geomean}
        - {planner: mra4-rr, against: mra4-rr-a, metric: expansions, statistic: geomean}
    - says: Without stagnation detection, SHF needs 3 to 5 times RR-a's expansions
      depends_on: the town, which the thesis does not give. The direction holds, but none of our three kinds reaches its figure
      range_in: mra-towns
      figures:
        - {planner: mra3-shf, against: mra3-rr-a, metric: expansions, statistic: ratio_of_means, value: 4.28, rather_than: 2.07}
        - {planner: mra3-shf-a, against: mra3-rr-a, metric: expansions, statistic: ratio_of_means, value: 4.91, rather_than: 2.22}
        - {planner: mra4-shf, against: mra4-rr-a, metric: expansions, statistic: ratio_of_means, value: 2.92, rather_than: 1.71}
        - {planner: mra4-shf-a, against: mra4-rr-a, metric: expansions, statistic: ratio_of_means, value: 3.39, rather_than: 1.84}
        - {planner: mra3-shf, against: mra3-rr-a, metric: expansions, statistic: geomean}
    - says: Every kind of stagnation detection cuts SHF's expansions by over 30%
      figures:
        - {planner: mra3-shf-count, against: mra3-shf, metric: expansions, statistic: ratio_of_means, value: 0.5167, below: 0.7}
        - {planner: mra3-shf-queue, against: mra3-shf, metric: expansions, statistic: ratio_of_means, value: 0.2551, below: 0.7}
        - {planner: mra3-shf-waypoint, against: mra3-shf, metric: expansions, statistic: ratio_of_means, value: 0.2697, below: 0.7}
        - {planner: mra4-shf-count, against: mra4-shf, metric: expansions, statistic: ratio_of_means, value: 0.6936, below: 0.7}
        - {planner: mra4-shf-queue, against: mra4-shf, metric: expansions, statistic: ratio_of_means, value: 0.5223, below: 0.7}
        - {planner: mra4-shf-waypoint, against: mra4-shf, metric: expansions, statistic: ratio_of_means, value: 0.2968, below: 0.7}
