# Simulated, with k11 = 0.055.
name: Trawler in a short tank
kind: gravity-towing
model: {length: 2.8, mass: 140, beam: 0.45, draught: 0.17, wettedArea: 1.65}
water: {temperature: 20}
rig: {ratio: 8, movingMass: 2, losses: [0.3, 0.15]}
ship: {scale: 25, water: {type: sea, temperature: 15}, knots: [10, 12, 14]}
options: {methods: [ittc57], allowance: 0.0004}
uncertainties:
  speed: 0.1%
  weight: 0.02%
  model.mass: 0.1
  water.temperature: 0.15
  rig.movingMass: 0.05
  rig.losses: 3%
runs:
  - {file: weight-3.csv, weight: 3}
  - {file: weight-4.5.csv, weight: 4.5}
  - {file: weight-6.csv, weight: 6}
  - {file: weight-8.csv, weight: 8}
  - {file: weight-11.csv, weight: 11}
