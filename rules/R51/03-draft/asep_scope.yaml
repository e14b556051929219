# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Additional sound emission provisions (ASEP): who must meet them, and over what range.
add:
  payload:
    title: {en: Payload, fr: Charge utile}
    cite: 6.2.3
    unit: kg
    input: {type: number, range: 0 <= x <= 5000}

  series_hybrid:
    title:
      en: Hybrid whose engine has no mechanical link to the wheels
      fr: Hybride dont le moteur n'est pas lié mécaniquement aux roues
    cite: "11.7"
    input: {type: boolean, default: false}

  engine_speed_span:
    title:
      en: Documented span of engine speed at BB' over the control range
      fr: Étendue documentée du régime en BB' sur la plage de contrôle
    cite: 6.2.3
    unit: 1/min
    input: {type: number, range: 0 <= x <= 25000, optional: true}

  engine_limit_reached:
    title:
      en: With non-locked gears, the highest engine speed of the range is reached below 70 km/h
      fr: Rapports non bloqués, le régime maximal de la plage est atteint sous 70 km/h
    cite: Annex 7, 2.3
    input: {type: boolean}

  asep_vehicle:
    title: {en: M1 or N1 with a combustion engine, fr: M1 ou N1 à moteur à combustion}
    cite: 6.2.3
    basis: mirror
    source: Regulation (EU) No 540/2014
    formula: category in ['M1', 'N1'] and combustion_engine

  exempt_small_engine:
    title: {en: N1 with a small engine, fr: N1 à petit moteur}
    cite: 6.2.3 (a)
    basis: text
    reading:
      en: This item speaks of the maximum authorised mass. It is read as the technically permissible one, as in (b).
      fr: Ce point vise la masse maximale autorisée. Elle s'entend de la masse techniquement admissible, comme au b).
    formula: category = 'N1' and laden_pmr <= 35 and engine_capacity <= 660

  exempt_high_payload:
    title: {en: N1 with a high payload, fr: N1 à forte charge utile}
    cite: 6.2.3 (b)
    basis: text
    formula: category = 'N1' and laden_pmr <= 40 and payload >= 850

  asep_exemption:
    title: {en: Exemption from the additional provisions, fr: Exemption des prescriptions supplémentaires}
    cite: 6.2.3
    basis: text
    formula: category = 'N1' and (exempt_small_engine or exempt_high_payload)

  asep_scope:
    title: {en: Whether the additional provisions must be met, fr: Application des prescriptions supplémentaires}
    cite: 6.2.3
    basis: mirror
    source: Regulation (EU) No 540/2014
    result: true
    decision:
      steps:
        in_scope:
          ask: {en: "Is it an M1 or N1 with a combustion engine?", fr: "Est-ce un M1 ou un N1 à moteur à combustion ?"}
          if: asep_vehicle
          yes: hybrid
          no: out_of_scope
        hybrid:
          ask:
            en: Is it a series hybrid, up to 30 June 2019?
            fr: Est-ce un hybride série, jusqu'au 30 juin 2019 ?
          cite: "11.7"
          if: date <= 2019-06-30 and series_hybrid
          yes: exempt
          no: exemption
        exemption:
          ask: {en: "Does an exemption cover it?", fr: "Une exemption le couvre-t-elle ?"}
          if: asep_exemption
          yes: exempt
          no: narrow_span
        narrow_span:
          ask: {en: "Does engine speed vary by at most 0.15 S?", fr: "Le régime varie-t-il d'au plus 0,15 S ?"}
          if: applies(engine_speed_span) and engine_speed_span <= 0.15 * rated_engine_speed
          yes: deemed_to_comply
          no: required
      outcomes:
        out_of_scope:
          title: {en: Outside their scope, fr: Hors de leur champ}
        exempt:
          title: {en: Exempt, fr: Exempté}
        deemed_to_comply:
          title: {en: Deemed to comply, fr: Réputé conforme}
        required:
          title: {en: They must be met, fr: Elles doivent être respectées}

  asep_declaration:
    title: {en: Statement of compliance, fr: Déclaration de conformité}
    cite: Annex 7, 1
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex VII
    provision:
      en: >-
        The manufacturer declares that every mode complies. No test is needed to apply for approval, but the authority
        may run one.
      fr: >-
        Le constructeur déclare que chaque mode est conforme. La demande d'homologation n'exige pas d'essai, mais
        l'autorité peut en faire un.

  asep_max_engine_speed:
    title:
      en: Highest engine speed of the control range, n_BB_ASEP
      fr: Régime maximal de la plage de contrôle, n_BB_ASEP
    cite: Annex 7, 2.3
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex VII
    unit: 1/min
    result: true
    empirical: true
    applies_if: asep_vehicle
    formula: min(2.0 * pmr^(-0.222), 0.9) * rated_engine_speed

  lower_gears_out_of_range:
    title:
      en: The tester found that the gears below those listed leave the control range
      fr: L'opérateur a constaté que les rapports inférieurs à ceux indiqués sortent de la plage de contrôle
    cite: Annex 7, 2.4
    input: {type: boolean, default: false}

  leaves_range:
    title: {en: The gear leaves the control range from P1 on, fr: Le rapport sort de la plage de contrôle dès P1}
    cite: Annex 7, 2.4
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex VII
    for_each: asep_gears
    formula: >-
      any(r.valid and r.point = 1 and r.at_entry_speed for r in runs)
      and all(r.n_bb > asep_max_engine_speed or r.asep_acceleration > 5.0 for r in runs where r.valid)

  lowest_asep_gear:
    title: {en: Lowest valid gear, fr: Plus bas rapport valable}
    cite: Annex 7, 2.3
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex VII
    formula: >-
      otherwise(first(g for g in sort_by(asep_gears, asep_gears.gear) where not g.leaves_range),
      max_by(asep_gears, asep_gears.gear))

  asep_max_speed:
    title:
      en: Highest vehicle speed of the control range, v_BB_ASEP
      fr: Vitesse maximale de la plage de contrôle, v_BB_ASEP
    cite: Annex 7, 2.3
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex VII
    unit: km/h
    applies_if: asep_vehicle
    reading:
      en: With locked gears, the speed at which the lowest gear reaches n_BB_ASEP follows from its measured ratio.
      fr: >-
        Rapports bloqués, la vitesse à laquelle le plus bas rapport atteint n_BB_ASEP se déduit de sa démultiplication
        mesurée.
    table:
      when: [gears_locked, engine_limit_reached, asep_max_engine_speed * lowest_asep_gear.speed_per_revolution]
      then: {asep_max_speed: km/h}
      rows:
        - [true,  any,   x < 70,  70]
        - [true,  any,   x >= 70, 80]
        - [false, true,  any,     70]
        - [false, false, any,     80]
