# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Expected values are worked from the formulas in exact fractions, apart from the engine.
shared:
  bags: &bags {bag_hc: 92, bag_co: 470, bag_co2: 1.6, air_hc: 3, air_co: 2, air_co2: 0.03, diluted_volume: 51961, distance: 11.007}
tests:
  - name: E5 petrol
    given: {<<: *bags, fuel: petrol}
    expect: {dilution_factor: 8.090810, hc: 0.266216, co2: 145.906334}
    within: 0.000001
  - name: B5 diesel
    given: {<<: *bags, fuel: diesel}
    expect: {dilution_factor: 8.151190, hc: 0.262411, co2: 145.903787}
    within: 0.000001
  - name: LPG
    given: {<<: *bags, fuel: lpg}
    expect: {dilution_factor: 7.185123, hc: 0.273953, co2: 145.949667}
    within: 0.000001
  - name: natural gas
    given: {<<: *bags, fuel: ng}
    expect: {dilution_factor: 5.736022, hc: 0.301746, co2: 146.047464}
    within: 0.000001
  - name: E85
    given: {<<: *bags, fuel: e85}
    expect: {dilution_factor: 7.547398, hc: 0.393323, co2: 145.931086}
    within: 0.000001
