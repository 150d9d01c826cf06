# my-rrt against sortie's planners, among random boxes. The first planner is the baseline.
name: my-rrt
domain: multirotor
worlds: 20
pairs_per_world: 2
world: {size_m: [30, 30], clutter: {count: [20, 30], side_m: [1, 4]}}
vehicle: {control: path, clearance_m: 0.2}
pairs: {min_distance_m: 15}
planners:
  - grid-astar
  - theta-star
  - {name: my-rrt, step_m: 2}
limits: {expansions: 20000, seconds: 10}
# Quick to start. For figures to publish, take this line out, and raise worlds.
processes: 1
