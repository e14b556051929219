# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  hc_deterioration:
    title: {en: Measured deterioration factor for HC, fr: Facteur de détérioration mesuré pour les HC}
    cite: 5.3.6
    input: {type: number, range: x >= 1}

  nox_deterioration:
    title: {en: Measured deterioration factor for NOx, fr: Facteur de détérioration mesuré pour les NOx}
    cite: 5.3.6
    input: {type: number, range: x >= 1}

renumber:
  co_deterioration: 5.3.6
  hc_nox_deterioration: 5.3.6
  pm_deterioration: 5.3.6

change:
  factors_declared:
    cite: 5.3.6
    basis: mirror
    source: &revision_3 Summary of a Chinese translation of Regulation No. 83, Revision 3
    formula: >-
      given(co_deterioration) or given(hc_deterioration) or given(nox_deterioration)
      or given(hc_nox_deterioration) or given(pm_deterioration)

  declared_factor:
    cite: 5.3.6
    basis: mirror
    source: *revision_3
    table:
      when: [pollutant]
      then: {factor: ""}
      rows:
        - [co,     =co_deterioration]
        - [hc,     =hc_deterioration]
        - [nox,    =nox_deterioration]
        - [hc_nox, =hc_nox_deterioration]
        - [pm,     =pm_deterioration]

  fixed_factor:
    cite: 5.3.6.2
    basis: mirror
    source: *revision_3
    table:
      when: [ignition, pollutant]
      then: {factor: ""}
      rows:
        - [positive,    [co, hc, nox], 1.2]
        - [positive,    [hc_nox, pm],  none]
        - [compression, co,            1.1]
        - [compression, hc,            none]
        - [compression, [nox, hc_nox], 1.0]
        - [compression, pm,            1.2]

  deterioration_factor: {cite: 5.3.6, basis: mirror, source: *revision_3}
