# yaml-language-server: $schema=../../../schemas/rules.schema.json
change:
  production_limit:
    cite: Annex 6, 3
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex VI

add:
  production_vehicles:
    title: {en: "Production vehicles tested, in order", fr: "Véhicules de série essayés, dans l'ordre"}
    cite: Annex 6, 3
    input:
      type: list
      length: 1 <= x <= 3
      fields:
        level:
          title: {en: L_urban, fr: L_urban}
          type: number
          unit: dB(A)
          range: 20 <= x <= 140
          round: 1
        air_level:
          title: {en: Result for compressed-air noise, fr: Résultat du bruit de l'air comprimé}
          type: number
          unit: dB(A)
          range: 20 <= x <= 140

  vehicle_conforms:
    title: {en: The vehicle is at most 1 dB(A) over each limit, fr: Le véhicule dépasse chaque limite d'au plus 1 dB(A)}
    cite: Annex 6, 3
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex VI
    for_each: production_vehicles
    formula: level <= production_limit and (not applies(air_limit) or air_level <= air_limit + 1)

  production_verdict:
    title: {en: Conformity of production, fr: Conformité de la production}
    cite: Annex 6, 3
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex VI
    result: true
    note:
      en: The manufacturer assesses the additional provisions separately.
      fr: Le constructeur évalue à part les prescriptions supplémentaires.
    decision:
      steps:
        first_vehicle:
          ask: {en: "Does the first vehicle conform?", fr: "Le premier véhicule est-il conforme ?"}
          if: production_vehicles[1].vehicle_conforms
          yes: pass
          no: later_vehicles
        later_vehicles:
          ask: {en: "Does every later one conform?", fr: "Chacun des suivants est-il conforme ?"}
          if: all(v.vehicle_conforms for v in skip(production_vehicles, 1))
          yes: three_tested
          no: fail
        three_tested:
          ask: {en: "Were two more tested?", fr: "Deux autres ont-ils été essayés ?"}
          if: count(production_vehicles) = 3
          yes: pass
          no: test_again
      outcomes:
        pass:
          title: {en: Production conforms, fr: La production est conforme}
        fail:
          title: {en: Production does not conform, fr: La production n'est pas conforme}
        test_again:
          title: {en: Test a second and a third vehicle, fr: Essayer un deuxième et un troisième véhicule}
          notice:
            en: The first production vehicle fails, so a second and a third must both pass.
            fr: >-
              Le premier véhicule de série n'est pas conforme ; un deuxième et un troisième doivent donc l'être tous
              deux.
