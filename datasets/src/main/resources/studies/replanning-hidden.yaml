# Replanning at 1 Hz among pillars that appear on approach, after Schleich and Behnke's Figure 7
name: replanning-hidden
domain: multirotor
seed: 1
worlds: 20
pairs_per_world: 2
world: {size_m: [128, 128, 10], resolution_m: 0.25, buildings: {}, hidden: {}}
vehicle: {control: acceleration, v_max: 4, u_max: 2, du: 2, tau_s: 0.5, rho: 16, clearance_m: 1.5}
start: {position_m: [64, 64, 2]}
pairs: {goal_margin_m: 2, min_distance_m: 40}
replanning: {period_s: 1, deadline_s: 1, sensor_range_m: 20}
planners:
  - {name: uniform, use: lattice-astar, heuristic: 1d, reopen: false, level_astar: true}
  - {name: variable, use: local-multires-variable, heuristic: 1d, reopen: false, level_astar: true}
limits: {expansions: 3000000, memory_mb: 1024, seconds: 3600}
published:
  source: >-
    Schleich and Behnke, "Search-based Planning of Dynamic MAV Trajectories Using Local Multiresolution State
    Lattices", Figure 7
  claims:
    - says: Among hidden obstacles the uniform planner is late in a third of its steps, and variable steps never
      not_tested: it is about another computer
      figures:
        - {planner: uniform, metric: late_step_share, value: 0.33}
        - {planner: variable, metric: late_step_share, value: 0}
    - says: There variable steps have the shorter longest step
      figures:
        - {planner: variable, against: uniform, metric: longest_step_expansions, statistic: geomean, below: 1}
        - {planner: variable, against: uniform, metric: longest_step_ms, statistic: geomean, below: 1}
  figures:
    - {planner: variable, metric: longest_step_ms, value: 690}
    - {planner: uniform, metric: longest_step_expansions}
    - {planner: variable, metric: longest_step_expansions}
