world:
  wind:
    seeds: [{x_nmi: 1, y_nmi: 1, from_deg: 0, knots: 5}]
    draughts: [{x_nmi: 1, y_nmi: 1, up_fpm: 10, sigma_nmi: 1}]
  no_fly: [{circle: {x_nmi: 30, y_nmi: 30, radius_nmi: 1}, floor_agl_ft: 0, ceiling_agl_ft: 900}]
  aircraft: &traffic [{x_nmi: 40, y_nmi: 40, altitude_ft: 9500, separation_nmi: 1, separation_ft: 100}]
  helicopters: *traffic
vehicle: {size_m: 5, fuel: {limit_min: 80}}
cost: {fuzzy: {rules: [{fuel: high, then: 1}]}}
replanning: {}
start: {x_nmi: 1, y_nmi: 1, agl_ft: 2500}
goal: {x_nmi: 9, y_nmi: 9}
