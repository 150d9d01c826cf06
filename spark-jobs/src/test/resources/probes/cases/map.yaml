domain: multirotor
world: {map: {file: ../data/open.map}}
start: {position_m: [0.5, 0.5]}
goal: {position_m: [3.5, 1.5]}
