# homologate explain CYCLE examples/cycle.yaml --rules examples/rules --get verdict
kind: cargo
empty_mass: 42.5
payload: 80
stops:
  - {speed: 24.5, distance: 7.4}
  - {speed: 25.0, distance: 9.9, skidded: true}
  - {speed: 25.6, distance: 8.2}
