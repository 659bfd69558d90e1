# Simulated, with 1 + k = 1.2.
name: Coaster, design draught
kind: resistance
model: {length: 4.5, wettedArea: 4.0}
water: {temperature: 15}
ship:
  scale: 25
  water: {type: sea, temperature: 15}
  knots: [10, 12, 14, 16, 18]
  thrusts: [250000]
  frontalArea: 250
options: {methods: [ittc78, ittc57], allowance: 0.0002}
points: points.csv
uncertainties: {resistance: [0.2%, 0.01], speed: 0.1%, model.wettedArea: 0.2%, water.temperature: 0.15}
