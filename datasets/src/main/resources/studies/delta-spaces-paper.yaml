# Delta-spaces against tunnels and refinement: 1,000 jerk plans in 2-D clutter (the paper's Table 1)
name: delta-spaces-paper
domain: multirotor
seed: 1
worlds: 50
pairs_per_world: 20
world: {size_m: [80, 62], resolution_m: 0.25, clutter: {count: [40, 60], side_m: [1, 8]}}
vehicle: {control: jerk, v_max: 3, a_max: 1, u_max: 1, du: 0.5, tau_s: 1, rho: 10}
# The default goal of the library that the paper used.
goal: {tolerance_m: 0.5, at_rest: false}
# Fitted to the baseline: its mean cost of 122 is that of a task about 26 m long.
pairs: {max_offset_m: 35}
# Tables 2 and 3 have other vehicles and planners: see delta-spaces-3d and delta-spaces-anytime.
planners:
  # The library's default heuristic.
  - {name: full, use: lattice-astar, heuristic: min-time}
  - {name: tunnel-100cm, use: tunnel, heuristic: min-time, radius_m: 1}
  - {name: tunnel-150cm, use: tunnel, heuristic: min-time, radius_m: 1.5}
  - {name: tunnel-250cm, use: tunnel, heuristic: min-time, radius_m: 2.5}
  - {name: tunnel-350cm, use: tunnel, heuristic: min-time, radius_m: 3.5}
  - {name: delta-100cm, use: delta-space, heuristic: min-time, delta_m: 1}
  - {name: delta-150cm, use: delta-space, heuristic: min-time, delta_m: 1.5}
  - {name: delta-250cm, use: delta-space, heuristic: min-time, delta_m: 2.5}
  - {name: delta-h-100cm, use: delta-space, heuristic: delta-distance, delta_m: 1}
  - {name: delta-h-150cm, use: delta-space, heuristic: delta-distance, delta_m: 1.5}
  - {name: delta-h-250cm, use: delta-space, heuristic: delta-distance, delta_m: 2.5}
  # Its other heuristic, which the paper's "inadmissible" fits better.
  - {name: full-centre, use: lattice-astar, heuristic: lqmt-centre}
  - {name: tunnel-100cm-centre, use: tunnel, heuristic: lqmt-centre, radius_m: 1}
  - {name: tunnel-350cm-centre, use: tunnel, heuristic: lqmt-centre, radius_m: 3.5}
  - {name: delta-100cm-centre, use: delta-space, heuristic: lqmt-centre, delta_m: 1}
  # The paper's "2D path" is a velocity plan in the library. It flies at the paper's u_max, 1 m/s.
  - &guided {name: iterative-60, use: se3-refined, prior: velocity, prior_u_max: 1, retime: false, greediness: 0.6}
  - {<<: *guided, name: iterative-70, greediness: 0.7}
  - {<<: *guided, name: iterative-80, greediness: 0.8}
  - {<<: *guided, name: iterative-90, greediness: 0.9}
  - {<<: *guided, name: iterative-100, greediness: 1}
  # Those have Liu's heuristic towards the guide, and these the library's default.
  - {<<: *guided, name: default-60, heuristic: min-time, greediness: 0.6}
  - {<<: *guided, name: default-70, heuristic: min-time, greediness: 0.7}
  - {<<: *guided, name: default-80, heuristic: min-time, greediness: 0.8}
  - {<<: *guided, name: default-90, heuristic: min-time, greediness: 0.9}
  - {<<: *guided, name: default-100, heuristic: min-time, greediness: 1}
  # Or the guide is the grid's shortest path.
  - {<<: *guided, name: path-60, prior: path}
  - {<<: *guided, name: path-70, prior: path, greediness: 0.7}
  - {<<: *guided, name: path-80, prior: path, greediness: 0.8}
  - {<<: *guided, name: path-90, prior: path, greediness: 0.9}
  - {<<: *guided, name: path-100, prior: path, greediness: 1}
  # Not in the paper: Liu's text in place of the library, a guide at top speed, and the optimum.
  - {<<: *guided, name: retimed-80, retime: true, greediness: 0.8}
  - {name: iterative-fast, use: se3-refined, prior: velocity}
  - {name: optimal, use: lattice-astar, heuristic: lqmt}
