# yaml-language-server: $schema=../../../schemas/rules.schema.json
renumber:
  passes_in_three: 5.3.1.4.1

change:
  pollutants:
    basis: mirror
    source: Regulation No. 83, Revision 3, read in translation
    note:
      en: Sampling now starts with the engine, so results cannot be compared directly with those of earlier series.
      fr: Le prélèvement commence désormais au démarrage ; les résultats ne se comparent donc pas directement à ceux des séries antérieures.
    list:
      columns: {pollutant: "", limit: g/km, measured: g/km}
      key: pollutant
      rows:
        - [co,     =co_limit,     =if from_bags then bag_tests.co_mass else type_1_tests.co]
        - [hc,     =hc_limit,     =if from_bags then bag_tests.hc_mass else type_1_tests.hc]
        - [nox,    =nox_limit,    =if from_bags then bag_tests.nox_mass else type_1_tests.nox]
        - [hc_nox, =hc_nox_limit, =if from_bags then bag_tests.hc_nox_mass else type_1_tests.combined_hc_nox]
        - [pm,     =pm_limit,     =if from_bags then bag_tests.pm_mass else type_1_tests.pm]
