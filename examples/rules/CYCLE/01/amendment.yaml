# yaml-language-server: $schema=../../../../schemas/rules.schema.json
change:
  distance_limit:
    table:
      when: [kind, test_mass, stage]
      then: {distance_limit: m}
      rows:
        - [city,  any,      step-1, 6.5]
        - [city,  any,      step-2, 6.0]
        - [cargo, x <= 200, any,    8.0]
        - [cargo, x > 200,  any,    9.0]

replace:
  approvals_00:
    title: {en: Approvals to the original version, fr: Homologations selon la version originale}
    cite: "9.1"
    basis: text
    transition:
      extend: ["00"]
      accept: ["00"]
      periods:
        - {until: 2027-12-31}

add:
  approvals_step_1:
    title: {en: New approvals to step 1, fr: Nouvelles homologations selon l'étape 1}
    cite: "9.2"
    basis: text
    transition:
      grant: [01/step-1]
      periods:
        - {if: kind = 'cargo', until: 2026-12-31}
        - {until: 2025-12-31}

  approvals_01:
    title: {en: Approvals to the 01 series, fr: Homologations selon la série 01}
    cite: "9.3"
    basis: text
    transition:
      grant: [01/step-2]
      extend: [01/step-1, 01/step-2]
      accept: [01/step-1, 01/step-2]

tests:
  - {name: the last day of step 1, on: 2025-12-31, given: {kind: city}, expect: {distance_limit: 6.5}}
  - {name: the first day without it, on: 2026-01-01, given: {kind: city}, expect: {distance_limit: 6.0}}
  - {name: a light cargo cycle, given: {kind: cargo, test_mass: 200}, expect: {distance_limit: 8.0}}
  - {name: a heavy cargo cycle, given: {kind: cargo, test_mass: 201}, expect: {distance_limit: 9.0}}
  - name: cargo cycles keep step 1 for a year more
    on: 2026-12-31
    given: {kind: cargo}
    applicable: {grant: [01/step-1, 01/step-2], accept: ["00", 01/step-1, 01/step-2], next_change: 2027-01-01}
