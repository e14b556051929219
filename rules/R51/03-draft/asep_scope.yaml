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

  asep_exemption:
    title: {en: Exemption from the additional provisions, fr: Exemption des prescriptions supplémentaires}
    cite: 6.2.3
    basis: text
    decision:
      steps:
        low_powered_n1:
          ask:
            en: Is it an N1 with a ratio of at most 40 on its maximum mass?
            fr: Est-ce un N1 dont le rapport sur la masse maximale est d'au plus 40 ?
          if: category = 'N1' and laden_pmr <= 40
          yes: small_engine
          no: not_exempt
        small_engine:
          ask:
            en: Is the ratio at most 35, and the capacity at most 660 cm3?
            fr: Le rapport est-il d'au plus 35, et la cylindrée d'au plus 660 cm3 ?
          cite: 6.2.3 (a)
          if: laden_pmr <= 35 and engine_capacity <= 660
          yes: a_small_engine
          no: high_payload
        high_payload:
          ask: {en: "Is the payload at least 850 kg?", fr: "La charge utile est-elle d'au moins 850 kg ?"}
          cite: 6.2.3 (b)
          if: payload >= 850
          yes: b_high_payload
          no: not_exempt
      outcomes:
        a_small_engine:
          title: {en: "Exempt: N1 with a small engine", fr: "Exempté : N1 à petit moteur"}
        b_high_payload:
          title: {en: "Exempt: N1 with a high payload", fr: "Exempté : N1 à forte charge utile"}
        not_exempt:
          title: {en: Not exempt, fr: Non exempté}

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
          if: asep_exemption <> 'not_exempt'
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

  lowest_asep_gear:
    title: {en: Lowest valid gear, fr: Plus bas rapport valable}
    cite: Annex 7, 2.3
    basis: mirror
    source: Regulation (EU) No 540/2014, Annex VII
    reading:
      en: The lowest gear given is taken to be the lowest valid one.
      fr: Le plus bas rapport indiqué est tenu pour le plus bas rapport valable.
    formula: min_by(asep_gears, asep_gears.gear)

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
