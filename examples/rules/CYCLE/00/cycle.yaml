# yaml-language-server: $schema=../../../../schemas/rules.schema.json
add:
  scope:
    title: {en: Scope, fr: Domaine d'application}
    cite: "1"
    basis: text
    provision:
      en: The regulation covers pedal cycles with an electric motor.
      fr: Le règlement vise les cycles à pédales munis d'un moteur électrique.

  kind:
    title: {en: Kind of cycle, fr: Type de cycle}
    cite: "2.1"
    input:
      type: choice
      choices:
        city: {en: City cycle, fr: Vélo de ville}
        cargo: {en: Cargo cycle, fr: Vélo cargo}

  empty_mass:
    title: {en: Empty mass, fr: Masse à vide}
    cite: "2.2"
    unit: kg
    input: {type: number, range: x > 0}

  payload:
    title: {en: Payload, fr: Charge utile}
    cite: "2.3"
    unit: kg
    input: {type: number, range: x >= 0}

  test_mass:
    title: {en: Test mass, fr: Masse d'essai}
    cite: "2.4"
    basis: text
    unit: kg
    result: true
    may_be_given: {range: x > 0}
    round: 1
    formula: empty_mass + 75 + (if kind = 'cargo' then payload else 0)

  approvals_00:
    title: {en: Approvals to the original version, fr: Homologations selon la version originale}
    cite: "9.1"
    basis: text
    transition: {grant: ["00"], extend: ["00"], accept: ["00"]}

tests:
  - name: a city cycle carries only its rider
    given: {kind: city, empty_mass: 22.5}
    expect: {test_mass: 98}
  - name: a cargo cycle carries its payload too
    given: {kind: cargo, empty_mass: 40, payload: 80}
    expect: {test_mass: 195}
  - name: the original version may be granted
    target: CYCLE
    applicable: {grant: ["00"], next_change: 2024-01-01}
