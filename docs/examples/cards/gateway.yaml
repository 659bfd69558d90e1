# A carriage with one card of each kind. Delete those that you don't have. docs/cards.md explains every key,
# and lists what to check before the first run: no real card has been tried.
tank: main
kafka: {bootstrap.servers: "localhost:9092"}
rate: 1000                     # rows per second; a run stores what the first card really took
# programme: programme.yaml

devices:
  # The first input card is the run's clock. Wire the start pulse to every input card.
  - driver: contec-analog
    device: AIO000
    range: [-5, 5]             # V, for all inputs
    wiring: differential
    channels:
      - {name: X, input: 0}
      - {name: Y, input: 1}
      - {name: N, input: 2}

  - driver: ni-analog
    device: Dev1
    trigger: PFI0
    channels:
      - {name: thrust, input: 0, range: [-1, 1], wiring: differential}
      - {name: wave, input: 1}

  - driver: ni-frequency
    device: Dev2
    clock: 5000000             # Hz; a faster clock gives finer readings and more work
    range: [20000, 45000]      # Hz that a working sensor can give; anything else is a fault
    onFault: fail              # or blank, to leave a faulty line's cells empty and go on
    channels:
      - {name: p1, line: 0}
      - {name: p2, line: 1}
    encoders:
      - {name: speed, line: 31, pulsesPerMetre: 10000, fastest: 5}

  - driver: advantech-motion
    axes:
      # 3200 steps a turn through a 45:1 worm gear. Position 0 is the card's count of 0.
      - name: rudder-port
        mode: position
        axis: 0
        limits: [-35, 35]
        pulsesPerRevolution: 144000
        pulseMode: cw-ccw
      - name: rudder-starboard
        mode: position
        axis: 1
        limits: [-35, 35]
        pulsesPerRevolution: 144000
        pulseMode: cw-ccw
      - name: propeller-port
        mode: speed
        axis: 2
        limits: [-1500, 1500]
        rate: 500              # the ramp, rpm per second
        pulsesPerRevolution: 6000
        pulseMode: pulse-direction
      - name: propeller-starboard
        mode: speed
        axis: 3
        limits: [-1500, 1500]
        rate: 500
        pulsesPerRevolution: 6000
        pulseMode: pulse-direction
        reversed: true         # the pair turns outwards, so ahead is the other way round
