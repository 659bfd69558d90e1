# Simulated: a load cell of 25 N/V with a zero of 35 mV, loaded and unloaded with weights.
name: Side-force load cell
kind: sensor
range: [-100, 100]
points: loads.csv
uncertainties:
  load: 0.02%      # the weights, and local gravity
  reading: 0.03%   # the amplifier's gain
