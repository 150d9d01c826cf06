# The means of local-multires-paper that a few hard flights set, on enough towns to decide them
name: local-multires-flights
domain: multirotor
seed: 2
worlds: 300
pairs_per_world: 1
processes: 8
world: {size_m: [128, 128, 10], resolution_m: 0.25, buildings: {}}
vehicle: {control: acceleration, v_max: 4, u_max: 2, du: 2, tau_s: 0.5, rho: 16, clearance_m: 1.5}
start: {position_m: [64, 64, 2]}
pairs: {goal_margin_m: 2}
replanning: {period_s: 1, deadline_s: 1}
# The paper's searches do not reopen states.
planners:
  - {name: uniform-1d, use: lattice-astar, heuristic: 1d, reopen: false}
  - {name: fixed-1d, use: local-multires-fixed, heuristic: 1d, reopen: false}
  - {name: variable-1d, use: local-multires-variable, heuristic: 1d, reopen: false}
  - {name: uniform-1d-level, use: lattice-astar, heuristic: 1d, reopen: false, level_astar: true}
  - {name: fixed-1d-level, use: local-multires-fixed, heuristic: 1d, reopen: false, level_astar: true}
  - {name: variable-1d-level, use: local-multires-variable, heuristic: 1d, reopen: false, level_astar: true}
# Expansions and memory are limited for each replanning step.
limits: {expansions: 3000000, memory_mb: 1024, seconds: 3600}
# The lower buildings can all be flown over.
sweep: {world.buildings.height_m: [[4, 16], [3, 7]]}
published:
  source: >-
    Schleich and Behnke, "Search-based Planning of Dynamic MAV Trajectories Using Local Multiresolution State
    Lattices", Tables II and III
  claims:
    - says: >-
        With plain A*, fixed steps expand more than the uniform lattice in the longest step, although they have
        fewer states
      depends_on: the height of the buildings, which the paper does not give
      figures:
        - {planner: fixed-1d, against: uniform-1d, metric: longest_step_expansions, statistic: ratio_of_means, value: 1.35, rather_than: 1, among: [uniform-1d, fixed-1d, variable-1d]}
        - {planner: fixed-1d, against: uniform-1d, metric: longest_step_expansions, statistic: geomean, among: [uniform-1d, fixed-1d, variable-1d]}
    - says: >-
        Level-A* cuts the longest replanning step by about 90% on the multiresolution lattices, and hardly changes
        the cost
      depends_on: the height of the buildings, which the paper does not give
      figures:
        - {planner: fixed-1d-level, against: fixed-1d, metric: longest_step_ms, statistic: ratio_of_means, value: 0.08851, rather_than: 0.298, among: [uniform-1d, fixed-1d, variable-1d]}
        - {planner: fixed-1d-level, against: fixed-1d, metric: longest_step_expansions, statistic: ratio_of_means, value: 0.08425, rather_than: 0.29, among: [uniform-1d, fixed-1d, variable-1d]}
        - {planner: fixed-1d-level, against: fixed-1d, metric: cost_ratio, statistic: ratio_of_means, value: 0.9967, among: [uniform-1d, fixed-1d, variable-1d], below: 1.02}
        - {planner: variable-1d-level, against: variable-1d, metric: longest_step_ms, statistic: ratio_of_means, value: 0.1099, rather_than: 0.331, among: [uniform-1d, fixed-1d, variable-1d]}
        - {planner: variable-1d-level, against: variable-1d, metric: longest_step_expansions, statistic: ratio_of_means, value: 0.1111, rather_than: 0.333, among: [uniform-1d, fixed-1d, variable-1d]}
        - {planner: variable-1d-level, against: variable-1d, metric: cost_ratio, statistic: ratio_of_means, value: 1.006, among: [uniform-1d, fixed-1d, variable-1d], below: 1.02}
    - says: Level-A* cuts it by about 80% on the uniform lattice, for 5% more cost
      depends_on: the height of the buildings, which the paper does not give
      figures:
        - {planner: uniform-1d-level, against: uniform-1d, metric: longest_step_expansions, statistic: ratio_of_means, value: 0.2224, rather_than: 0.472, among: [uniform-1d, fixed-1d, variable-1d]}
        - {planner: uniform-1d-level, against: uniform-1d, metric: longest_step_expansions, statistic: geomean, among: [uniform-1d, fixed-1d, variable-1d]}
        - {planner: uniform-1d-level, against: uniform-1d, metric: cost_ratio, statistic: ratio_of_means, value: 1.048, among: [uniform-1d, fixed-1d, variable-1d]}
