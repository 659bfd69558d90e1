# Simulated: vx = 0.5 + 3 r - 0.12 cos(theta) - 0.07 cos(2 theta), so the wake fraction over these radii is 0.2771.
name: Nominal wake of a single-screw model
kind: wake-survey
water: {temperature: 15}
calibration: ../probe-calibration/campaign.yaml
points: points.csv
uncertainties:
  theta: 0.3
  speed: 0.1%      # another carriage than the calibration's
  p2: 2            # what the centre port's zero may drift
