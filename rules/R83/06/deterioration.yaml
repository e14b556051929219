# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  nmhc_deterioration:
    title: {en: Measured deterioration factor for non-methane HC, fr: Facteur de détérioration mesuré pour les HC non méthaniques}
    cite: 5.3.6
    input: {type: number, range: x >= 1}

  pn_deterioration:
    title: {en: Measured deterioration factor for particle number, fr: Facteur de détérioration mesuré pour le nombre de particules}
    cite: 5.3.6
    input: {type: number, range: x >= 1}

change:
  factors_declared:
    formula: >-
      given(co_deterioration) or given(hc_deterioration) or given(nmhc_deterioration) or given(nox_deterioration)
      or given(hc_nox_deterioration) or given(pm_deterioration) or given(pn_deterioration)

  declared_factor:
    table:
      when: [pollutant]
      then: {factor: ""}
      rows:
        - [co,     =co_deterioration]
        - [hc,     =hc_deterioration]
        - [nmhc,   =nmhc_deterioration]
        - [nox,    =nox_deterioration]
        - [hc_nox, =hc_nox_deterioration]
        - [pm,     =pm_deterioration]
        - [pn,     =pn_deterioration]

  fixed_factor:
    basis: unconfirmed
    source: null
    table:
      when: [ignition, pollutant]
      then: {factor: ""}
      rows:
        - [positive,    co,            1.5]
        - [positive,    [hc, nmhc],    1.3]
        - [positive,    nox,           1.6]
        - [positive,    hc_nox,        none]
        - [positive,    [pm, pn],      1.0]
        - [compression, co,            1.5]
        - [compression, [hc, nmhc],    none]
        - [compression, [nox, hc_nox], 1.1]
        - [compression, [pm, pn],      1.0]
