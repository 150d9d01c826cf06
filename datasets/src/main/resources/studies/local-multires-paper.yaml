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
    Schleich and Behnke, "Search-based Planning of Dynamic MAV Trajectories Using Local
    Multiresolution State Lattices", Table IV (over the tasks that every planner solved)
  figures:
    - {planner: uniform-lqmt, metric: longest_step_ms, value: 22520}
    - {planner: uniform-lqmt, metric: longest_step_expansions, value: 1085740}
    - {planner: uniform-lqmt, metric: cost, value: 241.31}
    - {planner: fixed-lqmt, metric: longest_step_ms, value: 17870}
    - {planner: fixed-lqmt, metric: longest_step_expansions, value: 744640}
    - {planner: fixed-lqmt, metric: cost, value: 249.91}
    - {planner: variable-lqmt, metric: longest_step_ms, value: 14210}
    - {planner: variable-lqmt, metric: longest_step_expansions, value: 664036}
    - {planner: variable-lqmt, metric: cost, value: 253.85}
    - {planner: uniform-1d, metric: longest_step_ms, value: 1140}
    - {planner: uniform-1d, metric: longest_step_expansions, value: 70085}
    - {planner: uniform-1d, metric: cost, value: 243.16}
    - {planner: fixed-1d, metric: longest_step_ms, value: 2870}
    - {planner: fixed-1d, metric: longest_step_expansions, value: 143822}
    - {planner: fixed-1d, metric: cost, value: 254.33}
    - {planner: variable-1d, metric: longest_step_ms, value: 1600}
    - {planner: variable-1d, metric: longest_step_expansions, value: 89085}
    - {planner: variable-1d, metric: cost, value: 255.85}
    - {planner: uniform-lqmt-level, metric: longest_step_ms, value: 410}
    - {planner: uniform-lqmt-level, metric: longest_step_expansions, value: 24190}
    - {planner: uniform-lqmt-level, metric: cost, value: 246.15}
    - {planner: fixed-lqmt-level, metric: longest_step_ms, value: 200}
    - {planner: fixed-lqmt-level, metric: longest_step_expansions, value: 5684}
    - {planner: fixed-lqmt-level, metric: cost, value: 246.69}
    - {planner: variable-lqmt-level, metric: longest_step_ms, value: 190}
    - {planner: variable-lqmt-level, metric: longest_step_expansions, value: 8505}
    - {planner: variable-lqmt-level, metric: cost, value: 248.84}
    - {planner: uniform-1d-level, metric: longest_step_ms, value: 200}
    - {planner: uniform-1d-level, metric: longest_step_expansions, value: 16739}
    - {planner: uniform-1d-level, metric: cost, value: 253.94}
    - {planner: fixed-1d-level, metric: longest_step_ms, value: 210}
    - {planner: fixed-1d-level, metric: longest_step_expansions, value: 8284}
    - {planner: fixed-1d-level, metric: cost, value: 252.15}
    - {planner: variable-1d-level, metric: longest_step_ms, value: 200}
    - {planner: variable-1d-level, metric: longest_step_expansions, value: 10945}
    - {planner: variable-1d-level, metric: cost, value: 255.28}
