# Simulated: 10 N/V, -25 N/V and 12.5 N·m/V, with cross-talk of up to a tenth.
name: Three-component balance
kind: sensor
points: balance.csv
uncertainties:
  load: 0.02%      # the weights, common to all components
  N.load: 0.1%     # the lever
