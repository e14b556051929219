# yaml-language-server: $schema=../../../schemas/rules.schema.json
add:
  power_sources:
    title: {en: Sources of propulsion, fr: Sources de propulsion}
    cite: Annex 3, 3.1.2.1.1
    input:
      type: list
      length: x >= 1
      fields:
        power:
          title:
            en: Net power, or the power that the manufacturer declares
            fr: Puissance nette, ou puissance déclarée par le constructeur
          type: number
          unit: kW
          range: 0 < x <= 2000
        parallel:
          title:
            en: It drives the vehicle in the conditions of the test
            fr: Elle propulse le véhicule dans les conditions de l'essai
          type: boolean
          default: true

  fixed_length:
    title:
      en: The manufacturer chooses the fixed reference length
      fr: Le constructeur choisit la longueur de référence forfaitaire
    cite: Annex 3, 3.1.2.1.2
    input: {type: boolean, default: false}

  next_test_speed:
    title: {en: Test speed to try next, fr: Vitesse d'essai à essayer ensuite}
    cite: Annex 3, 3.1.2.1.4.1 (e)
    basis: text
    unit: km/h
    result: true
    applies_if: locked_selection = 'e_lower_speed'
    formula: test_speed - 2.5

  unlocked_acceleration_wording:
    title:
      en: "Acceleration with non-locked gears: English wording"
      fr: "Accélération, rapports non bloqués : libellé anglais"
    cite: Annex 3, 3.1.2.1.2.2
    basis: text
    provision:
      en: The English wording is amended. The French text, which does not change, does not show how.
      fr: Le libellé anglais est modifié. Le texte français, inchangé, ne montre pas en quoi.

  light_flowcharts:
    title: {en: Flowcharts for light vehicles, fr: Diagrammes pour les véhicules légers}
    cite: Annex 3, Appendix, figures 3a to 3e
    basis: text
    provision:
      en: >-
        Five charts guide the calculation of L_urban and the choice of locked and non-locked gears. The document shows
        only their captions.
      fr: >-
        Cinq diagrammes guident le calcul de L_urban et le choix des rapports, bloqués ou non. Le document n'en montre
        que les légendes.

replace:
  test_speed:
    title:
      en: Test speed at PP', at full throttle and constant speed
      fr: Vitesse d'essai en PP', à pleins gaz et à vitesse constante
    cite: Annex 3, 3.1.2.1
    basis: text
    unit: km/h
    note:
      en: Lower it only when the gear selection says so, and keep the earlier trials in higher_speeds.
      fr: Ne l'abaisser que si le choix des rapports le demande, et garder les essais précédents dans higher_speeds.
    input: {type: number, range: 40 <= x <= 50, default: 50}
    checks:
      - that: test_speed in [50, 47.5, 45, 42.5, 40]
        else:
          en: The test speed goes down from 50 to 40 km/h in steps of 2.5.
          fr: La vitesse d'essai descend de 50 à 40 km/h par pas de 2,5.
      - that: test_speed = 50 or gears_locked
        else:
          en: The test speed may be lowered only with locked gears.
          fr: La vitesse d'essai ne peut être abaissée que rapports bloqués.

  rated_power:
    title: {en: Total rated net power, fr: Puissance nette nominale totale}
    cite: 2.8.1; Annex 3, 3.1.2.1.1
    basis: text
    unit: kW
    may_be_given: {range: 1 <= x <= 2000, compute_when_given: [power_sources]}
    checks:
      - that: rated_power > 0
        else:
          en: At least one source must drive the vehicle in the test.
          fr: Une source au moins doit propulser le véhicule pendant l'essai.
    formula: sum(source.power for source in power_sources where source.parallel)

  reference_length:
    title: {en: "Reference length, l", fr: "Longueur de référence, l"}
    cite: Annex 3, 3.1.2.1.2
    basis: text
    unit: m
    round: 0.01
    applies_if: light_vehicle
    table:
      when: [light_reference_point, fixed_length]
      then: {reference_length: m}
      rows:
        - [front_end, false, =vehicle_length]
        - [front_end, true,  5]
        - [centre,    false, =vehicle_length / 2]
        - [centre,    true,  2.5]
        - [rear_end,  any,   0]

  locked_selection:
    title:
      en: Gear selection, light vehicle with locked gears
      fr: Choix des rapports, véhicule léger, rapports bloqués
    cite: Annex 3, 3.1.2.1.4.1
    note:
      en: The proposal amends item (e) only. A gear in the band of item (a) is used even if it is below a_urban.
      fr: La proposition ne modifie que le point e). Un rapport situé dans la plage du a) sert même sous a_urban.
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex II
    applies_if: light_vehicle and gears_locked
    decision:
      steps:
        measured:
          ask: {en: "Has every usable gear an acceleration?", fr: "Chaque rapport utilisable a-t-il une accélération ?"}
          cite: Annex 3, 3.1.3
          if: all(applies(g.a_wot) for g in usable_gears) and runs_at_test_speed
          yes: speed_justified
          no: too_few_runs
        speed_justified:
          ask:
            en: Is the test speed 50 km/h, or did each higher speed call for a lower one?
            fr: La vitesse d'essai est-elle de 50 km/h, ou chaque vitesse supérieure imposait-elle de l'abaisser ?
          cite: Annex 3, 3.1.2.1.4.1 (e)
          if: test_speed = 50 or lowering_justified
          yes: one_ratio
          no: try_higher_speed
        one_ratio:
          ask: {en: "Can only one ratio be selected?", fr: "Un seul rapport peut-il être sélectionné ?"}
          cite: Annex 3, 3.1.2.1.4.1 (d)
          if: single_ratio
          yes: ratio_usable
          no: in_band
        ratio_usable:
          ask:
            en: Is just that ratio given, and within rated engine speed?
            fr: Ce rapport est-il seul indiqué, et respecte-t-il le régime nominal ?
          if: count(gears) = 1 and count(usable_gears) = 1
          yes: d_only_ratio
          no: open_single_ratio
        in_band:
          ask: {en: "How many gears are in the band?", fr: "Combien de rapports sont dans la plage ?"}
          cite: Annex 3, 3.1.2.1.4.1 (a)
          switch: count(gears_in_band)
          cases:
            0: above_reference
            1: a_one_gear
            any: open_two_in_band
        above_reference:
          ask:
            en: Is a gear above the reference acceleration?
            fr: Un rapport dépasse-t-il l'accélération de référence ?
          cite: Annex 3, 3.1.2.1.4.1 (b)
          if: applies(gear_i)
          yes: next_tried
          no: after_overspeed
        next_tried:
          ask: {en: "Was gear i+1 tried?", fr: "Le rapport i+1 a-t-il été essayé ?"}
          if: applies(gear_after_i)
          yes: i_over_cap
          no: try_higher_gear
        i_over_cap:
          ask: {en: "Is gear i over the cap?", fr: "Le rapport i dépasse-t-il le plafond ?"}
          cite: Annex 3, 3.1.2.1.4.1 (b)
          if: gear_i.a_wot > acceleration_cap
          yes: next_too_slow
          no: b_two_gears
        next_too_slow:
          ask: {en: "Is gear i+1 below a_urban?", fr: "Le rapport i+1 est-il sous a_urban ?"}
          cite: Annex 3, 3.1.2.1.4.1 (c)
          if: gear_after_i.a_wot < a_urban
          yes: c_two_gears
          no: under_cap_found
        under_cap_found:
          ask:
            en: Were the gears tried in turn until one kept to the cap?
            fr: Les rapports ont-ils été essayés un à un jusqu'à respecter le plafond ?
          cite: Annex 3, 3.1.2.1.4.1 (c)
          if: applies(gear_under_cap) and gear_under_cap.gear - 1 in gears.gear
          yes: at_cap
          no: try_higher_gear
        at_cap:
          ask: {en: "Is that gear exactly at the cap?", fr: "Ce rapport est-il exactement au plafond ?"}
          if: gear_under_cap.a_wot = acceleration_cap
          yes: open_at_cap
          no: c_one_gear
        after_overspeed:
          ask:
            en: Does a usable gear follow one that passes rated engine speed?
            fr: Un rapport utilisable suit-il un rapport où le régime nominal est dépassé ?
          cite: Annex 3, 3.1.2.1.4.1 (e)
          if: applies(gear_after_overspeed)
          yes: higher_over_cap
          no: lowest_gear
        higher_over_cap:
          ask: {en: "Is that gear over the cap?", fr: "Ce rapport dépasse-t-il le plafond ?"}
          if: gear_after_overspeed.a_wot > acceleration_cap
          yes: under_cap_found
          no: higher_too_slow
        higher_too_slow:
          ask: {en: "Is that gear below a_urban?", fr: "Ce rapport est-il sous a_urban ?"}
          cite: Annex 3, 3.1.2.1.4.1 (e)
          if: gear_after_overspeed.a_wot < a_urban
          yes: speed_can_drop
          no: e_next_gear
        speed_can_drop:
          ask: {en: "Is the test speed still above 40 km/h?", fr: "La vitesse d'essai dépasse-t-elle encore 40 km/h ?"}
          cite: Annex 3, 3.1.2.1.4.1 (e)
          reading:
            en: >-
              The text allows a gear below a_urban without saying when. It is allowed only at 40 km/h, or lowering the
              speed would serve no purpose.
            fr: >-
              Le texte admet un rapport sous a_urban sans dire quand. Il n'est admis qu'à 40 km/h, sans quoi abaisser la
              vitesse serait inutile.
          if: test_speed > 40
          yes: e_lower_speed
          no: e_next_gear
        lowest_gear:
          ask: {en: "Which is the lowest usable gear tried?", fr: "Quel est le plus bas rapport utilisable essayé ?"}
          switch: first(usable_gears.gear)
          cases:
            none: try_higher_gear
            1: open_none_fast_enough
            any: try_lower_gear
      outcomes:
        a_one_gear:
          title: {en: The gear in the band, fr: Le rapport situé dans la plage}
          cite: Annex 3, 3.1.2.1.4.1 (a)
        b_two_gears:
          title: {en: Gears i and i+1, fr: Rapports i et i+1}
          cite: Annex 3, 3.1.2.1.4.1 (b)
        c_one_gear:
          title: {en: The first gear below the cap, fr: Le premier rapport sous le plafond}
          cite: Annex 3, 3.1.2.1.4.1 (c)
        c_two_gears:
          title:
            en: Gears i and i+1, although i is over the cap
            fr: Rapports i et i+1, bien que i dépasse le plafond
          cite: Annex 3, 3.1.2.1.4.1 (c)
          reading:
            en: >-
              Item (c) takes kP from a_wot_test, which only a single gear has. With two gears, kP comes from a_wot_ref,
              as in 3.1.3.1.
            fr: >-
              Le point c) prescrit pour kP l'accélération obtenue. Cela est lu comme ne visant qu'un rapport seul ; avec
              deux, le 3.1.3.1 prescrit a_wot_ref.
        d_only_ratio:
          title: {en: The only ratio, fr: L'unique rapport}
          cite: Annex 3, 3.1.2.1.4.1 (d)
        e_next_gear:
          title: {en: The next higher gear, fr: Le rapport immédiatement supérieur}
          cite: Annex 3, 3.1.2.1.4.1 (e)
        e_lower_speed:
          title:
            en: Lower the test speed by 2.5 km/h and select again
            fr: Abaisser la vitesse d'essai de 2,5 km/h et refaire le choix
          cite: Annex 3, 3.1.2.1.4.1 (e)
          notice:
            en: >-
              Record this trial in higher_speeds, lower test_speed by 2.5 km/h, and try the gears again. The
              constant-speed runs use the new speed too.
            fr: >-
              Consigner cet essai dans higher_speeds, abaisser test_speed de 2,5 km/h, et essayer de nouveau les
              rapports. Les passages à vitesse constante se font aussi à la nouvelle vitesse.
        try_higher_speed:
          title: {en: Nothing justifies so low a test speed, fr: Rien ne justifie une vitesse d'essai aussi basse}
          cite: Annex 3, 3.1.2.1.4.1 (e)
          notice:
            en: >-
              A lowered test speed needs, in higher_speeds, the gears tried at each step from 50 km/h down. At each, a
              gear must pass rated engine speed and the next be below a_urban; test at the first where that is not so.
            fr: >-
              Une vitesse abaissée exige, dans higher_speeds, les rapports essayés à chaque palier depuis 50 km/h. À
              chacun, un rapport doit faire dépasser le régime nominal et le suivant rester sous a_urban ; essayer au
              premier palier où ce n'est pas le cas.
        try_higher_gear:
          title: {en: Try the next higher gear, fr: Essayer le rapport supérieur}
          notice:
            en: >-
              The gears given do not settle the selection. Try the next higher gear, skipping none, and add it. If there
              is none, refer to the technical service.
            fr: >-
              Les rapports indiqués ne suffisent pas au choix. Essayer le rapport supérieur, sans en sauter, et
              l'ajouter. S'il n'y en a pas, s'adresser au service technique.
        try_lower_gear:
          title: {en: Try the next lower gear, fr: Essayer le rapport inférieur}
          notice:
            en: No gear given reaches the reference acceleration. Try the next lower gear and add it.
            fr: Aucun rapport indiqué n'atteint l'accélération de référence. Essayer le rapport inférieur et l'ajouter.
        too_few_runs:
          title: {en: Too few valid runs, fr: Trop peu de passages valables}
          notice:
            en: A gear has too few valid runs. Add runs, or give a_wot for a gear that was only tried.
            fr: >-
              Un rapport a trop peu de passages valables. En ajouter, ou donner a_wot pour un rapport seulement essayé.
        open_two_in_band:
          title: {en: "Left open: several gears in the band", fr: "Non réglé : plusieurs rapports dans la plage"}
          notice:
            en: The text does not choose between two gears in the band. Refer to the technical service.
            fr: Le texte ne départage pas deux rapports situés dans la plage. S'adresser au service technique.
        open_at_cap:
          title: {en: "Left open: a gear exactly at the cap", fr: "Non réglé : un rapport exactement au plafond"}
          notice:
            en: Item (c) speaks of gears above and below 2.0 m/s2, not at it. Refer to the technical service.
            fr: >-
              Le point c) vise les rapports au-dessus et au-dessous de 2,0 m/s2, non à cette valeur. S'adresser au
              service technique.
        open_none_fast_enough:
          title:
            en: "Left open: no gear reaches the reference acceleration"
            fr: "Non réglé : aucun rapport n'atteint l'accélération de référence"
          notice:
            en: >-
              Even first gear is below the reference acceleration, which the text does not cover. Refer to the technical
              service.
            fr: >-
              Même la première reste sous l'accélération de référence, cas que le texte ne prévoit pas. S'adresser au
              service technique.
        open_single_ratio:
          title: {en: "Left open: the only ratio cannot be used", fr: "Non réglé : l'unique rapport est inutilisable"}
          notice:
            en: With single_ratio, give one gear only. If it passes rated engine speed, refer to the technical service.
            fr: >-
              Avec single_ratio, n'indiquer qu'un rapport. S'il fait dépasser le régime nominal, s'adresser au service
              technique.

change:
  pmr:
    cite: Annex 3, 3.1.2.1.1
    basis: text
    source: null
    round: 0.1
    reading:
      en: Under 2.24, mass counts in tens of kilograms and the ratio in tenths. So they do when a limit is looked up.
      fr: >-
        La masse en ordre de marche est arrondie à 10 kg et le rapport à 0,1 (2.24). Le tableau des limites emploie le
        rapport arrondi.
    erratum:
      printed: m_t ro
      used: m_ro
      reason: {en: The old symbol and the new one run together., fr: L'ancien symbole et le nouveau sont accolés.}
    formula: 1000 * rated_power / running_mass

  light_gear_principles:
    cite: Annex 3, 3.1.2.1.4
    provision:
      en: >-
        Gears are chosen by their acceleration at full throttle. Of several modes, manual or automatic, or transmission
        programs, the one that comes closest to the reference acceleration is tested. The transmission may be controlled
        so as to prevent a kickdown. Figures 3a to 3e help.
      fr: >-
        Les rapports se choisissent d'après leur accélération à pleins gaz. Entre plusieurs modes, manuels ou
        automatiques, ou programmes de transmission, on essaie celui qui approche le plus l'accélération de référence.
        La transmission peut être commandée pour éviter un rétrogradage forcé. Les figures 3a à 3e y aident.
