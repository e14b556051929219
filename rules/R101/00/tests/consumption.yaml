# yaml-language-server: $schema=../../../../schemas/tests.schema.json
# Expected values are worked from the formulas in exact fractions, apart from the engine.
shared:
  petrol: &petrol {fuel: petrol, fuel_density: 0.75, hc: 0.15, co: 1.2, co2: 180}
  parts: &parts
    {fuel: petrol, fuel_density: 0.75, urban_hc: 0.3, urban_co: 2, urban_co2: 230, extra_urban_hc: 0.02, extra_urban_co: 0.2, extra_urban_co2: 140}
tests:
  - name: petrol
    given: *petrol
    expect: {fuel_consumption: 7.7, fuel_consumption_unrounded: 7.660206, diesel_consumption: null, fuel_hc_ratio: 1.85}
    within: 0.000001
  - name: diesel
    given: {fuel: diesel, fuel_density: 0.84, hc: 0.04, co: 0.25, co2: 140}
    expect: {fuel_consumption: 5.3, fuel_consumption_unrounded: 5.274760, petrol_consumption: null, fuel_hc_ratio: 1.86}
    within: 0.000001
  - name: HC and CO may be zero
    given: {<<: *petrol, hc: 0, co: 0}
    expect: {fuel_consumption_unrounded: 7.561008}
  - name: a consumption exactly half way rounds up
    source: 0.1154 × 0.273 × 145 / 0.630084 = 7.25
    given: {fuel: petrol, fuel_density: 0.630084, hc: 0, co: 0, co2: 145}
    expect: {fuel_consumption_unrounded: 7.25, fuel_consumption: 7.3}
  - name: consumption uses CO2 before it is rounded
    given: {fuel: petrol, fuel_density: 0.630084, hc: 0, co: 0, co2: 144.999}
    expect: {co2_reported: 145, fuel_consumption: 7.2}
  - name: CO2 half way rounds up
    given: {co2: 170.5}
    expect: {co2_reported: 171}
  - name: CO2 under half way rounds down
    given: {co2: 170.49}
    expect: {co2_reported: 170}
  - name: emissions are asked for in g/km, not as bag readings
    given: {fuel: petrol}
    get: [fuel_consumption]
    missing: [fuel_density, hc, co, co2]
  - name: LPG points to the version that added it
    given: {fuel: lpg, hc: 0.05, co: 0.4, co2: 150}
    get: [fuel_consumption]
    error: 00-s2
  - name: a density in kg/m3 without its unit is refused
    given: {<<: *petrol, fuel_density: 750}
    get: [fuel_consumption]
    error: fuel_density
  - name: negative emissions are refused
    given: {<<: *petrol, hc: -0.1}
    get: [fuel_consumption]
    error: hc
  - name: mg/km without their unit are refused
    given: {<<: *petrol, co: 382}
    get: [fuel_consumption]
    error: "co: 382"
  - name: and accepted with it
    given: {<<: *petrol, hc: 150 mg/km, co: 1200 mg/km}
    expect: {fuel_consumption: 7.7}

  - name: the parts are weighted by their nominal lengths
    given: *parts
    expect:
      urban_fuel_consumption: 9.8
      extra_urban_fuel_consumption: 5.9
      hc: 0.123076
      co: 0.862633
      co2: 173.131644
      fuel_consumption_unrounded: 7.345840
      co2_reported: 173
    within: 0.000001
    notices: [assumed]
  - name: or by the distances driven
    given: {<<: *parts, urban_distance: 4, extra_urban_distance: 7}
    expect: {co2: 172.727273, fuel_consumption_unrounded: 7.328152}
    within: 0.000001
  - name: one part alone gives no combined value
    given: {urban_co2: 230}
    get: [co2_reported]
    missing: [extra_urban_co2]
