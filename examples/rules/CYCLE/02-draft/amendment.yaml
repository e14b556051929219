# yaml-language-server: $schema=../../../../schemas/rules.schema.json
change:
  test_mass:
    formula: empty_mass + 85 + (if kind = 'cargo' then payload else 0)

renumber:
  scope: "1.1"

tests:
  - {name: the rider weighs 85 kg, given: {kind: city, empty_mass: 22}, expect: {test_mass: 107}}
