# yaml-language-server: $schema=../../../schemas/rules.schema.json
replace:
  asep_exemption:
    title: {en: Exemption from the additional provisions, fr: Exemption des prescriptions supplémentaires}
    cite: 6.2.3
    basis: text
    reading:
      en: >-
        Item (a) speaks of the maximum authorised mass, and (b) and (c) of the technically permissible one. The second
        is used throughout.
      fr: >-
        Le point a) vise la masse maximale autorisée, b) et c) la masse techniquement admissible. La seconde est
        employée partout.
    decision:
      steps:
        low_powered:
          ask:
            en: Is it an N1, or derived from one, with a ratio of at most 40 on its maximum mass?
            fr: Est-ce un N1, ou un dérivé de N1, dont le rapport sur la masse maximale est d'au plus 40 ?
          if: (category = 'N1' or (category = 'M1' and derived_from_n1)) and laden_pmr <= 40
          yes: small_engine
          no: not_exempt
        small_engine:
          ask:
            en: Is it an N1 with a ratio of at most 35 and at most 660 cm3?
            fr: Est-ce un N1 d'un rapport d'au plus 35 et d'au plus 660 cm3 ?
          cite: 6.2.3 (a)
          if: category = 'N1' and laden_pmr <= 35 and engine_capacity <= 660
          yes: a_small_engine
          no: high_payload
        high_payload:
          ask:
            en: Is it an N1 with a payload of at least 850 kg?
            fr: Est-ce un N1 d'une charge utile d'au moins 850 kg ?
          cite: 6.2.3 (b)
          if: category = 'N1' and payload >= 850
          yes: b_high_payload
          no: tall_and_heavy
        tall_and_heavy:
          ask:
            en: Is it over 2,500 kg, with the R-point above 850 mm?
            fr: Dépasse-t-il 2 500 kg, avec un point R à plus de 850 mm ?
          cite: 6.2.3 (c)
          if: max_mass > 2500 and r_point_height > 850
          yes: c_tall_and_heavy
          no: not_exempt
      outcomes:
        a_small_engine:
          title: {en: "Exempt: N1 with a small engine", fr: "Exempté : N1 à petit moteur"}
        b_high_payload:
          title: {en: "Exempt: N1 with a high payload", fr: "Exempté : N1 à forte charge utile"}
        c_tall_and_heavy:
          title:
            en: "Exempt: tall and heavy N1, or M1 derived from it"
            fr: "Exempté : N1 haut et lourd, ou M1 qui en dérive"
        not_exempt:
          title: {en: Not exempt, fr: Non exempté}

change:
  anchor:
    cite: Annex 7, 3.1
    formula: if gear_in_range then annex_3_gear else none

add:
  control_range_wording:
    title: {en: "Control range: English wording", fr: "Plage de contrôle : libellé anglais"}
    cite: Annex 7, 2.3
    basis: text
    provision:
      en: The English wording is corrected. The French text, which does not change, does not show how.
      fr: Le libellé anglais est corrigé. Le texte français, inchangé, ne montre pas en quoi.
