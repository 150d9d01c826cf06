domain: multirotor
world: {map: {file: ../data/open.map}}
pairs: {file: ../data/hops.csv}
planners: [lattice-astar]
processes: 1
