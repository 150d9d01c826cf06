# What control order, rho, tau and du do to a search and its route (Liu et al., Figures 4 and 6, section V-C)
name: lattice-parameters
domain: multirotor
seed: 1
worlds: 60
pairs_per_world: 1
world: {size_m: [32, 16], resolution_m: 0.25, office: {door_m: [2, 3]}}
goal: {tolerance_m: 0.5, at_rest: false}
pairs: {min_distance_m: 20}
# The three orders, and then one change at a time to the second, with wide doors and with narrow ones.
sweep:
  world.office.door_m: [[2, 3], [1, 1.5]]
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
  - {name: refined-first, use: se3-refined, prior: velocity, retime: false}
limits: {expansions: 2000000, memory_mb: 1024, seconds: 600}
published:
  source: >-
    Liu, Mohta, Atanasov and Kumar, "Search-Based Motion Planning for Aggressive Flight in SE(3)", Figures 4 and
    6, and section V-C
  claims:
    - says: A higher order of control flies longer, and takes longer to plan
      figures:
        - {planner: direct, label: 'acceleration against velocity', where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], against_where: ['[2, 3]', 'control: velocity', 'du: 0.5, tau_s: 1, rho: 10}'], metric: duration_s, statistic: geomean, value: 1.031, above: 1}
        - {planner: direct, label: 'acceleration against velocity', where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], against_where: ['[2, 3]', 'control: velocity', 'du: 0.5, tau_s: 1, rho: 10}'], metric: cpu_ms, statistic: geomean, value: 30, above: 1}
        - {planner: direct, label: 'jerk against acceleration', where: ['[2, 3]', 'control: jerk', 'du: 0.5, tau_s: 1, rho: 10}'], against_where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], metric: duration_s, statistic: geomean, value: 1.03, above: 1}
        - {planner: direct, label: 'jerk against acceleration', where: ['[2, 3]', 'control: jerk', 'du: 0.5, tau_s: 1, rho: 10}'], against_where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], metric: cpu_ms, statistic: geomean, value: 27.4, above: 1}
    - says: A velocity plan as the guide makes planning 5 and 17 times as fast, for a dearer route
      depends_on: the task, of which the paper has one
      figures:
        - {planner: refined, label: 'refined, acceleration', where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], metric: speedup, statistic: geomean, value: 4.62}
        - {planner: refined-first, label: 'refined-first, acceleration', where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], metric: speedup, statistic: geomean, value: 4.62}
        - {planner: refined, label: 'refined, jerk', where: ['[2, 3]', 'control: jerk', 'du: 0.5, tau_s: 1, rho: 10}'], metric: speedup, statistic: geomean, value: 16.5}
        - {planner: refined-first, label: 'refined-first, jerk', where: ['[2, 3]', 'control: jerk', 'du: 0.5, tau_s: 1, rho: 10}'], metric: speedup, statistic: geomean, value: 16.5}
        - {planner: refined, label: 'refined, acceleration', where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], metric: speedup, statistic: min}
        - {planner: refined, label: 'refined, acceleration', where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], metric: speedup, statistic: max, value: 4.62, above: 4.62}
        - {planner: refined, label: 'refined, acceleration', where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], metric: cost_ratio, statistic: ratio_of_means, value: 1.062, above: 1}
        - {planner: refined, label: 'refined, jerk', where: ['[2, 3]', 'control: jerk', 'du: 0.5, tau_s: 1, rho: 10}'], metric: cost_ratio, statistic: ratio_of_means, value: 1.06, above: 1}
    - says: A larger rho flies faster
      figures:
        - {planner: direct, label: 'rho 10 against 0.1', where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], against_where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 0.1}'], metric: duration_s, statistic: geomean, below: 1}
    - says: A smaller tau or du plans more slowly, and a smaller du gives smoother routes
      figures:
        - {planner: direct, label: 'tau 0.5 against 1', where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 0.5, rho: 10}'], against_where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], metric: expansions, statistic: geomean, above: 1}
        - {planner: direct, label: 'du 0.25 against 0.5', where: ['[2, 3]', 'control: acceleration', 'du: 0.25, tau_s: 1, rho: 10}'], against_where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], metric: expansions, statistic: geomean, above: 1}
        - {planner: direct, label: 'du 0.25 against 0.5', where: ['[2, 3]', 'control: acceleration', 'du: 0.25, tau_s: 1, rho: 10}'], against_where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], metric: cost_effort, statistic: geomean, below: 1}
    - says: A large tau may find no route
      figures:
        - {planner: direct, label: 'tau 2 against 1, narrow doors', where: ['[1, 1.5]', 'control: acceleration', 'du: 0.5, tau_s: 2, rho: 10}'], against_where: ['[1, 1.5]', 'control: acceleration', 'du: 0.5, tau_s: 1, rho: 10}'], metric: success_rate, below: 1}
  figures:
    - {planner: direct, label: 'tau 2, wide doors', where: ['[2, 3]', 'control: acceleration', 'du: 0.5, tau_s: 2, rho: 10}'], metric: success_rate}
    - {planner: direct, label: 'tau 2, narrow doors', where: ['[1, 1.5]', 'control: acceleration', 'du: 0.5, tau_s: 2, rho: 10}'], metric: success_rate}
