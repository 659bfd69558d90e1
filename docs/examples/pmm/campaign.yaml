# A campaign to copy. From the project's folder:
#
#     ./towtank analyze docs/examples/pmm/campaign.yaml
#
# The data are simulated, for a hull with Yv = -0.015, Yvdot = -0.011, Nv = -0.004 and Nr = -0.0026.
# Numbers here are in SI, and angles in degrees. docs/kinds/pmm.md explains every key.
name: Example hull, drift, sway and yaw
kind: pmm

model:
  length: 3.0       # m
  mass: 160         # kg: all that the balance carries
  yawInertia: 95    # kg·m², about the balance's origin
  xG: 0.08          # m: the centre of gravity, ahead of that origin

water:
  temperature: 18   # °C; fresh water unless you add "type: sea"

options:
  algorithm: regression   # or fourier
  terms: modulus          # or cubic, or linear

# One standard deviation each: with % a gain or a share, and otherwise in the key's unit. See docs/uncertainty.md.
uncertainties:
  X: 0.3%
  Y: 0.3%
  N: 0.4%
  speed: 0.1%
  model.length: 0.002
  model.mass: {within: 0.3}
  model.yawInertia: 1%
  model.xG: 0.003

# Steady values, one row for each drift angle. What is the same in every row can be a key, as the speed is here.
points:
  - {file: drift.csv, speed: 1.2}

# Time series. The period and the motion are measured from y and psi; the keys serve as a check.
# Three amplitudes keep this example small, and earn it a warning. Measure five.
runs:
  - {file: sway-0.15.csv, test: sway, speed: 1.2, amplitude: 0.15, period: 8}
  - {file: sway-0.30.csv, test: sway, speed: 1.2, amplitude: 0.30, period: 8}
  - {file: sway-0.45.csv, test: sway, speed: 1.2, amplitude: 0.45, period: 8}
  - {file: yaw-0.15.csv, test: yaw, speed: 1.2, amplitude: 0.15, period: 8}
  - {file: yaw-0.30.csv, test: yaw, speed: 1.2, amplitude: 0.30, period: 8}
  - {file: yaw-0.45.csv, test: yaw, speed: 1.2, amplitude: 0.45, period: 8}

# If your files have other headers, or hold volts, add lines like these:
#
# columns: {Y: Side force, psi: Heading}
# sensors: {Y: {gain: -25.0, delay: 0.04}}   # N per volt; seconds by which the amplifier lags
# zero: at-rest.csv
