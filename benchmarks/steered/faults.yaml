# A planner with planted faults, among boxes in 2-D
name: faults
domain: multirotor
worlds: 40
pairs_per_world: 1
world: {size_m: [30, 30], clutter: {count: [10, 20], side_m: [1, 4]}}
vehicle: {control: path, clearance_m: 0.2}
pairs: {min_distance_m: 15}
planners: [grid-astar, faulty]
