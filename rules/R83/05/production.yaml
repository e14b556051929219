# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  hc_deviation:
    title: {en: Accepted standard deviation of ln HC, fr: Écart type accepté de ln HC}
    cite: "8.2"
    input: {type: number, range: x > 0}

  nox_deviation:
    title: {en: Accepted standard deviation of ln NOx, fr: Écart type accepté de ln NOx}
    cite: "8.2"
    input: {type: number, range: x > 0}

change:
  production_vehicles:
    cite: "8.2"
    input:
      type: list
      length: 1 <= x <= 32
      fields:
        co: &co {title: {en: CO, fr: CO}, type: number, unit: g/km, range: x > 0}
        hc: &hc {title: {en: HC, fr: HC}, type: number, unit: g/km, range: x > 0}
        nox: &nox {title: {en: NOx, fr: NOx}, type: number, unit: g/km, range: x > 0}
        hc_nox: &hc_nox {title: {en: HC + NOx, fr: HC + NOx}, type: number, unit: g/km, range: x > 0}
        pm: &pm {title: {en: Particulates, fr: Particules}, type: number, unit: g/km, range: x > 0}

  run_in_test:
    cite: "8.2"
    input:
      type: list
      length: 1
      fields:
        odometer: {title: {en: Distance covered, fr: Distance parcourue}, type: number, unit: km, range: x > 0}
        co: *co
        hc: *hc
        nox: *nox
        hc_nox: *hc_nox
        pm: *pm

  deviations_accepted:
    cite: "8.2"
    formula: >-
      given(co_deviation) or given(hc_deviation) or given(nox_deviation)
      or given(hc_nox_deviation) or given(pm_deviation)

  accepted_deviation:
    cite: "8.2"
    table:
      when: [pollutant]
      then: {deviation: ""}
      rows:
        - [co,     =co_deviation]
        - [hc,     =hc_deviation]
        - [nox,    =nox_deviation]
        - [hc_nox, =hc_nox_deviation]
        - [pm,     =pm_deviation]

  production_measured:
    cite: "8.2"
    table:
      when: [pollutant]
      then: {values: g/km}
      rows:
        - [co,     =production_vehicles.co]
        - [hc,     =production_vehicles.hc]
        - [nox,    =production_vehicles.nox]
        - [hc_nox, =production_vehicles.hc_nox]
        - [pm,     =production_vehicles.pm]

  run_in_result:
    cite: "8.2"
    table:
      when: [pollutant]
      then: {value: g/km}
      rows:
        - [co,     =first(run_in_test).co]
        - [hc,     =first(run_in_test).hc]
        - [nox,    =first(run_in_test).nox]
        - [hc_nox, =first(run_in_test).hc_nox]
        - [pm,     =first(run_in_test).pm]

renumber:
  co_deviation: "8.2"
  hc_nox_deviation: "8.2"
  pm_deviation: "8.2"
  run_in_coefficient: "8.2"
  production_results: "8.2"
  production_decision: "8.2"
  production_verdict: "8.2"
