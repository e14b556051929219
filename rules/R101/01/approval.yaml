# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  regeneration_factor:
    title: {en: Factor Ki of a periodically regenerating system, fr: Facteur Ki d'un dispositif à régénération discontinue}
    cite: "5.5"
    note: {en: It is 1 for a vehicle without such a system., fr: Il vaut 1 pour un véhicule sans un tel dispositif.}
    input: {type: number, range: x > 0, default: 1}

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

renumber:
  declared_co2: "5.5"
  co2_tests: "5.5"
