# yaml-language-server: $schema=../../../schemas/rules.schema.json
change:
  mean_v_bb: {round: 0.1, cite: "Annex 3, 3.1.2.2", basis: text, source: null}
  mean_n_bb: {round: 10,  cite: "Annex 3, 3.1.2.2", basis: text, source: null}

  heavy_gear_principles:
    cite: Annex 3, 3.1.2.2.1
    basis: text
    provision:
      en: >-
        The manufacturer settles how the test is run so as to meet the targets. The transmission may be controlled so as
        to prevent a kickdown. Figures 4a to 4d help.
      fr: >-
        Le constructeur fixe la manière de conduire l'essai pour atteindre les cibles. La transmission peut être
        commandée pour éviter un rétrogradage forcé. Les figures 4a à 4d y aident.
    erratum:
      - printed: M2 up to 3,500 kg, N1, N2, M3 and N3
        used: M2 over 3,500 kg, N2, M3 and N3
        reason:
          en: These are the vehicles of 3.1.2.2, as the justification confirms.
          fr: Ce sont les véhicules du 3.1.2.2, comme le confirme la justification.
      - printed: 3.1.2.2.1.1 or 3.1.2.2.1.2
        used: 3.1.2.2.1.1, 3.1.2.2.1.2 or 3.1.2.2.1.3
        reason: {en: The justification names all three., fr: La justification cite les trois.}

  heavy_acceleration_run:
    cite: Annex 3, 3.1.2.2.2
    provision:
      en: >-
        The pedal is floored at AA' and held for 5 m beyond BB', measured at the reference point. It may then be
        released if the manufacturer asks.
      fr: >-
        Pleins gaz dès AA', tenus sur 5 m au-delà de BB', mesurés au point de référence. Le constructeur peut alors
        demander de relâcher.

  eligible_gears:
    cite: Annex 3, 3.1.2.2.1.1
    basis: text
    source: null
    formula: >-
      [g for g in sort_by(gears, gears.gear) where g.stable and not (g.over_rated_speed and gears_locked)]

  gear_x:
    cite: Annex 3, 3.1.2.2.1.1 (d)
    reading: null
    formula: >-
      [g for g in eligible_gears where g.on_engine_target and 25 <= g.mean_v_bb <= 30]

  gear_y:
    cite: Annex 3, 3.1.2.2.1.1 (d)
    reading: null
    formula: >-
      [g for g in eligible_gears where g.on_engine_target and 40 <= g.mean_v_bb <= 45]

  heavy_locked_gears_used:
    cite: Annex 3, 3.1.2.2.1.1
    table:
      when: [heavy_locked_selection]
      then: {heavy_locked_gears_used: ""}
      match: first
      rows:
        - [[a_one_gear, b_nearest_gear, c_two_gears], =nearest_target_speed.gear]
        - [[d_two_gears, d_one_gear],                 "=combine(gear_x.gear, gear_y.gear)"]
        - [f_below_engine_target,                     =best_on_speed.gear]
        - [any,                                       none]

  heavy_unlocked_gears_used:
    cite: Annex 3, 3.1.2.2.1.2
    table:
      when: [heavy_unlocked_selection]
      then: {heavy_unlocked_gears_used: ""}
      match: first
      rows:
        - [a_one_condition,  =on_both_targets.gear]
        - [b_two_conditions, "=combine(gear_x.gear, gear_y.gear)"]
        - [d_one_of_two,     =best_outer_condition.gear]
        - [e_faster,         =best_faster_condition.gear]
        - [f_speed_only,     =on_speed.gear]
        - [any,              none]

  heavy_gears_used:
    cite: Annex 3, 3.1.2.2.1.1 to 3.1.2.2.1.3
    formula: >-
      if not has_engine_speed then speed_only_gears_used
      else if gears_locked then heavy_locked_gears_used
      else heavy_unlocked_gears_used

  gear_selection:
    cite: Annex 3, 3.1.2.1.4 and 3.1.2.2.1.1 to 3.1.2.2.1.3
    formula: >-
      otherwise(locked_selection, unlocked_selection, heavy_locked_selection, heavy_unlocked_selection,
      speed_only_selection)

repeal:
  highest_engine_condition:
    en: Annex 3, 3.1.2.2.1.2 no longer keeps the test with the highest engine speed.
    fr: L'annexe 3, 3.1.2.2.1.2, ne retient plus l'essai au régime le plus élevé.

