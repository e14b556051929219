# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  regeneration_factor:
    title: {en: Factor Ki of a periodically regenerating system, fr: Facteur Ki d'un dispositif à régénération discontinue}
    cite: "5.5"
    note:
      en: It is 1 for a vehicle without such a system. It is not applied to fuel_consumption or co2_reported.
      fr: Il vaut 1 pour un véhicule sans un tel dispositif. Il n'est appliqué ni à fuel_consumption ni à co2_reported.
    input: {type: number, range: x > 0, default: 1}

  later_tests_factor:
    title: {en: Factor Ki in tests after approval, fr: Facteur Ki des essais postérieurs à l'homologation}
    cite: 7 and 9
    basis: mirror
    source: Delegated Regulation (EU) No 134/2014, Annex VII
    table:
      match: first
      when: [regeneration_factor]
      then: {later_tests_factor: ""}
      rows:
        - [1, 1]
        - row: [any, =regeneration_factor]
          basis: unconfirmed
          reading:
            en: The approved value includes Ki, so the results compared with it for an extension or in production are multiplied by Ki too.
            fr: La valeur homologuée inclut Ki ; les résultats qui lui sont comparés, pour une extension ou en production, sont donc aussi multipliés par Ki.

change:
  co2_results:
    cite: "5.5"
    basis: mirror
    source: Delegated Regulation (EU) No 134/2014, Annex VII
    formula: >-
      [result * regeneration_factor for result in co2_tests]
  declared_co2_ceiling:
    cite: 5.5.1
    basis: mirror
    source: Australian Circular 81/02-3-1, quoting the paragraph
  declared_value_verdict:
    cite: "5.5"
    basis: mirror
    source: Delegated Regulation (EU) No 134/2014, Annex VII
  approval_co2:
    cite: "5.5"
    basis: mirror
    source: Delegated Regulation (EU) No 134/2014, Annex VII
  production_results:
    formula: >-
      [result * evolution_coefficient * later_tests_factor for result in production_co2]

renumber:
  declared_co2: "5.5"
  co2_tests: "5.5"
