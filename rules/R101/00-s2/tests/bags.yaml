# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Expected values are worked from the formulas in exact fractions, apart from the engine.
shared:
  bags: &bags {bag_hc: 92, bag_co: 470, bag_co2: 1.6, air_hc: 3, air_co: 2, air_co2: 0.03, diluted_volume: 51961, distance: 11.007}
tests:
  - name: petrol, equation 5a
    given: {<<: *bags, fuel: petrol}
    expect: {dilution_factor: 8.090810, hc: 0.261153, co2: 145.906334}
    within: 0.000001
  - name: diesel, equation 5a
    given: {<<: *bags, fuel: diesel}
    expect: {dilution_factor: 8.090810, hc: 0.261153, co2: 145.906334}
    within: 0.000001
  - name: LPG, equation 5b
    given: {<<: *bags, fuel: lpg}
    expect: {dilution_factor: 7.185123, hc: 0.273953, co2: 145.949667}
    within: 0.000001
  - name: natural gas, equation 5c
    given: {<<: *bags, fuel: ng}
    expect: {dilution_factor: 5.736022, hc: 0.301746, co2: 146.047464}
    within: 0.000001
