# One flight past a hill, a town, two zones, an aircraft and a storm
domain: flight
world:
  size: {x_nmi: 50, y_nmi: 50, ceiling_ft: 15000, minutes: 90}
  terrain: {hills: [{x_nmi: 17, y_nmi: 20, height_ft: 5000, sigma_nmi: 5}]}
  population: {centres: [{x_nmi: 33, y_nmi: 14, density: 0.9, sigma_nmi: 4}]}
  wind: {from_deg: 250, knots: 15, kn_per_1000ft: 1}
  no_fly:
    - {circle: {x_nmi: 29, y_nmi: 27, radius_nmi: 4}, floor_ft: 0, ceiling_ft: 15000}
    - {polygon_nmi: [[8, 28], [13, 26], [12, 35]], floor_ft: 0, ceiling_ft: 6000}
  aircraft: [{x_nmi: 60, y_nmi: 18, altitude_ft: 4500, heading_deg: 280, knots: 160}]
  storms: [{x_nmi: 15, y_nmi: 48, radius_nmi: 10, heading_deg: 100, knots: 25}]
start: {x_nmi: 3, y_nmi: 18, altitude_ft: 1500}
goal: {x_nmi: 45, y_nmi: 27, altitude_ft: 2500}
