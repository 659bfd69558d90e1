# Simulated, with k11 = 0.055. The records are those of ../gravity-towing, with the weights that this rig needs for them.
name: Trawler on the calibrated rig
kind: gravity-towing
inputs: {rig: campaign.yaml}
model: {length: 2.8, mass: 140, beam: 0.45, draught: 0.17}
rig: {ratio: 8}
uncertainties: {model.mass: 0.1}   # the rig brings its own
runs:
  - {file: ../gravity-towing/weight-3.csv, weight: 3.0928}
  - {file: ../gravity-towing/weight-4.5.csv, weight: 4.6392}
  - {file: ../gravity-towing/weight-6.csv, weight: 6.1856}
  - {file: ../gravity-towing/weight-8.csv, weight: 8.2474}
  - {file: ../gravity-towing/weight-11.csv, weight: 11.3402}
