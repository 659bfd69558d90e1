name: Side-force load cell, new zero
kind: sensor
calibration: campaign.yaml
units: {reading: mV}
points:
- {reading: 41.2}
- {reading: 40.6}
- {reading: 41.0}
