# Simulated: spherical heads on a rig that sits askew by deltaZ = 0.40 and deltaY = -0.25 degrees.
name: Two rakes of five-hole probes
kind: probe-calibration
water: {temperature: 15}
probes:
- {id: A1, holes: 5, theta0: 0, radius: 0.04}
- {id: A2, holes: 5, theta0: 0, radius: 0.10}
- {id: B1, holes: 5, theta0: 180, radius: 0.07}
points: points.csv
uncertainties:
  beta1: 0.03      # the zeros of the rig's scales
  beta2: 0.3
  speed: 0.1%
  probes.radius: 0.0003