# The paper stops a search after 1 s, in which its baseline makes about 60,000 expansions.
limits: {expansions: 60000, memory_mb: 1024, seconds: 600}
published:
  source: >-
    Schräder, Schleich and Behnke, "Two-step Planning of Dynamic UAV Trajectories using Iterative δ-Spaces", Table
    1
  claims:
    - says: A delta of 1 m halves the expansions, for 0.5% more cost
      depends_on: the map, the tasks' length, and how many hard tasks the limit lets the baseline finish
      range_in: delta-spaces-maps
      figures:
        - {planner: delta-100cm, against: full, metric: expansions, statistic: ratio_of_means, value: 0.4913, rather_than: 0.701}
        - {planner: delta-100cm, against: full, metric: cost_ratio, statistic: ratio_of_means, value: 1.005}
        - {planner: delta-100cm-centre, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.4913, rather_than: 0.701}
        - {planner: delta-100cm-centre, against: full-centre, metric: cost_ratio, statistic: ratio_of_means, value: 1.005}
    - says: A tunnel of 1 m quarters them, for 4% more
      depends_on: the map, the tasks' length, and how many hard tasks the limit lets the baseline finish
      range_in: delta-spaces-maps
      figures:
        - {planner: tunnel-100cm, against: full, metric: expansions, statistic: ratio_of_means, value: 0.2565, rather_than: 0.506}
        - {planner: tunnel-100cm, against: full, metric: cost_ratio, statistic: ratio_of_means, value: 1.044}
        - {planner: tunnel-100cm-centre, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.2565, rather_than: 0.506}
        - {planner: tunnel-100cm-centre, against: full-centre, metric: cost_ratio, statistic: ratio_of_means, value: 1.044}
    - says: Even a tunnel of 3.5 m cuts them by two thirds
      depends_on: the map, the tasks' length, and how many hard tasks the limit lets the baseline finish
      range_in: delta-spaces-maps
      figures:
        - {planner: tunnel-350cm, against: full, metric: expansions, statistic: ratio_of_means, value: 0.3521, rather_than: 0.593}
        - {planner: tunnel-350cm-centre, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.3521, rather_than: 0.593}
    - says: The delta-space gives cheaper routes than the tunnel
      figures:
        - {planner: delta-100cm, against: tunnel-100cm, metric: cost_ratio, statistic: ratio_of_means, value: 0.9629, below: 1}
    - says: The delta-space's own heuristic cuts expansions to a sixth
      depends_on: >-
        the baseline's heuristic: the library's default, or its other one, which is not admissible as the paper
        says
      figures:
        - {planner: delta-h-100cm, against: full, metric: expansions, statistic: ratio_of_means, value: 0.1611, rather_than: 0.401}
        - {planner: delta-h-100cm, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.1611, rather_than: 0.401}
    - says: With it the routes are cheaper than the baseline's
      depends_on: >-
        the baseline's heuristic: the library's default, or its other one, which is not admissible as the paper
        says
      figures:
        - {planner: delta-h-100cm, against: full, metric: cost_ratio, statistic: ratio_of_means, value: 0.9661, below: 1}
        - {planner: delta-h-100cm, against: full-centre, metric: cost_ratio, statistic: ratio_of_means, value: 0.9661, below: 1}
    - says: >-
        At a greediness of 0.8 to 1, refinement expands an eighth to a fiftieth as much as the full search, and
        solves about 95%
      depends_on: >-
        the heuristic towards the guide: the paper names Liu's, and also says that it kept the library's defaults
      figures:
        - {planner: iterative-80, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.1308, rather_than: 0.362}
        - {planner: iterative-80, metric: success_rate, value: 0.963}
        - {planner: iterative-90, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.09177, rather_than: 0.303}
        - {planner: iterative-90, metric: success_rate, value: 0.957}
        - {planner: iterative-100, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.02115, rather_than: 0.145}
        - {planner: iterative-100, metric: success_rate, value: 0.952}
        - {planner: path-80, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.1308, rather_than: 0.362}
        - {planner: path-80, metric: success_rate, value: 0.963}
        - {planner: path-90, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.09177, rather_than: 0.303}
        - {planner: path-90, metric: success_rate, value: 0.957}
        - {planner: path-100, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.02115, rather_than: 0.145}
        - {planner: path-100, metric: success_rate, value: 0.952}
        - {planner: default-80, against: full, metric: expansions, statistic: ratio_of_means, value: 0.1308, rather_than: 0.362}
        - {planner: default-80, metric: success_rate, value: 0.963}
        - {planner: default-90, against: full, metric: expansions, statistic: ratio_of_means, value: 0.09177, rather_than: 0.303}
        - {planner: default-90, metric: success_rate, value: 0.957}
        - {planner: default-100, against: full, metric: expansions, statistic: ratio_of_means, value: 0.02115, rather_than: 0.145}
        - {planner: default-100, metric: success_rate, value: 0.952}
    - says: At 0.6 and 0.7 it expands a half and a third as much, and solves about as many
      depends_on: >-
        the heuristic towards the guide: the paper names Liu's, and also says that it kept the library's defaults
      figures:
        - {planner: iterative-60, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.4983, rather_than: 0.706}
        - {planner: iterative-60, metric: success_rate, value: 0.897}
        - {planner: iterative-70, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.3442, rather_than: 0.587}
        - {planner: iterative-70, metric: success_rate, value: 0.965}
        - {planner: path-60, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.4983, rather_than: 0.706}
        - {planner: path-60, metric: success_rate, value: 0.897}
        - {planner: path-70, against: full-centre, metric: expansions, statistic: ratio_of_means, value: 0.3442, rather_than: 0.587}
        - {planner: path-70, metric: success_rate, value: 0.965}
        - {planner: default-60, against: full, metric: expansions, statistic: ratio_of_means, value: 0.4983, rather_than: 0.706}
        - {planner: default-60, metric: success_rate, value: 0.897}
        - {planner: default-70, against: full, metric: expansions, statistic: ratio_of_means, value: 0.3442, rather_than: 0.587}
        - {planner: default-70, metric: success_rate, value: 0.965}
    - says: Refined routes cost 1.5 to 2.2 times as much, the greedier the more
      depends_on: >-
        the guide's speed, which the paper does not give: the 1 m/s of its u_max, or top speed
      figures:
        - {planner: iterative-60, against: full-centre, metric: cost_ratio, statistic: ratio_of_means, value: 1.479, rather_than: 1.22}
        - {planner: iterative-70, against: full-centre, metric: cost_ratio, statistic: ratio_of_means, value: 1.677, rather_than: 1.3}
        - {planner: iterative-80, against: full-centre, metric: cost_ratio, statistic: ratio_of_means, value: 1.833, rather_than: 1.35}
        - {planner: iterative-90, against: full-centre, metric: cost_ratio, statistic: ratio_of_means, value: 2.03, rather_than: 1.42}
        - {planner: iterative-100, against: full-centre, metric: cost_ratio, statistic: ratio_of_means, value: 2.197, rather_than: 1.48}
        - {planner: iterative-fast, against: full-centre, metric: cost_ratio, statistic: ratio_of_means, value: 2.197, rather_than: 1.48}
  figures:
    - {planner: full, metric: success_rate, value: 0.74}
    - {planner: full, metric: expansions, value: 12291, among: [full]}
    - {planner: full, metric: cost, value: 122}
    - {planner: full-centre, metric: success_rate, value: 0.74}
    - {planner: tunnel-100cm, metric: success_rate, value: 0.946}
    - {planner: delta-100cm, metric: success_rate, value: 0.959}
    - {planner: delta-h-100cm, metric: success_rate, value: 0.976}
    - {planner: tunnel-150cm, against: full, metric: expansions, statistic: ratio_of_means, value: 0.2918}
    - {planner: tunnel-150cm, against: full, metric: cost_ratio, statistic: ratio_of_means, value: 1.018}
    - {planner: tunnel-250cm, against: full, metric: expansions, statistic: ratio_of_means, value: 0.3311}
    - {planner: tunnel-250cm, against: full, metric: cost_ratio, statistic: ratio_of_means, value: 1.011}
    - {planner: tunnel-350cm, against: full, metric: expansions, statistic: ratio_of_means, value: 0.3521}
    - {planner: tunnel-350cm, against: full, metric: cost_ratio, statistic: ratio_of_means, value: 1.01}
    - {planner: delta-150cm, against: full, metric: expansions, statistic: ratio_of_means, value: 0.5838}
    - {planner: delta-150cm, against: full, metric: cost_ratio, statistic: ratio_of_means, value: 1.004}
    - {planner: delta-250cm, against: full, metric: expansions, statistic: ratio_of_means, value: 0.7334}
    - {planner: delta-250cm, against: full, metric: cost_ratio, statistic: ratio_of_means, value: 1.004}
    - {planner: delta-h-150cm, against: full, metric: expansions, statistic: ratio_of_means, value: 0.1815}
    - {planner: delta-h-150cm, against: full, metric: cost_ratio, statistic: ratio_of_means, value: 0.9655}
    - {planner: delta-h-250cm, against: full, metric: expansions, statistic: ratio_of_means, value: 0.2021}
    - {planner: delta-h-250cm, against: full, metric: cost_ratio, statistic: ratio_of_means, value: 0.964}
    - {planner: tunnel-100cm, against: full, metric: cpu_ms, statistic: ratio_of_means, value: 0.2336}
    - {planner: delta-100cm, against: full, metric: cpu_ms, statistic: ratio_of_means, value: 0.5374}
    - {planner: delta-h-100cm, against: full, metric: cpu_ms, statistic: ratio_of_means, value: 0.2477}
    - {planner: iterative-60, against: full-centre, metric: cpu_ms, statistic: ratio_of_means, value: 1.56}
    - {planner: iterative-100, against: full-centre, metric: cpu_ms, statistic: ratio_of_means, value: 0.1308}
    - {planner: retimed-80, metric: success_rate}
