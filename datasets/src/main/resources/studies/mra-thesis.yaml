# Seine's Multi-Resolution A*: 500 pairs with moving starts (Tables 5.1 to 5.5)
name: mra-thesis
domain: multirotor
seed: 1
worlds: 20
pairs_per_world: 25
world: {size_m: [128, 128, 10], resolution_m: 0.25, buildings: {}}
# The thesis's text gives rho = 2, but its tables' costs fit only 16. mra-headline runs both.
vehicle: {control: acceleration, v_max: 4, u_max: 2, du: 2, tau_s: 0.5, rho: 16, clearance_m: 1}
goal: {tolerance_m: 0.25}
pairs: {moving_start: true}
# A name gives the number of levels, the policy, and any stagnation rule and discard rule.
# As in the thesis, every planner uses lqmt, and none reopens states.
planners:
  - {name: astar-w2, use: lattice-astar, heuristic: lqmt, weight: 2, reopen: false}
  - {name: astar, use: lattice-astar, heuristic: lqmt}
  # Tables 5.2 and 5.4. With two levels wRR, CF and SHF-a are RR-a.
  - &mra {name: mra2-rr-a, use: mra-star, heuristic: lqmt, reopen: false, levels: 2, stagnation: none}
  - {<<: *mra, name: mra2-rr, policy: RR}
  - {<<: *mra, name: mra2-shf, policy: SHF}
  - {<<: *mra, name: mra3-rr, levels: 3, policy: RR}
  - {<<: *mra, name: mra3-rr-a, levels: 3, policy: RR-a}
  - {<<: *mra, name: mra3-wrr, levels: 3, policy: wRR}
  - {<<: *mra, name: mra3-cf, levels: 3, policy: CF}
  - {<<: *mra, name: mra3-shf, levels: 3, policy: SHF}
  - {<<: *mra, name: mra3-shf-a, levels: 3, policy: SHF-a}
  - {<<: *mra, name: mra4-rr, levels: 4, policy: RR}
  - {<<: *mra, name: mra4-rr-a, levels: 4, policy: RR-a}
  - {<<: *mra, name: mra4-wrr, levels: 4, policy: wRR}
  - {<<: *mra, name: mra4-cf, levels: 4, policy: CF}
  - {<<: *mra, name: mra4-shf, levels: 4, policy: SHF}
  - {<<: *mra, name: mra4-shf-a, levels: 4, policy: SHF-a}
  # Table 5.1
  - {<<: *mra, name: mra2-rr-a-no-goal-queue, levels: 2, goal_queue: false}
  - {<<: *mra, name: mra3-rr-a-no-goal-queue, levels: 3, goal_queue: false}
  - {<<: *mra, name: mra4-rr-a-no-goal-queue, levels: 4, goal_queue: false}
  # Table 5.3
  - {<<: *mra, name: mra3-shf-count, levels: 3, policy: SHF, stagnation: count, discard: none}
  - {<<: *mra, name: mra3-shf-queue, levels: 3, policy: SHF, stagnation: queue, discard: none}
  - {<<: *mra, name: mra3-shf-queue-gh, levels: 3, policy: SHF, stagnation: queue, discard: g+h}
  - {<<: *mra, name: mra3-shf-queue-gwh, levels: 3, policy: SHF, stagnation: queue, discard: g+wh}
  - {<<: *mra, name: mra4-shf-count, levels: 4, policy: SHF, stagnation: count, discard: none}
  - {<<: *mra, name: mra4-shf-queue, levels: 4, policy: SHF, stagnation: queue, discard: none}
  - {<<: *mra, name: mra4-shf-queue-gh, levels: 4, policy: SHF, stagnation: queue, discard: g+h}
  - {<<: *mra, name: mra4-shf-queue-gwh, levels: 4, policy: SHF, stagnation: queue, discard: g+wh}
  # Tables 5.3 and 5.4
  - {<<: *mra, name: mra2-rr-a-waypoint, stagnation: queue}
  - {<<: *mra, name: mra3-rr-a-waypoint, levels: 3, policy: RR-a, stagnation: queue}
  - {<<: *mra, name: mra3-wrr-waypoint, levels: 3, policy: wRR, stagnation: queue}
  - {<<: *mra, name: mra3-cf-waypoint, levels: 3, policy: CF, stagnation: queue}
  - {<<: *mra, name: mra3-shf-waypoint, levels: 3, policy: SHF, stagnation: queue}
  - {<<: *mra, name: mra3-shf-a-waypoint, levels: 3, policy: SHF-a, stagnation: queue}
  - {<<: *mra, name: mra4-rr-a-waypoint, levels: 4, policy: RR-a, stagnation: queue}
  - {<<: *mra, name: mra4-wrr-waypoint, levels: 4, policy: wRR, stagnation: queue}
  - {<<: *mra, name: mra4-cf-waypoint, levels: 4, policy: CF, stagnation: queue}
  - {<<: *mra, name: mra4-shf-waypoint, levels: 4, policy: SHF, stagnation: queue}
  - {<<: *mra, name: mra4-shf-a-waypoint, levels: 4, policy: SHF-a, stagnation: queue}
  # Table 5.5
  - {name: coarse1, use: coarse-astar, heuristic: lqmt, level: 1}
  - {name: virtual1, use: virtual-astar, heuristic: lqmt, level: 1}
  - {name: coarse2, use: coarse-astar, heuristic: lqmt, level: 2}
  - {name: virtual2, use: virtual-astar, heuristic: lqmt, level: 2}
  - {name: coarse3, use: coarse-astar, heuristic: lqmt, level: 3}
  - {name: virtual3, use: virtual-astar, heuristic: lqmt, level: 3}
