# yaml-language-server: $schema=../../../schemas/rules.schema.json
# How much petrol an engine may burn in a test in gas mode.
add:
  direct_injection:
    title: {en: Petrol is injected directly, fr: Injection directe d'essence}
    cite: 6.1 and 6.2
    input: {type: boolean, default: false}

  petrol_time:
    title: {en: Time on petrol during the test in gas mode, fr: Durée de marche à l'essence pendant l'essai en mode gaz}
    cite: 6.1 and 6.2
    unit: s
    input: {type: number, range: x >= 0}

  earlier_emission_approval:
    title:
      en: Parent vehicle approved to R83 05 series, R49 04 series, or Directive 98/69/EC or 1999/96/EC
      fr: Véhicule de base homologué selon le R83 série 05, le R49 série 04, ou la directive 98/69/CE ou 1999/96/CE
    cite: 6.1 and 6.2
    input: {type: boolean, default: false}

  gas_energy_sufficient:
    title: {en: Gas supplies more than 80 % of the energy, fr: Le gaz fournit plus de 80 % de l'énergie}
    cite: 6.1 and 6.2
    basis: unconfirmed
    unit: "%"
    result: true
    require: gas_energy_ratio > 80
    reading:
      - en: Exactly 80 % fails. A draft of 2011 is reported as allowing it; the adopted wording was not read.
        fr: Un ratio de 80 % exactement ne suffit pas. Un projet de 2011 l'aurait admis ; le libellé adopté n'a pas été lu.
      - en: This counts only for a direct-injection engine, in place of the time limit. The verdict is petrol_use_verdict.
        fr: Ce critère ne vaut que pour un moteur à injection directe, à la place de la limite de durée. Le verdict est petrol_use_verdict.

  petrol_time_limit:
    title: {en: Longest time on petrol, fr: Durée maximale de marche à l'essence}
    cite: 6.1 and 6.2
    basis: unconfirmed
    unit: s
    stricter: lower
    formula: if earlier_emission_approval then 90 else 60

  petrol_time_acceptable:
    title: {en: Time on petrol is within the limit, fr: La durée de marche à l'essence respecte la limite}
    cite: 6.1 and 6.2
    basis: unconfirmed
    unit: s
    require: petrol_time <= petrol_time_limit

  petrol_use_verdict:
    title: {en: Use of petrol in gas mode, fr: Recours à l'essence en mode gaz}
    cite: 6.1 and 6.2
    basis: unconfirmed
    result: true
    decision:
      steps:
        injection:
          ask:
            en: Is petrol injected directly?
            fr: L'essence est-elle injectée directement ?
          if: direct_injection
          yes: energy_or_time
          no: time
        energy_or_time:
          ask:
            en: Does gas supply more than 80 % of the energy, or is the time on petrol within the limit?
            fr: Le gaz fournit-il plus de 80 % de l'énergie, ou la durée de marche à l'essence respecte-t-elle la limite ?
          if: gas_energy_sufficient or petrol_time_acceptable
          yes: pass
          no: fail
        time:
          ask:
            en: Is the time on petrol within the limit?
            fr: La durée de marche à l'essence respecte-t-elle la limite ?
          if: petrol_time_acceptable
          yes: pass
          no: fail
      outcomes:
        pass: {title: {en: The use of petrol is acceptable, fr: Le recours à l'essence est admis}}
        fail: {title: {en: The engine uses too much petrol, fr: Le moteur recourt trop à l'essence}}
