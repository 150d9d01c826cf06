# Refinement in the office of Liu et al., between many endpoints. It needs their office as a point cloud
name: se3-office
domain: multirotor
seed: 1
worlds: 1
pairs_per_world: 30
world: {cloud: {file: office.pcd}, origin_m: [6, 12, 0], size_m: [25, 5, 1.5]}
# The vehicle and the goal of the authors' published example.
vehicle: {control: jerk, v_max: 10, a_max: 10, u_max: 60, du: 30, tau_s: 0.2, rho: 10000, planar: true,
  body: {radius_m: 0.5, half_height_m: 0.1}}
goal: {tolerance_m: 2, tolerance_mps: 2}
pairs: {min_distance_m: 15}
planners:
  - {name: direct, use: se3}
  - {name: refined, use: se3-refined}
  - {name: refined-first, use: se3-refined, retime: false}
# The example's values, and then the paper's. The paper's finer du is too slow for so many tasks.
sweep: {vehicle.v_max: [10, 7], planners.*.weight: [2, 1]}
limits: {expansions: 2000000, memory_mb: 1024, seconds: 600}
published:
  source: >-
    Liu, Mohta, Atanasov and Kumar, "Search-Based Motion Planning for Aggressive Flight in SE(3)", Table I (one
    task)
  claims:
    - says: Refinement is 7.9 times as fast as direct search in the authors' office
      depends_on: >-
        the task, of which the paper has one, and on the top speed and the weight, which differ between the paper
        and its published example
      figures:
        - {planner: refined, metric: speedup, statistic: geomean, value: 7.86}
        - {planner: refined-first, metric: speedup, statistic: geomean, value: 7.86}
        - {planner: refined, metric: speedup, statistic: min}
        - {planner: refined, metric: speedup, statistic: max, value: 7.86, above: 7.86}
  figures:
    - {planner: direct, metric: success_rate}
    - {planner: refined, metric: success_rate}
    - {planner: refined, metric: cost_ratio, statistic: ratio_of_means, value: 1.113}
