# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Expected values are worked from the formulas in exact fractions, apart from the engine.
shared:
  bags: &bags {fuel: petrol, bag_hc: 92, bag_co: 470, bag_co2: 1.6, air_hc: 3, air_co: 2, air_co2: 0.03, diluted_volume: 51961, distance: 11.007}
tests:
  - name: from bags to consumption
    given: {<<: *bags, fuel_density: 0.75}
    expect:
      dilution_factor: 8.090810
      corrected_hc: 89.370791
      corrected_co: 468.247194
      corrected_co2: 1.573708
      hc: 0.261153
      co: 2.763082
      co2: 145.906334
      co2_reported: 146
      fuel_consumption_unrounded: 6.346069
    within: 0.000001
  - name: a value given outranks the bags
    given: {<<: *bags, co2: 150}
    expect: {co2_reported: 150}
  - name: volume from a positive displacement pump
    given: {pump_displacement: 2.439, pump_revolutions: 26000, pump_pressure: 98.53, pump_temperature: 324.2}
    expect: {diluted_volume: 51960.8943}
    within: 0.0001
  - name: undiluted exhaust has a dilution factor of 1
    given: {bag_hc: 0, bag_co: 0, bag_co2: 13.4}
    expect: {dilution_factor: 1}
  - name: a richer bag is refused
    given: {bag_hc: 0, bag_co: 0, bag_co2: 13.5}
    get: [dilution_factor]
    error: more carbon than undiluted exhaust
  - name: dilution air as rich as the exhaust is refused
    given: {<<: *bags, air_co2: 1.6}
    get: [co2]
    error: at least as much CO2
