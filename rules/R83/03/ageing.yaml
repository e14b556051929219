# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Type V: deterioration factors from an 80 000 km ageing test.
add:
  ageing_tests:
    title: {en: Type I results during the ageing test, fr: Résultats du type I pendant l'essai d'endurance}
    cite: Annex 9
    input:
      type: list
      length: x >= 2
      fields:
        odometer: {title: {en: Distance covered, fr: Distance parcourue}, type: number, unit: km, range: x >= 0}
        co: {title: {en: CO, fr: CO}, type: number, unit: g/km, range: x >= 0}
        hc_nox: {title: {en: HC + NOx, fr: HC + NOx}, type: number, unit: g/km, range: x >= 0}
        pm: {title: {en: Particulates, fr: Particules}, type: number, unit: g/km, range: x >= 0}

  ageing_schedule_ok:
    title: {en: A test every 10 000 km up to 80 000 km, fr: Un essai tous les 10 000 km jusqu'à 80 000 km}
    cite: Annex 9
    basis: unconfirmed
    reading:
      en: Each test may fall 400 km either side of its mark, so two in a row may be 10 800 km apart.
      fr: Chaque essai peut s'écarter de 400 km de son échéance ; deux essais successifs peuvent donc être distants de 10 800 km.
    require: >-
      min(ageing_points.odometer) <= 10400 and max(ageing_points.odometer) >= 79600
      and all(spread(pair) <= 10800 for pair in windows(sort(ageing_points.odometer), 2))

  ageing_points:
    title: {en: Tests used for the line (all but 0 km), fr: Essais retenus pour la droite (tous sauf 0 km)}
    cite: Annex 9
    basis: unconfirmed
    checks:
      - that: max(ageing_tests.odometer) > 0
        else:
          en: The ageing test has no result beyond 0 km.
          fr: L'essai d'endurance n'a aucun résultat au-delà de 0 km.
    formula: >-
      [t for t in ageing_tests where t.odometer > 0]

  ageing_results:
    title: {en: Results during ageing, fr: Résultats pendant l'endurance}
    cite: Annex 9
    basis: unconfirmed
    for_each: pollutants
    applies_if: applies(limit)
    checks:
      - that: ageing_schedule_ok
        else:
          en: The ageing test needs a result at least every 10 000 km (± 400 km), up to 80 000 km.
          fr: L'essai d'endurance exige un résultat au moins tous les 10 000 km (± 400 km), jusqu'à 80 000 km.
    table:
      when: [pollutant]
      then: {values: g/km}
      rows:
        - [co,     =ageing_points.co]
        - [hc_nox, =ageing_points.hc_nox]
        - [pm,     =ageing_points.pm]

  line_at_6400_km:
    title: {en: Least-squares line at 6400 km, fr: Droite des moindres carrés à 6400 km}
    cite: Annex 9
    basis: unconfirmed
    unit: g/km
    for_each: pollutants
    applies_if: applies(limit)
    formula: intercept(ageing_results, ageing_points.odometer) + slope(ageing_results, ageing_points.odometer) * 6400

  line_at_80000_km:
    title: {en: Least-squares line at 80 000 km, fr: Droite des moindres carrés à 80 000 km}
    cite: Annex 9
    basis: unconfirmed
    unit: g/km
    for_each: pollutants
    applies_if: applies(limit)
    formula: intercept(ageing_results, ageing_points.odometer) + slope(ageing_results, ageing_points.odometer) * 80000

  ageing_factor:
    title: {en: Deterioration factor from the ageing test, fr: Facteur de détérioration issu de l'essai d'endurance}
    cite: Annex 9
    basis: unconfirmed
    for_each: pollutants
    applies_if: applies(limit)
    round: 0.001
    checks:
      - that: line_at_6400_km > 0
        else:
          en: The fitted line is not above zero at 6400 km, so it gives no factor.
          fr: La droite ajustée n'est pas positive à 6400 km et ne donne donc aucun facteur.
    formula: max(1, line_at_80000_km / line_at_6400_km)
