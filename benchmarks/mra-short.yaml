# What mra-star's defaults cost on short flights from rest to rest, against the optimum
name: mra-short
domain: multirotor
worlds: 20
pairs_per_world: 5
world: {size_m: [32, 32, 10], resolution_m: 0.25, clutter: {}}
goal: {tolerance_m: 0.25}
pairs: {max_offset_m: 10}
planners: [lattice-astar, mra-star, {name: bound-125, use: mra-star, bound: 1.25}]
processes: 1
