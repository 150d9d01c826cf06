# Delta-spaces among buildings in 3-D, with A* and Level-A* (the paper's Table 2)
name: delta-spaces-3d
domain: multirotor
seed: 1
# Three times the paper's 100 tasks, since a few hard ones set its means.
worlds: 60
pairs_per_world: 5
world: {size_m: [128, 128, 10], resolution_m: 0.25, buildings: {}}
vehicle: {control: acceleration, v_max: 4, u_max: 2, du: 2, tau_s: 0.5, rho: 16, clearance_m: 1.5}
start: {position_m: [64, 64, 2]}
pairs: {goal_margin_m: 2}
# The paper gives no widths, so both ends of the range of its other tables are tried.
planners:
  - {name: uniform, use: lattice-astar, heuristic: 1d, reopen: false}
  - {name: multires, use: local-multires-variable, heuristic: 1d, reopen: false}
  - {name: tunnel-100cm, use: tunnel, heuristic: 1d, radius_m: 1, reopen: false}
  - {name: tunnel-250cm, use: tunnel, heuristic: 1d, radius_m: 2.5, reopen: false}
  - {name: delta-100cm, use: delta-space, heuristic: 1d, delta_m: 1, reopen: false}
  - {name: delta-250cm, use: delta-space, heuristic: 1d, delta_m: 2.5, reopen: false}
  - {name: delta-h-100cm, use: delta-space, heuristic: delta-profile, delta_m: 1, reopen: false}
  - {name: delta-h-250cm, use: delta-space, heuristic: delta-profile, delta_m: 2.5, reopen: false}
  - {name: uniform-level, use: lattice-astar, heuristic: 1d, reopen: false, level_astar: true}
  - {name: multires-level, use: local-multires-variable, heuristic: 1d, reopen: false, level_astar: true}
  - {name: tunnel-100cm-level, use: tunnel, heuristic: 1d, radius_m: 1, reopen: false, level_astar: true}
  - {name: tunnel-250cm-level, use: tunnel, heuristic: 1d, radius_m: 2.5, reopen: false, level_astar: true}
  - {name: delta-100cm-level, use: delta-space, heuristic: 1d, delta_m: 1, reopen: false, level_astar: true}
  - {name: delta-250cm-level, use: delta-space, heuristic: 1d, delta_m: 2.5, reopen: false, level_astar: true}
  - {name: delta-h-100cm-level, use: delta-space, heuristic: delta-profile, delta_m: 1, reopen: false, level_astar: true}
  - {name: delta-h-250cm-level, use: delta-space, heuristic: delta-profile, delta_m: 2.5, reopen: false, level_astar: true}
limits: {expansions: 1000000, memory_mb: 1024, seconds: 600}
# Nor does it give the size of the grid's cells.
sweep: {world.resolution_m: [0.25, 0.5]}
published:
  source: >-
    Schräder, Schleich and Behnke, "Two-step Planning of Dynamic UAV Trajectories using Iterative δ-Spaces", Table
    2 (which gives no widths)
  claims:
    - says: >-
        In 3-D the delta-space solves more tasks than the uniform search, with fewer expansions and at nearly its
        cost
      depends_on: the width and the size of the grid's cells, neither of which the paper gives
      figures:
        - {planner: delta-100cm, against: uniform, metric: success_rate, value: 1.078, above: 1}
        - {planner: delta-100cm, metric: expansion_ratio, statistic: ratio_of_means, value: 1.45}
        - {planner: delta-100cm, metric: cost_ratio, statistic: ratio_of_means, value: 1.004}
        - {planner: delta-250cm, against: uniform, metric: success_rate, value: 1.078, above: 1}
        - {planner: delta-250cm, metric: expansion_ratio, statistic: ratio_of_means, value: 1.45}
        - {planner: delta-250cm, metric: cost_ratio, statistic: ratio_of_means, value: 1.004}
    - says: It also takes less time
      depends_on: the width and the size of the grid's cells, neither of which the paper gives
      figures:
        - {planner: delta-100cm, metric: speedup, statistic: ratio_of_means, value: 1.107, above: 1}
        - {planner: delta-250cm, metric: speedup, statistic: ratio_of_means, value: 1.107, above: 1}
    - says: With its heuristic it expands 17 times fewer states, for 5% more cost
      depends_on: the width and the size of the grid's cells, neither of which the paper gives
      figures:
        - {planner: delta-h-100cm, metric: expansion_ratio, statistic: ratio_of_means, value: 17}
        - {planner: delta-h-100cm, metric: cost_ratio, statistic: ratio_of_means, value: 1.05}
        - {planner: delta-h-250cm, metric: expansion_ratio, statistic: ratio_of_means, value: 17}
        - {planner: delta-h-250cm, metric: cost_ratio, statistic: ratio_of_means, value: 1.05}
    - says: With its heuristic it takes a third of the time
      depends_on: the width and the size of the grid's cells, neither of which the paper gives
      figures:
        - {planner: delta-h-100cm, metric: speedup, statistic: ratio_of_means, value: 2.85}
        - {planner: delta-h-250cm, metric: speedup, statistic: ratio_of_means, value: 2.85}
    - says: With Level-A*, multiresolution is faster than the delta-space, and dearer
      depends_on: the width and the size of the grid's cells, neither of which the paper gives
      figures:
        - {planner: multires-level, against: delta-100cm-level, metric: speedup, statistic: ratio_of_means, value: 4.26, above: 1}
        - {planner: multires-level, against: delta-100cm-level, metric: cost_ratio, statistic: ratio_of_means, value: 1.058, above: 1}
  figures:
    - {planner: uniform, metric: success_rate, value: 0.918}
    - {planner: uniform, metric: expansions, value: 79883, among: [uniform]}
    - {planner: delta-h-100cm, metric: grid_expansions}
    - {planner: multires, where: '0.25', metric: expansion_ratio, statistic: ratio_of_means, value: 0.9778}
    - {planner: multires, where: '0.25', metric: cost_ratio, statistic: ratio_of_means, value: 1.03}
    - {planner: tunnel-100cm, where: '0.25', metric: expansion_ratio, statistic: ratio_of_means, value: 2.28}
    - {planner: tunnel-100cm, where: '0.25', metric: cost_ratio, statistic: ratio_of_means, value: 1.029}
    - {planner: uniform-level, where: '0.25', metric: expansion_ratio, statistic: ratio_of_means, value: 8.78}
    - {planner: uniform-level, where: '0.25', metric: cost_ratio, statistic: ratio_of_means, value: 1.043}
    - {planner: multires-level, where: '0.25', metric: expansion_ratio, statistic: ratio_of_means, value: 17.8}
    - {planner: multires-level, where: '0.25', metric: cost_ratio, statistic: ratio_of_means, value: 1.101}
    - {planner: tunnel-100cm-level, where: '0.25', metric: expansion_ratio, statistic: ratio_of_means, value: 12.4}
    - {planner: tunnel-100cm-level, where: '0.25', metric: cost_ratio, statistic: ratio_of_means, value: 1.067}
    - {planner: delta-100cm-level, where: '0.25', metric: expansion_ratio, statistic: ratio_of_means, value: 13.2}
    - {planner: delta-100cm-level, where: '0.25', metric: cost_ratio, statistic: ratio_of_means, value: 1.04}
    - {planner: delta-h-100cm-level, where: '0.25', metric: expansion_ratio, statistic: ratio_of_means, value: 167}
    - {planner: delta-h-100cm-level, where: '0.25', metric: cost_ratio, statistic: ratio_of_means, value: 1.145}
