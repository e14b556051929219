# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  engine_off_at_standstill:
    title: {en: Hybrid whose engine cannot run at standstill, fr: Hybride dont le moteur ne peut tourner à l'arrêt}
    cite: Annex 3, 3.2
    input: {type: boolean, default: false}

  max_stationary_engine_speed:
    title:
      en: Highest engine speed possible at standstill, if limited
      fr: Régime maximal possible à l'arrêt, s'il est limité
    cite: Annex 3, 3.2.5.3.2.1
    unit: 1/min
    input: {type: number, range: 500 <= x <= 25000, optional: true}

  stationary_positions:
    title: {en: Microphone positions of the stationary test, fr: Positions du microphone de l'essai à l'arrêt}
    cite: Annex 3, 3.2.6
    input:
      type: list
      length: x >= 1
      fields:
        readings:
          title: {en: "Valid readings, in order", fr: "Lectures valables, dans l'ordre"}
          type: list
          unit: dB(A)
          items: {type: number, range: 20 <= x <= 140}

  stationary_test_applies:
    title: {en: The stationary test is run, fr: L'essai à l'arrêt a lieu}
    cite: Annex 3, 3.2
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex II
    formula: combustion_engine and not engine_off_at_standstill

  nominal_stationary_speed:
    title: {en: Engine speed prescribed at standstill, fr: Régime prescrit à l'arrêt}
    cite: Annex 3, 3.2.5.3.2.1
    basis: unconfirmed
    unit: 1/min
    table:
      when: [rated_engine_speed]
      then: {nominal_stationary_speed: 1/min}
      rows:
        - [x <= 5000,       =0.75 * rated_engine_speed]
        - [5000 < x < 7500, 3750]
        - [x >= 7500,       =0.5 * rated_engine_speed]

  stationary_target_speed:
    title: {en: Target engine speed of the stationary test, fr: Régime cible de l'essai à l'arrêt}
    cite: Annex 3, 3.2.5.3.2.1
    basis: unconfirmed
    unit: 1/min
    result: true
    applies_if: stationary_test_applies
    formula: >-
      if applies(max_stationary_engine_speed) and max_stationary_engine_speed < nominal_stationary_speed
      then 0.95 * max_stationary_engine_speed
      else nominal_stationary_speed

  kept_readings:
    title: {en: First three consecutive readings within 2 dB(A), fr: Trois premières lectures consécutives dans 2 dB(A)}
    cite: Annex 3, 3.2.6
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex II
    unit: dB(A)
    for_each: stationary_positions
    formula: first(group for group in windows(readings, 3) where spread(group) <= 2.0)

  stationary_level:
    title: {en: Sound level at standstill, fr: Niveau sonore à l'arrêt}
    cite: Annex 3, 3.2.6
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex II
    unit: dB(A)
    result: true
    note:
      en: It is recorded for checks in use, and has no limit.
      fr: Il est consigné pour les contrôles en service, et n'a pas de limite.
    applies_if: stationary_test_applies
    decision:
      steps:
        enough:
          ask: {en: "Has every position three such readings?", fr: "Chaque position a-t-elle trois telles lectures ?"}
          if: all(applies(p.kept_readings) for p in stationary_positions)
          yes: highest
          no: too_few_runs
      outcomes:
        highest:
          title: {en: The highest of all, fr: La plus élevée de toutes}
          value: =max(flatten(stationary_positions.kept_readings))
        too_few_runs:
          title: {en: Too few valid readings, fr: Trop peu de lectures valables}
          value: none
          notice:
            en: Each position of the stationary test needs three consecutive readings within 2 dB(A).
            fr: Chaque position de l'essai à l'arrêt exige trois lectures consécutives dans 2 dB(A).
