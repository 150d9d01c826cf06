# A roadmap in C++ against sortie's planners, among boxes in 3-D.
name: roadmap
domain: multirotor
worlds: 20
pairs_per_world: 2
world: {size_m: [24, 24, 4], clutter: {count: [60, 80], side_m: [1, 4]}}
vehicle: {control: path, clearance_m: 0.2}
pairs: {min_distance_m: 15}
planners: [grid-astar, theta-star, roadmap]
