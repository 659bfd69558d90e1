# Simulated, with lambda66 = 4.2 kg·m².
name: Tug on the torsion stand
kind: yaw-inertia
model: {length: 2.0, yawInertia: 6.0}
water: {temperature: 20}
rig: {stiffness: 30, flywheelInertia: 0.08, efficiency: 0.9, friction: [0.02, 0.001]}
options: {algorithm: momentum}
uncertainties:
  flywheel: 0.1%
  model.length: 0.002
  model.yawInertia: 0.3%
  rig.stiffness: 0.2%
  rig.flywheelInertia: 0.3%
runs:
  - {file: port.csv}
  - {file: starboard.csv}
