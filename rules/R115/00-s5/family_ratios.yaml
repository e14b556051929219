# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The ratios of gas to petrol, measured on the parent vehicles and applied to the whole family.
add:
  parent_vehicles:
    title: {en: Parent vehicles and their Type I tests, fr: Véhicules de base et leurs essais du type I}
    cite: 6.1.2.4.3 and 6.2.2.4.3
    input:
      type: list
      length: x >= 1
      fields:
        petrol_tests:
          title: {en: Three tests on petrol, fr: Trois essais à l'essence}
          type: list
          length: 3
          fields:
            hc: &hc {title: {en: HC emissions, fr: Émissions de HC}, type: number, unit: g/km, range: 0 <= x <= 20}
            co: &co {title: {en: CO emissions, fr: Émissions de CO}, type: number, unit: g/km, range: 0 <= x <= 100}
            co2: &co2 {title: {en: CO2 emissions, fr: Émissions de CO2}, type: number, unit: g/km, range: x > 0}
        gas_a_tests:
          title: {en: Three tests on LPG A or G20, fr: Trois essais au GPL A ou au G20}
          type: list
          length: 3
          fields: &gas_test
            hc: *hc
            co: *co
            co2: *co2
            hc_ratio:
              title: {en: H/C ratio for the LPG correction, fr: Rapport H/C pour la correction du GPL}
              type: number
              range: 2 <= x <= 3
              optional: true
        gas_b_tests:
          title: {en: Three tests on LPG B or G25, fr: Trois essais au GPL B ou au G25}
          type: list
          length: 3
          fields: *gas_test

  petrol_test_consumption:
    title: {en: Consumption in a test on petrol, fr: Consommation d'un essai à l'essence}
    cite: 6.1.2.4.3.2 and 6.2.2.4.3.2
    basis: unconfirmed
    for_each: parent_vehicles.petrol_tests
    unit: l/100km
    reference:
      to: R101
      rule: fuel_consumption_unrounded
      with: {fuel: "'petrol'", hc: hc, co: co, co2: co2}

  gas_a_test_consumption:
    title: {en: Consumption in a test on LPG A or G20, fr: Consommation d'un essai au GPL A ou au G20}
    cite: 6.1.2.4.3.2 and 6.2.2.4.3.2
    basis: unconfirmed
    for_each: parent_vehicles.gas_a_tests
    unit: l/100km
    unit_if: {"fuel = 'ng'": m3/100km}
    reference:
      to: R101
      rule: fuel_consumption_unrounded
      with: {hc: hc, co: co, co2: co2, lpg_hc_ratio: hc_ratio}

  gas_b_test_consumption:
    title: {en: Consumption in a test on LPG B or G25, fr: Consommation d'un essai au GPL B ou au G25}
    cite: 6.1.2.4.3.2 and 6.2.2.4.3.2
    basis: unconfirmed
    for_each: parent_vehicles.gas_b_tests
    unit: l/100km
    unit_if: {"fuel = 'ng'": m3/100km}
    reference:
      to: R101
      rule: fuel_consumption_unrounded
      with: {hc: hc, co: co, co2: co2, lpg_hc_ratio: hc_ratio}

  parent_petrol_co2:
    title: {en: CO2 of a parent vehicle on petrol, fr: CO2 d'un véhicule de base à l'essence}
    cite: 6.1.2.4.3 and 6.2.2.4.3
    basis: mirror
    source: E/ECE/324/Rev.2/Add.114, an earlier version, read in part
    for_each: parent_vehicles
    unit: g/km
    formula: mean(petrol_tests.co2)

  parent_gas_co2:
    title: {en: CO2 of a parent vehicle on the two gases, fr: CO2 d'un véhicule de base avec les deux gaz}
    cite: 6.1.2.4.3 and 6.2.2.4.3
    basis: unconfirmed
    for_each: parent_vehicles
    unit: g/km
    formula: (mean(gas_a_tests.co2) + mean(gas_b_tests.co2)) / 2

  parent_petrol_consumption:
    title: {en: Consumption of a parent vehicle on petrol, fr: Consommation d'un véhicule de base à l'essence}
    cite: 6.1.2.4.3.2 and 6.2.2.4.3.2
    basis: unconfirmed
    for_each: parent_vehicles
    unit: l/100km
    formula: mean(petrol_tests.petrol_test_consumption)

  parent_gas_consumption:
    title: {en: Consumption of a parent vehicle on the two gases, fr: Consommation d'un véhicule de base avec les deux gaz}
    cite: 6.1.2.4.3.2 and 6.2.2.4.3.2
    basis: unconfirmed
    for_each: parent_vehicles
    unit: l/100km
    unit_if: {"fuel = 'ng'": m3/100km}
    formula: (mean(gas_a_tests.gas_a_test_consumption) + mean(gas_b_tests.gas_b_test_consumption)) / 2

  mean_petrol_co2:
    title: {en: Mean CO2 of the parent vehicles on petrol, fr: CO2 moyen des véhicules de base à l'essence}
    cite: 6.1.2.4.3 and 6.2.2.4.3
    basis: unconfirmed
    unit: g/km
    may_be_given: {range: x > 0, compute_when_given: [parent_vehicles]}
    formula: mean(parent_vehicles.parent_petrol_co2)

  mean_gas_co2:
    title: {en: Mean CO2 of the parent vehicles on gas, fr: CO2 moyen des véhicules de base au gaz}
    cite: 6.1.2.4.3 and 6.2.2.4.3
    basis: unconfirmed
    unit: g/km
    may_be_given: {range: x > 0, compute_when_given: [parent_vehicles]}
    formula: mean(parent_vehicles.parent_gas_co2)

  mean_petrol_consumption:
    title: {en: Mean consumption of the parent vehicles on petrol, fr: Consommation moyenne des véhicules de base à l'essence}
    cite: 6.1.2.4.3.2 and 6.2.2.4.3.2
    basis: unconfirmed
    unit: l/100km
    may_be_given: {range: x > 0, compute_when_given: [parent_vehicles]}
    formula: mean(parent_vehicles.parent_petrol_consumption)

  mean_lpg_consumption:
    title: {en: Mean consumption of the parent vehicles on LPG, fr: Consommation moyenne des véhicules de base au GPL}
    cite: 6.1.2.4.3.2
    basis: unconfirmed
    unit: l/100km
    applies_if: fuel = 'lpg'
    may_be_given: {range: x > 0, compute_when_given: [parent_vehicles]}
    formula: mean(parent_vehicles.parent_gas_consumption)

  mean_cng_consumption:
    title: {en: Mean consumption of the parent vehicles on CNG, fr: Consommation moyenne des véhicules de base au GNC}
    cite: 6.2.2.4.3.2
    basis: unconfirmed
    unit: m3/100km
    applies_if: fuel = 'ng'
    may_be_given: {range: x > 0, compute_when_given: [parent_vehicles]}
    formula: mean(parent_vehicles.parent_gas_consumption)

  co2_ratio:
    title: {en: CO2 ratio of gas to petrol, fr: Rapport des émissions de CO2 gaz/essence}
    cite: 6.1.2.4.3 and 6.2.2.4.3
    basis: mirror
    source: E/ECE/324/Rev.2/Add.114, an earlier version, read in part
    result: true
    formula: mean_gas_co2 / mean_petrol_co2

  consumption_ratio:
    title: {en: Consumption ratio of gas to petrol, fr: Rapport des consommations gaz/essence}
    cite: 6.1.2.4.3.2 and 6.2.2.4.3.2
    basis: mirror
    source: E/ECE/324/Rev.2/Add.114, an earlier version, read in part
    result: true
    note:
      en: Litres of LPG, or cubic metres of CNG, for each litre of petrol.
      fr: Litres de GPL, ou mètres cubes de GNC, par litre d'essence.
    formula: (if fuel = 'lpg' then mean_lpg_consumption else mean_cng_consumption) / mean_petrol_consumption

  official_co2:
    title: {en: Official CO2 value of a family member on petrol, fr: Valeur officielle de CO2 d'un véhicule de la famille à l'essence}
    cite: 6.1.2.4.3 and 6.2.2.4.3
    unit: g/km
    input: {type: number, range: x > 0}

  official_consumption:
    title: {en: Official consumption of a family member on petrol, fr: Consommation officielle d'un véhicule de la famille à l'essence}
    cite: 6.1.2.4.3.2 and 6.2.2.4.3.2
    unit: l/100km
    input: {type: number, range: x > 0}

  retrofitted_co2:
    title: {en: CO2 of that vehicle on gas, fr: CO2 de ce véhicule au gaz}
    cite: 6.1.2.4.3 and 6.2.2.4.3
    basis: mirror
    source: E/ECE/324/Rev.2/Add.114, an earlier version, read in part
    unit: g/km
    result: true
    formula: co2_ratio * official_co2

  retrofitted_consumption:
    title: {en: Consumption of that vehicle on gas, fr: Consommation de ce véhicule au gaz}
    cite: 6.1.2.4.3.2 and 6.2.2.4.3.2
    basis: unconfirmed
    unit: l/100km
    unit_if: {"fuel = 'ng'": m3/100km}
    result: true
    formula: consumption_ratio * official_consumption
