# yaml-language-server: $schema=../../../../schemas/tests.schema.json
shared:
  truck: &truck {category: N3, rated_power: 300, max_mass: 18000, air_brakes: true}   # limits 82 and 72

tests:
  - name: stationary target for S = 4000
    given: {rated_engine_speed: 4000}
    expect: {stationary_target_speed: 3000}
  - name: stationary target for S = 5000
    given: {rated_engine_speed: 5000}
    expect: {stationary_target_speed: 3750}
  - name: stationary target for S = 5001
    given: {rated_engine_speed: 5001}
    expect: {stationary_target_speed: 3750}
  - name: stationary target for S = 7499
    given: {rated_engine_speed: 7499}
    expect: {stationary_target_speed: 3750}
  - name: stationary target for S = 7500
    given: {rated_engine_speed: 7500}
    expect: {stationary_target_speed: 3750}
  - name: stationary target for S = 8000
    given: {rated_engine_speed: 8000}
    expect: {stationary_target_speed: 4000}
  - name: a limiter at the target
    given: {rated_engine_speed: 6000, max_stationary_engine_speed: 3750}
    expect: {stationary_target_speed: 3750}
  - name: a limiter below it
    given: {rated_engine_speed: 6000, max_stationary_engine_speed: 3000}
    expect: {stationary_target_speed: 2850}
  - name: no engine at standstill
    given: {engine_off_at_standstill: true}
    expect: {stationary_target_speed: null, stationary_level: null}
  - name: the highest of the readings kept
    given: {stationary_positions: [{readings: [85, 80, 82, 81, 83]}, {readings: [79, 79, 80]}]}
    expect: {stationary_level: 82}
  - name: no three readings within 2 dB
    given: {stationary_positions: [{readings: [80, 82.1, 81]}]}
    expect: {stationary_level: null}
  - name: no air limit at 2,800 kg
    given: {max_mass: 2800}
    expect: {air_limit: null, air_verdict: null}
  - name: an air limit above it
    given: {max_mass: 2801, air_brakes: true}
    expect: {air_limit: 72}
  - name: no air brakes
    given: {max_mass: 3500, air_brakes: false}
    expect: {air_limit: null}
  - name: air, at the limit, less 1 dB
    given: {<<: *truck, air_positions: [{readings: [71, 73]}, {readings: [70, 70]}]}
    expect: {air_verdict: pass}
  - name: air, readings over 2 dB apart
    given: {<<: *truck, air_positions: [{readings: [70.9, 73]}, {readings: [70, 70]}]}
    expect: {air_verdict: too_few_runs}
  - name: air, just over
    given: {<<: *truck, air_positions: [{readings: [73.1, 73]}, {readings: [70, 70]}]}
    expect: {air_verdict: test_again}
  - name: air, 1 dB over
    given: {<<: *truck, air_positions: [{readings: [74, 73]}, {readings: [70, 70]}]}
    expect: {air_verdict: test_again}
  - name: air, further over
    given: {<<: *truck, air_positions: [{readings: [74.1, 73]}, {readings: [70, 70]}]}
    expect: {air_verdict: fail}
  - name: air, three of four
    given: {<<: *truck, air_positions: [{readings: [74, 73, 73, 72]}, {readings: [70, 70]}]}
    expect: {air_verdict: pass}
  - name: air, two of four
    given: {<<: *truck, air_positions: [{readings: [74, 73, 73.1, 72]}, {readings: [70, 70]}]}
    expect: {air_verdict: fail}
  - name: air, one position only
    given: {<<: *truck, air_positions: [{readings: [70, 70]}]}
    expect: {air_verdict: too_few_runs}
  - name: production, 1 dB over both limits
    given: {<<: *truck, production_vehicles: [{level: 83, air_level: 73}]}
    expect: {production_limit: 83, production_verdict: pass}
  - name: production, 2 dB over
    given: {<<: *truck, production_vehicles: [{level: 84, air_level: 70}]}
    expect: {production_limit: 83, production_verdict: test_again}
  - name: production, air over
    given: {<<: *truck, production_vehicles: [{level: 80, air_level: 73.1}]}
    expect: {production_limit: 83, production_verdict: test_again}
  - name: production, the second passes
    given: {<<: *truck, production_vehicles: [{level: 84, air_level: 70}, {level: 83, air_level: 70}]}
    expect: {production_limit: 83, production_verdict: test_again}
  - name: production, both later ones pass
    given:
      <<: *truck
      production_vehicles: [{level: 84, air_level: 70}, {level: 83, air_level: 70}, {level: 82, air_level: 70}]
    expect: {production_limit: 83, production_verdict: pass}
  - name: production, a later one fails
    given:
      <<: *truck
      production_vehicles: [{level: 84, air_level: 70}, {level: 83, air_level: 70}, {level: 84, air_level: 70}]
    expect: {production_limit: 83, production_verdict: fail}
  - name: production, a car
    given: {category: M1, pmr: 100, max_mass: 2000, production_vehicles: [{level: 73.4}]}
    expect: {production_verdict: pass}
  - name: further readings of compressed air keep within 2 dB too
    given:
      max_mass: 5000
      air_brakes: true
      air_positions: [{readings: [73.5, 73, 71.4, 72]}, {readings: [70, 70]}]
    expect: {air_verdict: too_few_runs}
