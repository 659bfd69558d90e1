# A gateway on the virtual tank. Run it with: ./towtank gateway docs/examples/gateway/gateway.yaml
tank: main
# Runs wait in the spool until you add the address that "towtank up" prints:
# kafka: {bootstrap.servers: "127.0.0.1:PORT"}
spool: ../../../towtank-data/example-spool
rate: 100
programme: programme.yaml
devices:
  - driver: virtual
    rig: pmm
    pace: 20                          # times as fast as a real tank
    axes:                             # to practise "move" with
      - {name: rudder, mode: position, limits: [-35, 35], switches: [-30, 37]}
      - {name: propeller, mode: speed, limits: [-1500, 1500]}
