# A campaign file with conditions in place of data.
id: example-hull
name: Drift, sway and yaw of the virtual hull
kind: pmm
model: {length: 2.5, mass: 60, yawInertia: 23, xG: 0.04}
water: {temperature: 20}
sensors:
  X: {gain: 4}
  Y: {gain: -15}
  N: {gain: 10}

defaults: {speed: 1.2, start: trigger, periods: 3}
conditions:
  - {test: drift, drift: [-10, -5, 0, 5, 10], start: auto, seconds: 22}
  - {name: sway, test: sway, period: 8, amplitude: [0.1, 0.15, 0.2, 0.25, 0.3]}
  - {name: yaw, test: yaw, period: 8, amplitude: [0.15, 0.25, 0.35, 0.45, 0.55]}
