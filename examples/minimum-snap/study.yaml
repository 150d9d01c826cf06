# Minimum snap against a search over motion primitives, and against stopping at Theta*'s corners.
name: minimum-snap
domain: multirotor
worlds: 20
pairs_per_world: 2
world: {size_m: [20, 20], clutter: {count: [8, 12], side_m: [1, 3]}}
vehicle: {control: acceleration, v_max: 4, u_max: 2, clearance_m: 0.2}
pairs: {min_distance_m: 10}
planners: [lattice-astar, theta-star, minimum-snap]
limits: {seconds: 30}