limits: {expansions: 1000000, memory_mb: 1024, seconds: 600}
published:
  source: Seine, "Dynamic UAV Trajectory Planning using Multi-Resolution A*", Tables 5.1 to 5.5
  claims:
    - says: With two levels the search often fails without the goal queue, and hardly ever with it
      figures:
        - {planner: mra2-rr-a-no-goal-queue, metric: success_rate, value: 0.6, rather_than: 0.9}
        - {planner: mra2-rr-a, metric: success_rate, value: 0.994}
    - says: The goal queue saves expansions with two levels
      figures:
        - {planner: mra2-rr-a, against: mra2-rr-a-no-goal-queue, metric: expansion_ratio, statistic: ratio_of_means, value: 21.2, above: 1}
        - {planner: mra2-rr-a, against: mra2-rr-a-no-goal-queue, metric: expansion_ratio, statistic: geomean}
    - says: With two levels RR expands more than RR-a, which leaves the anchor out
      figures:
        - {planner: mra2-rr, against: mra2-rr-a, metric: expansions, statistic: ratio_of_means, value: 5, above: 1}
        - {planner: mra2-rr, against: mra2-rr-a, metric: expansions, statistic: geomean}
    - says: CF gives dearer routes than RR-a, and SHF cheaper ones
      figures:
        - {planner: mra3-cf, against: mra3-rr-a, metric: cost_ratio, statistic: ratio_of_means, value: 1.075, above: 1}
        - {planner: mra3-shf, against: mra3-rr-a, metric: cost_ratio, statistic: ratio_of_means, value: 0.9539, below: 1}
        - {planner: mra4-cf, against: mra4-rr-a, metric: cost_ratio, statistic: ratio_of_means, value: 1.174, above: 1}
        - {planner: mra4-shf, against: mra4-rr-a, metric: cost_ratio, statistic: ratio_of_means, value: 0.9378, below: 1}
    - says: A* of weight 2 costs 2.5% more than the optimum
      figures:
        - {planner: astar-w2, against: astar, metric: cost_ratio, statistic: ratio_of_means, value: 1.024}
    - says: vA* solves more pairs than A* on level 1 or 2, and more cheaply
      figures:
        - {planner: virtual1, against: coarse1, metric: success_rate, value: 1.22, above: 1}
        - {planner: virtual1, against: coarse1, metric: cost_ratio, statistic: ratio_of_means, value: 0.986, below: 1}
        - {planner: virtual2, against: coarse2, metric: success_rate, value: 1.48, above: 1}
        - {planner: virtual2, against: coarse2, metric: cost_ratio, statistic: ratio_of_means, value: 0.9767, below: 1}
  figures:
    - {planner: mra3-rr, against: mra3-rr-a, metric: expansions, statistic: ratio_of_means, value: 1.94}
    - {planner: mra4-rr, against: mra4-rr-a, metric: expansions, statistic: ratio_of_means, value: 1.61}
    - {planner: mra3-shf, against: mra3-rr-a, metric: expansions, statistic: ratio_of_means, value: 4.28}
    - {planner: mra4-shf, against: mra4-rr-a, metric: expansions, statistic: ratio_of_means, value: 2.92}
    - {planner: astar-w2, metric: success_rate, value: 0.976}
    - {planner: astar, metric: success_rate, value: 0.524}
    - {planner: coarse1, metric: success_rate, value: 0.77}
    - {planner: virtual1, metric: success_rate, value: 0.94}
    - {planner: coarse2, metric: success_rate, value: 0.444}
    - {planner: virtual2, metric: success_rate, value: 0.658}
    - {planner: coarse3, metric: success_rate, value: 0.27}
    - {planner: virtual3, metric: success_rate, value: 0.222}
    - {planner: mra3-rr-a-waypoint, against: mra3-rr-a, metric: expansions, statistic: ratio_of_means, value: 0.6967}
    - {planner: mra3-wrr-waypoint, against: mra3-wrr, metric: expansions, statistic: ratio_of_means, value: 0.8393}
    - {planner: mra3-cf-waypoint, against: mra3-cf, metric: expansions, statistic: ratio_of_means, value: 0.7804}
    - {planner: mra3-shf-a-waypoint, against: mra3-shf-a, metric: expansions, statistic: ratio_of_means, value: 0.1848}
    - {planner: mra4-rr-a-waypoint, against: mra4-rr-a, metric: expansions, statistic: ratio_of_means, value: 1.095}
    - {planner: mra4-wrr-waypoint, against: mra4-wrr, metric: expansions, statistic: ratio_of_means, value: 1.171}
    - {planner: mra4-cf-waypoint, against: mra4-cf, metric: expansions, statistic: ratio_of_means, value: 1.008}
    - {planner: mra4-shf-a-waypoint, against: mra4-shf-a, metric: expansions, statistic: ratio_of_means, value: 0.337}