replace:
  heavy_locked_selection:
    title:
      en: Gear selection, heavy vehicle with locked gears
      fr: Choix des rapports, véhicule lourd, rapports bloqués
    cite: Annex 3, 3.1.2.2.1.1
    basis: text
    applies_if: not light_vehicle and has_engine_speed and gears_locked
    decision:
      steps:
        measured:
          ask: {en: "Has every eligible gear its speeds?", fr: "Chaque rapport utilisable a-t-il ses vitesses ?"}
          if: speeds_measured
          yes: both_targets
          no: too_few_runs
        both_targets:
          ask: {en: "How many gears meet both targets?", fr: "Combien de rapports atteignent les deux cibles ?"}
          cite: Annex 3, 3.1.2.2.1.1 (a)
          switch: count(on_both_targets)
          cases:
            0: engine_target
            1: a_one_gear
            any: one_nearest
        one_nearest:
          ask: {en: "Is one of them nearest 35 km/h?", fr: "L'un d'eux est-il le plus proche de 35 km/h ?"}
          cite: Annex 3, 3.1.2.2.1.1 (b)
          if: count(nearest_target_speed) = 1
          yes: b_nearest_gear
          no: either_side
        either_side:
          ask:
            en: Are two equally far, on either side of it?
            fr: Deux sont-ils à égale distance, de part et d'autre ?
          cite: Annex 3, 3.1.2.2.1.1 (c)
          reading:
            en: The target speed in this equation is 35 km/h.
            fr: La vitesse cible de cette équation est 35 km/h.
          if: count(nearest_target_speed) = 2 and spread(nearest_target_speed.mean_v_bb) > 0
          yes: c_two_gears
          no: open_tie
        engine_target:
          ask:
            en: Is the engine target met at 25 to 30 km/h or at 40 to 45 km/h?
            fr: Le régime cible est-il atteint entre 25 et 30 km/h ou entre 40 et 45 km/h ?
          cite: Annex 3, 3.1.2.2.1.1 (d) and (e)
          if: count(gear_x) + count(gear_y) > 0
          yes: one_each
          no: below_engine_target
        one_each:
          ask:
            en: Is there at most one such gear at each speed?
            fr: Y a-t-il au plus un tel rapport à chaque vitesse ?
          if: count(gear_x) <= 1 and count(gear_y) <= 1
          yes: others_ruled_out
          no: open_tie
        below_engine_target:
          ask:
            en: How many gears on the target speed come nearest the engine target from below?
            fr: Combien de rapports à la vitesse cible approchent le plus le régime cible par en dessous ?
          cite: Annex 3, 3.1.2.2.1.1 (f)
          switch: count(best_on_speed)
          cases:
            0: open_no_gear
            1: others_ruled_out
            any: open_tie
        others_ruled_out:
          ask:
            en: Is it shown, or declared, that no other gear could meet the engine target?
            fr: Est-il montré, ou déclaré, qu'aucun autre rapport n'atteindrait le régime cible ?
          cite: Annex 3, 3.1.2.2.1.1 (d) to (f)
          if: count(gears_to_try) = 0 or no_other_gear_fits
          yes: how_many_found
          no: try_other_gear
        how_many_found:
          ask: {en: "How many of x and y meet the engine target?", fr: "Combien de x et y atteignent le régime cible ?"}
          cite: Annex 3, 3.1.2.2.1.1 (d) and (e)
          switch: count(gear_x) + count(gear_y)
          cases:
            0: f_below_engine_target
            1: d_one_gear
            any: d_two_gears
      outcomes:
        a_one_gear:
          title: {en: The gear that meets both targets, fr: Le rapport qui atteint les deux cibles}
          cite: Annex 3, 3.1.2.2.1.1 (a)
        b_nearest_gear:
          title: {en: The gear nearest 35 km/h, fr: Le rapport le plus proche de 35 km/h}
          cite: Annex 3, 3.1.2.2.1.1 (b)
        c_two_gears:
          title: {en: "Both gears, equally far from 35 km/h", fr: "Les deux rapports, à égale distance de 35 km/h"}
          cite: Annex 3, 3.1.2.2.1.1 (c)
        d_two_gears:
          title: {en: Gears x and y, fr: Rapports x et y}
          cite: Annex 3, 3.1.2.2.1.1 (d)
        d_one_gear:
          title: {en: The one of x and y that meets the engine target, fr: Celui de x et y qui atteint le régime cible}
          cite: Annex 3, 3.1.2.2.1.1 (d)
        f_below_engine_target:
          title:
            en: The gear on the target speed, nearest below the engine target
            fr: Le rapport à la vitesse cible, le plus proche sous le régime cible
          cite: Annex 3, 3.1.2.2.1.1 (f)
        try_other_gear:
          title: {en: Try another gear at the engine target, fr: Essayer un autre rapport au régime cible}
          notice:
            en: >-
              The gears in gears_to_try may yet meet the engine target between 25 and 45 km/h. Drive them at that
              target. If they do not exist or cannot reach it, set no_other_gear_fits.
            fr: >-
              Les rapports de gears_to_try peuvent encore atteindre le régime cible entre 25 et 45 km/h. Les essayer à
              ce régime. S'ils n'existent pas ou ne peuvent l'atteindre, indiquer no_other_gear_fits.
        too_few_runs: &too_few_runs
          title: {en: Too few valid runs, fr: Trop peu de passages valables}
          notice:
            en: >-
              A gear or condition has too few valid runs. Add runs, or give mean_v_bb and mean_n_bb for one that was
              only tried.
            fr: >-
              Un rapport ou une condition a trop peu de passages valables. En ajouter, ou donner mean_v_bb et mean_n_bb
              s'il a seulement été essayé.
        open_tie: &open_tie
          title: {en: "Left open: several qualify equally", fr: "Non réglé : plusieurs conviennent également"}
          notice:
            en: The text does not choose between these gears or conditions. Refer to the technical service.
            fr: Le texte ne départage pas ces rapports ou conditions. S'adresser au service technique.
        open_no_gear:
          title: {en: No gear given fits, fr: Aucun rapport indiqué ne convient}
          notice:
            en: No gear given fits the targets. Try others; if none fits, refer to the technical service.
            fr: >-
              Aucun rapport indiqué ne répond aux cibles. En essayer d'autres ; à défaut, s'adresser au service
              technique.

  heavy_unlocked_selection:
    title:
      en: Test conditions, heavy vehicle with non-locked gears
      fr: Conditions d'essai, véhicule lourd, rapports non bloqués
    cite: Annex 3, 3.1.2.2.1.2
    basis: text
    note:
      en: A run with an upshift is not valid, except after PP' under (e). Mark it with valid set to false.
      fr: Un passage avec montée de rapport n'est pas valable, sauf après PP' sous e). L'indiquer par valid à false.
    applies_if: not light_vehicle and has_engine_speed and not gears_locked
    decision:
      steps:
        limited:
          ask: {en: "Does the only selection limit engine speed?", fr: "L'unique position limite-t-elle le régime ?"}
          cite: Annex 3, 3.1.2.2.1.2 (f)
          if: selector_limits_engine_speed
          yes: speed_measured
          no: measured
        speed_measured:
          ask: {en: "Has every condition its vehicle speed?", fr: "Chaque condition a-t-elle sa vitesse ?"}
          if: all(applies(g.mean_v_bb) for g in eligible_gears)
          yes: speed_only
          no: too_few_runs
        speed_only:
          ask:
            en: How many conditions meet the target speed?
            fr: Combien de conditions atteignent la vitesse cible ?
          cite: Annex 3, 3.1.2.2.1.2 (f)
          switch: count(on_speed)
          cases:
            0: run_target_speed
            1: f_speed_only
            any: open_tie
        measured:
          ask: {en: "Has every condition its speeds?", fr: "Chaque condition a-t-elle ses vitesses ?"}
          if: speeds_measured
          yes: both_targets
          no: too_few_runs
        both_targets:
          ask: {en: "How many conditions meet both targets?", fr: "Combien de conditions atteignent les deux cibles ?"}
          cite: Annex 3, 3.1.2.2.1.2 (a)
          switch: count(on_both_targets)
          cases:
            0: engine_target
            1: a_one_condition
            any: open_tie
        engine_target:
          ask: {en: "Does a condition meet the engine target?", fr: "Une condition atteint-elle le régime cible ?"}
          cite: Annex 3, 3.1.2.2.1.2 (b)
          if: any(eligible_gears.on_engine_target)
          yes: two_speeds
          no: speed_target
        two_speeds:
          ask:
            en: Was it tested at 25 to 35 km/h and at 35 to 45 km/h?
            fr: A-t-il été essayé entre 25 et 35 km/h et entre 35 et 45 km/h ?
          cite: Annex 3, 3.1.2.2.1.2 (b)
          if: two_speeds_tried
          yes: engine_target_held
          no: run_two_speeds
        engine_target_held:
          ask:
            en: Is the engine target met at both speeds?
            fr: Le régime cible est-il atteint aux deux vitesses ?
          cite: Annex 3, 3.1.2.2.1.2 (c)
          reading:
            en: >-
              With (a) ruled out, only 25 to 30 km/h and 40 to 45 km/h remain of these two speeds, as for gears x and y.
            fr: >-
              Le a) étant exclu, il ne reste de ces deux vitesses que 25 à 30 km/h et 40 à 45 km/h, comme pour les
              rapports x et y.
          if: count(gear_x) > 0 and count(gear_y) > 0
          yes: one_each
          no: outer_speeds
        one_each:
          ask:
            en: Is there one such condition at each speed?
            fr: Y a-t-il une seule telle condition à chaque vitesse ?
          if: count(gear_x) = 1 and count(gear_y) = 1
          yes: b_two_conditions
          no: open_tie
        speed_target:
          ask: {en: "Does a condition meet the target speed?", fr: "Une condition atteint-elle la vitesse cible ?"}
          cite: Annex 3, 3.1.2.2.1.2 (d)
          if: count(on_speed) > 0 or outer_speeds_tried
          yes: outer_speeds
          no: faster
        outer_speeds:
          ask:
            en: Was it tested at 25 to 30 km/h and at 40 to 45 km/h?
            fr: A-t-il été essayé entre 25 et 30 km/h et entre 40 et 45 km/h ?
          cite: Annex 3, 3.1.2.2.1.2 (d)
          if: outer_speeds_tried
          yes: not_above_target
          no: run_outer_speeds
        not_above_target:
          ask:
            en: How many of those come nearest the engine target without passing it?
            fr: Combien de ces essais approchent le plus le régime cible sans le dépasser ?
          cite: Annex 3, 3.1.2.2.1.2 (d)
          switch: count(best_outer_condition)
          cases:
            0: faster
            1: d_one_of_two
            any: open_tie
        faster:
          ask:
            en: How many conditions at 35 to 45 km/h come nearest the engine target?
            fr: Combien de conditions entre 35 et 45 km/h approchent le plus le régime cible ?
          cite: Annex 3, 3.1.2.2.1.2 (e)
          switch: count(best_faster_condition)
          cases:
            0: run_faster
            1: e_faster
            any: open_tie
      outcomes:
        a_one_condition:
          title: {en: The condition that meets both targets, fr: La condition qui atteint les deux cibles}
          cite: Annex 3, 3.1.2.2.1.2 (a)
        b_two_conditions:
          title: {en: A slower and a faster condition, fr: Une condition lente et une rapide}
          cite: Annex 3, 3.1.2.2.1.2 (b)
        d_one_of_two:
          title:
            en: The test nearest the engine target, and not above it
            fr: L'essai le plus proche du régime cible, sans le dépasser
          cite: Annex 3, 3.1.2.2.1.2 (d)
        e_faster:
          title: {en: The test 5 km/h above the target speed, fr: L'essai 5 km/h au-dessus de la vitesse cible}
          cite: Annex 3, 3.1.2.2.1.2 (e)
          notice:
            en: Item (e) is the last resort. It presumes that no condition left out would do under (a) to (d).
            fr: Le point e) est un dernier recours. Il suppose qu'aucune condition omise ne conviendrait sous a) à d).
        f_speed_only:
          title: {en: The target speed alone, fr: La seule vitesse cible}
          cite: Annex 3, 3.1.2.2.1.2 (f)
        run_target_speed:
          title: {en: Test at the target speed, fr: Essayer à la vitesse cible}
          notice:
            en: Test at 30 to 40 km/h, and add that condition.
            fr: Essayer entre 30 et 40 km/h, et ajouter cette condition.
        run_two_speeds:
          title: {en: Test at two speeds, fr: Essayer à deux vitesses}
          notice:
            en: Test at 25 to 35 km/h and at 35 to 45 km/h, and add both.
            fr: Essayer entre 25 et 35 km/h et entre 35 et 45 km/h, et ajouter les deux essais.
        run_outer_speeds:
          title: {en: Test at the two outer speeds, fr: Essayer aux deux vitesses extrêmes}
          notice:
            en: Test at 25 to 30 km/h and at 40 to 45 km/h, and add both.
            fr: Essayer entre 25 et 30 km/h et entre 40 et 45 km/h, et ajouter les deux essais.
        run_faster:
          title: {en: Test 5 km/h above the target speed, fr: Essayer 5 km/h au-dessus de la vitesse cible}
          notice:
            en: Test at 35 to 45 km/h, as near the engine target as possible, and add that condition.
            fr: Essayer entre 35 et 45 km/h, au plus près du régime cible, et ajouter cette condition.
        too_few_runs: *too_few_runs
        open_tie: *open_tie

