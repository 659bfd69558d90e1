# Simulated, with an efficiency of 0.97, a moving mass of 2 kg and losses of 0.3 + 0.15·v N.
name: Falling-weight rig of the short tank
kind: towing-rig
rig: {ratio: 8}
uncertainties: {speed: 0.1%, weight: 0.02%, ballast: 0.05%}
runs:
  - {file: bare-0.6.csv, weight: 0.6}
  - {file: bare-0.8.csv, weight: 0.8}
  - {file: bare-1.csv, weight: 1}
  - {file: ballast-15-2.5.csv, weight: 2.5, ballast: 15}
  - {file: ballast-15-4.csv, weight: 4, ballast: 15}
  - {file: ballast-40-6.csv, weight: 6, ballast: 40}
  - {file: ballast-40-9.csv, weight: 9, ballast: 40}
  - {file: ballast-40-12.csv, weight: 12, ballast: 40}
