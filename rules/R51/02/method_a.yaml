# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  method_a_procedure:
    title: {en: "Pass-by test, method A", fr: "Essai de passage, méthode A"}
    cite: Annex 3, 3.1.2
    basis: unconfirmed
    provision:
      en: >-
        The vehicle approaches at 50 km/h, or at three quarters of rated engine speed if that is slower (one half above
        225 kW, except for M1), then runs at full throttle from AA' until its rear passes BB'. Vehicles other than M1
        and N1 with x forward ratios are tested upward from ratio x/2 (x/3 above 225 kW).
      fr: >-
        Le véhicule approche à 50 km/h, ou aux trois quarts du régime nominal si c'est plus lent (la moitié au-delà de
        225 kW, sauf M1), puis roule à pleins gaz de AA' jusqu'à ce que l'arrière franchisse BB'. Hors M1 et N1, un
        véhicule à x rapports est essayé à partir du rapport x/2 (x/3 au-delà de 225 kW).

  method_a_gears:
    title: {en: "Meter readings of method A, by gear", fr: "Lectures de la méthode A, par rapport"}
    cite: Annex 3, 3.1.3
    note:
      en: On each side, two readings, then the two further ones if they were called for.
      fr: De chaque côté, deux lectures, puis les deux lectures supplémentaires s'il en a fallu.
    input:
      type: list
      length: x >= 1
      key: gear
      fields:
        gear:
          title: {en: Gear, fr: Rapport}
          type: integer
          range: 1 <= x <= 32
        left:
          title: {en: Readings on the left, fr: Lectures à gauche}
          type: list
          unit: dB(A)
          length: x <= 4
          items: {type: number, range: 20 <= x <= 140}
        right:
          title: {en: Readings on the right, fr: Lectures à droite}
          type: list
          unit: dB(A)
          length: x <= 4
          items: {type: number, range: 20 <= x <= 140}

  microphones:
    title: {en: Microphone positions, fr: Positions du microphone}
    cite: Annex 3, 3.1.3
    basis: unconfirmed
    for_each: method_a_gears
    list:
      columns: {side: "", readings: dB(A)}
      key: side
      rows:
        - [left,  =left]
        - [right, =right]

  reduced_readings:
    title: {en: Readings less 1 dB(A) for the instrument, fr: Lectures diminuées de 1 dB(A) pour l'appareil}
    cite: Annex 3, 3.1.3
    basis: unconfirmed
    unit: dB(A)
    for_each: method_a_gears.microphones
    formula: >-
      [reading - 1 for reading in readings]

  readings_valid:
    title: {en: Two consecutive readings lie within 2 dB(A), fr: Deux lectures consécutives tiennent dans 2 dB(A)}
    cite: Annex 3, 3.1.3
    basis: unconfirmed
    for_each: method_a_gears.microphones
    formula: count(readings) >= 2 and all(spread(pair) <= 2 for pair in windows(readings, 2))

  microphone_verdict:
    title: {en: Verdict at one microphone, fr: Verdict à un microphone}
    cite: Annex 3, 3.1.3
    basis: unconfirmed
    for_each: method_a_gears.microphones
    applies_if: readings_valid
    reading:
      en: Further readings are allowed where the excess is at most 1 dB(A).
      fr: Des lectures supplémentaires sont admises si le dépassement est d'au plus 1 dB(A).
    decision:
      steps:
        within_limit:
          ask:
            en: Is the highest value within the limit?
            fr: La valeur la plus élevée respecte-t-elle la limite ?
          if: max(reduced_readings) <= sound_limit
          yes: pass
          no: near_limit
        near_limit:
          ask:
            en: Are the first two at most 1 dB(A) over?
            fr: Les deux premières dépassent-elles d'au plus 1 dB(A) ?
          if: max(take(reduced_readings, 2)) <= sound_limit + 1
          yes: four_readings
          no: fail
        four_readings:
          ask: {en: "Were two more readings taken?", fr: "Deux autres lectures ont-elles été faites ?"}
          if: count(readings) = 4
          yes: three_of_four
          no: test_again
        three_of_four:
          ask: {en: "Do three of the four comply?", fr: "Trois des quatre sont-elles conformes ?"}
          if: count(value for value in reduced_readings where value <= sound_limit) >= 3
          yes: pass
          no: fail
      outcomes:
        pass:
          title: {en: Complies, fr: Conforme}
        fail:
          title: {en: Does not comply, fr: Non conforme}
        test_again:
          title: {en: Take two more readings, fr: Faire deux autres lectures}

  method_a_gear_level:
    title: {en: Highest value in the gear, fr: Valeur la plus élevée sur le rapport}
    cite: Annex 3, 3.1.3
    basis: unconfirmed
    unit: dB(A)
    for_each: method_a_gears
    applies_if: all(microphones.readings_valid)
    formula: max(flatten(microphones.reduced_readings))

  prescribed_gears:
    title: {en: Gears prescribed for a manual M1 or N1, fr: Rapports prescrits pour un M1 ou N1 à boîte manuelle}
    cite: Annex 3, 3.1.2
    basis: unconfirmed
    applies_if: category in ['M1', 'N1'] and gearbox = 'manual'
    formula: if forward_gears <= 4 then [2] else if high_power_car then [3] else [2, 3]

  counted_gears:
    title: {en: Gears that count, fr: Rapports pris en compte}
    cite: Annex 3, 3.1.2
    basis: unconfirmed
    formula: >-
      [g for g in method_a_gears where not applies(prescribed_gears) or g.gear in prescribed_gears]

  gears_averaged:
    title: {en: Second and third gear are averaged, fr: La moyenne de la deuxième et de la troisième est retenue}
    cite: Annex 3, 3.1.2
    basis: unconfirmed
    formula: applies(prescribed_gears) and count(prescribed_gears) = 2

  counted_microphones:
    title: {en: Microphone positions that count, fr: Positions du microphone prises en compte}
    cite: Annex 3, 3.1.3
    basis: unconfirmed
    formula: flatten(counted_gears.microphones)

  method_a_level:
    title: {en: Sound level by method A, fr: Niveau sonore selon la méthode A}
    cite: Annex 3, 3.1.3
    basis: unconfirmed
    unit: dB(A)
    result: true
    decision:
      steps:
        gears_tested:
          ask: {en: "Was every prescribed gear tested?", fr: "Chaque rapport prescrit a-t-il été essayé ?"}
          if: not applies(prescribed_gears) or count(counted_gears) = count(prescribed_gears)
          yes: enough_readings
          no: gear_missing
        enough_readings:
          ask: {en: "Has each side two valid readings?", fr: "Chaque côté a-t-il deux lectures valables ?"}
          if: all(counted_microphones.readings_valid)
          yes: averaged
          no: too_few_runs
        averaged:
          ask: {en: "Are two gears averaged?", fr: "Fait-on la moyenne de deux rapports ?"}
          if: gears_averaged
          yes: mean_of_gears
          no: loudest
      outcomes:
        mean_of_gears:
          title: {en: Mean of second and third gear, fr: Moyenne de la deuxième et de la troisième}
          value: =mean(counted_gears.method_a_gear_level)
        loudest:
          title: {en: The highest value, fr: La valeur la plus élevée}
          value: =max(counted_gears.method_a_gear_level)
        gear_missing:
          title: {en: A prescribed gear was not tested, fr: Un rapport prescrit n'a pas été essayé}
          value: none
          notice:
            en: There is no result until every gear of prescribed_gears is tested.
            fr: Il n'y a pas de résultat tant que chaque rapport de prescribed_gears n'est pas essayé.
        too_few_runs:
          title: {en: Too few valid readings, fr: Trop peu de lectures valables}
          value: none
          notice:
            en: There is no result until each side has two consecutive readings within 2 dB(A).
            fr: Il n'y a pas de résultat tant que chaque côté n'a pas deux lectures consécutives dans 2 dB(A).

  sound_level_complies:
    title: {en: The sound level is within the limit, fr: Le niveau sonore respecte la limite}
    cite: 6.2.2
    basis: unconfirmed
    unit: dB(A)
    note:
      en: A level just over the limit may still pass on further readings; see sound_verdict.
      fr: Un niveau juste au-dessus de la limite peut être admis après d'autres lectures ; voir sound_verdict.
    applies_if: applies(method_a_level)
    require: method_a_level <= sound_limit

  sound_verdict:
    title: {en: Verdict on the moving vehicle, fr: Verdict sur le véhicule en marche}
    cite: Annex 3, 3.1.3
    basis: unconfirmed
    result: true
    decision:
      steps:
        has_result:
          ask: {en: "Is there a result?", fr: "Y a-t-il un résultat ?"}
          if: applies(method_a_level)
          yes: within_limit
          no: too_few_runs
        within_limit:
          ask: {en: "Is it within the limit?", fr: "Respecte-t-il la limite ?"}
          if: sound_level_complies
          yes: pass
          no: averaged
        averaged:
          ask: {en: "Is it the mean of two gears?", fr: "Est-ce la moyenne de deux rapports ?"}
          if: gears_averaged
          yes: mean_near_limit
          no: any_failed
        mean_near_limit:
          ask: {en: "Is it at most 1 dB(A) over?", fr: "Dépasse-t-il d'au plus 1 dB(A) ?"}
          if: method_a_level <= sound_limit + 1
          yes: open
          no: fail
        any_failed:
          ask: {en: "Does a microphone position fail?", fr: "Une position du microphone est-elle non conforme ?"}
          if: any(m.microphone_verdict = 'fail' for m in counted_microphones)
          yes: fail
          no: all_passed
        all_passed:
          ask:
            en: Did the further readings clear every position?
            fr: Les lectures supplémentaires valident-elles chaque position ?
          if: all(m.microphone_verdict = 'pass' for m in counted_microphones)
          yes: pass
          no: test_again
      outcomes:
        pass:
          title: {en: Complies, fr: Conforme}
        fail:
          title: {en: Does not comply, fr: Non conforme}
        too_few_runs:
          title: {en: Too few valid readings, fr: Trop peu de lectures valables}
        test_again:
          title: {en: Take two more readings, fr: Faire deux autres lectures}
          notice:
            en: Take two more readings at the microphone that is over the limit.
            fr: Faire deux autres lectures au microphone où la limite est dépassée.
        open:
          title: {en: Left open by the text, fr: Cas non réglé par le texte}
          notice:
            en: >-
              The text does not say how further readings apply to the mean of two gears. Refer to the technical service.
            fr: >-
              Le texte ne dit pas comment appliquer d'autres lectures à la moyenne de deux rapports. S'adresser au
              service technique.