add:
  on_speed:
    title: {en: Those that meet the target speed, fr: Ceux qui atteignent la vitesse cible}
    cite: Annex 3, 3.1.2.2.1.1 (f)
    basis: text
    formula: >-
      [g for g in eligible_gears where g.on_speed_target]

  no_other_gear_fits:
    title:
      en: The tester found that no other gear can meet the engine target
      fr: L'opérateur a constaté qu'aucun autre rapport n'atteint le régime cible
    cite: Annex 3, 3.1.2.2.1.1 (d) to (f)
    input: {type: boolean, default: false}

  could_meet_engine_target:
    title:
      en: The gear would meet the engine target between 25 and 45 km/h
      fr: Le rapport atteindrait le régime cible entre 25 et 45 km/h
    cite: Annex 3, 3.1.2.2.1.1 (d) to (f)
    basis: text
    for_each: gears
    reading:
      en: In a locked gear, engine speed is proportional to vehicle speed.
      fr: Sur un rapport bloqué, le régime est proportionnel à la vitesse du véhicule.
    formula: >-
      mean_v_bb * target_engine_speed.lowest / mean_n_bb <= 45
      and mean_v_bb * target_engine_speed.highest / mean_n_bb >= 25

  rival_gears:
    title: {en: Gears that would change the choice, fr: Rapports qui changeraient le choix}
    cite: Annex 3, 3.1.2.2.1.1 (d) to (f)
    basis: text
    reading:
      en: Items (d) and (f) hold only once the gears that could do better are ruled out.
      fr: Les points d) et f) ne valent qu'une fois écartés les rapports qui pourraient faire mieux.
    table:
      when: [count(gear_x) > 0, count(gear_y) > 0]
      then: {rival_gears: ""}
      rows:
        - [true,  true,  "=sequence(gear_x[1].gear + 1, gear_y[1].gear - 1)"]
        - [true,  false, "=[gear_x[1].gear + 1]"]
        - [false, true,  "=[gear_y[1].gear - 1]"]
        - [false, false, "=sort(unique(combine(eligible_gears.gear, [g.gear - 1 for g in best_on_speed])))"]

  gears_to_try:
    title: {en: Those that are not yet ruled out, fr: Ceux qui ne sont pas encore écartés}
    cite: Annex 3, 3.1.2.2.1.1 (d) to (f)
    basis: text
    formula: >-
      [n for n in rival_gears where (n >= 1 and n not in gears.gear and not single_ratio)
      or any(g.could_meet_engine_target for g in eligible_gears where g.gear = n)]

  engine_speed_gap:
    title: {en: Distance from the target engine speed, fr: Écart au régime cible}
    cite: Annex 3, 3.1.2.2.1.1 (f)
    basis: text
    unit: 1/min
    for_each: gears
    formula: max(0, target_engine_speed.lowest - mean_n_bb, mean_n_bb - target_engine_speed.highest)

  above_engine_target:
    title: {en: Above the target engine speed, fr: Au-dessus du régime cible}
    cite: Annex 3, 3.1.2.2.1.1 (f)
    basis: text
    for_each: gears
    reading:
      en: The target is a band, so "not above it" means not above its top.
      fr: La cible est une plage ; « sans la dépasser » vise donc sa borne haute.
    formula: mean_n_bb > target_engine_speed.highest

  best_on_speed:
    title:
      en: On the target speed, nearest the engine target and not above it
      fr: À la vitesse cible, au plus près du régime cible sans le dépasser
    cite: Annex 3, 3.1.2.2.1.1 (f)
    basis: text
    formula: >-
      [g for g in on_speed where not g.above_engine_target
      and all(g.engine_speed_gap <= o.engine_speed_gap for o in on_speed where not o.above_engine_target)]

  outer_conditions:
    title:
      en: Conditions at 25 to 30 km/h or at 40 to 45 km/h
      fr: Conditions entre 25 et 30 km/h ou entre 40 et 45 km/h
    cite: Annex 3, 3.1.2.2.1.2 (d)
    basis: text
    formula: >-
      [g for g in eligible_gears where 25 <= g.mean_v_bb <= 30 or 40 <= g.mean_v_bb <= 45]

  outer_speeds_tried:
    title: {en: Both of those speeds were tried, fr: Ces deux vitesses ont été essayées}
    cite: Annex 3, 3.1.2.2.1.2 (d)
    basis: text
    formula: any(g.speed_offset < 0 for g in outer_conditions) and any(g.speed_offset > 0 for g in outer_conditions)

  best_outer_condition:
    title:
      en: Of those, the nearest to the engine target and not above it
      fr: Parmi elles, la plus proche du régime cible sans le dépasser
    cite: Annex 3, 3.1.2.2.1.2 (d)
    basis: text
    formula: >-
      [g for g in outer_conditions where not g.above_engine_target
      and all(g.engine_speed_gap <= o.engine_speed_gap for o in outer_conditions where not o.above_engine_target)]

  best_faster_condition:
    title:
      en: At 35 to 45 km/h, the nearest to the engine target
      fr: Entre 35 et 45 km/h, la plus proche du régime cible
    cite: Annex 3, 3.1.2.2.1.2 (e)
    basis: text
    reading:
      en: The target speed plus 5 km/h is 35 to 45 km/h, as the note in the appendix explains.
      fr: La vitesse cible plus 5 km/h va de 35 à 45 km/h, comme l'explique la note de l'appendice.
    formula: >-
      [g for g in faster_conditions where g.engine_speed_gap = min(faster_conditions.engine_speed_gap)]

  engine_speed_available:
    title: {en: The speed of the combustion engine is available, fr: Le régime du moteur à combustion est disponible}
    cite: Annex 3, 3.1.2.2.1.3
    input: {type: boolean, default: true}

  slower_speed_unreachable:
    title:
      en: The vehicle cannot pass BB' at 25 to 35 km/h
      fr: Le véhicule ne peut pas franchir BB' entre 25 et 35 km/h
    cite: Annex 3, 3.1.2.2.1.3 (c)
    input: {type: boolean, default: false}

  has_engine_speed:
    title: {en: There is a combustion-engine speed, fr: Il existe un régime de moteur à combustion}
    cite: Annex 3, 3.1.2.2.1.3
    basis: text
    formula: combustion_engine and engine_speed_available

  speed_only_selection:
    title:
      en: Test conditions, heavy vehicle with no engine speed
      fr: Conditions d'essai, véhicule lourd sans régime moteur
    cite: Annex 3, 3.1.2.2.1.3
    basis: text
    reading:
      en: >-
        The two speeds of (b) overlap the target. A condition at 30 to 40 km/h shows that the target can be met, so (a)
        holds.
      fr: >-
        Les deux vitesses du b) recouvrent la cible. Une condition entre 30 et 40 km/h montre que la cible est
        atteignable ; le a) s'applique donc.
    applies_if: not light_vehicle and not has_engine_speed
    decision:
      steps:
        measured:
          ask: {en: "Has every condition its vehicle speed?", fr: "Chaque condition a-t-elle sa vitesse ?"}
          if: all(applies(g.mean_v_bb) for g in eligible_gears)
          yes: speed_target
          no: too_few_runs
        speed_target:
          ask:
            en: How many conditions meet the target speed?
            fr: Combien de conditions atteignent la vitesse cible ?
          cite: Annex 3, 3.1.2.2.1.3 (a)
          switch: count(on_speed)
          cases:
            0: faster
            1: a_target_speed
            any: open_tie
        faster:
          ask: {en: "How many are at 35 to 45 km/h?", fr: "Combien sont entre 35 et 45 km/h ?"}
          cite: Annex 3, 3.1.2.2.1.3 (b)
          switch: count(faster_conditions)
          cases:
            0: run_two_speeds
            1: slower
            any: open_tie
        slower:
          ask: {en: "How many are at 25 to 35 km/h?", fr: "Combien sont entre 25 et 35 km/h ?"}
          cite: Annex 3, 3.1.2.2.1.3 (b)
          switch: count(slower_conditions)
          cases:
            0: unreachable
            1: b_two_speeds
            any: open_tie
        unreachable:
          ask: {en: "Is the slower speed out of reach?", fr: "La vitesse lente est-elle hors d'atteinte ?"}
          cite: Annex 3, 3.1.2.2.1.3 (c)
          if: slower_speed_unreachable
          yes: c_faster_only
          no: run_two_speeds
      outcomes:
        a_target_speed:
          title: {en: The condition at the target speed, fr: La condition à la vitesse cible}
          cite: Annex 3, 3.1.2.2.1.3 (a)
        b_two_speeds:
          title: {en: A slower and a faster condition, fr: Une condition lente et une rapide}
          cite: Annex 3, 3.1.2.2.1.3 (b)
          notice: &target_out_of_reach
            en: This holds only if the vehicle cannot pass BB' at 30 to 40 km/h.
            fr: Cela ne vaut que si le véhicule ne peut franchir BB' entre 30 et 40 km/h.
        c_faster_only:
          title: {en: The faster condition alone, fr: La seule condition rapide}
          cite: Annex 3, 3.1.2.2.1.3 (c)
          notice: *target_out_of_reach
        run_two_speeds:
          title: {en: Test at two speeds, fr: Essayer à deux vitesses}
          notice:
            en: >-
              If the target speed cannot be met, test at 25 to 35 km/h and at 35 to 45 km/h. If the slower is out of
              reach too, set slower_speed_unreachable; if the faster is, refer to the technical service.
            fr: >-
              Si la vitesse cible ne peut être atteinte, essayer entre 25 et 35 km/h et entre 35 et 45 km/h. Si la plus
              lente est hors d'atteinte, indiquer slower_speed_unreachable ; si c'est la plus rapide, s'adresser au
              service technique.
        too_few_runs: *too_few_runs
        open_tie: *open_tie

  speed_only_gears_used:
    title:
      en: Conditions used, heavy vehicle with no engine speed
      fr: Conditions retenues, véhicule lourd sans régime moteur
    cite: Annex 3, 3.1.2.2.1.3
    basis: text
    table:
      when: [speed_only_selection]
      then: {speed_only_gears_used: ""}
      match: first
      rows:
        - [a_target_speed,                =on_speed.gear]
        - [[b_two_speeds, c_faster_only], "=combine(slower_conditions.gear, faster_conditions.gear)"]
        - [any,                           none]

  heavy_flowcharts:
    title: {en: Flowcharts for heavy vehicles, fr: Diagrammes pour les véhicules lourds}
    cite: Annex 3, Appendix, figures 4a to 4d
    basis: text
    provision:
      en: >-
        Four charts guide the test with locked gears, with non-locked gears and with no engine speed. The document shows
        only their captions.
      fr: >-
        Quatre diagrammes guident l'essai rapports bloqués, non bloqués et sans régime moteur. Le document n'en montre
        que les légendes.
    erratum:
      printed: 3.1.2.1, in the captions of 4a to 4c
      used: 3.1.2.2
      reason: {en: These figures concern heavy vehicles., fr: Ces figures concernent les véhicules lourds.}

  widened_target_speed:
    title: {en: The two wider target speeds, fr: Les deux vitesses cibles élargies}
    cite: Annex 3, Appendix, note
    basis: text
    provision:
      en: >-
        The target of 35 ± 5 km/h may be split in two by moving it 5 km/h each way, to 25 to 35 km/h and 35 to 45 km/h.
      fr: >-
        La cible de 35 ± 5 km/h peut être dédoublée en la décalant de 5 km/h de chaque côté, soit de 25 à 35 km/h et de
        35 à 45 km/h.
    erratum:
      printed: v_BB'1, for the faster speed
      used: v_BB'2
      reason: {en: The inequality that follows names v_BB'2., fr: L'inégalité qui suit désigne v_BB'2.}
