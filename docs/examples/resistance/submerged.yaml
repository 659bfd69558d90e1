# Simulated, with CRBare = 0.0004 and CAppendages = 0.0007.
name: Submerged body
kind: resistance
model: {length: 5.0, beam: 0.5, wettedArea: 7.0, appendageArea: 0.8, depth: 1.5}
water: {temperature: 20}
ship:
  scale: 16
  water: {type: sea, temperature: 15}
  knots: [10, 15, 20]
  thrusts: [250000]
options: {methods: [krylov, ensta], roughness: 0.0003, openings: 0.0002}
points: submerged.csv
uncertainties: {resistance: [0.2%, 0.3], speed: 0.1%, model.wettedArea: 0.2%, water.temperature: 0.15}
