# Schleich and Behnke's local multiresolution: 100 flights, replanned at 1 Hz (Tables I to IV)
name: local-multires-paper
domain: multirotor
seed: 1
worlds: 20
pairs_per_world: 5
world: {size_m: [128, 128, 10], resolution_m: 0.25, buildings: {}}
vehicle: {control: acceleration, v_max: 4, u_max: 2, du: 2, tau_s: 0.5, rho: 16, clearance_m: 1.5}
start: {position_m: [64, 64, 2]}
pairs: {goal_margin_m: 2}
replanning: {period_s: 1, deadline_s: 1}
# The paper's searches do not reopen states. With lqmt, which is consistent, the first is optimal.
# Figure 6 is the histograms: set vehicle.rho to 8 for its second half.
planners:
  - {name: uniform-lqmt, use: lattice-astar, heuristic: lqmt, reopen: false}
  - {name: fixed-lqmt, use: local-multires-fixed, heuristic: lqmt, reopen: false}
  - {name: variable-lqmt, use: local-multires-variable, heuristic: lqmt, reopen: false}
  - {name: uniform-1d, use: lattice-astar, heuristic: 1d, reopen: false, histogram_bin: 4}
  - {name: fixed-1d, use: local-multires-fixed, heuristic: 1d, reopen: false, histogram_bin: 4}
  - {name: variable-1d, use: local-multires-variable, heuristic: 1d, reopen: false, histogram_bin: 4}
  - {name: uniform-lqmt-level, use: lattice-astar, heuristic: lqmt, reopen: false, level_astar: true}
  - {name: fixed-lqmt-level, use: local-multires-fixed, heuristic: lqmt, reopen: false, level_astar: true}
  - {name: variable-lqmt-level, use: local-multires-variable, heuristic: lqmt, reopen: false, level_astar: true}
  - {name: uniform-1d-level, use: lattice-astar, heuristic: 1d, reopen: false, level_astar: true}
  - {name: fixed-1d-level, use: local-multires-fixed, heuristic: 1d, reopen: false, level_astar: true}
  - {name: variable-1d-level, use: local-multires-variable, heuristic: 1d, reopen: false, level_astar: true}
# Expansions and memory are limited for each replanning step.
limits: {expansions: 3000000, memory_mb: 1024, seconds: 3600}
published:
  source: >-
    Schleich and Behnke, "Search-based Planning of Dynamic MAV Trajectories Using Local Multiresolution State
    Lattices", Tables I to IV
  claims:
    - says: The 1-D heuristic cuts expansions by 80 to 93%, for about 1% more cost
      figures:
        - {planner: uniform-1d, against: uniform-lqmt, metric: longest_step_expansions, statistic: ratio_of_means, value: 0.06668, rather_than: 0.258}
        - {planner: fixed-1d, against: fixed-lqmt, metric: longest_step_expansions, statistic: ratio_of_means, value: 0.2001, rather_than: 0.447}
        - {planner: variable-1d, against: variable-lqmt, metric: longest_step_expansions, statistic: ratio_of_means, value: 0.1522, rather_than: 0.39}
        - {planner: uniform-1d, against: uniform-lqmt, metric: cost_ratio, statistic: ratio_of_means, value: 1.007}
        - {planner: fixed-1d, against: fixed-lqmt, metric: cost_ratio, statistic: ratio_of_means, value: 1.015}
        - {planner: variable-1d, against: variable-lqmt, metric: cost_ratio, statistic: ratio_of_means, value: 1.007}
    - says: With plain A*, the multiresolution lattices cost 5% more than the uniform one
      figures:
        - {planner: fixed-1d, against: uniform-1d, metric: cost_ratio, statistic: ratio_of_means, value: 1.046, among: [uniform-1d, fixed-1d, variable-1d]}
        - {planner: variable-1d, against: uniform-1d, metric: cost_ratio, statistic: ratio_of_means, value: 1.051, among: [uniform-1d, fixed-1d, variable-1d]}
    - says: Together the methods cut the longest step by up to two orders of magnitude, for at most 6% more cost
      figures:
        - {planner: variable-1d-level, against: uniform-lqmt, metric: longest_step_ms, statistic: ratio_of_means, value: 0.008881, rather_than: 0.0942}
        - {planner: variable-1d-level, against: uniform-lqmt, metric: cost_ratio, statistic: ratio_of_means, value: 1.058, below: 1.06}
    - says: With them most flights keep to 1 Hz
      not_tested: it is about another computer
      figures:
        - {planner: variable-1d-level, metric: longest_step_ms, value: 200, among: [uniform-lqmt]}
  figures:
    - {planner: uniform-lqmt, metric: success_rate, value: 0.7143}
    - {planner: fixed-lqmt, metric: success_rate, value: 0.7959}
    - {planner: variable-lqmt, metric: success_rate, value: 0.8776}
    - {planner: uniform-1d, metric: success_rate, value: 0.9184}
    - {planner: fixed-1d, metric: success_rate, value: 0.9592}
    - {planner: variable-1d, metric: success_rate, value: 0.9898}
    - {planner: uniform-lqmt-level, metric: success_rate, value: 0.9592}
    - {planner: fixed-lqmt-level, metric: success_rate, value: 0.9796}
    - {planner: variable-lqmt-level, metric: success_rate, value: 1}
    - {planner: uniform-1d-level, metric: success_rate, value: 1}
    - {planner: fixed-1d-level, metric: success_rate, value: 1}
    - {planner: variable-1d-level, metric: success_rate, value: 1}
    - {planner: uniform-lqmt, metric: longest_step_expansions, value: 1085740, among: [uniform-lqmt]}
    - {planner: uniform-lqmt, metric: cost, value: 241}
    - {planner: variable-1d, against: uniform-1d, metric: longest_step_expansions, statistic: ratio_of_means, value: 0.6994, among: [uniform-1d, fixed-1d, variable-1d]}
    - {planner: fixed-1d, against: uniform-1d, metric: longest_step_ms, statistic: ratio_of_means, value: 1.82, among: [uniform-1d, fixed-1d, variable-1d]}
    - {planner: variable-1d, against: uniform-1d, metric: longest_step_ms, statistic: ratio_of_means, value: 0.7712, among: [uniform-1d, fixed-1d, variable-1d]}
    - {planner: fixed-1d, against: uniform-1d, metric: longest_step_expansions, statistic: ratio_of_means, value: 1.35, among: [uniform-1d, fixed-1d, variable-1d]}
    - {planner: uniform-1d-level, against: uniform-1d, metric: longest_step_expansions, statistic: ratio_of_means, value: 0.2224, among: [uniform-1d, fixed-1d, variable-1d]}
    - {planner: fixed-1d-level, against: fixed-1d, metric: longest_step_expansions, statistic: ratio_of_means, value: 0.08425, among: [uniform-1d, fixed-1d, variable-1d]}
    - {planner: variable-1d-level, against: variable-1d, metric: longest_step_expansions, statistic: ratio_of_means, value: 0.1111, among: [uniform-1d, fixed-1d, variable-1d]}
