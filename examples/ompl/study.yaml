# OMPL's planners against Theta*, in offices whose walls are 0.2 m thick.
name: ompl
domain: multirotor
worlds: 40
pairs_per_world: 2
world:
  size_m: [32, 32]
  resolution_m: 0.2
  office: {wall_m: 0.2}
vehicle: {control: path}
pairs: {min_distance_m: 15}
planners:
  - theta-star
  - rrt-connect
  - {name: rrt-star, iterations: 3000}
  - {name: bit-star, iterations: 3000}
  # OMPL's default check of motions, whose routes through walls come back as invalid_route.
  - {name: default-check, use: rrt-connect, exact: false}
limits: {expansions: 100000, seconds: 60}
