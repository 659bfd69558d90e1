# Simulated: a load cell of 25 N/V with a zero of 35 mV, loaded and unloaded with weights.
name: Side-force load cell
kind: sensor
range: [-100, 100]
points: loads.csv
