add:
  surcharge:
    title: {en: Surcharge, fr: Supplément}
    cite: "2.6"
    basis: text
    table: {when: [stage], then: {surcharge: ""}, rows: [[low, 1], [high, 2]]}
  old_price: {title: {en: Old price, fr: Ancien prix}, cite: "2.7", basis: text, reference: POST@00.price}
  low_stage:
    title: {en: Low stage, fr: Palier bas}
    cite: "7.1"
    basis: text
    transition:
      grant: [01/low]
      accept: ["00"]
      periods: [{if: zone = 'home', from: 2022-01-01, until: 2023-12-31}, {until: 2022-12-31, basis: mirror}]
  high_stage: {title: {en: High stage, fr: Palier haut}, cite: "7.2", basis: text, transition: {grant: 01/high, extend: "01"}}
replace:
  urgent: {title: {en: Urgent, fr: Urgent}, cite: "1.2", input: {type: boolean, default: true}}
change:
  price: {formula: rates.base + surcharge, round: null}
renumber: {stamps: "4.10"}
repeal: {pigeons: {en: Retired., fr: À la retraite.}}
not_encoded: {reason: {en: Not checked., fr: Non vérifié.}, rules: [due]}
tests:
  - {name: low, on: 2023-12-31, given: {zone: home, total_mass: 1}, expect: {price: 4.1, old_price: 3.5}}
  - {name: high, on: 2024-01-01, given: {zone: home, total_mass: 1}, expect: {price: 5.1}}
  - {name: not encoded, get: [due], error: not encoded}
  - name: abroad
    on: 2022-12-31
    given: {zone: abroad}
    applicable: {in_force: "01", grant: [01/low, 01/high], extend: ["01"], accept: ["00"], next_change: 2023-01-01, missing: []}
