domain: multirotor
world:
  size_m: [10, 10, 10]
  cloud: {file: ../data/point.ply, unit: m}
  wall: {window_m: [1, 1]}
  boxes: [{min_m: [0, 0, 0], max_m: [0.5, 0.5, 0.5]}]
  hidden_boxes: [{min_m: [0, 0, 0], max_m: [0.5, 0.5, 0.5]}]
vehicle: {control: snap, a_max: 4, j_max: 8, body: {radius_m: 0.3, half_height_m: 0.1}}
start: {position_m: [2, 5, 5]}
goal: {position_m: [8, 5, 5], tolerance_m: 1, tolerance_mps: 1}
replanning: {}
