# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  category:
    title: {en: Vehicle category, fr: Catégorie du véhicule}
    cite: "1"
    input:
      type: choice
      choices:
        M1: {en: Passenger car, fr: Voiture particulière}
        N1: {en: Light goods vehicle, fr: Véhicule utilitaire léger}

replace:
  extension_factor:
    title: {en: Greatest ratio of measured to approved CO2, fr: Rapport maximal du CO2 mesuré au CO2 homologué}
    cite: "7"
    basis: mirror
    source: Delegated Regulation (EU) No 134/2014, Annex VII
    stricter: lower
    table:
      when: [category]
      then: {extension_factor: ""}
      rows:
        - [M1, 1.04]
        - row: [N1, 1.06]
          basis: unconfirmed

change:
  extension_co2_acceptable:
    basis: mirror
    source: Delegated Regulation (EU) No 134/2014, Annex VII
    require: extension_co2 * later_tests_factor <= extension_factor * approval_co2
  extension_verdict:
    basis: mirror
    source: Delegated Regulation (EU) No 134/2014, Annex VII
