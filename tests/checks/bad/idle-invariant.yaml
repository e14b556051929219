# No row gives the key as one value.
add:
  mass:
    <<: &rule {title: {en: A rule, fr: Une règle}, cite: "1", basis: text}
    unit: kg
    input: {type: number, range: x > 0}
  limit:
    <<: *rule
    table:
      when: [mass]
      then: {limit: m}
      invariants:
        - {that: limit < mass / 2}
      rows:
        - [x <= 9, 7]
        - [x > 9, 8]
