# yaml-language-server: $schema=../../../schemas/rules.schema.json
change:
  type_1_tests:
    input:
      type: list
      length: 1 <= x <= 10
      fields:
        co: {title: {en: CO, fr: CO}, type: number, unit: g/km, range: x >= 0}
        hc_nox: {title: {en: HC + NOx, fr: HC + NOx}, type: number, unit: g/km, range: x >= 0}
        hc: {title: {en: HC, fr: HC}, type: number, unit: g/km, range: x >= 0}
        nmhc: {title: {en: Non-methane HC, fr: HC non méthaniques}, type: number, unit: g/km, range: x >= 0}
        nox: {title: {en: NOx, fr: NOx}, type: number, unit: g/km, range: x >= 0}
        pm: {title: {en: Particulates, fr: Particules}, type: number, unit: g/km, range: x >= 0}
        pn: {title: {en: Particle number, fr: Nombre de particules}, type: number, unit: 1/km, range: x >= 0}

  pollutants:
    source: Regulation (EC) No 715/2007, Annex I
    note:
      en: Limits and results are in g/km, except the particle number, which is per km.
      fr: Limites et résultats sont en g/km, sauf le nombre de particules, qui est par km.
    list:
      columns: {pollutant: "", limit: "", measured: ""}
      key: pollutant
      rows:
        - [co,     =co_limit,     =type_1_tests.co]
        - [hc,     =hc_limit,     =type_1_tests.hc]
        - [nmhc,   =nmhc_limit,   =type_1_tests.nmhc]
        - [nox,    =nox_limit,    =type_1_tests.nox]
        - [hc_nox, =hc_nox_limit, =type_1_tests.combined_hc_nox]
        - [pm,     =pm_limit,     =type_1_tests.pm]
        - [pn,     =pn_limit,     =type_1_tests.pn]

  results:
    unit: null
    notice:
      en: No regeneration factor Ki is applied. For a periodically regenerating system, give results that include it.
      fr: Aucun facteur de régénération Ki n'est appliqué. Pour un système à régénération périodique, donner des résultats qui l'incluent.

  passes_in_one: {unit: null}
